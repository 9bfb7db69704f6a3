import ignore from 'ignore'
import type { Change } from '../../model/change.ts'
import type { Condition, FileCategory } from './schema.ts'

type Test = (change: Change) => boolean
type Matcher = (value: string) => boolean

const CONVENTIONAL = /^(\w+)(?:\(([^()]*)\))?(!)?: /

/** Whether the values of a change fit the matchers of a condition. */
const MODES = {
  any: (matchers, values) => matchers.some((matches) => values.some(matches)),
  all: (matchers, values) => matchers.every((matches) => values.some(matches)),
  only: (matchers, values) =>
    values.length > 0 && values.every((value) => matchers.some((matches) => matches(value))),
  exactly: (matchers, values): boolean => MODES.all(matchers, values) && MODES.only(matchers, values),
} satisfies Record<string, (matchers: Matcher[], values: string[]) => boolean>

/** The old syntax has labels beside `when`, and they count in each condition. Conditions that ask nothing are dropped. */
export function conditionsOf({ when = [], label = [], labels = [] }: FileCategory): Condition[] {
  return (when.length > 0 ? when : [{}])
    .map((condition) => ({ ...condition, labels: [...label, ...labels, ...(condition.labels ?? [])] }))
    .filter(
      (condition) => labelsOf(condition).length + pathsOf(condition).length > 0 || condition.conventional,
    )
}

export const labelsOf = ({ label = [], labels = [] }: Condition): string[] => [...label, ...labels]

export const pathsOf = ({ path = [], paths = [] }: Condition): string[] => [...path, ...paths]

/** Any one of the conditions will do, and all the fields of that one must hold. */
export function anyOf(conditions: Condition[]): Test {
  const tests = conditions.map(testFor)
  return (change) => tests.some((test) => test(change))
}

/** release-drafter reads globs as git reads `.gitignore`. */
export function gitignoreMatcher(patterns: string[]): Matcher {
  const rules = ignore({ allowRelativePaths: true }).add(patterns)
  return (path) => rules.ignores(path)
}

export const filesOf = ({ files }: Change): string[] => (files ?? []).map(({ path }) => path)

function testFor(condition: Condition): Test {
  const labels = labelsOf(condition).map(sameWord)
  const paths = pathsOf(condition).map((pattern) => gitignoreMatcher([pattern]))
  return (change) =>
    (labels.length === 0 || MODES[condition['labels-mode'] ?? 'any'](labels, change.labels)) &&
    (paths.length === 0 || MODES[condition['paths-mode'] ?? 'any'](paths, filesOf(change))) &&
    fitsConvention(condition.conventional, change)
}

function fitsConvention(wanted: Condition['conventional'], change: Change): boolean {
  if (!wanted) return true
  const [, type, scope = '', bang] = CONVENTIONAL.exec(change.title) ?? []
  if (type === undefined || wanted === true) return type !== undefined
  const isAmong = (word: string, one: string[] = [], more: string[] = []): boolean =>
    one.length + more.length === 0 || [...one, ...more].some(sameWord(word))
  const isBreaking = bang !== undefined || ('breaking' in change && change.breaking === true)
  return (
    isAmong(type, wanted.type, wanted.types) &&
    isAmong(scope, wanted.scope, wanted.scopes) &&
    (wanted.breaking ?? isBreaking) === isBreaking
  )
}

const sameWord =
  (word: string): Matcher =>
  (other) =>
    other.toLowerCase() === word.toLowerCase()
