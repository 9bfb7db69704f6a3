import { expect, test } from '@jest/globals'
import { stripQuotedText } from '../../src/markdown/quoted-text.ts'
import { printTitle } from '../../src/markdown/print.ts'

test.each([
  ['a tag in a code span', 'It breaks `<details>` blocks.\nMine', 'It breaks `<details>` blocks.\nMine'],
  ['a comment in a code span', 'Keep ``<!--`` here\nMine', 'Keep ``<!--`` here\nMine'],
  ['a comment of many lines', 'One <!-- a\nb --> two\nMine', 'One \n two\nMine'],
  ['a comment in code', '```\n<!--\n```\nMine', 'Mine'],
  ['a fence in a comment', '<!--\n```\n-->\nMine', '\n\n\nMine'],
  ['a fence in a longer one', '````\n```\nTheirs\n````\nMine', 'Mine'],
  ['a fence in a list', '- ```js\n  Theirs\n  ```\nMine', 'Mine'],
  ['a fence that its list item ends', '- A\n  ```\n  ``` Theirs\n- Mine', '- A\n- Mine'],
  ['a code span of three backticks', '```code``` and\nMine', '```code``` and\nMine'],
  ['nested folds', '<details><details>\nTheirs\n</details>\nTheirs\n</details>\nMine', 'Mine'],
  ['a quotation', '> Theirs\nMine', 'Mine'],
])("an author's own words, with %s", (_, text, own) => {
  expect(stripQuotedText(text)).toBe(own)
})

test('dollar signs make no formula, and stay as they are in code', () => {
  expect(printTitle('Use $HOME and $PATH, not `$1`')).toBe('Use \\$HOME and \\$PATH, not `$1`')
})
