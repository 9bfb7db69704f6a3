import type * as z from 'zod'
import { unique } from '../text/collections.ts'
import { suggestSpelling } from '../text/spelling.ts'
import { nameKey } from './mistakes.ts'
import { isRecord } from './tidy.ts'

type Issue = z.core.$ZodIssue

const KINDS: Record<string, string> = {
  array: 'a list',
  boolean: 'true or false',
  int: 'a whole number',
  number: 'a number',
  object: 'a set of keys with values',
  record: 'a set of keys with values',
  string: 'text',
}

/** Says what is wrong with a value, in the words of someone who writes YAML. */
export function describeIssue(issue: Issue): string {
  const key = issue.path.length > 0 ? nameKey(issue.path) : 'The file'
  if (issue.input === undefined && issue.code !== 'custom') return `${key} is missing.`
  if (issue.code === 'invalid_value' && typeof issue.input === 'string')
    return `${key} cannot be "${issue.input}". ${suggestSpelling(issue.input, issue.values.map(String))}`
  if (issue.code === 'too_small' && issue.origin === 'string')
    return `${key} is empty. Fill it in or remove it.`
  if (issue.code === 'too_small' && issue.origin === 'number')
    return `${key} must be at least ${issue.minimum}.`
  if (issue.code === 'too_big' && issue.origin === 'number') return `${key} must be at most ${issue.maximum}.`
  const expected = unique(expectations(issue))
  if (expected.length === 0) return `${key}: ${issue.message}`
  // YAML reads `{{version}}` and `type: bug` as keys.
  const hint = expected.includes('text') && isRecord(issue.input) ? ' If it is text, put it in quotes.' : ''
  return `${key} must be ${expected.join(' or ')}, not ${describeValue(issue.input)}.${hint}`
}

function expectations(issue: Issue): string[] {
  if (issue.code === 'invalid_type') return [KINDS[issue.expected] ?? issue.expected]
  if (issue.code === 'invalid_value') return [`one of ${issue.values.map(String).join(', ')}`]
  if (issue.code !== 'invalid_union') return []
  return issue.errors.flat().flatMap((inner) => (inner.path.length === 0 ? expectations(inner) : []))
}

/** Text is not repeated, since it may be a secret in the wrong place. */
function describeValue(value: unknown): string {
  if (typeof value === 'boolean' || typeof value === 'number') return String(value)
  return KINDS[Array.isArray(value) ? 'array' : typeof value] ?? typeof value
}
