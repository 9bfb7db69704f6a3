import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { git } from '../support/git/run.ts'
import { afterFirstRelease, BOTH_ENDS, gather } from './gather.ts'

const step = fc.record({
  kind: fc.constantFrom('squash', 'merge', 'rebase', 'direct', 'synced'),
  outcome: fc.constantFrom(
    'stays',
    'stays',
    'reverted',
    'restored',
    'relanded',
    'picked',
    'picked -x',
    'backported',
  ),
})

function land(story, kind, number, title) {
  if (kind === 'direct') return story.commit(title)
  if (kind !== 'synced')
    return story.pr(number, title, {
      style: kind,
      commits: kind === 'merge' ? [`Start ${title}`, title] : [title],
    })
  story.branch(`side-${number}`, 'v1.0.0')
  const landed = story.pr(number, title)
  story.checkout('main')
  story.merge(`side-${number}`)
  return landed
}

const history = fc.record({
  steps: fc.array(step, { minLength: 4, maxLength: 12 }),
  mergesBack: fc.boolean(),
})

// A history takes dozens of git processes. Each is a test of its own, so that they do not share one time limit, and a
// slow run is not taken for a failure to shrink.
test.each(fc.sample(history, { seed: 11, numRuns: 8 }))(
  'in random history %#, each commit is in one change, and just what shipped is listed',
  async ({ steps, mergesBack }) => {
    const story = await afterFirstRelease()
    story.branch('release/1.0')
    story.commit('Open the release branch')
    const shipped = []
    for (const [at, { kind, outcome }] of steps.entries()) {
      const [number, title] = [10 * (at + 1), `Add widget w${at}x`]
      story.checkout('main')
      const change = land(story, kind, number, title)
      if (['stays', 'restored', 'relanded'].includes(outcome)) shipped.push(title)
      if (outcome === 'reverted') story.revert(at % 2 ? number + 1 : null, change)
      if (outcome === 'restored') story.revert(number + 2, story.revert(number + 1, change))
      if (outcome === 'relanded') {
        story.revert(number + 1, change)
        story.pick(change, { trailer: true })
      }
      story.checkout('release/1.0')
      if (outcome.startsWith('picked')) story.pick(change, { trailer: outcome.endsWith('-x') })
      if (outcome === 'backported')
        story.pick(change, { number: number + 3, title: `[1.0] ${title}`, trailer: true })
    }
    story.release('v1.0.1')
    story.checkout('main')
    if (mergesBack) story.merge('release/1.0')

    story.tag('v1.1.0')
    const lines = (...args) =>
      git(story.reader.directory, ...args)
        .split('\n')
        .filter(Boolean)
    const range = lines('rev-list', '--no-merges', 'v1.0.1..v1.1.0').sort()
    const cherry = lines('cherry', 'v1.0.1', 'v1.1.0')
    for (const source of BOTH_ENDS) {
      const { changes } = await gather(story, { version: 'v1.1.0' }, [source])
      expect(changes.flatMap(({ commits }) => commits.map(({ sha }) => sha)).sort()).toEqual(range)
      const listed = changes.filter(({ leftOut }) => leftOut === null)
      expect(listed.map(({ note }) => note)).toEqual(shipped)
      expect(listed.filter(({ commits }) => commits.every(({ sha }) => cherry.includes(`- ${sha}`)))).toEqual(
        [],
      )
    }
  },
)
