import { readFileSync } from 'node:fs'
import { inflateRawSync } from 'node:zlib'
import { describe, expect, it } from '@jest/globals'
import fc from 'fast-check'
import * as z from 'zod'
import { defaultConfig } from '../../src/config/config.ts'
import { composeNotes } from '../../src/notes/compose.ts'
import { formatBody, formatNotes } from '../../src/render/formats/format.ts'
import { portableBody } from '../../src/render/formats/portable.ts'
import { aRelease, aRepository, aClassifiedChange } from '../support/builders.ts'
import { EDITED_BODY } from './edited-body.ts'

const WIDGET = 'https://github.com/acme/widget'
const release = aRelease({
  changes: [
    aClassifiedChange({ pr: 38, title: 'Save <b> & *.csv files' }),
    aClassifiedChange({
      pr: 41,
      title: 'Tidy the options',
      breaking: true,
      migration: 'Rename `out` to `output`.',
    }),
    aClassifiedChange({ pr: 42, title: 'Update the linter', category: 'chore' }),
  ],
})
const generated = (format, facts = release) =>
  formatNotes(format, composeNotes(facts, defaultConfig()), facts)
const formatted = async (format, markdown) => String(await formatBody(format, markdown, release)).trimEnd()

it('HTML that is nested too deeply to be read is refused with the cause', () =>
  expect(formatted('text', '<div>'.repeat(6000))).rejects.toThrow('too deeply'))

describe('plain text', () => {
  it('has no markup, and no line that git would strip from a tag message', async () => {
    expect(await generated('text'))
      .toBe(`This release has 1 breaking change and 1 feature, from 1 contributor.

💥 Breaking changes

- Tidy the options (#41) by @ada
  Rename out to output.

✨ Features

- Save <b> & *.csv files (#38) by @ada

Other changes

🧹 Chores (1)

- Update the linter (#42) by @ada

Full changelog: v1.0.0...v1.1.0 (${WIDGET}/compare/v1.0.0...v1.1.0)
`)
  })

  it.each([
    ['a marker', 'a\n\n<!-- draftwright:end -->\n\nb', 'a\n\nb'],
    ['an alert', '> [!WARNING]\n> Back up', '> Warning: Back up'],
    ['a picture', '<img src="https://example.com/a.png" alt="Chart">', 'Chart (https://example.com/a.png)'],
    ['a badge', '[![CI](https://example.com/a.svg)](https://example.com/ci)', 'CI (https://example.com/ci)'],
    ['a table', '| a | b |\n|-|-|\n| 1 | 2 |', 'a | b\n1 | 2'],
    ['a list in HTML', '<ol start="3"><li>a<ul><li>b</li></ul></li></ol>', '3. a\n  - b'],
    ['a task list', '- [x] a\n- [ ] b', '- [x] a\n- [ ] b'],
    ['a defined link', '[guide][1]\n\n[1]: docs/a.md', `guide (${WIDGET}/blob/v1.1.0/docs/a.md)`],
    ['a footnote', 'a[^x]\n\n[^x]: b', 'a[1]\n\nFootnotes\n\n1. b'],
    ['a script', 'a<script>b()</script> [c](javascript:d())', 'a c'],
    ["a terminal's escape", 'a\u001b[2Jb', 'a[2Jb'],
    ['nothing', '', ''],
  ])('reads %s in an edited body', async (_, markdown, text) => {
    expect(await formatted('text', markdown)).toBe(text)
  })
})

describe('Slack', () => {
  it.each([
    ['## A **bold** heading', '*A bold heading*'],
    ['**a** _b_ ~~c~~ `d < e`', '*a* _b_ ~c~ `d &lt; e`'],
    ['### A small one', '_A small one_'],
    ['**two\nlines**', '*two*\n*lines*'],
    ['- a\n  - b', '• a\n    • b'],
    ['[a > b](https://example.com/?a=1&b=|)', '<https://example.com/?a=1&amp;b=%7C|a &gt; b>'],
    ['Fix #7', `Fix <${WIDGET}/issues/7|#7>`],
    ['`npm i @acme/widget`', '`npm i @acme/widget`'],
  ])('writes %j as %j', async (markdown, mrkdwn) => {
    expect(await formatted('slack', markdown)).toBe(mrkdwn)
  })

  it('lets no text ping a channel or a person', async () => {
    const pieces = [
      '<!channel>',
      '&lt;!here&gt;',
      '<@U123>',
      '@channel',
      '@everyone',
      '[a](!channel)',
      '[a](@U1)',
    ]
    const marks = ['<', '>', '!', '`', '```\n', '\n', '**', '\\', ' ', '|', '](', '[', 'https://example.com/']
    const texts = fc.array(fc.constantFrom(...pieces, ...marks), { maxLength: 8 }).map((all) => all.join(''))
    const property = fc.asyncProperty(texts, async (markdown) => {
      const mrkdwn = await formatted('slack', markdown)
      expect(mrkdwn).not.toMatch(/<(?!https:|mailto:)/)
      expect(mrkdwn.replace(/<[^|>]*/g, '')).not.toMatch(/@(?:channel|here|everyone)\b/)
    })
    await fc.assert(property, { seed: 8, numRuns: 150 })
  })
})

describe("What's new", () => {
  const schema = z.fromJSONSchema(JSON.parse(readFileSync('docs/whats-new.schema.json', 'utf8')))

  it('gives sections of plain text, with the links beside it', async () => {
    const { sections, ...facts } = JSON.parse(await generated('whats-new'))

    expect(facts).toMatchObject({
      version: '1.1.0',
      date: '2026-01-05',
      url: `${WIDGET}/releases/tag/v1.1.0`,
    })
    expect(sections.map(({ title, folded }) => [title, folded])).toEqual([
      [null, false],
      ['💥 Breaking changes', false],
      ['✨ Features', false],
      ['🧹 Chores (1)', true],
    ])
    expect(sections[1].items).toEqual([
      {
        type: 'entry',
        text: 'Tidy the options (#41) by @ada',
        details: 'Rename out to output.',
        links: [
          { text: '#41', url: `${WIDGET}/pull/41` },
          { text: '@ada', url: 'https://github.com/ada' },
        ],
      },
    ])
  })

  it('puts a fold under the heading that it follows at once, and beside any other', async () => {
    const fold = (title) => `<details><summary>${title}</summary>\n\n- x\n\n</details>\n\n`
    const { sections } = JSON.parse(
      await formatted('whats-new', `### A\n\n${fold('B')}${fold('C')}### D\n\n- x`),
    )

    expect(sections.map(({ under, title }) => [...under, title])).toEqual([['A', 'B'], ['C'], ['D']])
  })

  it('follows its published schema, which allows no field more or less', async () => {
    const outputs = [
      await generated('whats-new'),
      await generated('whats-new', { ...release, repository: null }),
      await formatted('whats-new', EDITED_BODY),
    ].map((json) => JSON.parse(json))

    for (const output of outputs) expect(schema.safeParse(output).error).toBeUndefined()
    expect(schema.safeParse({ ...outputs[0], extra: 1 }).success).toBe(false)
    expect(schema.safeParse({ ...outputs[0], sections: [{ title: 'A' }] }).success).toBe(false)
  })
})

describe('Word', () => {
  /** One file of a zip archive, by the header that precedes it. */
  function unzip(bytes, name) {
    const archive = Buffer.from(bytes)
    const at = archive.indexOf(name)
    const start = at + name.length + archive.readUInt16LE(at - 2)
    return inflateRawSync(archive.subarray(start, start + archive.readUInt32LE(at - 12))).toString()
  }

  it('has real headings, lists, links and tables', async () => {
    const file = await formatBody('docx', EDITED_BODY, release)
    const xml = unzip(file, 'word/document.xml')
    const paragraphs = xml.split('</w:p>').map((each) => ({ xml: each, text: each.replace(/<[^>]*>/g, '') }))
    const styled = (style) =>
      paragraphs.filter((each) => each.xml.includes(`"${style}"`)).map(({ text }) => text)
    const listOf = (start) =>
      /ilvl w:val="(\d)".*numId w:val="(\d+)"/
        .exec(paragraphs.find(({ text }) => text.startsWith(start)).xml)
        .slice(1)

    expect(styled('Title')).toEqual(['widget v1.1.0'])
    expect(styled('Heading1')).toEqual(['Breaking changes', 'Features', 'Dependencies (1)', 'How to upgrade'])
    expect(styled('CodeBlock')).toEqual(['output: dist # not #41'])
    const [, bullets] = listOf('Save reports')
    expect(listOf('Press')).toEqual(['1', bullets])
    expect(listOf('Stop the server')).toEqual(['0', expect.not.stringMatching(`^${bullets}$`)])
    expect(xml).toMatch(/<w:tbl>.*<w:tblHeader/)
    expect(xml).toContain('<w:hyperlink')
    expect(xml).not.toContain('draftwright:')
    expect(unzip(file, 'word/_rels/document.xml.rels')).toContain(`Target="${WIDGET}/issues/38"`)
  })
})

describe('a body that is read away from its release', () => {
  const portable = (markdown) => portableBody(markdown, { repository: aRepository(), tag: 'v1.1.0' })
  const issue = (label) => `<a href="${WIDGET}/issues/7">${label}</a>`
  const ada = '<a href="https://github.com/ada">@ada</a>'

  it.each([
    ['(#7, GH-7)', `(${issue('#7')}, ${issue('GH-7')})`],
    ['cc.@ada/@ada, \\@ada, _@ada_', `cc.${ada}/${ada}, ${ada}, _${ada}_`],
    ['@acme/team', '<code>@acme/team</code>'],
    ['in 1a2b3c4.', `in <a href="${WIDGET}/commit/1a2b3c4">1a2b3c4</a>.`],
    ['<summary title="#7">#7 @ada</summary>', `<summary title="#7">${issue('#7')} ${ada}</summary>`],
    ['![a](/b.png) [c](../../wiki)', `![a](${WIDGET}/raw/v1.1.0/b.png) [c](${WIDGET}/wiki)`],
    ['@<!-- no ping -->ada', '@<!---->ada'],
    ['<!-- for staff only -->', ''],
  ])('%j becomes %j', (before, after) => {
    expect(portable(before)).toBe(after)
  })

  it.each([
    '`#7 @ada`\n\n```\n#7 @ada\n```',
    '[#7 by @ada](https://example.com) https://example.com/1a2b3c4#7',
    'a <a href="https://example.com">#7</a> <code>@ada</code>',
    'other/repo#7, ada@example.com, &#35; C#7, 20260315, defaced',
    '> [!NOTE]\n> * name[bot]\n>   __as typed__',
  ])('%j keeps its bytes', (markdown) => {
    expect(portable(markdown)).toBe(markdown)
  })
})
