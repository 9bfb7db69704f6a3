import { describe, expect, it } from '@jest/globals'
import fc from 'fast-check'
import { toString } from 'mdast-util-to-string'
import { githubNotesProse } from '../../src/render/github-notes.ts'
import { printMarkdown, printTitle, safeBlocks, titleNodes } from '../../src/markdown/print.ts'
import { parseMarkdown } from '../../src/markdown/parse.ts'
import { aPerson, aRepository } from '../support/builders.ts'
import { configOf, entryOf } from './print.ts'

const PIECES = [
  ...'*_~`[]()<>!#&;:\\|@-+=.$/^"',
  ...[
    ' ',
    ' ',
    ' ',
    '    ',
    '\t',
    '\n',
    '\n\n',
    'a',
    'word',
    'é',
    '🎉',
    '1',
    '1. ',
    '**',
    '```',
    '~~~',
    '- ',
    '---',
  ],
  ...['@ada', '@org/team', '<b>', '</details>', '<!--', '-->', '&amp;', '&#64;', '[x] ', '[a]: ', '![i](u)'],
  ...[
    'https://a.b/',
    'www.a.b',
    'a@b.co',
    '[t](https://a.b)',
    '::error::',
    '##[',
    '<!-- draftwright:end -->',
  ],
]
const hostile = (maxLength: number) =>
  fc.array(fc.constantFrom(...PIECES), { minLength: 1, maxLength }).map((pieces) => pieces.join(''))
const RUNS = 500

const descendants = (node) => [node, ...(node.children ?? []).flatMap(descendants)]
const typesIn = (node) => descendants(node).map(({ type }) => type)
const prose = (node) => {
  if (node.type === 'text') return [node.value]
  return node.type === 'link' ? [] : (node.children ?? []).flatMap(prose)
}

function expectHarmless(markdown: string) {
  const tree = parseMarkdown(markdown)
  expect(typesIn(tree).filter((type) => /html|image|heading|definition|reference/i.test(type))).toEqual([])
  expect(prose(tree).join(' ')).not.toMatch(/(?<![a-z\d/])@[a-z\d]/i)
  expect(markdown).not.toMatch(/<!--\s*draftwright|##\[|^\s*::error::/m)
}

describe('a title', () => {
  it('parses back as one list item with the same text, whatever it holds', () => {
    const titles = fc.oneof(hostile(10), hostile(4), fc.string()).filter((title) => title.trim() !== '')
    const check = (title: string) => {
      const markdown = entryOf({ title, authors: [] })
      const { children } = parseMarkdown(`${markdown}\n- Next`)
      const [item, next] = children[0].children
      expect([children.length, toString(next), item.checked]).toEqual([1, 'Next', null])
      expect(item.children.map(({ type }) => type)).toEqual(['paragraph'])
      expect(typesIn(item).filter((type) => /strong|emphasis|delete/.test(type))).toEqual([])
      expect(toString(item).replaceAll('\u2060', '')).toBe(`${toString(titleNodes(title))} (#1)`)
      expectHarmless(markdown)
    }
    fc.assert(fc.property(titles, check), { seed: 4, numRuns: RUNS })
  })

  it.each([
    'Fix snake_case names in a.b (v2) - 50% faster!',
    'Support *.ts globs in ~/.config, and a _redirects file',
    '[UI] Show arr[0][1] when a > b && c < d, or 2 * 3 * 4 <= 24',
    'Build C# and C++ for R&D in C:\\temp on Node <18',
    'Keep `Vec<T>`, `@schema`, `__init__` and `` a`b `` as written',
    '#12 follow-up: pin npm@10 | yarn',
    'See https://example.com/a_b?c=d&e=f and https://npmjs.com/package/@acme/cli',
  ])('gains nothing needless: %s', (title) => {
    expect(printTitle(title)).toBe(title)
  })

  it.each([
    ['Add the @schema decorator for @org/team.', 'Add the `@schema` decorator for `@org/team`.'],
    ['Fix a stray </details> <!-- here', 'Fix a stray &lt;/details> &lt;!-- here'],
    ['Add __init__', 'Add \\_\\_init\\_\\_'],
    ['![logo](x.png)', '!\\[logo\\](x.png)'],
    ['# Big news', '\\# Big news'],
    ['1. First', '1\\. First'],
    ['One\n## Two', 'One ## Two'],
    ['See https://a.b/<img>', 'See https\\://a.b/&lt;img>'],
  ])('is escaped where it must be: %j', (title, markdown) => {
    expect(printTitle(title)).toBe(markdown)
  })

  it('reads the same from the tree printer', () => {
    const check = (title: string) => {
      const markdown = printMarkdown([{ type: 'paragraph', children: titleNodes(title) }])
      expect(toString(parseMarkdown(markdown)).replaceAll('\u2060', '')).toBe(toString(titleNodes(title)))
      expectHarmless(markdown)
    }
    fc.assert(fc.property(hostile(8), check), { seed: 4, numRuns: RUNS / 2 })
  })

  it('is not alone in this: so are a scope and a name', () => {
    const authors = [aPerson(null, { name: '<b>*Eve* @all' })]
    expect(entryOf({ scope: '@acme/*', authors })).toBe(
      '- **`@acme`/\\*:** Add CSV export (#1) by &lt;b>\\*Eve\\* `@all`',
    )
  })
})

describe('a release note or migration text', () => {
  it('stays within its list item, whatever it holds', () => {
    const check = (note: string, migration: string) => {
      const markdown = entryOf({ note, noteSource: 'author', migration, breaking: true, authors: [] })
      const { children } = parseMarkdown(`${markdown}\n\n- Next`)
      expect(children.map((list) => list.children.length)).toEqual([2])
      expect(toString(children[0].children[1])).toBe('Next')
      expectHarmless(markdown)
    }
    fc.assert(fc.property(hostile(12), hostile(24), check), { seed: 4, numRuns: RUNS / 2 })
  })

  it.each([
    [
      'emphasis and links',
      'Use **this**, *not* [that](https://a.b).',
      'Use **this**, *not* [that](https://a.b).',
    ],
    ['a list', '* one\n* two', '- one\n- two'],
    ['a table', '|a|b|\n|-|-|\n|`x\\|y`|@ada|', '| a | b |\n| - | - |\n| `x\\|y` | `@ada` |'],
    ['code', '```css\n::before {}\n@media <b>\n```', '```css\n::before {}\n@media <b>\n```'],
    ['an unclosed fence', '```js\nrun()', '```js\nrun()\n```'],
    ['a heading', '## Steps', '**Steps**'],
    ['an image', '![the dialog](https://a.b/c.png)', '[the dialog](https://a.b/c.png)'],
    ['a definition', 'See [the guide].\n\n[the guide]: https://a.b', 'See [the guide](https://a.b).'],
    ['a script link', '[click](javascript:alert(1))', 'click'],
    ['a comment', 'Keep <!-- say how --> this', 'Keep  this'],
    ['a closing tag', '</details>', '&lt;/details>'],
    ['a mention spelt as an entity', 'Ask &#64;ada', 'Ask `@ada`'],
    ['workflow commands', 'a\n::error::x ##[error]', 'a\n\\::error::x ##\\[error\\]'],
    ['a marker in code', '```\n<!-- draftwright:end -->\n```', '```\n<\u2060!-- draftwright:end -->\n```'],
    ['nesting too deep to parse', `${'>'.repeat(9000)} a`, `\`\`\`\n${'>'.repeat(9000)} a\n\`\`\``],
  ])('with %s', (_, source, markdown) => {
    expect(printMarkdown(safeBlocks(source))).toBe(markdown)
  })

  it('has its references after its first paragraph', () => {
    expect(entryOf({ note: 'Saves *all*\nreports.\n\n- as CSV\n- as TSV', noteSource: 'author' })).toBe(
      '- Saves *all* reports. (#1) by @ada\n\n  - as CSV\n  - as TSV',
    )
  })

  it('stands below the title if it is a list', () => {
    expect(entryOf({ note: '- One\n- Two', noteSource: 'author' })).toBe(
      '- Add CSV export (#1) by @ada\n\n  - One\n  - Two',
    )
  })
})

describe('a value in a template', () => {
  const title = 'Use `<b>` for @all | *x'
  it.each([
    ['**{{title}}**', '- **Use `<b>` for `@all` | \\*x**'],
    ['{{{title}}} | {{sha}}', '- Use `<b>` for `@all` \\| *x | '],
    ['`{{title}}`', "- `Use '<b>' for @all | *x`"],
    ['[x](https://a.b/?q={{title}})', '- [x](https://a.b/?q=Use%20%60%3Cb%3E%60%20for%20@all%20%7C%20*x)'],
    [
      'x\n<summary>{{title}}</summary>',
      '- x\n  <summary>Use &#96;&lt;b&gt;&#96; for @\u2060all | &#42;x</summary>',
    ],
  ])('is escaped for its place in %j', (entry, markdown) => {
    expect(entryOf({ title }, { config: configOf({ templates: { entry } }) })).toContain(markdown)
  })
})

it("keeps the titles in GitHub's generated notes as text, and links their authors", () => {
  const body = [
    "## What's Changed",
    '* Add <b> for @all by @ada in https://github.com/acme/widget/pull/2',
    '* Bump yaml by @dependabot[bot] in https://github.com/acme/widget/pull/3',
    '',
    '**Full Changelog**: https://github.com/acme/widget/compare/a...b',
  ]
  expect(printMarkdown(githubNotesProse(body.join('\r\n'), aRepository()).content).split('\n')).toEqual([
    "## What's Changed",
    '',
    '- Add &lt;b> for `@all` by [@ada](https://github.com/ada) in https://github.com/acme/widget/pull/2',
    '- Bump yaml by dependabot[bot] in https://github.com/acme/widget/pull/3',
    '',
    '**Full Changelog**: <https://github.com/acme/widget/compare/a...b>',
  ])
})
