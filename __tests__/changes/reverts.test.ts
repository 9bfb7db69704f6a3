import { describe, expect, test } from '@jest/globals'
import { joinFollowUps } from '../../src/changes/follow-ups.ts'
import { referenceShortener } from '../../src/changes/references.ts'
import { withoutUndone } from '../../src/changes/revert-claims.ts'
import { cancelReverts } from '../../src/changes/reverts.ts'
import { aChange, aCommit, anIssue, aRepository, aSha, aClassifiedChange } from '../support/builders.ts'
import { afterFirstRelease, entriesOf, EVERY_SOURCE, ship } from './gather.ts'

const shorten = referenceShortener(aRepository())
const dark = aChange({ pr: 2, title: 'feat: add dark mode' })
const csv = aChange({ pr: 3, title: 'Add CSV export' })
const standing = (...changes) =>
  cancelReverts(changes, shorten).flatMap(({ id, leftOut, joins }) =>
    leftOut ? [] : joins ? `${joins}+${id}` : id,
  )

describe('a change and its revert cancel', () => {
  test.each([
    ['Take the theme out', `This reverts commit ${dark.sha}.`],
    ['Take the theme out', `It breaks printing.\n\nThis reverts commit ${dark.sha.slice(0, 9)}.`],
    ['Take the theme out', 'Reverts acme/widget#2'],
    ['Take the theme out', 'This reverts https://github.com/acme/widget/pull/2.'],
    ['Take the theme out', 'It breaks printing.\n\nReverts #2'],
    ['Take the theme out', 'Revert #2, since it breaks printing.'],
    ['revert: never speak of it again', `Refs: ${dark.sha.slice(0, 7)}`],
    ['revert: the theme, which drew partial pages', 'Reverts #2'],
    ['Revert #2', ''],
    ['fix: revert PR #2', ''],
    ['revert: add dark mode', ''],
    ['revert(ui): "feat: add dark mode"', ''],
    ['Revert "feat: add dark mode (#2)"', `This reverts commit ${aSha('a commit of its branch')}.`],
    ['Revert "feat: add dark mode"', `Reverts #2\n\nThis reverts commit ${aSha('a commit of its branch')}.`],
  ])('on "%s" with %j', (title, body) => {
    expect(standing(dark, csv, aChange({ pr: 9, title, body }))).toEqual(['#3'])
  })

  test.each([
    ['Reverts #2 and #3'],
    ['Reverts #2, reverts #3'],
    ['Reverts #2\nReverts #3'],
    ['Reverts:\n- #2\n- #3'],
    [`This reverts commits ${dark.sha} and ${csv.sha}.`],
  ])('several at once, with %j', (body) =>
    expect(standing(dark, csv, aChange({ pr: 9, title: 'Back the new things out', body }))).toEqual([]),
  )

  test.each([
    ['removes what it added', { 'src/theme.js': null }, []],
    ['only edits what it added', ['src/theme.js'], ['#2 Add dark mode', '#3 Keep printing simple']],
    ['touches other files', ['src/print.js'], ['#2 Add dark mode', '#3 Keep printing simple']],
  ])('on a plain sentence only with backing by the files: one that %s', async (_, files, entries) => {
    const story = await afterFirstRelease()
    story.pr(2, 'Add dark mode', { files: ['src/theme.js'] })
    story.pr(3, 'Keep printing simple', {
      files,
      message: 'Keep printing simple (#3)\n\nThis reverts #2.',
      body: 'This reverts #2.',
    })
    expect((await ship(story, 'v1.1.0', EVERY_SOURCE)).entries).toEqual(entries)
  })

  test('commit by commit', () => {
    const commits = ['One', 'Two'].map((subject) => aCommit({ subject }))
    const reverts = commits.map(({ subject, sha }, at) =>
      aChange({ pr: 8 + at, title: `Revert "${subject}"`, body: `This reverts commit ${sha}.` }),
    )
    const rebased = aChange({ pr: 2, sha: commits[1].sha, commits })
    const restored = aChange({ pr: 10, title: 'Keep the first step', body: 'Reverts #8' })
    expect(standing(rebased, ...reverts)).toEqual([])
    expect(standing(rebased, ...reverts, restored)).toEqual(['#2', '#9'])
  })

  test('inside one pull request, whose other commits still speak for it', () => {
    const [tried, undone] = ['feat!: try\n\nBREAKING CHANGE: all', 'Revert "feat!: try"']
    expect(withoutUndone(['Add', tried, undone])).toEqual(['Add'])
    expect(withoutUndone([tried, undone, 'Reapply "feat!: try"'])).toEqual([tried])
  })

  test('in a real history, and the bump goes with them', async () => {
    const story = await afterFirstRelease()
    story.pr(2, 'Fix crash on empty input')
    story.revert(4, story.pr(3, 'feat!: add dark mode'))
    story.revert(null, story.pr(5, 'Add CSV export', { style: 'merge', commits: ['One', 'Two'] }), {
      title: 'Not yet',
    })
    const release = await ship(story, 'v1.0.1')
    expect([release.entries, release.bump]).toEqual([['#2 Fix crash on empty input'], 'patch'])
    expect(release.changes.slice(1, 3).map(({ leftOut }) => leftOut)).toEqual([
      'it is reverted by #4',
      'it cancels #3',
    ])
  })
})

describe('both stay', () => {
  test.each([
    ['Partially revert #2 to keep the old palette', ''],
    ['Revert part of #2', ''],
    ['Keep the old palette', 'This partially reverts #2.'],
    ['Revert the palette change from #2', ''],
    ['Take the theme out', 'Reverts other/project#2'],
    ['Tune the palette', 'If this fails we should revert #2.'],
    ['Tune the palette', 'Revert #2 if this fails.\nReverting #2 was no help.'],
    ['Tune the palette', `Refs: ${dark.sha}\n\nIt needs no revert.`],
    ['Tune the palette', 'Two options:\n\n- Revert #2\n- Tune it\n\nThis does the second.'],
    ['Revert to the old palette', '## Alternatives\n\nReverts #2'],
    ['Revert to the old palette', '- [ ] Revert #2'],
    ['Tune the palette', '~~Reverts #2~~'],
    ['Tune the palette', 'Rollback plan: revert #2.'],
    ['Tune the palette', 'Revert #2, since it breaks printing.'],
    ['Tune the palette', 'This reverts #2?'],
    ['Undo the palette', 'Reverts #2 on Windows.'],
    ["Revert #2's palette", ''],
    ['Tune the palette', `To test it:\n\n\`\`\`\nThis reverts commit ${dark.sha}.\n\`\`\``],
    ['Tune the palette', '<!-- Reverts #2 -->\n> Reverts #2'],
    ['Revert "feat: add dark mode"', `This reverts commit ${aSha('a released change with the same title')}.`],
  ])('on "%s" with %j', (title, body) => {
    expect(standing(dark, aChange({ pr: 9, title, body }))).toEqual(['#2', '#9'])
  })

  test('when only one commit of several is reverted', () => {
    const commits = ['One', 'Two'].map((subject) => aCommit({ subject }))
    const rebased = aChange({ pr: 2, sha: commits[1].sha, commits })
    expect(
      standing(
        rebased,
        aChange({ pr: 9, title: 'Revert "Two"', body: `This reverts commit ${commits[1].sha}.` }),
      ),
    ).toEqual(['#2', '#9'])
  })

  test('when a pull request reverts a commit of its own, or takes its own revert back', () => {
    const first = aCommit({ subject: 'Try a cache' })
    const commits = [
      first,
      aCommit({ subject: 'Revert "Try a cache"', body: `This reverts commit ${first.sha}.` }),
    ]
    const messages = [
      `Revert "dark"\n\nThis reverts commit ${dark.sha}.`,
      'Revert "Revert "dark""',
      'Add search',
    ]
    expect(
      standing(dark, aChange({ pr: 8, commits }), aChange({ pr: 9, title: 'Add search', messages })),
    ).toEqual(['#2', '#8', '#9'])
  })
})

describe('the revert is news', () => {
  test('when it also takes back released work', () => {
    expect(
      standing(dark, aChange({ pr: 9, title: 'Back the themes out', body: 'Reverts #1 and #2' })),
    ).toEqual(['#9'])
  })

  test.each(['Revert "feat: add dark mode" and add a sepia theme', 'Revert #2 and add a sepia theme'])(
    'when its title goes on: %s',
    (title) => expect(standing(dark, aChange({ pr: 9, title, body: 'Reverts #2' }))).toEqual(['#9']),
  )

  test('when it does more than revert', () => {
    expect(
      standing(dark, aChange({ pr: 9, title: 'Add themes', body: 'Reverts #2 and replaces it.' })),
    ).toEqual(['#9'])
  })
})

describe('a change that comes back', () => {
  const revert = aChange({ pr: 8, title: 'Revert "feat: add dark mode"', body: 'Reverts #2' })
  const again = aChange({ pr: 9, title: 'Revert "Revert "feat: add dark mode""', body: 'Reverts #8' })

  test('by a revert of the revert stands once, until that is reverted too', () => {
    expect(standing(dark, revert, again)).toEqual(['#2'])
    expect(
      standing(dark, revert, again, aChange({ pr: 10, title: 'Revert it after all', body: 'Reverts #9' })),
    ).toEqual([])
  })

  test.each([
    'Reland "feat: add dark mode"',
    'Reland: add dark mode',
    'Re-land #2 with a fix',
    'Add dark mode (reland)',
    'Add dark mode (take 2)',
  ])('as "%s" joins the original', (title) =>
    expect(standing(dark, revert, aChange({ pr: 9, title }))).toEqual(['#2', '#2+#9']),
  )

  test('with a description that calls it a reland joins the original', () => {
    const reland = aChange({ pr: 9, title: 'Fix the theme', body: 'Relands #2 with a fix.' })
    expect(standing(dark, revert, reland)).toEqual(['#2', '#2+#9'])
  })

  test.each([
    ['Reapply the styles after a resize', 'Noticed while testing #2 and #8.'],
    ['Fix the theme', 'Reland #2 once this is in.'],
  ])('is not "%s" with %j', (title, body) =>
    expect(standing(dark, revert, aChange({ pr: 9, title, body }))).toEqual(['#9']),
  )

  test('as a cherry-pick of itself stands once, until that is reverted too', async () => {
    const story = await afterFirstRelease()
    const [kept, dropped] = [story.pr(2, 'Add dark mode'), story.pr(3, 'Add CSV export')]
    story.revert(4, kept)
    story.revert(5, dropped)
    story.pick(kept)
    story.revert(null, story.pick(dropped, { trailer: true }))
    expect((await ship(story, 'v1.1.0', ['api'])).entries).toEqual(['#2 Add dark mode'])
  })

  test('after a released revert reads as the original', () => {
    expect(cancelReverts([again], shorten)).toMatchObject([{ title: 'feat: add dark mode', leftOut: null }])
  })

  test('after a revert of released work is no news', () => {
    expect(standing(revert, aChange({ pr: 9, title: 'Reland "feat: add dark mode"' }))).toEqual([])
  })
})

describe('a fix for a bug of this same release', () => {
  const feature = aClassifiedChange({ pr: 2, title: 'Add CSV export' })
  const fold = (...facts) => {
    const fixes = facts.map((each, at) =>
      aClassifiedChange({ pr: at + 3, title: 'Fix quoting', category: 'fix', ...each }),
    )
    return entriesOf({ changes: joinFollowUps([feature, ...fixes], { shorten, core: '1.1.0' }) })
  }
  const touching = (...paths) => paths.map((path) => ({ path, status: 'modified' }))
  const report = (body) => ({ closes: [anIssue({ body })] })

  test.each([
    { body: 'Regression from #2.' },
    { body: 'This was introduced in acme/widget#2' },
    { body: 'Follow-up to #2' },
    { body: 'Do not drop commas, a regression from #2.' },
    { body: 'Regression from #2: it fails if a cell is empty.' },
    { messages: [`Fix quoting\n\nFixes: ${feature.sha.slice(0, 12)} ("Add CSV export")`] },
    report('Seen in v1.1.0-rc.1, on Node 20.11.0.'),
  ])('joins the entry of its cause, given %j', (facts) =>
    expect(fold(facts)).toEqual(['#2+#3 Add CSV export']),
  )

  test.each([
    { body: 'Regression from #1.' },
    { body: 'Regression from #1 and #2.' },
    { body: 'Fixes: #2' },
    { body: 'This is not a regression from #2.' },
    { body: 'Maybe a regression from #2.' },
    { body: 'Is it a regression from #2?' },
    { body: 'Tests will come in a follow-up to #2.' },
    {
      body: 'Regression from #2.',
      noteFile: { path: 'news/3.bugfix', isFragment: true, namesPackage: false },
    },
    { body: 'Regression from #2.', breaking: true },
    { body: 'Regression from #2.', category: 'security' },
    { body: 'Follow-up to #2', category: 'feature' },
    report('Seen in v1.1.0-rc.1 and in 1.0.3.'),
  ])('stands alone, given %j', (facts) =>
    expect(fold(facts)).toEqual(['#2 Add CSV export', '#3 Fix quoting']),
  )

  test('is no new feature that follows one up', () => {
    const more = { title: 'Add TSV export', body: 'Follow-up to #2', category: 'feature', evidence: 'words' }
    expect(fold(more)).toEqual(['#2 Add CSV export', '#3 Add TSV export'])
  })

  test('joins the feature that the report of a prerelease names', () => {
    const other = { title: 'Add dark mode', category: 'feature' }
    expect(fold(other, report('The CSV export of 1.1.0-rc.1 is garbled.'))).toContain('#2+#4 Add CSV export')
    expect(fold(other, report('1.1.0-rc.1 is garbled.'))).toContain('#4 Fix quoting')
  })

  test.each([
    ['cites', {}, { closes: [anIssue({ body: 'Since #3, 1.1.0-rc.1 is garbled.' })] }],
    ['shares a file with', { files: touching('theme.js') }, { files: touching('CHANGELOG.md', 'theme.js') }],
    ['shares a scope with', { scope: 'ui' }, { scope: 'ui' }],
  ])('joins the one earlier feature that it %s', (_, shared, facts) => {
    const other = { title: 'Add dark mode', category: 'feature', ...shared }
    const fix = { ...report('1.1.0-rc.1 is garbled.'), ...facts }
    const later = { ...other, title: 'Add light mode' }
    expect(fold(other, fix, later)).toEqual(['#2 Add CSV export', '#3+#4 Add dark mode', '#5 Add light mode'])
  })

  test('joins neither of two features that share its scope', () => {
    const features = ['Add dark mode', 'Add light mode'].map((title) => ({
      title,
      category: 'feature',
      scope: 'ui',
    }))
    expect(fold(...features, { ...report('1.1.0-rc.1 is garbled.'), scope: 'ui' })).toContain(
      '#5 Fix quoting',
    )
  })

  test.each([
    ['report', report('1.1.0-rc.1 is garbled.'), 'only a prerelease had this bug'],
    [
      'ticket',
      { tickets: [{ id: 'A-1', url: '', report: '1.1.0-beta.2' }] },
      'only a prerelease had this bug',
    ],
    ['ticket', { tickets: [{ id: 'A-1', url: '', report: '1.1.0-beta.2 1.0.4' }] }, null],
    ['report', { ...report('1.1.0-rc.1 is garbled.'), category: 'security' }, null],
  ])('with no known cause is folded if its %s names only a prerelease: %j', (_, facts, folded) => {
    const fix = aClassifiedChange({ pr: 3, title: 'Fix quoting', category: 'fix', ...facts })
    expect(joinFollowUps([fix], { shorten, core: '1.1.0' })).toMatchObject([
      { folded, joins: null, leftOut: null },
    ])
  })

  test('follows a chain to the first change', () => {
    expect(fold({ body: 'Regression from #2' }, { body: 'Regression from #3' })).toEqual([
      '#2+#3+#4 Add CSV export',
    ])
  })

  test('is not buried in a chore that it follows up', () => {
    expect(fold({ title: 'Tidy up', category: 'chore' }, { body: 'Follow-up to #3' })).toContain(
      '#4 Fix quoting',
    )
  })
})
