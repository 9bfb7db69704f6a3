// Runs the save against the fake GitHub.
import { expect } from '@jest/globals'
import { defaultConfig } from '../../src/config/config.ts'
import type { SavePlan } from '../../src/releases/plan.ts'
import { saveDraft } from '../../src/releases/save.ts'
import type { ClassifiedChange } from '../../src/model/change.ts'
import { aRelease } from '../support/builders.ts'
import { isReleaseWrite } from '../support/github/server.ts'
import { readNotes } from '../support/notes.ts'
import { beginStory, type Story } from '../support/story.ts'
import { csv, documentOfRelease } from './documents.ts'

export const BAD_GATEWAY = { status: 502, body: { message: 'Bad Gateway' } }

type Options = Partial<SavePlan> & {
  changes?: ClassifiedChange[]
  token?: string
  pauseMs?: number
  lastStable?: string
  meanwhile?: () => unknown
}

export async function released() {
  const story = await beginStory()
  story.release('v1.0.0', { body: 'The first.\n\n<!-- draftwright:end -->' })
  story.commit('Add CSV export')
  return story
}

/** A run from its first list of releases on. `meanwhile` happens while it gathers. */
export async function save(
  story: Story,
  tag: string,
  { changes = [csv], token, meanwhile, pauseMs = 1, lastStable = 'v1.0.0', ...facts }: Options = {},
) {
  const project = await story.project({ token })
  const releases = await project.releases()
  await meanwhile?.()
  const { git } = story.repository
  const tags = [...git.refs.keys()].flatMap((ref) => /^refs\/tags\/(.*)/.exec(ref)?.[1] ?? [])
  const release = aRelease({ tag, changes, lastStable, head: story.head, tagExists: tags.includes(tag) })
  const plan = {
    ...{
      release,
      name: `Widget ${tag}`,
      document: documentOfRelease(release),
      config: defaultConfig(),
      memory: null,
    },
    ...{
      releases,
      defaultBranch: 'main',
      tags,
      rolling: false,
      branch: null,
      releaseId: null,
    },
    ...{ create: true, updatePublished: false, dryRun: false, ...facts },
  }
  const since = story.github.requests.length
  const saved = await saveDraft(project, plan, pauseMs)
  const writes = story.github.requests.slice(since).filter(isReleaseWrite)
  for (const { method, json } of writes) expect(json?.draft).toBe(method === 'POST' ? true : undefined)
  return { ...saved, writes, plan }
}

export function push(story: Story, tag: string, options?: Options) {
  story.tag(tag)
  return save(story, tag, options)
}

export const roll = (story: Story, tag: string, options?: Options) =>
  save(story, tag, { rolling: true, branch: story.current, ...options })

export const tagsOf = (story: Story) => story.drafts.map(({ tag_name }) => tag_name)
export const entriesOf = ({ body }) => readNotes(body).entries.map((entry) => entry.replace(/ \(#.*/, ''))

export function beforeWrite(story: Story, act: () => unknown) {
  const stop = story.github.intercept((request) => {
    if (!isReleaseWrite(request)) return
    stop()
    act()
  })
}
