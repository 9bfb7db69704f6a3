import { expect, test } from '@jest/globals'
import { compilePattern, textMatcher } from '../../src/config/pattern.ts'
import { DraftwrightError } from '../../src/model/errors.ts'

test.each([
  ['[WIP]', 'Add export [wip]', true],
  ['[WIP]', 'Wipe the cache', false],
  ['/api/v2', 'Drop /api/v2', true],
  ['/^wip/', 'WIP: export', false],
  ['/^wip/i', 'WIP: export', true],
  ['/^fix(?!up)/', 'fixup! export', false],
  ['/^fix(?!up)/', 'fix: export', true],
])('%s in %j is %s', (source, text, found) => {
  const matches = textMatcher(source)
  expect([matches(text), matches(text)]).toEqual([found, found])
})

test.each([
  /(?<type>\w+)(\(.+\))?: /g,
  /^- (.*)$/gm,
  /CVE-(\d{4})-(\d+)/gi,
  /a[^]b|\u00e9|\//g,
  /[\w-.]+@/g,
  /x.y/gs,
  /✨|\p{Lu}/gu,
  /\s+/g,
  /(?<=#)\d+/g,
  /(\w)\1/g,
  /z*/gu,
  /\ud83c\udf89/g,
])('%s finds what JavaScript finds', (expression) => {
  const text = '- feat(ui): ✨ café 🎉 a\nb (#12)\n- fix: cve-2026-1 x\ny a.b-c@d / ll'
  const expected = Array.from(text.matchAll(expression), (match) => ({
    index: match.index,
    text: match[0],
    groups: match.slice(1),
    named: { ...match.groups },
  }))
  expect(compilePattern(String(expression)).matches(text)).toEqual(expected)
})

test('plain text is found as written, each time', () => {
  expect(compilePattern('a.b').matches('a.b axb A.B a.b')).toMatchObject([{ index: 0 }, { index: 12 }])
})

test.each(['/(a+)+$/', '/(a|aa)*b/i', '/a*a*a*a*b/'])('%s gets through the longest description', (source) => {
  expect(textMatcher(source)(`${'a'.repeat(65_535)}!`)).toBe(false)
})

test('a pattern that needs backtracking is stopped when it runs away, and is named', () => {
  const search = () => textMatcher('/(?=(a+)+$)/')(`${'a'.repeat(100)}!`)
  expect(search).toThrow(expect.objectContaining({ message: expect.stringContaining('/(?=(a+)+$)/') }))
})

test('a broken pattern is refused', () => {
  expect(() => compilePattern('/(/')).toThrow(DraftwrightError)
})
