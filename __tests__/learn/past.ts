// A project that calls its grammar updates features, and never lists its upstream syncs.
import { chooseRange, type RangeRequest } from '../../src/pipeline/choose-range.ts'
import { collectRelease } from '../../src/pipeline/collect-release.ts'
import type { Landed } from '../support/git/builder.ts'
import type { ProjectOptions } from '../support/project.ts'
import { beginStory, type Story } from '../support/story.ts'

const PARTS = ['parser', 'cache', 'router', 'logger', 'printer', 'watcher']

export interface Shipped {
  grammars: Landed[]
  fixes: Landed[]
  syncs: Landed[]
}

export const list = (changes: Landed[], line = ({ title, number }: Landed) => `${title} (#${number})`) =>
  changes.map((change) => `- ${line(change)}\n`).join('')

export const byHand = ({ grammars, fixes }: Shipped, line?: (change: Landed) => string) =>
  `### Added\n\n${list(grammars, line)}\n### Fixed\n\n${list(fixes, line)}`

export function landChanges(story: Story, firstNumber: number, parts = PARTS): Shipped {
  let number = firstNumber
  const land = (titleOf: (part: string) => string, pathOf: (part: string) => string) =>
    parts.map((part) => story.pr(number++, titleOf(part), { files: [pathOf(part)] }))
  return {
    grammars: land(
      (part) => `Update ${part} grammar`,
      (part) => `runtime/queries/${part}.scm`,
    ),
    fixes: land(
      (part) => `Fix a crash in the ${part}`,
      (part) => `src/${part}.js`,
    ),
    syncs: land(
      (part) => `Support the upstream ${part} sync`,
      (part) => `src/generated/${part}.js`,
    ),
  }
}

/** Three releases whose bodies `write` gives, and then one change of each kind: #900, #901 and #902. */
export async function withPast(write: (shipped: Shipped, version: string) => string): Promise<Story> {
  const story = await beginStory()
  story.release('v1.0.0')
  for (const minor of [1, 2, 3])
    story.release(`v1.${minor}.0`, { body: write(landChanges(story, minor * 100), `1.${minor}.0`) })
  landChanges(story, 900, ['scheduler'])
  return story
}

let shared: { story: Story; shipped: Shipped[] } | undefined

/** As `withPast`, but quicker: the history is built once, so a test must not change it. */
export async function withBodies(write: (shipped: Shipped) => string): Promise<Story> {
  if (!shared) {
    const shipped: Shipped[] = []
    shared = { shipped, story: await withPast((each) => (shipped.push(each), '')) }
  }
  const { story, shipped } = shared
  for (const release of story.repository.releases) {
    const own = shipped[Number(release.tag_name.split('.')[1]) - 1]
    if (own) release.body = write(own)
  }
  return story
}

/** The next release, with its changes by number. */
export async function nextRelease(story: Story, options?: ProjectOptions, request: RangeRequest = {}) {
  const project = await story.project(options)
  const release = await collectRelease(project, await chooseRange(project, request))
  return { ...release, pr: (number: number) => release.changes.find(({ pr }) => pr === number) }
}
