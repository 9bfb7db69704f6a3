import { describe, expect, test } from '@jest/globals'
import fc from 'fast-check'
import { anIssue } from '../support/builders.ts'
import { sorted } from './sorted.ts'

describe('a title', () => {
  test.each([
    ['feat(export): write CSV files.', 'export', 'Write CSV files'],
    ['✨ feat(a/(b|c))!: write CSV', 'a/(b|c)', 'Write CSV'],
    ['net/http: close idle connections', 'net/http', 'Close idle connections'],
    ['[Editor] keep the caret', 'Editor', 'Keep the caret'],
    ['[BUGFIX] PromQL: round down', 'PromQL', 'Round down'],
    ['build(deps-dev): bump yaml from 1.0.0 to 2.0.0', null, 'Bump yaml from 1.0.0 to 2.0.0'],
    ['fix（阅读器）：支持制表符。', '阅读器', '支持制表符'],
    ['fix: éviter un plantage', null, 'Éviter un plantage'],
    ['[table][core] Feature: Frozen columns', 'table, core', 'Frozen columns'],
    ['table: core: fix: the total', 'table, core', 'The total'],
    ['fix(table)(core): the total', 'table, core', 'The total'],
    ['(java) improve the types', 'java', 'Improve the types'],
    ['(fix) the total', null, 'The total'],
    ['Merged PR 12: fix(cart): the total', 'cart', 'The total'],
    ['Pull request #12: Fix the total', null, 'Fix the total'],
    ['fixup! Fix the total', null, 'Fix the total'],
    ['Add: a dark mode', null, 'Add a dark mode'],
    ['SHOP-41: fix the total', null, 'Fix the total'],
    ['SHOP-41 Fix the total', null, 'Fix the total'],
    ['SHOP-412 keep the total', null, 'Keep the total'],
    ['Backport "fix: the total" to 1.x', null, 'The total'],
    ['Drop the total (BREAKING)', null, 'Drop the total'],
    ['fix(SHOP-41): the total [SHOP-42]', null, 'The total'],
    ['[3.12] gh-12345: fix the total', null, 'Fix the total'],
    ['[Backport release-1.2] fix: the total', null, 'The total'],
    ['Backport of #12 to 1.x: fix the total', null, 'Fix the total'],
    ['Fix the total (backport #12) [skip ci]', null, 'Fix the total'],
    ['Revert "feat(ui): add dark mode (#3)"', 'ui', 'Revert "Add dark mode"'],
    ['revert: add dark mode', null, 'Revert "Add dark mode"'],
    ['Revert "Revert "Add dark mode""', null, 'Add dark mode'],
    ["fix: don't re-read", null, "Don't re-read"],
    ['fix: re-read the file', null, 'Re-read the file'],
  ])('%s has the scope %s and reads: %s', (title, scope, note) => {
    expect(sorted(title)).toMatchObject({ scope, note, noteSource: 'title' })
  })

  test.each([
    'useState keeps its value',
    'iOS builds again',
    'read_all() takes a path',
    'package.json is read',
    '`out` is optional',
    'create-widget asks less',
    'npm 11 works',
    'TypeError: x is undefined',
  ])('keeps the start of: fix: %s', (text) => {
    expect(sorted(`fix: ${text}`)).toMatchObject({ note: text, scope: null })
  })

  test.each([
    'UTF-8 Names are kept',
    'ESP-32 support',
    'Support a new hash (SHA-256)',
    'Add the new API (v2)',
    'Fix crash: the cache is missing',
    'std::vector is accepted',
    'https://example.com is the new home',
    '[Links](https://example.com) are kept',
    'Backport support: a new command',
    'Wait for it...',
    'fix:',
  ])('stays whole: %s', (title) => {
    expect(sorted(title).note.toLowerCase()).toBe(title.toLowerCase())
  })

  test.each([
    ['Use local time (fixes #12)', 'Use local time'],
    ['Use local time, closes #12.', 'Use local time'],
    ['Fix #12: use local time', 'Use local time'],
    ['Fix #12 by using local time', 'Fix by using local time'],
    ['Fix #12', 'Fix "Dates are a day off"'],
    ['Use local time (fixes #13)', 'Use local time (fixes #13)'],
  ])('does not repeat the issue that its entry names: %s', (title, note) => {
    expect(sorted(title, { closes: [anIssue({ title: 'Dates are a day off' })] }).note).toBe(note)
  })

  test('that GitHub cut short or replaced is taken from the description', () => {
    expect(sorted('Use the local ti…', { body: '…me zone\n\nMore.' }).note).toBe('Use the local time zone')
    expect(
      sorted('Merge commit from fork', { body: '* fix(auth): check the host\n\n* Add a test' }),
    ).toMatchObject({
      category: 'security',
      scope: 'auth',
      note: 'Check the host',
    })
  })

  test.each([
    ['Develop', { messages: ['Support silent set-up', 'oops', 'Release 1.2.0'] }, 'Support silent set-up'],
    [
      'Develop',
      { messages: ['Tidy the tree', 'fix: the total', 'feat: CSV export'] },
      'CSV export; the total',
    ],
    ['Dev', { messages: ['Dev (#2)\n\n* wip\n\n* Support silent set-up'] }, 'Support silent set-up'],
    ['Dev', { messages: ['Dev (#2)\n\n* Add PDF export\n\n* typo'] }, 'Add PDF export'],
    [
      'Develop',
      { messages: ['Fix the total', 'Tidy the tree', 'Support WebP'] },
      'Support WebP; Fix the total',
    ],
    ['wip', { body: 'N/A' }, 'Wip'],
    ['wip', { body: 'Please include a summary of the change.' }, 'Wip'],
    ['regex-search', { branch: 'regex-search', messages: ['Filter by pattern'] }, 'Filter by pattern'],
    ['fix-ghost-notifications', { branch: 'fix-ghost-notifications' }, 'Fix ghost notifications'],
    ['fix: stuff', { closes: [anIssue({ title: '[Bug]: Dates are off' })] }, 'Fix "Dates are off"'],
    ['wip', { closes: [anIssue({ title: 'Support time zones' })] }, 'Support time zones'],
    [
      'Update NEWS.md',
      { body: 'Also fix a typo in the last notes.', files: [{ path: 'NEWS.md', status: 'modified' }] },
      'Update NEWS.md',
    ],
    ['Update clock.js', { body: '## Why\n\nThis PR shows the\nseconds. It was easy.' }, 'Shows the seconds'],
    ['Signed-off-by: Ada <ada@example.com>', { body: 'Keep the caret.' }, 'Keep the caret'],
    ['fixup', { body: '<!-- Say why. -->\n- [x] I ran the tests\n\nFixes #3' }, 'Fixup'],
  ])('that says nothing takes the best words at hand: %s with %j', (title, facts, note) => {
    expect(sorted(title, facts)).toMatchObject({ note, leftOut: null })
  })

  test('never ends up empty, whatever its pieces', () => {
    const pieces = [
      'fix',
      ':',
      ' ',
      '!',
      '(',
      ')',
      '[',
      ']',
      '🐛',
      'SHOP-41',
      '#12',
      '.',
      'Revert "',
      '"',
      'x',
    ]
    const titles = fc.array(fc.constantFrom(...pieces), { minLength: 1 }).map((each) => each.join('').trim())
    const config = { tickets: { key: 'SHOP', url: 'https://example.com/{id}' } }
    fc.assert(
      fc.property(
        titles.filter(Boolean),
        (title) => sorted(title, { closes: [anIssue()] }, config).note !== '',
      ),
      { seed: 1, numRuns: 500 },
    )
  })
})

describe("the author's release note", () => {
  const TITLE = 'feat(export): wire up v2'

  test.each([
    'Internals.\n\n```release-note\nReports can be saved as CSV.\n```',
    '## Release notes\n\n```release-note\n[FEATURE] reports can be saved as CSV\n```',
    '## Release Notes\n<!-- One line. -->\nReports can be saved as CSV.\n\n## Tests\nSome.',
    'Release Notes:\n\n- Reports can be saved as CSV.\n\nCo-authored-by: Ada <ada@example.com>',
    '**Release note**: Reports can be saved as CSV',
  ])('replaces the title: %j', (body) => {
    expect(sorted(TITLE, { body })).toMatchObject({
      note: 'Reports can be saved as CSV',
      noteSource: 'author',
      scope: 'export',
      leftOut: null,
    })
  })

  test('stays as written when it has several lines', () => {
    const note = 'Reports can be saved as:\n\n- CSV.\n- TSV.'
    expect(sorted(TITLE, { body: `~~~release-note\n${note}\n~~~` }).note).toBe(note)
  })

  test.each(['```release-note\nNONE\n```', '```release-note\n"none"\n```', '## Release notes\nNone.'])(
    'leaves the change out: %j',
    (body) => {
      expect(sorted(TITLE, { body }).leftOut).toBe('its release note says NONE')
    },
  )

  test.each([
    '```release-note\n\n```',
    '## Release notes\n\n## Tests\nSome.',
    '## Release notes\nN/A',
    '## Release notes\nWrite your release note here.',
    '<!--\n```release-note\nNONE\n```\n-->',
    'Release notes: https://example.com/releases',
    '## Summary by ReviewBot\n## Release Notes\n- Refactored things',
  ])('is ignored: %j', (body) => {
    expect(sorted(TITLE, { body })).toMatchObject({ note: 'Wire up v2', noteSource: 'title', leftOut: null })
  })
})
