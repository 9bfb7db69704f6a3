import { describe, expect, test } from '@jest/globals'
import { mergeBody } from '../../src/merge/merge.ts'
import { rewordedEntries, stripMarkers } from '../../src/merge/read-back.ts'
import { printDocument } from '../../src/model/document.ts'
import { aPerson, aRelease } from '../support/builders.ts'
import {
  addBelow,
  change,
  crash,
  csv,
  dark,
  documentOf,
  documentOfRelease,
  moveBelow,
  remove,
  replace,
  rewrite,
  stripComments,
} from './documents.ts'
import { THREE, CSV, SEARCH, CRASH, DARK, LEAK, merge, edited, rerun } from './reruns.ts'

/** Without the opening, whose counts follow the edits. */
const UNCOUNTED = { show: { opening: false }, header: 'This release is good.' }

describe('a body that nobody edited', () => {
  test('reads as the document does, run after run', () => {
    const document = documentOf([dark, crash, change(5, 'Tidy the build')])
    expect(stripMarkers(merge(edited([]), document).body)).toBe(printDocument(document))
  })

  test('says which changes are new', () => {
    expect(mergeBody('', documentOf(THREE)).added).toEqual(['#2', '#3', '#4'])
    expect(rerun([]).added).toEqual(['#9', '#10'])
    expect(rerun([stripComments]).added).toEqual(['#9', '#10'])
  })

  test('is still ours after a browser has saved it with CRLF and trimmed it', () => {
    const settings = { footer: 'Two spaces  \nbreak a line.' }
    const saved = edited([], THREE, settings).replace(/ *\n/g, '\r\n')
    expect(mergeBody(saved, documentOf(THREE, settings)).body).toBe(saved)
    const notes = merge(saved, documentOf([{ ...csv, note: 'Add TSV export' }], settings))
    expect(notes.entries).toEqual(['Add TSV export (#2) by @ada'])
    expect(notes.body).not.toMatch(/[^\r]\n/)
  })
})

describe('inside our part', () => {
  const FIXES = [CRASH, LEAK]
  test.each([
    [
      'a reworded entry stays',
      [replace('Add CSV export', 'Spreadsheets')],
      { Features: ['Spreadsheets (#2) by @ada', SEARCH, DARK], 'Bug fixes': FIXES },
    ],
    [
      'so does one without its number',
      [rewrite('CSV', '- Spreadsheets')],
      { Features: ['Spreadsheets', SEARCH, DARK], 'Bug fixes': FIXES },
    ],
    ['a deleted entry stays deleted', [remove('search')], { Features: [CSV, DARK], 'Bug fixes': FIXES }],
    [
      'a moved entry stays there',
      [moveBelow('search', 'crash')],
      { Features: [CSV, DARK], 'Bug fixes': [CRASH, SEARCH, LEAK] },
    ],
    ['an order stays', [moveBelow('CSV', 'search')], { Features: [SEARCH, CSV, DARK], 'Bug fixes': FIXES }],
    [
      'merged entries stay merged',
      [remove('search'), rewrite('CSV', '- Export and search (#2, #3)')],
      { Features: ['Export and search (#2, #3)', DARK], 'Bug fixes': FIXES },
    ],
    [
      'an added entry stays',
      [addBelow('CSV', '- A new logo')],
      { Features: [CSV, 'A new logo', SEARCH, DARK], 'Bug fixes': FIXES },
    ],
    [
      'an entry written ahead of its change is not doubled',
      [addBelow('search', '- Night owls, rejoice (#9)')],
      { Features: [CSV, SEARCH, 'Night owls, rejoice (#9)'], 'Bug fixes': FIXES },
    ],
    [
      'a mention in passing hides no change',
      [addBelow('search', '- Themes will build on #9')],
      { Features: [CSV, SEARCH, 'Themes will build on #9', DARK], 'Bug fixes': FIXES },
    ],
    [
      'a renamed heading takes new entries',
      [rewrite('Features', '### What is new')],
      { 'What is new': [CSV, SEARCH, DARK], 'Bug fixes': FIXES },
    ],
    [
      'so does one in the last section',
      [rewrite('Bug fixes', '## Mended')],
      { Features: [CSV, SEARCH, DARK], Mended: FIXES },
    ],
    [
      'so does one whose entries were all reworded',
      [rewrite('Bug fixes', '## Mended'), rewrite('crash', '- Sturdier (#4)')],
      { Features: [CSV, SEARCH, DARK], Mended: ['Sturdier (#4)', LEAK] },
    ],
    [
      'a section of their own takes no new entries',
      [addBelow('This release', '\n## Highlights\n\nRead on.'), moveBelow('CSV', 'Read on')],
      { Highlights: [CSV], Features: [SEARCH, DARK], 'Bug fixes': FIXES },
    ],
    [
      'nor does one in the place of ours',
      [rewrite('Bug fixes', '## Known issues'), rewrite('crash', '- Slow on Windows')],
      { Features: [CSV, SEARCH, DARK], 'Known issues': ['Slow on Windows'], 'Bug fixes': [LEAK] },
    ],
    [
      'a deleted section returns with its new entries only',
      [remove('Bug fixes'), remove('crash')],
      { Features: [CSV, SEARCH, DARK], 'Bug fixes': [LEAK] },
    ],
    [
      'a list without headings stays without',
      [remove('Features'), remove('Bug fixes')],
      { '': [CSV, SEARCH, DARK, CRASH, LEAK] },
    ],
    [
      'swapped sections stay swapped',
      [replace(/(## ✨[^]*?)(## 🐛[^]*?)(?=\*\*Full)/, '$2$1')],
      { 'Bug fixes': FIXES, Features: [CSV, SEARCH, DARK] },
    ],
  ])('%s', (_, edits, sections) => {
    const notes = rerun(edits)
    expect(Object.entries(notes.sections)).toEqual(Object.entries(sections))
    expect(notes.warnings).toEqual(
      notes.text.includes('build on #9') ? [expect.stringContaining('cites #9')] : [],
    )
    const body = edited(edits, THREE, UNCOUNTED)
    expect(mergeBody(body, documentOf(THREE, UNCOUNTED)).body).toBe(body)
  })

  test.each([
    ['a picture', '  ![dialog](https://example.com/a.png)'],
    ['a picture in a paragraph', '\n<img src="a.png" width=400>'],
    ['an alert', '\n> [!NOTE]\n> Ask renovate[bot] at https://example.com/a_b  '],
    [
      'code that looks like our part',
      '\n~~~md\n- Add dark mode (#9) by @ada\n\n\n<!-- draftwright:end -->\n~~~',
    ],
    ['a table', '\n| a | b |\n|--|--|\n| 1 | 2 |'],
  ])('%s keeps its bytes, and its place under its entry', (_, text) => {
    const { body } = rerun([addBelow('search', text)])
    expect(body).toContain(`- ${SEARCH}\n${text}\n`)
    expect(body.split(text)[1]).toMatch(/^\n+- Add dark mode/)
  })

  test.each([
    ['> [!NOTE]\n> Back up first.\n\nThen run:\n\n```sh\nwidget upgrade\n```'],
    ['> [!NOTE]\n> Back up first.\n\n## Known issues\n\n- Printing is slow'],
  ])('no new entry splits %j', (text) => {
    const notes = rerun([addBelow('search', `\n${text}`)])
    expect(notes.body).toContain(text)
    expect(notes.sectionOf('dark mode')).toBe('Features')
  })

  test('an edited passage is warned of when it misses new changes, or names a version that was left', () => {
    const facts = (tag) => ({ facts: { tag, former: tag === 'v1.1.0' ? null : 'v1.1.0' } })
    const first = mergeBody('', documentOf(THREE), facts('v1.1.0')).body
    const warningsOf = (edit, changes, tag) =>
      mergeBody(edit(first), documentOf(changes), facts(tag)).warnings
    const [opening, link] = [replace('This release', 'This fine release'), replace('Full', 'The full')]

    expect(warningsOf(opening, [...THREE, dark], 'v1.1.0')).toEqual([expect.stringContaining('(opening)')])
    expect(warningsOf(opening, THREE, 'v2.0.0')).toEqual([])
    expect(warningsOf(link, THREE, 'v2.0.0')).toEqual([expect.stringContaining('names 1.1.0')])
    expect(warningsOf(link, [...THREE, dark], 'v1.1.0')).toEqual([])
  })

  test('new entries take the bullet of their list', () => {
    expect(rerun([replace(/^- /gm, '* ')]).body).toContain(`* ${SEARCH}\n* ${DARK}`)
  })

  test('a reworded opening and a deleted link stay so', () => {
    const { text } = rerun([rewrite('This release', 'Our best yet.'), remove('Full changelog')])
    expect(text).toMatch(/^Our best yet\.\n\n## /)
    expect(text).not.toMatch(/This release|Full changelog/)
  })

  test('an untouched opening follows the changes, also with a line typed right under it', () => {
    expect(rerun([addBelow('This release', 'Enjoy!')]).text).toMatch(
      /^This release has 3 features and 2 fixes.*\n+Enjoy!/,
    )
  })

  test('a deleted entry stays deleted when its change leaves and returns', () => {
    const without = rerun([remove('search')], [csv, crash, dark]).body
    expect(merge(without, documentOf([...THREE, dark])).entries).toEqual([CSV, DARK, CRASH])
  })

  test('a deleted entry that is pasted back is ours again', () => {
    const pasted = addBelow('CSV', `- ${SEARCH}`)(rerun([remove('search')]).body)
    expect(merge(pasted, documentOf([csv, crash])).entries).toEqual([CSV, CRASH])
  })

  test('the count of a fold stays true, also when it is renamed', () => {
    const chores = [1, 2, 3, 4].map((at) => change(20 + at, `Tidy corner ${at}`))
    const body = edited([remove('corner 1'), replace('Chores', 'Internal')], [csv, ...chores.slice(0, 2)])
    expect(merge(body, documentOf([csv, ...chores])).body).toMatch(
      /Internal \(3\)<\/summary>\n\n(- Tidy corner [234].*\n){3}\n<\/details>/,
    )
  })

  test('a new section goes in its usual place, and an emptied one goes, fold and all', () => {
    const body = edited([addBelow('CSV', '- A new logo')], [csv, change(5, 'Tidy the build')])
    const notes = merge(body, documentOf([csv, crash, change(6, 'Drop XML', { breaking: true })]))
    expect(Object.keys(notes.sections)).toEqual(['Breaking changes', 'Features', 'Bug fixes'])
    expect(notes.body).not.toContain('details')
  })

  test('a heading that a person emptied is no reason to write, and goes with the next write', () => {
    const body = edited([remove('crash')], THREE, UNCOUNTED)
    expect(mergeBody(body, documentOf(THREE, UNCOUNTED)).body).toBe(body)
    expect(merge(body, documentOf([...THREE, dark])).body).not.toContain('Bug fixes')
  })

  test('a heading stays above what a person wrote under it', () => {
    expect(rerun([addBelow('Bug fixes', '\nThanks for the reports.')], [csv]).text).toMatch(
      /Bug fixes\n\nThanks for the reports\./,
    )
  })

  test('a deleted thank-you stays deleted, and a reworded one does not stand for the change that it cites', () => {
    const authors = [aPerson('grace'), aPerson('linus')]
    const release = (changes) =>
      aRelease({
        changes: changes.map((each) => ({ ...each, authors })),
        newcomers: authors.map((person) => ({ person, change: '#3' })),
      })
    const first = mergeBody('', documentOfRelease(release(THREE))).body
    const body = [
      remove('@linus made'),
      remove('search'),
      replace('made their first', 'made her first'),
    ].reduce((text, edit) => edit(text), first)
    expect(merge(body, documentOfRelease(release([...THREE, dark]))).sections.Contributors).toEqual([
      '@grace made her first contribution in #3',
    ])
    expect(rewordedEntries(body, documentOfRelease(release(THREE)))).toEqual([])
  })

  test('the list in an edited translation holds no entries', () => {
    const markdown =
      '<!-- translation:de -->\n\n## Neu\n\n- Suche (#3)\n- Dunkel (#9)\n\n<!-- /translation:de -->'
    const translated = (changes) => [
      ...documentOf(changes),
      { kind: 'passage', key: 'translation:de', markdown },
    ]
    const body = replace('Suche', 'Suchfeld')(mergeBody('', translated(THREE)).body)
    const notes = merge(body, translated([...THREE, dark]))
    expect(notes.warnings).toEqual([expect.stringContaining('(translation:de)')])
    expect(notes.sections).toMatchObject({
      Features: [CSV, SEARCH, DARK],
      Neu: ['Suchfeld (#3)', 'Dunkel (#9)'],
    })
  })
})
