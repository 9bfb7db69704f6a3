import { expect, test } from '@jest/globals'
import { mayShip } from '../../src/classify/file-kinds.ts'

test.each([
  'app/src/main/res/values/strings.xml',
  'app/src/main/res/raw/welcome.md',
  'src/main/resources/help.adoc',
  'themes/dark.json',
  'runtime/syntax/markdown.md',
  'src/languages/rust.js',
  'templates/new-page.md',
])('%s ships', (path) => {
  expect(mayShip(path)).toBe(true)
})

test.each([
  'docs/themes/dark.md',
  'themes/dark/README.md',
  'website/templates/page.md',
  'src/changelog/1.xml',
])('%s does not', (path) => {
  expect(mayShip(path)).toBe(false)
})
