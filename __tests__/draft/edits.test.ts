import { readFileSync } from 'node:fs'
import { describe, expect, test } from '@jest/globals'
import { mergeBody } from '../../src/draft/merge.ts'
import { factsOf, rewordedEntries, stripMarkers } from '../../src/draft/read-back.ts'
import { bodyLength } from '../../src/draft/rework/shorten.ts'
import { printDocument } from '../../src/model/document.ts'
import { aPerson, aRelease } from '../support/builders.ts'
import { readNotes } from '../support/notes.ts'
import {
  addBelow,
  change,
  crash,
  csv,
  dark,
  documentOf,
  documentOfRelease,
  leak,
  lineWith,
  moveBelow,
  remove,
  replace,
  rewrite,
  search,
  stripComments,
} from './documents.ts'

const THREE = [csv, search, crash]
const CSV = 'Add CSV export (#2) by @ada'
const SEARCH = 'Add a search box (#3) by @ada'
const CRASH = 'Fix crash on empty input (#4) by @ada'
const DARK = 'Add dark mode (#9) by @ada'
const LEAK = 'Fix leak in the cache (#10) by @ada'

/** Merges, and checks that a second run has nothing to write. */
function merge(body, document, options = {}) {
  const merged = mergeBody(body, document, options)
  expect(mergeBody(merged.body, document, options).body).toBe(merged.body)
  return { ...readNotes(merged.body), ...merged }
}

const edited = (edits, changes = THREE, settings = {}) =>
  edits.reduce((body, edit) => edit(body), mergeBody('', documentOf(changes, settings)).body)

const rerun = (edits, changes = [...THREE, dark, leak]) => merge(edited(edits), documentOf(changes))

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
    expect(notes.warnings).toEqual([])
    const body = edited(edits)
    expect(mergeBody(body, documentOf(THREE)).body).toBe(body)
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
    const body = edited([remove('crash')])
    expect(mergeBody(body, documentOf(THREE)).body).toBe(body)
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
    expect(notes.warnings).toEqual([expect.stringContaining('translation (de)')])
    expect(notes.sections).toMatchObject({
      Features: [CSV, SEARCH, DARK],
      Neu: ['Suchfeld (#3)', 'Dunkel (#9)'],
    })
  })
})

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

describe('around our part', () => {
  test('text keeps its bytes, whatever its line ends', () => {
    const [above, below] = ['\r\n> *Best*  \r\n\r\n\r\n', '\n\nInstall\n=======\r\n+ `npm i`  \n']
    const { body } = merge(above + edited([]) + below, documentOf([...THREE, dark]))
    expect([body.slice(0, above.length), body.slice(-below.length)]).toEqual([above, below])
  })

  test('an entry lifted out is not repeated, and is no longer ours to change', () => {
    const notes = rerun(
      [remove('CSV'), (body) => `- ${CSV}\n\n${body}`],
      [{ ...csv, note: 'Add TSV export' }, search, crash],
    )
    expect(notes.entries).toEqual([CSV, SEARCH, CRASH])
  })

  test.each([
    ['after the text', 'Checksums.\n', /^Checksums\.\n\n<!-- draftwright:begin[^]*end -->$/],
    [
      'in place of the placeholder',
      'Hi.\n\n<!-- draftwright -->\n\nBye.',
      /^Hi\.\n\n<!-- draftwright:begin[^]*end -->\n\nBye\.$/,
    ],
    [
      'in place of one in the middle of a line',
      'Hi: <!--draftwright--> Bye.',
      /^Hi: \n\n<!-- draftwright:begin[^]*end -->\n\n Bye\.$/,
    ],
    [
      "in place of the config's",
      'Hi.\n\nNOTES 12\n\nBye.',
      /^Hi\.\n\n<!-- draftwright:begin[^]*end -->\n\nBye\.$/,
    ],
    [
      'after a placeholder in code',
      'Use `<!-- draftwright -->`.',
      /^Use `<!-- draftwright -->`\.\n\n<!-- draftwright:begin/,
    ],
    [
      'after markers in code',
      '```\n<!-- draftwright:begin format=9 -->\n<!-- draftwright:end -->\n```',
      /end -->\n```\n\n<!-- draftwright:begin format=1/,
    ],
    ['after a fence that was left open', '````sh\nnpm i', /^````sh\nnpm i\n````\n\n<!-- draftwright:begin/],
    ['after a comment that was left open', '<!-- to do', /^<!-- to do\n-->\n\n<!-- draftwright:begin/],
    [
      'after a heading like ours',
      '## ✨ Features\n\n- A new logo',
      /^## ✨ Features\n\n- A new logo\n\n<!-- draftwright:begin/,
    ],
  ])("in someone else's body, the notes go %s", (_, body, expected) => {
    const notes = merge(body, documentOf(THREE), { placeholder: '/NOTES \\d+/' })
    expect(notes.body).toMatch(expected)
    expect(notes.entries.slice(-3)).toEqual([CSV, SEARCH, CRASH])
  })

  test.each([
    ['* Spreadsheets by @ada in https://github.com/acme/widget/pull/2', false],
    ['* 0a1b2c3 Spreadsheets (#2)', false],
    ['- add csv export', false],
    ['- Add CSV import', true],
    ['- Slower since #2', true],
    ['- [Upstream](https://github.com/other/thing/pull/2)', true],
    ['We are proud of this one (#2).', true],
  ])("with %j in someone else's body, the change is listed: %s", (line, listed) => {
    const notes = merge(line, documentOf(THREE), { repositoryUrl: 'https://github.com/acme/widget' })
    expect(notes.entries.includes(CSV)).toBe(listed)
  })
})

describe('markers', () => {
  test.each([
    ['both stripped', stripComments],
    ['the begin marker stripped', remove('draftwright:begin')],
    ['the end marker stripped', replace('<!-- draftwright:end -->', '')],
    ['the state garbled', replace(/pieces=\S+/, 'pieces=%zz,,~!:')],
    ['the state cut off', replace(/(pieces=\S{40}).*/, '$1')],
    ['the format lost', replace(/begin .*/, 'begin -->')],
    ['the two swapped', replace(/^(.*)([^]*)(<!-- draftwright:end -->)/, '$3$2$1')],
    ['a second end marker', addBelow('Full changelog', '\n<!-- draftwright:end -->')],
    ['the end marker on the line of the link', replace(/\n+(?=<!-- draftwright:end)/, ' ')],
    ['a fence left open above them', (body) => `\`\`\`\n${body}`],
    ['a fence left open between them', addBelow('search', '\n```')],
  ])('with %s, nothing is lost or doubled', (_, damage) => {
    const notes = rerun([
      replace('Add CSV export', 'Spreadsheets'),
      addBelow('crash', '- A new logo'),
      damage,
      (body) => `${body}\n\nThanks.`,
    ])
    expect(notes.entries).toEqual(['Spreadsheets (#2) by @ada', SEARCH, DARK, CRASH, 'A new logo', LEAK])
    for (const once of [
      'This release',
      'Features',
      'Full changelog',
      'Thanks.',
      'draftwright:begin',
      'draftwright:end',
    ]) {
      expect([once, notes.body.split(once).length - 1]).toEqual([once, 1])
    }
  })

  test('stripped notes are adopted, so untouched entries follow their changes again', () => {
    const adopted = rerun([stripComments])
    expect(adopted.warnings).toEqual([expect.stringMatching(/no markers/)])
    expect(merge(adopted.body, documentOf([search, crash])).entries).toEqual([SEARCH, CRASH])
  })

  test("in a pull request's text are no markers", () => {
    const migration = '```html\n<!-- draftwright:end -->\n<!-- draftwright:begin format=9 -->\n```'
    const changes = [
      change(5, 'Fix <!-- draftwright:end --> and `<!-- draftwright:end -->`'),
      change(6, 'Drop XML', { breaking: true, migration }),
    ]
    const document = documentOf([...changes, dark])
    expect(stripMarkers(merge(edited([], changes), document).body)).toBe(printDocument(document))
  })

  test('in a template are no markers', () => {
    const document = documentOf(THREE, { header: 'Hi <!-- draftwright:end --> there' })
    expect(merge('', document).body).toContain('Hi &lt;!-- draftwright:end --> there')
  })

  test('of a newer format are refused', () => {
    const body = edited([replace('format=1', 'format=2')])
    expect(() => mergeBody(body, documentOf(THREE))).toThrow(/newer Draftwright \(format 2/)
    expect(rewordedEntries(body)).toEqual([])
  })

  test.each([
    ['the body is emptied', () => ''],
    ['all between them is deleted', replace(/-->[^]*<!--/, '-->\n<!--')],
  ])('start afresh when %s', (_, clear) => {
    expect(merge(clear(rerun([remove('search')]).body), documentOf(THREE)).entries).toEqual([
      CSV,
      SEARCH,
      CRASH,
    ])
  })

  test('hold any facts safely, and none of the notes', () => {
    const facts = { branch: 'a --> b', memory: 'x---y_', tag: '@acme/ü@1.0.0' }
    const { body } = merge('', documentOf(THREE), { facts })
    expect(factsOf(body)).toMatchObject(facts)
    expect(body.split('\n')[0].slice(4, -3)).not.toMatch(/--|>|@|#|CSV/)
  })

  test('take about a dozen characters for each entry', () => {
    const changes = Array.from({ length: 200 }, (_, at) => change(1000 + at, `Add thing ${at}`))
    expect(edited([], changes).indexOf('\n')).toBeLessThan(200 * 13 + 200)
  })

  test('of format 1 are merged by every later release', () => {
    const body = readFileSync(new URL('../fixtures/format-1.md', import.meta.url), 'utf8')
    const changes = [
      csv,
      search,
      { ...crash, note: 'Fix crash on no input' },
      change(5, 'Add tabs'),
      change(6, 'Add themes'),
      leak,
    ]
    const notes = merge(body, documentOf(changes))
    expect(notes.sections).toEqual({
      'What is new': ['Spreadsheets at last', 'A new logo'],
      'Bug fixes': ['Fix crash on no input (#4) by @ada', 'Add tabs (#5) by @ada', LEAK],
    })
    expect(notes.text).toMatch(/^Welcome\.\n+This release has 4 features and 2 fixes/)
    expect(factsOf(body)).toMatchObject({ tag: 'v1.1.0', branch: 'main', since: 'v1.0.0' })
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
    expect(notes.sections['Bug fixes']).toHaveLength(80)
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
