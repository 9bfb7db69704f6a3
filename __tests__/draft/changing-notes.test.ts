import { describe, expect, test } from '@jest/globals'
import { mergeBody } from '../../src/merge/merge.ts'
import { printDocument } from '../../src/model/document.ts'
import { rewordedEntries } from '../../src/merge/read-back.ts'
import { bodyLength } from '../../src/merge/rework/shorten.ts'
import {
  addBelow,
  change,
  crash,
  csv,
  dark,
  documentOf,
  leak,
  lineWith,
  moveBelow,
  remove,
  replace,
  rewrite,
  search,
} from './documents.ts'
import { THREE, CSV, SEARCH, CRASH, DARK, merge, edited, rerun } from './reruns.ts'

describe('as the changes change', () => {
  const relabelled = { ...search, note: 'Restore the search field', category: 'fix' }

  test('an untouched entry follows its title and label', () => {
    expect(rerun([rewrite('CSV', '- Spreadsheets')], [csv, relabelled, crash]).sections).toEqual({
      Features: ['Spreadsheets'],
      'Bug fixes': ['Restore the search field (#3) by @ada', CRASH],
    })
  })

  test('a moved entry follows its title, and stays where it was put', () => {
    const body = rerun([moveBelow('search', 'crash')]).body
    const notes = merge(body, documentOf([csv, { ...relabelled, category: 'docs' }, crash]))
    expect(notes.sectionOf('search field')).toBe('Bug fixes')
  })

  test.each([
    ['with its number', [replace('Add CSV export', 'Spreadsheets')]],
    ['without its number', [rewrite('CSV', '- Spreadsheets')]],
    [
      'beside an entry that was moved away',
      [
        rewrite('search', '- Finding'),
        rewrite('CSV', '- Spreadsheets'),
        moveBelow('crash', 'Full changelog'),
      ],
    ],
    ['and merged with another', [remove('CSV'), rewrite('search', '- Spreadsheets and finding')]],
    ['and lifted into the text above', [remove('CSV'), (body) => `Spreadsheets came with #2.\n\n${body}`]],
  ])('an entry reworded %s stays when its change leaves, with a warning in every run', (_, edits) => {
    const notes = rerun(edits, [search, crash, dark])
    expect(notes.text).toContain('Spreadsheets')
    expect(notes.warnings).toEqual([expect.stringMatching(/stands for #2,/)])
    expect(mergeBody(notes.body, documentOf([search, crash, dark])).warnings).toEqual(notes.warnings)
  })

  test('a line added earlier is not taken for the rewording of an entry deleted later', () => {
    const body = remove('CSV')(rerun([addBelow('CSV', '- A new logo')]).body)
    expect(merge(body, documentOf([search, crash])).warnings).toEqual([])
  })

  test('a direct commit is known by its short SHA', () => {
    const direct = change(null, 'Add a man page', { sha: '1234567'.padEnd(40, 'a') })
    const body = edited(
      [replace('Add a man page', 'Help offline'), moveBelow('Help offline', 'crash')],
      [csv, direct, crash],
    )
    expect(merge(body, documentOf(THREE)).warnings).toEqual([expect.stringContaining('1234567')])
  })

  const joined = [csv, { ...search, joins: '#2' }, crash]
  test.each([
    [
      'untouched entries become one',
      [addBelow('crash', '- A new logo')],
      ['Add CSV export (#2, #3) by @ada'],
    ],
    [
      'a reworded one stays',
      [replace('Add CSV export', 'Spreadsheets')],
      ['Spreadsheets (#2) by @ada', SEARCH],
    ],
    ['a deleted one does not return', [remove('CSV')], [SEARCH]],
  ])('when one change joins another, %s', (_, edits, features) => {
    expect(rerun(edits, joined).sections.Features).toEqual(features)
  })

  test('a follow-up to a reworded entry is warned of until the entry cites it', () => {
    const changes = [...THREE, { ...dark, joins: '#2' }]
    expect(rerun([replace('Add CSV export', 'Spreadsheets')], changes).warnings).toEqual([
      expect.stringContaining('#9'),
    ])
    expect(rerun([replace('Add CSV export (#2', 'Spreadsheets (#2, #9')], changes).warnings).toEqual([])
  })
})

describe('under other layouts', () => {
  test.each([
    ['no numbers', { templates: { entry: '- {{note}}' } }],
    ['paragraphs', { templates: { entry: '{{note}}' } }],
    ['several blocks', { templates: { entry: '### {{note}}\n\nShipped.' } }],
    [
      'a header and a footer with lists',
      { header: '# Widget\n\n- fast\n- small', footer: '---\n\n```sh\nnpm i widget\n```' },
    ],
  ])('with %s, edits stay and the rest follows', (_, settings) => {
    const body = edited(
      [replace('Add CSV export', 'Spreadsheets'), replace(/^.*search box.*\n(\nShipped\.\n)?/m, '')],
      THREE,
      settings,
    )
    const notes = merge(body, documentOf([csv, search, { ...crash, note: 'Fix freeze' }, dark], settings))
    expect(notes.text.match(/Spreadsheets|CSV|search|dark|crash|freeze/g)).toEqual([
      'Spreadsheets',
      'dark',
      'freeze',
    ])
  })

  test('rows of a table, as a release-drafter template can make, stay one table and are merged one by one', () => {
    const head = '| What |\n|--|'
    const row = ({ id, title }) => ({ key: id, changes: [id], markdown: `| ${title} |`, importance: 1 })
    const tableOf = (changes) => [
      { kind: 'passage', key: 'header', markdown: head },
      { kind: 'section', key: 'all', opening: '', closing: '', entries: changes.map(row) },
    ]
    expect(printDocument(tableOf(THREE))).toMatch(/\|--\|(?:\n\|.*){3}/)
    const body = replace('Add CSV export', 'Spreadsheets')(mergeBody('', tableOf(THREE)).body)
    expect(merge(body, tableOf([csv, crash, dark])).body).toContain(
      `${head}\n| Spreadsheets |\n| Fix crash on empty input |\n| Add dark mode |\n\n`,
    )
  })

  test('new entries go under the label of their component, and a label goes with its last entry', () => {
    const settings = { components: { 'src/ui': 'UI', 'src/db': 'Storage' } }
    const at = (folder, each) => ({
      ...each,
      files: [{ path: `src/${folder}/a.js`, status: 'modified' }],
      fileCount: 1,
    })
    const body = edited([replace('**UI**', '**Interface**')], [at('ui', csv), at('ui', crash)], settings)
    const changes = [at('ui', csv), at('ui', dark), at('db', search), at('db', leak)]
    expect(
      merge(body, documentOf(changes, settings)).text.match(/Features|fixes$|Interface|UI|Storage|#\d+/gm),
    ).toEqual(['Features', 'Interface', '#2', '#9', 'Storage', '#3', 'fixes', 'Storage', '#10'])
  })
})

describe('wording from a release candidate', () => {
  test.each([
    [
      'with a number',
      [replace('Add CSV export', 'Spreadsheets')],
      ['Spreadsheets (#2) by @ada', SEARCH, DARK],
    ],
    ['without one', [rewrite('search', '- Finding')], [CSV, 'Finding', DARK]],
    ['of merged entries', [remove('CSV'), rewrite('search', '- Both (#2, #3)')], ['Both (#2, #3)', DARK]],
    ['but no added line', [addBelow('CSV', '- Only a candidate')], [CSV, SEARCH, DARK]],
  ])('is carried %s, and on to the next', (_, edits, features) => {
    const document = documentOf([...THREE, dark])
    const second = merge('', document, { carried: rewordedEntries(edited(edits)) })
    expect(second.sections.Features).toEqual(features)
    expect(merge('', document, { carried: rewordedEntries(second.body) }).sections.Features).toEqual(features)
  })
})

describe('past the limit', () => {
  const limit = { length: 6000, link: 'https://example.com/all' }
  const many = (from, verb) =>
    Array.from({ length: 80 }, (_, at) => change(from + at, `${verb} the 🧩 of number ${from + at}`))
  const grave = [
    change(7, 'Drop XML', { breaking: true }),
    change(8, 'Escape names', { category: 'security' }),
  ]
  const changes = [...grave, ...many(100, 'Fix'), ...many(200, 'Tidy'), csv]

  test('the least important entries go whole, and are counted', () => {
    const notes = merge('My words.', documentOf(changes), { limit })
    expect(bodyLength(notes.body)).toBeLessThanOrEqual(limit.length)
    expect(bodyLength(notes.body)).toBeGreaterThan(limit.length - 200)
    expect(Object.keys(notes.sections).slice(0, 4)).toEqual([
      'Breaking changes',
      'Security',
      'Features',
      'Bug fixes',
    ])
    expect(notes.entries.filter((entry) => entry.startsWith('Fix'))).toHaveLength(80)
    expect(notes.text).toContain(
      `and ${changes.length - notes.entries.length} more, left out for length: [see every change](${limit.link})`,
    )
    expect(notes.warnings).toEqual([expect.stringMatching(/too long/)])
  })

  test("breaking changes, security fixes and people's text stay, whatever the limit", () => {
    const body = edited([replace('Tidy the 🧩 of number 279', 'Swept up')], changes)
    const notes = merge(body, documentOf(changes.slice(0, -1)), { limit: { ...limit, length: 100 } })
    expect(notes.entries.map((entry) => entry.replace(/ \(.*/, ''))).toEqual([
      'Drop XML',
      'Escape names',
      'Swept up',
    ])
    expect(notes.text).toContain(`and ${changes.length - 4} more`)
  })

  test('a passage that repeats the list goes before any entry', () => {
    const copy = { kind: 'passage' as const, key: 'github-notes', markdown: 'Again. '.repeat(900) }
    const notes = merge('', [...documentOf(THREE), copy], { limit })
    expect([notes.text.includes('Again'), notes.entries]).toEqual([false, [CSV, SEARCH, CRASH]])
    expect(notes.warnings).toEqual([expect.stringContaining('lack 1 long passage')])
  })

  test('typing into shortened notes costs no entry and no write', () => {
    const body = `${'Words. '.repeat(50)}\n\n${mergeBody('', documentOf(changes), { limit }).body}`
    expect(mergeBody(body, documentOf(changes), { limit }).body).toBe(body)
  })

  test('entries that were cut return when there is room', () => {
    const body = remove('number 100')(mergeBody('', documentOf(changes), { limit }).body)
    const notes = merge(body, documentOf(changes), {})
    expect(notes.entries).toHaveLength(changes.length - 1)
    expect(notes.body).not.toMatch(lineWith('more, left out'))
  })
})
