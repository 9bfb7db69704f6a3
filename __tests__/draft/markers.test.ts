import { hash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { describe, expect, test } from '@jest/globals'
import { mergeBody } from '../../src/merge/merge.ts'
import { factsOf, rewordedEntries, stripMarkers } from '../../src/merge/read-back.ts'
import { printDocument } from '../../src/model/document.ts'
import {
  addBelow,
  change,
  crash,
  csv,
  dark,
  documentOf,
  leak,
  lineWith,
  remove,
  replace,
  search,
  stripComments,
} from './documents.ts'
import { THREE, CSV, SEARCH, CRASH, DARK, LEAK, merge, edited, rerun } from './reruns.ts'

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
      /end -->\n```\n\n<!-- draftwright:begin format=2/,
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

test('a body nested too deeply to be read is refused with the cause', () => {
  expect(() => mergeBody(`${'>'.repeat(6000)} Deep`, documentOf(THREE))).toThrow(/too deeply.*Flatten/)
})

describe('markers', () => {
  test.each([
    ['both stripped', stripComments],
    ['the begin marker stripped', remove('draftwright:begin')],
    ['the end marker stripped', replace('<!-- draftwright:end -->', '')],
    ['the state garbled', replace(/pieces=\S+/, 'pieces=%zz,,~!:')],
    ['the state cut off', replace(/(pieces=\S{40}).*/, '$1')],
    ['the format lost', replace(/begin .*/, 'begin -->')],
    ['the state comment deleted', remove('draftwright:state')],
    ['its hashes cut short', replace(/(hashes=\S{9})\S*/, '$1')],
    [
      'the state comment moved to the top',
      (body) => body.match(lineWith('draftwright:state'))[0] + remove('draftwright:state')(body),
    ],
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
      'draftwright:state',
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
    const body = edited([replace('format=2', 'format=3')])
    expect(() => mergeBody(body, documentOf(THREE))).toThrow(/newer Draftwright \(format 3/)
    expect(rewordedEntries(body)).toEqual([])
  })

  test('of a newer format still say whose rolling draft it is, so that no second one is made', () => {
    expect(factsOf('<!-- draftwright:begin format=3 branch=main -->')).toMatchObject({ branch: 'main' })
  })

  test.each([
    ['the body is emptied', () => ''],
    ['all between them is deleted', replace(/-->[^]*<!--/, '-->\n<!--')],
    ['all but our comments is deleted', replace(/-->[^]*?<!--/, '-->\n<!--')],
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
    for (const comment of body.match(/^<!--.*/gm)) expect(comment.slice(4, -3)).not.toMatch(/--|>|@|#|CSV/)
  })

  test.each([
    ['pull request', (at) => change(18000 + ((at * 7919) % 1000), `Add thing ${at}`)],
    ['direct commit', (at) => change(null, `Add thing ${at}`, { sha: hash('sha1', String(at)) })],
  ])(
    'start short, end with a state that explains itself, and take under ten characters for each %s',
    (_, make) => {
      const changes = Array.from({ length: 800 }, (_, at) => make(at))
      const lines = edited([], changes).split('\n')
      expect([lines[0], lines.at(-1)]).toEqual([
        '<!-- draftwright:begin format=2 -->',
        '<!-- draftwright:end -->',
      ])
      expect(lines.at(-2)).toMatch(/^<!-- draftwright:state Keep this comment: /)
      expect(lines.at(-2).length).toBeLessThan(800 * 10)
    },
  )

  test('of format 1 stay while there is nothing to write', () => {
    const body = readFileSync(new URL('../fixtures/format-1-unedited.md', import.meta.url), 'utf8')
    expect(merge(body, documentOf(THREE)).body).toBe(body)
    expect(merge(body, documentOf([csv, dark])).body).toBe(edited([], [csv, dark]) + '\n')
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
    expect(notes.text).toMatch(/^Welcome\.\n+This release has 1 feature and 3 fixes/)
    expect(notes.body).toContain('begin format=2')
    expect(factsOf(body)).toMatchObject({ tag: 'v1.1.0', branch: 'main', since: 'v1.0.0' })
  })
})
