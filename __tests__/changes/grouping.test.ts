import { describe, expect, test } from '@jest/globals'
import { mergeCopies } from '../../src/changes/copies.ts'
import { presumeChanges } from '../../src/changes/describe.ts'
import { splitMessage } from '../../src/changes/message.ts'
import { readOrigin } from '../../src/changes/origin.ts'
import { authorsOf } from '../../src/changes/people.ts'
import { isListed } from '../../src/model/change.ts'
import { aCommit, aPullRequest, aSha } from '../support/builders.ts'
import { coauthor } from '../support/history.ts'
import { afterFirstRelease, ONLINE, ship } from './gather.ts'

describe('commits become changes', () => {
  test('a squash, a merge, a rebase and a direct commit each give one', async () => {
    const story = await afterFirstRelease()
    story.pr(2, 'Add CSV export')
    story.pr(3, 'Add dark mode', { style: 'merge', commits: ['Lay the groundwork', 'Address review'] })
    story.pr(4, 'Add a search box', { style: 'rebase', commits: ['Index titles', 'Wire the box'] })
    story.commit('Fix the exit code')
    const release = await ship(story, 'v1.1.0', ONLINE)
    expect(release.entries).toEqual([
      '#2 Add CSV export',
      '#3 Add dark mode',
      '#4 Add a search box',
      '- Fix the exit code',
    ])
    expect(release.changes.map((change) => change.commits.length)).toEqual([1, 2, 2, 1])
  })

  test('a merge that only syncs branches is none, and old work that it brings is new', async () => {
    const story = await afterFirstRelease()
    story.branch('develop')
    story.pr(2, 'Add CSV export')
    story.checkout('main')
    story.pr(3, 'Fix leak in the cache')
    story.release('v1.0.1')
    story.merge('develop')
    expect((await ship(story, 'v1.1.0')).entries).toEqual(['#2 Add CSV export'])
  })

  test('a pull request that carries others hides neither them nor the direct commits', async () => {
    const story = await afterFirstRelease()
    story.branch('develop')
    const inner = [
      story.pr(2, 'Add CSV export'),
      story.commit('Fix the exit code'),
      story.pr(3, 'Add dark mode', { style: 'merge' }),
    ]
    story.checkout('main')
    const { sha } = story.merge('develop', 'Merge pull request #4 from acme/develop\n\nThis month')
    story.link(4, 'This month', {
      headRef: 'develop',
      mergeCommit: sha,
      commits: inner.map((each) => each.sha),
    })
    const release = await ship(story, 'v1.1.0')
    expect(release.entries).toEqual(['#2 Add CSV export', '- Fix the exit code', '#3 Add dark mode'])
    expect(release.changes.at(-1).leftOut).toMatch(/only carries/)
  })

  test('a feature branch keeps its own entry when a pull request was merged into it', async () => {
    const story = await afterFirstRelease()
    story.branch('themes')
    story.commit('Lay the groundwork')
    story.pr(3, 'Add a sepia palette')
    story.checkout('main')
    story.link(2, 'Add themes', {
      headRef: 'themes',
      mergeCommit: story.merge('themes', 'Merge pull request #2 from acme/themes\n\nAdd themes').sha,
    })
    expect((await ship(story, 'v1.1.0')).entries).toEqual(['#3 Add a sepia palette', '#2 Add themes'])
  })

  test('open pull requests, those of other repositories and those merged later never count', async () => {
    const story = await afterFirstRelease()
    story.branch('release/1.x')
    const first = story.commit('work in progress')
    for (let number = 10; number < 70; number += 1)
      story.link(number, 'An experiment', { state: 'OPEN', commits: [first.sha] })
    story.link(99, 'Fix crash on empty input', { mergeCommit: first.sha })
    const second = story.commit('Fix the exit code')
    story.link(5, 'Sync with upstream', { repository: 'fork/widget', mergeCommit: second.sha })
    story.tag('v1.0.1')
    story.checkout('main')
    story.link(6, 'Bring the fixes home', {
      mergeCommit: story.merge('release/1.x').sha,
      commits: [second.sha],
    })
    story.checkout('release/1.x')
    expect((await ship(story, 'v1.0.1', ONLINE)).entries).toEqual([
      '#99 Fix crash on empty input',
      '- Fix the exit code',
    ])
  })

  test('a merge that GitHub has not indexed yet is found, whatever its style', async () => {
    const story = await afterFirstRelease()
    story.pr(2, 'Add CSV export', { unindexed: true, message: 'export things' })
    story.pr(3, 'Add dark mode', { unindexed: true, style: 'merge', message: 'Bring it in' })
    story.pr(4, 'Add a search box', {
      unindexed: true,
      style: 'rebase',
      commits: ['Index titles', 'Wire the box'],
    })
    expect((await ship(story, 'v1.1.0', ONLINE)).entries).toEqual([
      '#2 Add CSV export',
      '#3 Add dark mode',
      '#4 Add a search box',
    ])
  })

  test('a number in a subject may name an issue, or a pull request that the commit merely cites', async () => {
    const story = await afterFirstRelease()
    story.issue(7, 'It falls over')
    story.pr(8, 'Add CSV export')
    story.commit('Fix crash on empty input (#7)')
    story.commit('Fix the name of the menu item (#8)')
    const { changes } = await ship(story, 'v1.1.0', ONLINE)
    expect(changes.map(({ pr, leftOut }) => [pr, leftOut])).toEqual([
      [8, null],
      [null, null],
      [null, null],
    ])
  })

  test('all the issues that a pull request closes are read', async () => {
    const story = await afterFirstRelease()
    const closes = [11, 12, 13, 14, 15]
    for (const number of closes) story.issue(number, 'It falls over')
    story.pr(2, 'Fix crashes', { closes })
    expect((await ship(story, 'v1.0.1', ['api'])).changes[0].closes.map(({ number }) => number)).toEqual(
      closes,
    )
  })
})

test('two commits whose short SHAs are equal stay two changes', () => {
  const first = aCommit({ subject: 'Add CSV export', sha: `abcdef1${'0'.repeat(33)}` })
  const second = aCommit({ subject: 'Add dark mode', sha: `abcdef1${'1'.repeat(33)}`, parents: [first.sha] })
  const traced = presumeChanges([first, second]).map((change) => ({
    change,
    origin: readOrigin(change, String),
  }))
  expect(mergeCopies(traced).map(({ id }) => id)).toEqual(['abcdef100000', 'abcdef111111'])
})

test('a merge that is titled after its long-lived branch gives way to the commits', () => {
  const work = aCommit({ subject: 'Add CSV export', parents: [aSha('base')] })
  const subject = 'Merge pull request #4 from acme/develop'
  const merge = aCommit({ subject, body: 'Develop', parents: [aSha('base'), work.sha] })
  expect(presumeChanges([work, merge]).filter(isListed)).toMatchObject([{ title: 'Add CSV export' }])
})

test.each([
  [
    'Fix the helper so that it gives back an empty\nlist\n\nSeen twice.',
    'Fix the helper so that it gives back an empty list',
    'Seen twice.',
  ],
  [
    'Fix the range helper so that it also works on\nWindows',
    'Fix the range helper so that it also works on Windows',
    '',
  ],
  [
    'Fix the range helper for lists that are empty\nThey used to throw.',
    'Fix the range helper for lists that are empty',
    'They used to throw.',
  ],
  [
    'fix: the range helper for lists that are empty\nfeat: add a step',
    'fix: the range helper for lists that are empty',
    'feat: add a step',
  ],
  [
    'Fix the range helper for lists that are empty\nfixes #12',
    'Fix the range helper for lists that are empty',
    'fixes #12',
  ],
])('the subject of %j is %j', (message, subject, body) =>
  expect(splitMessage(message)).toEqual({ subject, body }),
)

test.each([
  'Fix the reader so that it no longer skips the\nlast line of files that lack a\ntrailing newline',
  'Add support for applications to use synchronized output mode (DECSET\n2026) to prevent tearing',
  'fix: stop losing rows\nwhen the disk is full',
  'Add sorting (-O flag) and a custom format (-F) to list-keys, from Ada\nLovelace',
  'Fix the exception thrown by the static method\nStrings.join when the list is empty',
])('a wrapped subject is read to its end: %j', (message) =>
  expect(splitMessage(message).subject).toBe(message.replaceAll('\n', ' ')),
)

test.each([
  [
    'Setting the directory after the fork means a race with\nthe reader, e.g. Cron. To avoid this, change it before\nthe fork and change it back in the parent when the\nchild has started.',
    'Setting the directory after the fork means a race with the reader, e.g. Cron.',
    /^To avoid this, change it before\nthe fork.*started\.$/s,
  ],
  [
    'Add a command for new panes, which for now does what\nsplit does. It also has the flags\n-R and -S.',
    'Add a command for new panes, which for now does what split does.',
    /^It also has the flags\n-R and -S\.$/,
  ],
])('a message that is one paragraph has its first sentence as the subject: %#', (message, subject, body) =>
  expect(splitMessage(message)).toEqual({ subject, body: expect.stringMatching(body) }),
)

test('merges may nest to any depth', () => {
  const commits = Array.from({ length: 15_000 }, (_, at) =>
    aCommit({ sha: String(at), parents: at === 0 ? [] : ['base', String(at - 1)] }),
  )
  expect(presumeChanges(commits)).toHaveLength(1)
})

describe('credit', () => {
  const people = (change) => change.authors.filter(({ bot }) => !bot).map(({ login, name }) => login ?? name)

  test('goes to authors and co-authors once each, and to the human behind Copilot', async () => {
    const story = await afterFirstRelease()
    story.repository.accounts.set('linus@example.com', 'linus')
    const trailers = [
      coauthor('ada'),
      'Co-authored-by: L <linus@example.com>',
      'Co-authored-by: Mary <mary@example.com>',
    ]
    trailers.push(
      'Co-authored-by: who@example.com <who@example.com>',
      'Co-authored-by: Claude <noreply@anthropic.com>',
      'Co-authored-by: Helper-5.2 <noreply@maker.example>',
    )
    story.pr(2, 'Add CSV export', { author: 'ada', message: `Add CSV export (#2)\n\n${trailers.join('\n')}` })
    story.pr(3, 'Add dark mode', { author: 'copilot-swe-agent[bot]', assignees: ['grace', 'Copilot'] })
    story.pr(4, 'Add a search box', { author: null })
    for (const source of ONLINE) {
      const { changes } = await ship(story, 'v1.1.0', [source])
      expect(changes.map(people)).toEqual([['ada', 'linus', 'Mary', 'who'], ['grace'], []])
    }
  })

  test.each([
    ['Claude Opus 4.5', 'noreply@anthropic.com', true],
    ['Cursor Agent', 'cursoragent@cursor.com', true],
    ['Copilot', '175728472+Copilot@users.noreply.github.com', true],
    ['aider (gpt-4o)', 'noreply@aider.chat', true],
    ['Anthropic Claude Opus 4', 'claude@example.com', true],
    ['Hosted Weblate', 'hosted@weblate.org', true],
    ['Crowdin Bot', 'support+bot@crowdin.com', true],
    ['Transifex', 'sync@example.com', true],
    ['Acme Release Bot', 'releases@example.com', true],
    ['Acme Bot', 'acme-bot@example.com', true],
    ['ReleaseBot', 'ci@example.com', true],
    ['Gemini', 'gemini@google.com', true],
    ['JanBot', 'jan@example.com', false],
    ['Jan de Bot', 'jan@example.com', false],
    ['Marie Le Bot', 'marie@example.com', false],
    ['Ada Talbot', 'talbot@example.com', false],
    ['Claude Martin', 'claude@example.com', false],
    ['Devin', 'devin@example.com', false],
  ])('whether %s <%s> is a bot is %s', (name, email, bot) => {
    const commit = aCommit({ author: { name, email, login: null } })
    expect(authorsOf([commit], null, new Map())).toMatchObject([{ bot }])
  })

  test('a login in brackets is no part of a name', () => {
    const commit = aCommit({ author: { name: 'Ada Byron (@ada)', email: 'ada@example.com', login: null } })
    expect(authorsOf([commit], null, new Map())).toMatchObject([{ name: 'Ada Byron' }])
  })

  test('a person called Bot may have a login that says so', () => {
    const commit = aCommit({ author: { name: 'Anna Bot', email: 'anna@example.com', login: 'anna-bot' } })
    expect(authorsOf([commit], null, new Map())).toMatchObject([{ bot: false }])
  })

  test('names, and never mentions, the placeholder for a bad address and a mannequin', () => {
    const commit = aCommit({
      author: { name: 'Carol', email: 'carol@localhost', login: 'invalid-email-address' },
    })
    expect(authorsOf([commit], null, new Map())).toEqual([{ login: null, name: 'Carol', bot: false }])
    const author = { login: null, name: 'Carol', bot: false }
    const signed = aCommit({
      author: { name: 'Carol', email: 'carol@users.noreply.github.com', login: null },
    })
    expect(authorsOf([signed], aPullRequest({ author }), new Map())).toEqual([author])
  })

  test("does not go to the login in a deleted account's address", () => {
    const commit = aCommit({ author: { name: 'Bob', email: '7+bob@users.noreply.github.com', login: null } })
    expect(authorsOf([commit], aPullRequest({ author: null }), new Map())).toEqual([])
  })

  test('goes to the reporter of an issue that a direct commit closes', async () => {
    const story = await afterFirstRelease()
    story.issue(9, 'It falls over', { author: 'edsger' })
    story.commit('Guard the reader\n\nFixes #9')
    const { changes } = await ship(story, 'v1.0.1', ['api'])
    expect(changes[0].closes).toMatchObject([{ number: 9, author: { login: 'edsger' } }])
  })

  test('only someone with no earlier pull request or commit is a newcomer', async () => {
    const story = await afterFirstRelease()
    story.pr(1, 'Add the first widget', { author: 'ada' })
    story.commit('Fix the first widget', { author: 'linus' })
    story.release('v1.0.1')
    for (const [at, author] of ['ada', 'linus', 'grace', 'grace', 'renovate[bot]'].entries())
      story.pr(at + 2, `Add widget ${at}`, { author })
    for (const source of [...ONLINE, 'offline']) {
      const { newcomers } = await ship(story, 'v1.1.0', [source])
      expect(newcomers.map(({ person, change }) => [person.login, change])).toEqual([['grace', '#4']])
    }
  })

  test('a mannequin is named, and not greeted', async () => {
    const story = await afterFirstRelease()
    const { sha } = story.commit('Add CSV export (#2)', {
      author: { name: 'Carol', email: 'carol@example.com' },
    })
    story.link(2, 'Add CSV export', { mergeCommit: sha, commits: [sha], author: 'carol[mannequin]' })
    const { changes, newcomers } = await ship(story, 'v1.1.0', ['api'])
    expect([changes[0].authors, newcomers]).toEqual([[{ login: null, name: 'carol', bot: false }], []])
  })

  test('a failed search for newcomers costs a warning, not the notes', async () => {
    const story = await afterFirstRelease()
    story.pr(2, 'Add CSV export', { author: 'ada' })
    story.github.fail(({ text }) => text.includes('search('), { status: 503 }, Infinity)
    const release = await ship(story, 'v1.1.0', ['api'])
    expect([release.entries, release.newcomers]).toEqual([['#2 Add CSV export'], []])
    expect(story.log.warnings).toEqual([expect.stringMatching(/First contributions are not greeted.*503/)])
  })
})
