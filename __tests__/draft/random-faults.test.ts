import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { draft } from '../../src/commands/draft.ts'
import type { OnlineProject } from '../../src/pipeline/project.ts'
import { DraftwrightError } from '../../src/model/errors.ts'
import { isReleaseWrite, type Fault } from '../support/github/server.ts'
import { readNotes } from '../support/notes.ts'
import { beginStory, type Story } from '../support/story.ts'

const PASSING: Fault[] = [
  { status: 502, body: { message: 'Bad Gateway' } },
  { drop: true },
  { status: 200, body: '<html>A proxy was here</html>' },
  {
    status: 403,
    headers: { 'retry-after': '0' },
    body: { message: 'You have exceeded a secondary rate limit.' },
  },
]
const LASTING: Fault[] = [
  { status: 401, body: { message: 'Bad credentials' } },
  { status: 403, headers: { 'x-ratelimit-remaining': '0' }, body: { message: 'API rate limit exceeded.' } },
  { status: 404, body: { message: 'Not Found' } },
]

async function run(story: Story, version: string, rolling = false): Promise<boolean> {
  const project = (await story.project({ source: 'api' })) as OnlineProject
  try {
    const drafted = await draft(project, {
      version,
      rolling,
      create: true,
      updatePublished: false,
      dryRun: false,
    })
    return 'refusal' in drafted && drafted.refusal === null
  } catch (error) {
    expect(error).toBeInstanceOf(DraftwrightError)
    return false
  }
}

test.each([
  ['no draft', false],
  ['an edited rolling draft', true],
])(
  'starting from %s, a fault in any one request leaves the right draft or an untouched one',
  async (_, isRolling) => {
    const story = await beginStory()
    story.release('v1.0.0')
    story.pr(2, 'Fix crash on empty input')
    if (isRolling) {
      await run(story, 'auto', true)
      story.edit((body) => `Welcome.\n\n${body.replace('Fix crash on empty input', 'Sturdier')}`)
    }
    story.revert(5, story.pr(3, 'Add a search box'))
    story.pr(4, 'Add CSV export')
    story.tag('v1.1.0')

    const { releases } = story.repository
    const untouched = structuredClone(releases)
    const outcome = () =>
      releases.map(({ tag_name, draft, body }) => [
        tag_name,
        draft,
        body?.startsWith('Welcome.') ?? false,
        readNotes(body ?? '').entries,
      ])
    story.github.reset()
    expect(await run(story, 'v1.1.0')).toBe(true)
    const right = outcome()
    expect(right.at(-1)).toEqual([
      'v1.1.0',
      true,
      isRolling,
      [expect.stringContaining('CSV'), expect.stringContaining(isRolling ? 'Sturdier' : 'crash')],
    ])

    const count = story.github.requests.length
    const faults = fc.sample(fc.tuple(fc.constantFrom(...PASSING), fc.constantFrom(...LASTING)), {
      seed: 5,
      numRuns: count,
    })
    for (const [target, pair] of faults.entries()) {
      for (const fault of pair) {
        releases.splice(0, releases.length, ...structuredClone(untouched))
        let seen = 0
        const stop = story.github.intercept((request) => {
          if (seen++ !== target) return undefined
          // The hard case for a write is that it is carried out, and only its answer is lost.
          return {
            ...fault,
            afterApplying: isReleaseWrite(request) && PASSING.includes(fault) && !fault.headers,
          }
        })
        const passed = await run(story, 'v1.1.0')
        stop()
        if (PASSING.includes(fault)) expect([target, passed]).toEqual([target, true])
        if (passed) expect([target, outcome()]).toEqual([target, right])
        else expect([target, releases]).toEqual([target, untouched])
      }
    }
  },
)
