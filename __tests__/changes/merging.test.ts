import { describe, expect, test } from '@jest/globals'
import { afterFirstRelease, EVERY_SOURCE, ONLINE, ship } from './gather.ts'

/** Two pull requests and a direct commit on a branch, and main checked out. */
async function withBranch(name = 'develop') {
  const story = await afterFirstRelease()
  story.branch(name)
  story.pr(2, 'Add CSV export', { author: 'ada' })
  story.commit('Fix the exit code')
  story.pr(3, 'Fix crash on empty input', { author: 'grace' })
  story.checkout('main')
  return story
}

const BROUGHT = ['#2 Add CSV export', '- Fix the exit code', '#3 Fix crash on empty input']

describe('a squashed branch', () => {
  test('where work gathers gives an entry for each thing that it brought', async () => {
    const story = await withBranch()
    story.squash('develop', 4, 'Release 1.1.0')
    const release = await ship(story, 'v1.1.0', EVERY_SOURCE)
    expect(release.entries).toEqual(BROUGHT)
    expect(release.changes[0].authors).toMatchObject([{ login: 'ada' }])
    expect(story.log.warnings).toEqual([])
  })

  test('is opened by the commits of its pull request, if its message lists none', async () => {
    const story = await withBranch()
    story.checkout('develop')
    story.pr(5, 'Add dark mode', { style: 'merge', commits: ['Lay the groundwork', 'Address review'] })
    story.branch('release/1.1')
    story.checkout('main')
    story.squash('release/1.1', 6, 'March', { listsCommits: false })
    expect((await ship(story, 'v1.1.0', ONLINE)).entries).toEqual([...BROUGHT, '#5 Add dark mode'])
  })

  test('is opened when git wrote the message', async () => {
    const story = await withBranch()
    const listed = ['Fix crash on empty input (#3)', 'Add CSV export (#2)'].map(
      (subject) => `commit ${'a'.repeat(40)}\nAuthor: Ada <ada@example.com>\n\n    ${subject}\n`,
    )
    story.commit(`Squashed commit of the following:\n\n${listed.join('\n')}`)
    expect((await ship(story, 'v1.1.0')).entries).toEqual([
      '#2 Add CSV export',
      '#3 Fix crash on empty input',
    ])
  })

  test('of one feature keeps its entry, and a breaking change in it gets its own', async () => {
    const story = await withBranch('storage')
    story.checkout('storage')
    story.pr(5, 'Move the cache', { labels: ['breaking-change'] })
    story.checkout('main')
    story.squash('storage', 4, 'Add a storage layer')
    const release = await ship(story, 'v2.0.0', ONLINE)
    expect([release.entries, release.bump]).toEqual([
      ['#4+#2+#3 Add a storage layer', '#5 Move the cache'],
      'major',
    ])
  })

  test.each([
    ['merged', (story) => story.merge('develop')],
    ['squashed again', (story) => story.squash('develop', 6, 'Release 1.2.0')],
  ])('does not bring the same news when it is later %s', async (_, bring) => {
    const story = await withBranch()
    story.squash('develop', 4, 'Release 1.1.0')
    story.commit('Fix the installer')
    story.release('v1.1.0')
    story.checkout('develop')
    story.pr(5, 'Add dark mode')
    story.checkout('main')
    bring(story)
    expect((await ship(story, 'v1.2.0', EVERY_SOURCE)).entries).toEqual(['#5 Add dark mode'])
  })

  test('of one feature does not either', async () => {
    const story = await afterFirstRelease()
    story.branch('storage')
    story.pr(2, 'Add a vacuum command')
    story.checkout('main')
    story.squash('storage', 3, 'Add a storage layer')
    story.release('v1.1.0')
    story.checkout('storage')
    story.pr(4, 'Add dark mode')
    story.checkout('main')
    story.merge('storage')
    expect((await ship(story, 'v1.2.0', ONLINE)).entries).toEqual(['#4 Add dark mode'])
  })

  test('does not hide a later commit that has the subject of one of its own', async () => {
    const story = await withBranch()
    story.squash('develop', 4, 'Release 1.1.0')
    story.release('v1.1.0')
    story.checkout('develop')
    story.commit('Fix the exit code')
    story.checkout('main')
    story.merge('develop')
    expect((await ship(story, 'v1.1.1', ['api'])).entries).toEqual(['- Fix the exit code'])
  })

  test('that was reverted brings nothing', async () => {
    const story = await withBranch()
    story.revert(5, story.squash('develop', 4, 'Release 1.1.0'))
    expect((await ship(story, 'v1.1.0')).entries).toEqual([])
  })

  test('does not open released pull requests that its commits only cite, nor a changelog', async () => {
    const story = await afterFirstRelease()
    story.pr(2, 'Add CSV export')
    story.release('v1.1.0')
    story.pr(3, 'Add TSV export', { commits: ['Add CSV export (#2)', 'Adapt it'] })
    story.pr(4, 'Release 1.2.0', {
      message: 'Release 1.2.0 (#4)\n\n* Add TSV export (#3)\n\n* Tidy up (#77)',
    })
    expect((await ship(story, 'v1.2.0')).entries).toEqual(['#3 Add TSV export'])
  })
})

test('a merge may have its title in its subject', async () => {
  const story = await afterFirstRelease()
  story.branch('guard')
  story.commit('wip')
  story.checkout('main')
  story.merge('guard', 'Merge pull request #2 Guard the reader\n\nIt used to print this:')
  expect((await ship(story, 'v1.0.1', ['offline'])).entries).toEqual(['#2 Guard the reader'])
})

describe('a pull request that a bot landed and closed', () => {
  const address = 'https://github.com/acme/widget/pull/2'

  test.each([
    ['Guard the reader (#2)', '[Merged by Bors] - Guard the reader'],
    [`guard it\n\nPull Request resolved: ${address}`, 'Guard the reader'],
    [`PR #2: guard it\n\nCOPYBARA_INTEGRATE_REVIEW=${address} from ada:guard 1a2b3c4`, 'Guard the reader'],
    [`io: guard it\n\nPR-URL: ${address}\nReviewed-By: Grace`, 'Guard the reader'],
    ['Guard the reader\n\nCloses #2 from ada/guard', 'Guard the reader'],
  ])('is the change of the commit %j', async (message, title) => {
    const story = await afterFirstRelease()
    story.commit(message, { author: 'lander[bot]' })
    story.closed(2, title, { author: 'ada', labels: ['bug'] })
    const { entries, changes } = await ship(story, 'v1.0.1', ['api'])
    expect(entries).toEqual(['#2 Guard the reader'])
    expect(changes[0]).toMatchObject({ labels: ['bug'], authors: [{ login: 'ada' }] })
  })

  test('may have several commits, or a merge commit', async () => {
    const story = await afterFirstRelease()
    for (const subject of ['Add the guard', 'Use the guard']) story.commit(`${subject}\n\nPR-URL: ${address}`)
    story.closed(2, 'Guard the reader')
    story.branch('dark')
    story.commit('Lay the groundwork')
    story.checkout('main')
    story.merge('dark', 'Merge pull request #3 from ada:dark\n\nPiperOrigin-RevId: 7')
    story.closed(3, 'Add dark mode', { author: 'ada', headRef: 'dark' })
    expect((await ship(story, 'v1.1.0', ONLINE)).entries).toEqual(['#2 Guard the reader', '#3 Add dark mode'])
  })

  test('is not the revert that repeats its message', async () => {
    const story = await afterFirstRelease()
    story.commit(`Revert "Guard the reader"\n\nPR-URL: ${address}`)
    story.closed(2, 'Guard the reader', { author: 'ada' })
    expect((await ship(story, 'v1.0.1', ['api'])).changes).toMatchObject([{ pr: null, leftOut: null }])
  })

  test('is known to git alone by its address', async () => {
    const story = await afterFirstRelease()
    story.commit(`Guard the reader\n\nPR-URL: ${address}`)
    expect((await ship(story, 'v1.0.1', ['offline'])).entries).toEqual(['#2 Guard the reader'])
  })

  test.each([
    'Rewrite the tokenizer\n\nCloses #2',
    'Rewrite the tokenizer (#2)',
    'Rewrite the tokenizer\n\nPR-URL: https://github.com/other/project/pull/2',
  ])('is not the commit %j', async (message) => {
    const story = await afterFirstRelease()
    story.commit(message)
    story.closed(2, 'Guard the reader', { author: 'ada' })
    expect((await ship(story, 'v1.0.1', ['api'])).entries).toEqual(['- Rewrite the tokenizer'])
  })
})

describe('one merge commit that lands several pull requests', () => {
  const MESSAGE = 'Merge #2 #3\n\n2: Add CSV export r=grace a=ada\n\n3: Add dark mode r=ada a=grace'

  test.each([
    ['side by side', 'main', ['csv', 'dark'], EVERY_SOURCE],
    ['one upon the other', 'csv', ['dark'], ONLINE],
  ])('gives each its own commits, %s', async (_, base, merged, sources) => {
    const story = await afterFirstRelease()
    const work = (branch, from, author) => {
      story.branch(branch, from)
      return ['Start', 'Finish'].map((verb) => story.commit(`${verb} ${branch}`, { author }).sha)
    }
    const [csv, dark] = [work('csv', 'main', 'ada'), work('dark', base, 'grace')]
    story.checkout('main')
    const mergeCommit = story.octopus(merged, MESSAGE).sha
    story.link(2, 'Add CSV export', { author: 'ada', mergeCommit, commits: csv })
    story.link(3, 'Add dark mode', {
      author: 'grace',
      mergeCommit,
      commits: base === 'csv' ? [...csv, ...dark] : dark,
    })
    const { entries, changes } = await ship(story, 'v1.1.0', sources)
    expect(entries).toEqual(['#2 Add CSV export', '#3 Add dark mode'])
    expect(changes.map(({ authors }) => authors.map(({ login }) => login))).toEqual([['ada'], ['grace']])
  })
})

describe("another repository's numbers", () => {
  test("do not link to ours, and upstream's pull request is still one change", async () => {
    const story = await afterFirstRelease()
    story.issue(5, 'The splash screen is blank')
    story.branch('upstream')
    story.commit('Speed up the tokenizer (#5)\n\nFixes #5')
    story.commit('Fix what #5 broke')
    story.branch('guard')
    for (const subject of ['Start', 'Address review']) story.commit(subject)
    story.checkout('upstream')
    story.merge('guard', 'Merge pull request #6 from linus/guard\n\nGuard the reader')
    story.checkout('main')
    story.pr(6, 'Add dark mode')
    story.merge('upstream', "Merge remote-tracking branch 'upstream/main'")
    const { entries, changes } = await ship(story, 'v1.1.0', EVERY_SOURCE)
    expect(entries).toEqual([
      '#6 Add dark mode',
      '- Speed up the tokenizer',
      '- Fix what `#5` broke',
      '- Guard the reader',
    ])
    expect(changes.flatMap(({ closes }) => closes)).toEqual([])
  })

  test.each([
    ['https://github.com/linus/widget', '- Speed up the tokenizer'],
    ['https://git.example.org/mirrors/widget.git', '#5 Speed up the tokenizer'],
  ])('are told from those of a mirror: a merge of %s gives %s', async (address, entry) => {
    const story = await afterFirstRelease()
    story.branch('pulled')
    story.commit('Speed up the tokenizer (#5)')
    story.checkout('main')
    story.merge('pulled', `Merge branch 'main' of ${address}`)
    expect((await ship(story, 'v1.1.0', ['offline'])).entries).toEqual([entry])
  })

  test('are known from GitHub where no merge shows them', async () => {
    const story = await afterFirstRelease()
    story.issue(5, 'The splash screen is blank')
    const { sha } = story.commit('Speed up the tokenizer (#5)')
    story.link(5, 'Speed up the tokenizer', {
      repository: 'upstream/widget',
      mergeCommit: sha,
      commits: [sha],
    })
    expect((await ship(story, 'v1.1.0', ['api'])).entries).toEqual(['- Speed up the tokenizer'])
  })

  test.each(['main', 'topic'])(
    "on a fork's branch %s do not hide the pull request that merged it",
    async (branch) => {
      const story = await afterFirstRelease()
      story.branch('fork')
      for (const subject of ['Draw the palette (#2)', 'Store the choice (#3)']) story.commit(subject)
      story.checkout('main')
      const { sha } = story.merge('fork', `Merge pull request #7 from ada/${branch}\n\nAdd dark mode`)
      story.link(7, 'Add dark mode', { mergeCommit: sha, headRef: branch, fromFork: true })
      expect((await ship(story, 'v1.1.0')).entries).toEqual(['#7 Add dark mode'])
    },
  )
})

describe('history with another root', () => {
  test('an imported past is not news, and the import is', async () => {
    const story = await afterFirstRelease()
    story.branch('lexer', null)
    for (const subject of ['Initial commit', 'feat!: drop Node 8 (#2)']) story.commit(subject)
    story.checkout('main')
    story.merge('lexer', 'Add the lexer')
    story.pr(2, 'Add CSV export')
    const release = await ship(story, 'v1.1.0', EVERY_SOURCE)
    expect([release.entries, release.bump]).toEqual([['- Add the lexer', '#2 Add CSV export'], 'minor'])
    expect(story.log.warnings).toEqual([])
  })

  test('a rewrite on a branch with no parent is news', async () => {
    const story = await afterFirstRelease()
    story.branch('next', null)
    story.commit('Add the new engine')
    story.checkout('main')
    story.merge('next')
    expect((await ship(story, 'v2.0.0')).entries).toEqual(['- Add the new engine'])
  })

  test('rewritten commits are not announced again, even with other addresses', async () => {
    const story = await afterFirstRelease()
    story.pr(2, 'Add CSV export')
    story.release('v1.1.0')
    story.rewrite((author) => ({ ...author, email: 'new@example.com' }))
    story.pr(3, 'Add dark mode')
    expect((await ship(story, 'v1.2.0', EVERY_SOURCE)).entries).toEqual(['#3 Add dark mode'])
    expect(story.log.warnings).toEqual([])
  })
})
