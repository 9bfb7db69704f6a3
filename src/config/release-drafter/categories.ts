import type { Change } from '../../model/change.ts'
import type { Bump } from '../../model/release.ts'
import { meansBreaking } from '../means-breaking.ts'
import { anyOf, conditionsOf, labelsOf, pathsOf } from './conditions.ts'
import type { Condition, DrafterFile, FileCategory } from './schema.ts'

interface DrafterCategory {
  title: string
  /** Null for the category that takes what the others leave. */
  takes: ((change: Change) => boolean) | null
  /** Its conditions name this change's being breaking, so it is no place to bury one. */
  takesAsBreaking: (change: Change) => boolean
  /** Folded when it has more entries than this. */
  collapseAfter: number
}

export interface CategoryRules {
  categories: DrafterCategory[]
  /** Why the file leaves a change out, or null. */
  leftOut: (change: Change) => string | null
  /** Null if the file has no rule for the version. */
  bump: ((changes: Change[]) => Bump) | null
  needsFiles: boolean
}

const STEPS = ['major', 'minor', 'patch'] as const

/** The file's sections, filters and version rules, which its new syntax writes all as categories. */
export function compileCategories(file: DrafterFile): CategoryRules {
  const all = [...(file.categories ?? []), ...fromOldKeys(file)]
  const ofType = (type: FileCategory['type']): FileCategory[] =>
    all.filter((category) => category.type === type)
  const included = ofType('pre-include').flatMap(conditionsOf)
  const isIncluded = included.length > 0 ? anyOf(included) : () => true
  const isExcluded = anyOf(ofType('pre-exclude').flatMap(conditionsOf))
  const hasVersionRule = all.some(
    (category) => category.type === 'version-resolver' || category['semver-increment'],
  )
  return {
    categories: ofType('changelog').map(toSection),
    leftOut: (change) => {
      if (!isIncluded(change)) return "not included by release-drafter's config"
      return isExcluded(change) ? "excluded by release-drafter's config" : null
    },
    bump: hasVersionRule ? resolver(ofType('changelog'), ofType('version-resolver')) : null,
    needsFiles: all.flatMap(conditionsOf).some((condition) => pathsOf(condition).length > 0),
  }
}

function fromOldKeys(file: DrafterFile): FileCategory[] {
  const steps = file['version-resolver']
  const resolvers = STEPS.flatMap((step): FileCategory[] => {
    const labels = labelsOf(steps?.[step] ?? {})
    return labels.length > 0 ? [{ type: 'version-resolver', labels, 'semver-increment': step }] : []
  })
  return [
    { type: 'pre-include', when: [{ labels: file['include-labels'], paths: file['include-paths'] }] },
    { type: 'pre-exclude', when: [{ labels: file['exclude-labels'] }, { paths: file['exclude-paths'] }] },
    ...resolvers,
    ...(steps?.default ? [{ type: 'version-resolver' as const, 'semver-increment': steps.default }] : []),
  ]
}

function toSection(category: FileCategory): DrafterCategory {
  const conditions = conditionsOf(category)
  const { title = '', 'collapse-after': collapseAfter = -1 } = category
  const takes = conditions.length > 0 ? anyOf(conditions) : null
  return {
    title: title.trim(),
    takes,
    takesAsBreaking: anyOf(conditions.flatMap(askingForBreak)),
    collapseAfter: collapseAfter < 0 ? Infinity : collapseAfter,
  }
}

function askingForBreak(condition: Condition): Condition[] {
  if (typeof condition.conventional === 'object' && condition.conventional.breaking) return [condition]
  const labels = labelsOf(condition).filter(meansBreaking)
  return labels.length > 0 ? [{ ...condition, label: [], labels }] : []
}

/** The largest step that any change asks for, else the file's default. */
function resolver(sections: FileCategory[], rules: FileCategory[]): (changes: Change[]) => Bump {
  const isOpen = (category: FileCategory): boolean => conditionsOf(category).length === 0
  const fallback = rules.find(isOpen)?.['semver-increment'] ?? 'patch'
  const bySection = matchesAmong(sections.filter((category) => !isOpen(category)))
  const byRule = matchesAmong(rules.filter((category) => !isOpen(category)))
  const rest = sections.filter(isOpen).slice(0, 1)
  return (changes) => {
    const asked = changes.flatMap((change) => {
      const own = bySection(change)
      return [
        ...(own.length > 0 ? own : rest).map((category) => category['semver-increment']),
        ...byRule(change).map((category) => category['semver-increment'] ?? 'patch'),
      ]
    })
    return STEPS.find((step) => asked.includes(step)) ?? fallback
  }
}

/** The categories that a change matches, up to the first that is `exclusive`. */
function matchesAmong(categories: FileCategory[]): (change: Change) => FileCategory[] {
  const tests = categories.map((category) => anyOf(conditionsOf(category)))
  return (change) => {
    const matching = categories.filter((_, at) => tests[at]?.(change))
    const last = matching.findIndex(({ exclusive }) => exclusive)
    return last < 0 ? matching : matching.slice(0, last + 1)
  }
}
