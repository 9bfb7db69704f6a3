import type { Change } from '../../model/change.ts'
import type { Log } from '../../model/log.ts'
import { unique } from '../../text/collections.ts'
import { compilePattern, patternMistake, textMatcher, type Match } from '../pattern.ts'
import { filesOf, gitignoreMatcher } from './conditions.ts'
import type { DrafterFile } from './schema.ts'

const REPLACEMENT_PART = /\$(?:[$&]|\d\d?|<\w+>)|\\[uUlLEnt\\]|[^]/gu
const LITERALS: Record<string, string> = { $$: '$', '\\n': '\n', '\\t': '\t', '\\\\': '\\' }

/** The labels that the autolabeler would add to a pull request. Any one hit applies a rule. */
export function compileAutolabeler(rules: DrafterFile['autolabeler'] = []): (change: Change) => string[] {
  const finder = (sources: string[] = []) => {
    const matchers = sources.map(textMatcher)
    return (text: string | null): boolean => text !== null && matchers.some((matches) => matches(text))
  }
  const compiled = rules.map(({ label = [], files = [], branch, title, body }) => ({
    label,
    inFile: gitignoreMatcher(files),
    inBranch: finder(branch),
    inTitle: finder(title),
    inBody: finder(body),
  }))
  return (change) => {
    const hits = compiled.filter(
      ({ inFile, inBranch, inTitle, inBody }) =>
        inBranch(change.branch) ||
        inTitle(change.title) ||
        filesOf(change).some(inFile) ||
        inBody(change.body),
    )
    return unique(hits.flatMap(({ label }) => label)).filter((label) => !change.labels.includes(label))
  }
}

export function compileReplacers(replacers: DrafterFile['replacers'] = []): (markdown: string) => string {
  const compiled = replacers.map(({ search, replace }) => ({
    pattern: compilePattern(search),
    most: /^\/.+\/[imsu]*$/s.test(search) ? 1 : Infinity,
    parts: replace.match(REPLACEMENT_PART) ?? [],
  }))
  return (markdown) =>
    compiled.reduce((text, { pattern, most, parts }) => {
      let replaced = ''
      let done = 0
      for (const match of pattern.matches(text).slice(0, most)) {
        replaced += text.slice(done, match.index) + expand(parts, match)
        done = match.index + match.text.length
      }
      return replaced + text.slice(done)
    }, markdown)
}

/** A pattern that cannot be compiled is dropped with a warning, so that the rest of the file still applies. */
export function withUsablePatterns(file: DrafterFile, log: Log): DrafterFile {
  const usable = (sources: string[] = []): string[] =>
    sources.filter((source) => isUsable(source, 'autolabeler', log))
  return {
    ...file,
    autolabeler: file.autolabeler?.map((rule) => ({
      ...rule,
      branch: usable(rule.branch),
      title: usable(rule.title),
      body: usable(rule.body),
    })),
    replacers: file.replacers?.filter(({ search }) => isUsable(search, 'replacers', log)),
  }
}

function isUsable(source: string, key: string, log: Log): boolean {
  const mistake = patternMistake(source)
  if (mistake !== null) log.warn(`In release-drafter's "${key}", ${mistake} It is ignored.`)
  return mistake === null && source !== ''
}

/** `\u` and `\l` set the case of the next letter; `\U` and `\L` that of the next group. */
function expand(parts: string[], match: Match): string {
  let operators: string[] = []
  const pieces = parts.map((part) => {
    if (/^\\[uUlLE]$/.test(part)) {
      operators = part === '\\E' ? [] : [...operators, part.charAt(1)]
      return ''
    }
    const piece = recase(LITERALS[part] ?? groupOf(part, match), operators)
    operators = []
    return piece
  })
  return pieces.join('')
}

function groupOf(part: string, match: Match): string {
  const { text, groups, named } = match
  if (part === '$&' || part === '$0') return text
  if (part.startsWith('$<')) return named[part.slice(2, -1)] ?? ''
  if (!/^\$\d/.test(part)) return part
  const number = Number(part.slice(1))
  if (number <= groups.length) return groups[number - 1] ?? ''
  // With fewer than ten groups, `$10` is `$1` and a zero.
  return part.length > 2 ? groupOf(part.slice(0, 2), match) + part.slice(2) : part
}

function recase(text: string, operators: string[]): string {
  const inCase = (piece: string, upper: string, lower: string): string => {
    if (operators.includes(upper)) return piece.toUpperCase()
    return operators.includes(lower) ? piece.toLowerCase() : piece
  }
  const whole = inCase(text, 'U', 'L')
  return inCase(whole.slice(0, 1), 'u', 'l') + whole.slice(1)
}
