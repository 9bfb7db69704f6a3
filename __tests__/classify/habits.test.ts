import { expect, test } from '@jest/globals'
import { classifyChange } from '../../src/classify/classify-change.ts'
import { defaultConfig } from '../../src/config/config.ts'
import { composeNotes } from '../../src/notes/compose.ts'
import { aChange, aPerson, aRelease, aClassifiedChange } from '../support/builders.ts'

const config = defaultConfig()
const sort = (title, version) => classifyChange(aChange({ title }), config, version)

test.each([
  ['新增暗色主题', 'feature'],
  ['修复导出时的崩溃', 'fix'],
  ['重构解析器', 'chore'],
  ['ダークモードを追加', 'feature'],
  ['Добавлен экспорт в CSV', 'feature'],
  ['Ajoute un mode sombre', 'feature'],
  ['Absturz beim Export behoben.', 'fix'],
])('the title "%s" is a %s', (title, category) =>
  expect(sort(title)).toMatchObject({ category, unsure: false }),
)

test.each([
  ['Widget v1.4.0', true],
  ['changelog: 1.4.0', true],
  ['Widget v1.3.9', false],
  ['Support 1.4.0', false],
  ['Read files from 1.4.0', false],
])('in the release 1.4.0, whether "%s" only marks it: %s', (title, marks) => {
  expect(sort(title, '1.4.0').leftOut !== null).toBe(marks)
})

test.each(['pre-commit: add a spell check', 'fix(ci): use the right interpreter'])(
  '"%s" is a chore',
  (title) => expect(sort(title).category).toBe('chore'),
)

test('a scope that repeats the section is dropped', () => {
  expect(sort('fix(security): escape the file name')).toMatchObject({ category: 'security', scope: null })
})

test("nobody is credited for keeping a bot's update up to date", () => {
  const authors = [aPerson('dependabot', { bot: true }), aPerson('ada')]
  const release = aRelease({ changes: [aClassifiedChange({ category: 'dependencies', authors })] })
  expect(composeNotes(release, config).sections[0].entries[0].authors).toEqual([])
})

test('a removal that is taken for a chore is flagged, unless it says that nothing used it', () => {
  expect(sort('Remove the legacy format')).toMatchObject({ category: 'chore', unsure: true })
  expect(sort('Remove an unused import')).toMatchObject({ category: 'chore', unsure: false })
})

test('words do not bury a change that has its own release note', () => {
  const body = '```release-note\nTabs are now read.\n```'
  expect(sort('Refactor the parser').category).toBe('chore')
  expect(['feature', 'fix', 'performance']).toContain(
    classifyChange(aChange({ title: 'Refactor the parser', body }), config).category,
  )
})

test('the trailers after a breaking footer are no migration text', () => {
  const messages = [
    'Tidy\n\nBREAKING CHANGE: call bar.\nSigned-off-by: Ada <ada@example.com>\n\nCo-authored-by: Bo <bo@example.com>',
  ]
  expect(classifyChange(aChange({ messages }), config).migration).toBe('call bar.')
})
