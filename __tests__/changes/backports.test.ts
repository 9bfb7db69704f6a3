import { describe, expect, test } from '@jest/globals'
import { areSimilarTitles } from '../../src/changes/titles.ts'
import { afterFirstRelease, BOTH_ENDS, ONLINE, ship } from './gather.ts'

/** A feature and a fix on main, and the release branch checked out. */
async function withFix(options = {}) {
  const story = await afterFirstRelease()
  story.pr(2, 'Add CSV export')
  const fix = story.pr(3, 'Guard the reader', { author: 'ada', labels: ['bug'], ...options })
  story.branch('release/1.0', 'v1.0.0')
  return { story, fix }
}

const WAYS = [
  ['a pick that keeps the number', {}, {}, BOTH_ENDS],
  ['a pick with a trailer', { message: 'guard it' }, { trailer: true }, ONLINE],
  ['a pick with neither', { message: 'guard it' }, {}, ONLINE],
  [
    "a bot's pull request",
    {},
    { number: 4, title: '[1.0] Guard the reader', body: 'Backport of #3 to release/1.0.' },
    ONLINE,
  ],
  [
    "a bot's pull request with a trailer",
    {},
    { number: 4, title: '[1.0] Guard it', trailer: true },
    BOTH_ENDS,
  ],
  ['a title with both numbers', {}, { number: 4, title: 'Guard the reader (#3)' }, BOTH_ENDS],
  ['a title that says backport', {}, { number: 4, title: 'Guard the reader (backport #3)' }, BOTH_ENDS],
  [
    'a description that the files bear out',
    {},
    { number: 4, title: 'Stop the crash', body: 'Backport of #3' },
    ONLINE,
  ],
  [
    "a bot's branch",
    {},
    { number: 4, title: 'Guard it on 1.0', headRef: 'backport-3-to-release/1.0' },
    ONLINE,
  ],
]

describe.each(WAYS)('%s', (_, original, pick, sources) => {
  test('reads as the original, and the next minor does not announce it again', async () => {
    const { story, fix } = await withFix(original)
    story.pick(fix, pick)
    const patch = await ship(story, 'v1.0.1', sources)
    expect(patch.entries).toEqual(['#3 Guard the reader'])
    expect(patch.changes[0]).toMatchObject({ labels: ['bug'], authors: [{ login: 'ada' }] })

    story.checkout('main')
    const minor = await ship(story, 'v1.1.0', BOTH_ENDS)
    expect(minor.entries).toEqual(['#2 Add CSV export'])
    expect(minor.changes[1].leftOut).toMatch(/already shipped in v1\.0\.1/)
  })
})

describe('what the previous release holds under another SHA', () => {
  test('is left out when the fix went from the release branch to main', async () => {
    const story = await afterFirstRelease()
    story.branch('release/1.0')
    const fixes = [story.pr(3, 'Guard the reader'), story.commit('Fix the exit code')]
    story.release('v1.0.1')
    story.checkout('main')
    story.pr(2, 'Add CSV export')
    story.pick(fixes[0], { number: 4, title: 'Guard it here too', body: 'Forward-port of #3' })
    story.pick(fixes[1])
    expect((await ship(story, 'v1.1.0')).entries).toEqual(['#2 Add CSV export'])
  })

  test('is left out when the release branch was merged back', async () => {
    const { story, fix } = await withFix()
    story.pick(fix)
    story.release('v1.0.1')
    story.checkout('main')
    story.merge('release/1.0')
    expect((await ship(story, 'v1.1.0')).entries).toEqual(['#2 Add CSV export'])
  })

  test('is left out when a hotfix on main was picked to develop', async () => {
    const story = await afterFirstRelease()
    const fix = story.commit('Fix the exit code')
    story.release('v1.0.1')
    story.branch('develop', 'v1.0.0')
    story.pick(fix)
    story.pr(2, 'Add CSV export')
    story.checkout('main')
    story.merge('develop')
    expect((await ship(story, 'v1.1.0')).entries).toEqual(['#2 Add CSV export'])
  })

  test('is known to a clone by its patch alone', async () => {
    const story = await afterFirstRelease()
    const files = { 'src/reader.js': 'guarded\n' }
    story.commit('Guard the reader', { files })
    story.branch('release/1.0', 'v1.0.0')
    story.commit('Take the fix from main', { files, author: 'ada' })
    story.release('v1.0.1')
    story.checkout('main')
    expect((await ship(story, 'v1.1.0', ['clone', 'offline'])).entries).toEqual([])
  })

  test('is announced if the release branch took it out again', async () => {
    const { story, fix } = await withFix()
    story.revert(null, story.pick(fix))
    story.release('v1.0.1')
    story.checkout('main')
    expect((await ship(story, 'v1.1.0')).entries).toEqual(['#2 Add CSV export', '#3 Guard the reader'])
  })

  test('makes its revert on main news', async () => {
    const { story, fix } = await withFix()
    story.pick(fix)
    story.release('v1.0.1')
    story.checkout('main')
    story.revert(4, fix)
    expect((await ship(story, 'v1.1.0')).entries).toEqual([
      '#2 Add CSV export',
      expect.stringMatching(/^#4 Revert/),
    ])
  })
})

test.each([
  ['[1.0] feat: add dark mode (#2)', true],
  ['Backport to 1.0: Add dark mode', true],
  ['revert: add dark mode (#2)', false],
  ['Revert "Add dark mode"', false],
  ['fix: add dark mode (#2)', false],
  ['Fix dark mode (#2)', false],
  ['Add tests for dark mode (#2)', false],
])('whether "%s" can be a copy of "feat: add dark mode" is %s', (title, expected) =>
  expect(areSimilarTitles(title, 'feat: add dark mode')).toBe(expected),
)

describe('no proof of a backport', () => {
  test('an equal title, or an issue that both cite', async () => {
    const story = await afterFirstRelease()
    story.issue(7, 'It falls over')
    story.branch('release/1.0')
    story.pr(2, 'Fix the login redirect', { author: 'ada' })
    story.commit('Skip empty lines (#7)')
    story.release('v1.0.1')
    story.checkout('main')
    story.pr(3, 'Fix the login redirect', { author: 'grace' })
    story.commit('Rewrite the tokenizer (#7)')
    for (const source of BOTH_ENDS) expect((await ship(story, 'v1.1.0', [source])).entries).toHaveLength(2)
  })

  test('a wish to backport', async () => {
    const { story } = await withFix()
    story.pr(4, 'Fix the exit code', { body: 'We should also backport #3 some day.' })
    expect((await ship(story, 'v1.0.1', ['api'])).entries).toEqual(['#4 Fix the exit code'])
  })

  test.each([
    ['Fix the exit code', 'TODO: backport #3 to 0.9 once this is in.'],
    ['[1.0] Fix the exit code', '- [ ] Backport #3'],
    ['[1.0] Fix the exit code', 'Backport #3 to 0.9 after this.'],
    ['[1.0] Fix the exit code', 'Next steps:\n\n- Backport #3'],
    ['Fix the backport script', 'Backport of #3'],
  ])('"%s" with %j', async (title, body) => {
    const { story } = await withFix()
    story.pr(4, title, { body })
    expect((await ship(story, 'v1.0.1', ['api'])).changes.map(({ id }) => id)).toEqual(['#4'])
  })

  test('a squash in which one commit of several was picked', async () => {
    const { story, fix } = await withFix()
    const body = `* Guard the reader\n\n(cherry picked from commit ${fix.sha})\n\n* Add a strict mode`
    story.pr(4, 'Add a strict mode', { message: `Add a strict mode (#4)\n\n${body}` })
    expect((await ship(story, 'v1.0.1')).entries).toEqual(['#4 Add a strict mode'])
  })

  test('a pick of one commit out of several', async () => {
    const story = await afterFirstRelease()
    story.pr(2, 'Add CSV export', { style: 'rebase', commits: ['Write the rows', 'Fix the quoting'] })
    const last = { sha: story.head, title: 'Fix the quoting' }
    story.branch('release/1.0', 'v1.0.0')
    story.pick(last, { trailer: true })
    story.release('v1.0.1')
    story.checkout('main')
    expect((await ship(story, 'v1.1.0', ONLINE)).entries).toEqual(['#2 Add CSV export'])
  })
})

describe('several backports in one pull request', () => {
  test('read as their originals when it is merged', async () => {
    const story = await afterFirstRelease()
    const fixes = [story.pr(2, 'Fix the exit code'), story.pr(3, 'Fix the tokenizer')]
    story.branch('picks', 'v1.0.0')
    const commits = fixes.map((fix) => story.pick(fix).sha)
    story.branch('release/1.0', 'v1.0.0')
    story.link(4, 'Picks for 1.0', {
      commits,
      mergeCommit: story.merge('picks', 'Merge pull request #4 from acme/picks\n\nPicks for 1.0').sha,
    })
    expect((await ship(story, 'v1.0.1')).entries).toEqual(['#2 Fix the exit code', '#3 Fix the tokenizer'])
  })

  test('and when it is squashed', async () => {
    const { story } = await withFix()
    story.pr(4, 'Backport #2 and #3 to 1.0')
    expect((await ship(story, 'v1.0.1')).entries).toEqual(['#2 Add CSV export', '#3 Guard the reader'])
  })
})

test('an original and its copy in one range are one change', async () => {
  const { story, fix } = await withFix()
  story.pick(fix, { trailer: true })
  story.checkout('main')
  story.merge('release/1.0')
  const release = await ship(story, 'v1.1.0')
  expect(release.entries).toEqual(['#2 Add CSV export', '#3 Guard the reader'])
  expect(release.changes[1].commits).toHaveLength(2)
})

test('a backport and the revert of it cancel', async () => {
  const { story, fix } = await withFix()
  story.revert(5, story.pick(fix, { number: 4, title: '[1.0] Guard the reader', trailer: true }))
  expect((await ship(story, 'v1.0.1')).entries).toEqual([])
})

test("a pick of a bot's pull request shows its number once", async () => {
  const { story, fix } = await withFix({ author: 'renovate[bot]' })
  story.pick(fix, { trailer: true })
  expect((await ship(story, 'v1.0.1', ['offline'])).entries).toEqual(['#3 Guard the reader'])
})

test('a copy of a merge commit has the title in its body, even if GitHub knows no such pull request', async () => {
  const story = await afterFirstRelease()
  story.commit('Merge pull request #90 from elsewhere/guard\n\nGuard the reader')
  expect((await ship(story, 'v1.0.1', ['api'])).entries).toEqual(['- Guard the reader'])
})
