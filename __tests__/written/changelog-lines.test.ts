import { describe, expect, test } from '@jest/globals'
import { withoutCredit } from '../../src/written/without-credit.ts'
import { aChange } from '../support/builders.ts'
import { drafted, released, work } from './drafted.ts'

const KEPT =
  '# Changelog\n\n## Unreleased\n\n### Added\n\n### Fixed\n\n- A leftover line\n\n## 1.0.0\n\n- The first widget\n'

/** A project with a changelog, and a function that gives the changelog after one more edit. */
async function withChangelog(path = 'CHANGELOG.md', start = KEPT) {
  const story = await released({ [path]: start })
  let text = start
  const edit = (from: string, to: string) => ({ [path]: (text = text.replace(from, to)) })
  const add = (heading: string, lines: string) => edit(`${heading}\n\n`, `${heading}\n\n${lines}\n`)
  return { story, edit, add }
}

describe.each(['api', 'offline'] as const)('from the source %s', (source) => {
  test('a line belongs to the change that added it, in its latest wording and place', async () => {
    const { story, edit, add } = await withChangelog()
    story.pr(
      2,
      'Fix up the exporter',
      work(2, add('Added', '- Reprots can be saved as CSV,\n  with a header')),
    )
    story.commit('refactor: add a guard', work(3, add('Added', '- Blank files open again')))
    story.pr(4, 'Add an index', { ...work(4, add('Added', '- Search is instant')), style: 'merge' })
    story.pr(5, 'Add a cache', work(5, add('Added', '- Pages load from memory')))
    edit('Reprots', 'Reports')
    edit('A leftover line', 'A leftover line, reworded')
    edit('The first widget', 'The first widget\n- A forgotten gadget')
    edit('- Pages load from memory\n', '')
    edit('- Blank files open again\n', '')
    story.pr(6, 'Tidy the pool', work(6, add('Fixed', '- Blank files open again')))

    const notes = await drafted(story, source)
    expect(notes.entry('Reports can be saved as CSV, with a header')).toContain('(#2)')
    expect(notes.sectionOf('saved as CSV')).toBe('Features')
    expect(notes.sectionOf('Blank files')).toBe('Bug fixes')
    expect(notes.entry('Blank files')).not.toContain('#6')
    expect(notes.entry('Search is instant')).toContain('(#4)')
    expect(notes.text).not.toMatch(/leftover|gadget|first widget|from memory|add a guard/i)
    expect(notes.change('#2').reason).toContain('CHANGELOG.md')
  })
})

test('a page of the manual is not a changelog, whatever its name', async () => {
  const story = await released()
  story.pr(
    2,
    'Add CSV export',
    work(2, { 'docs/changes.md': '# How changes are chosen\n\n- Reverts cancel\n' }),
  )
  expect((await drafted(story)).entries).toEqual([expect.stringContaining('Add CSV export')])
})

test('a line that cites a change belongs to that one, and a release commit owns none', async () => {
  const { story, add } = await withChangelog()
  story.pr(2, 'Wire up the exporter', work(2))
  story.pr(3, 'Quote the cells', work(3))
  story.pr(4, 'Add a guard', work(4, add('Fixed', '- Fix a crash, a regression from #2')))
  add('Fixed', '- A note for an old change (#1)')
  story.pr(5, 'Catch up on the notes', {
    files: add('Added', '- Reports can be saved as CSV by @ada in #2, #3'),
  })
  story.commit('Release 1.1.0', { files: add('Added', '- Thanks to all') })

  const notes = await drafted(story)
  expect(notes.entry('saved as CSV')).toMatch(/^Reports can be saved as CSV \(#2, #3\)/)
  expect(notes.entry('Fix a crash')).toContain('(#4)')
  expect(notes.text).not.toMatch(/old change|Thanks to all|Quote the cells/)
})

test('a tag on the line, or a heading above it, gives the kind', async () => {
  const { story, add } = await withChangelog(
    'docs/changes.rst',
    'Unreleased\n==========\n\n1.0.0\n=====\n\n* Hello\n',
  )
  story.pr(2, 'Add a guard', work(2, add('==========', '* [BUGFIX] Blank ``.csv`` files open (:pr:`2`)\n')))
  story.pr(3, 'Tidy the options', work(3, add('==========', '* **Breaking:** ``out`` is now ``output``\n')))
  story.pr(4, 'refactor: split the pool', work(4, add('==========', '* Workers start on demand\n')))

  const notes = await drafted(story)
  expect(notes.sections).toMatchObject({
    'Breaking changes': [expect.stringMatching(/^`out` is now `output` \(#3\)/)],
    Features: [expect.stringContaining('Workers start on demand')],
    'Bug fixes': [expect.stringMatching(/^Blank `.csv` files open \(#2\)/)],
  })
  expect(notes.bump).toBe('major')
})

test('a change with a heading of its own is one entry', async () => {
  const { story, add } = await withChangelog()
  const text = '#### Reports leave the app\n\nThere are two formats:\n\n- CSV\n- JSON\n\nBy @ada in #2\n'
  story.pr(2, 'Wire up the exporter', work(2, add('Added', text)))
  const { entries } = await drafted(story)
  expect(entries).toEqual([expect.stringMatching(/^Reports leave the app \(#2\)[^]*- JSON$/)])
})

test('a line that a tool made from the title gives only its category', async () => {
  const { story, add } = await withChangelog()
  story.pr(2, 'Add a guard', work(2))
  story.commit('Release 1.1.0-rc.1', { files: add('Fixed', '- Add a guard (#2)') })
  expect((await drafted(story)).change('#2')).toMatchObject({ category: 'fix', note: 'Add a guard' })
})

test('a file of unreleased entries is read from the last change, since the release empties it', async () => {
  const { story, add } = await withChangelog('UNRELEASED.md', '### Fixed\n\n')
  story.pr(2, 'Add a guard', work(2, add('Fixed', '- Blank files open again')))
  story.commit('Release 1.1.0', { files: { 'UNRELEASED.md': '' } })
  expect((await drafted(story)).sectionOf('Blank files open again (#2)')).toBe('Bug fixes')
})

test('lines that cite their changes cost no request for each change', async () => {
  const { story, add } = await withChangelog()
  for (let number = 2; number < 32; number++)
    story.pr(number, `Part ${number}`, work(number, add('Fixed', `- Part p${number} works (#${number})`)))

  expect(
    (await drafted(story)).entries.filter((entry) => /^Part p\d+ works \(#\d+\)/.test(entry)),
  ).toHaveLength(30)
  expect(story.github.requests.filter(({ path }) => /\/commits\/\w/.test(path))).toEqual([])
  expect(story.github.requests.filter(({ text }) => text.includes(':CHANGELOG.md'))).toHaveLength(1)
})

test.each([
  ['Save as CSV (#2)', 'Save as CSV'],
  [
    'Call `save()` ([#2](https://github.com/acme/widget/pull/2), [@ada](https://github.com/ada))',
    'Call `save()`',
  ],
  ['Save as CSV. By @ada in [#2](https://github.com/acme/widget/pull/2).', 'Save as CSV.'],
  ['Save as CSV -- by @ada.', 'Save as CSV'],
  ['#2: Save as CSV, thanks @ada!', 'Save as CSV'],
  ['Save as CSV (#70)', 'Save as CSV (#70)'],
  ['Save as CSV by @ada in #70', 'Save as CSV (#70)'],
  ['Save as\nCSV (#2)\n\nIt has a header.', 'Save as CSV\n\nIt has a header.'],
  ['Undo a part of #2', 'Undo a part of #2'],
  ['Call save()', 'Call save()'],
])('"%s" needs no credit of its own', (line, words) => {
  expect(withoutCredit(line, [aChange({ id: '#2', pr: 2 })])).toBe(words)
})

test('a line that was added later and cites nothing goes to the change with a similar title', async () => {
  const { story, add } = await withChangelog()
  story.pr(2, 'Add CSV export')
  story.pr(3, 'Update the changelog', { files: add('Added', '- CSV export of reports') })

  const notes = await drafted(story)
  expect(notes.entry('CSV export of reports')).toContain('(#2)')
})
