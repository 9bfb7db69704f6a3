import type { Config } from '../config/config.ts'
import type { DrafterConfig } from '../config/release-drafter/drafter-config.ts'
import { drafterRules } from '../config/release-drafter/rules.ts'
import type { Category } from '../model/category.ts'
import { bareLogin, personKey } from '../model/history.ts'
import type { ClassifiedChange } from '../model/change.ts'
import { meansBreaking } from '../config/means-breaking.ts'
import { pathMatcher } from '../text/globs.ts'

/** A section before it has entries. */
export interface SectionRule {
  key: string
  title: string
  hidden: boolean
  /** Folded when it has more entries than this. */
  foldAbove: number
  takes: (change: ClassifiedChange) => boolean
  /** Whether it takes this breaking change for being breaking. */
  takesAsBreaking: (change: ClassifiedChange) => boolean
}

const TITLES: Record<Category | 'breaking', string> = {
  breaking: '💥 Breaking changes',
  security: '🔒 Security',
  feature: '✨ Features',
  fix: '🐛 Bug fixes',
  performance: '⚡ Performance',
  deprecation: '⚠️ Deprecations',
  docs: '📚 Documentation',
  dependencies: '📦 Dependencies',
  chore: '🧹 Chores',
}

/** For the entries of a category that are folded although the category is news. */
const MINOR_TITLES: Partial<Record<Category, string>> = {
  feature: '✨ Minor features',
  fix: '🐛 Minor fixes',
  performance: '⚡ Minor speed-ups',
  deprecation: '⚠️ Minor deprecations',
}

const never = (): boolean => false

const builtInSection = (key: string, title: string, folded: boolean): SectionRule => ({
  key,
  title,
  hidden: false,
  foldAbove: folded ? 0 : Infinity,
  takes: never,
  takesAsBreaking: never,
})

export const defaultSection = (key: Category | 'breaking', { fold }: Config): SectionRule =>
  builtInSection(key, TITLES[key], key === 'dependencies' || key === 'chore' || (key === 'docs' && fold.docs))

/** Null for a category that is never folded, or is folded as a whole. */
export function minorSection(category: Category): SectionRule | null {
  const title = MINOR_TITLES[category]
  return title === undefined ? null : builtInSection(`minor:${category}`, title, true)
}

export const isMinorSection = (key: string): boolean => key.startsWith('minor:')

export const isOwnSection = (key: string): boolean => key.startsWith('section:')

/** The config's own sections, in its order. */
export const ownSections = (config: Config): SectionRule[] =>
  config.drafter ? drafterSections(config.drafter) : config.sections.map(configuredSection)

function configuredSection(section: Config['sections'][number]): SectionRule {
  const { title, categories, paths, hidden } = section
  const labels = section.labels.map((label) => label.toLowerCase())
  const excludedLabels = section.exclude.labels.map((label) => label.toLowerCase())
  const excludedAuthors = section.exclude.authors.map(bareLogin)
  const takesAll = labels.includes('*') || labels.length + categories.length + paths.length === 0
  const breakingLabels = hidden ? [] : labels.filter(meansBreaking)
  const matchesPath = pathMatcher(paths)

  const hasLabel = (change: ClassifiedChange, among: string[]): boolean =>
    change.labels.some((label) => among.includes(label.toLowerCase()))
  const admits = (change: ClassifiedChange): boolean =>
    !hasLabel(change, excludedLabels) &&
    !change.authors.slice(0, 1).some((author) => excludedAuthors.includes(personKey(author)))
  const matches = (change: ClassifiedChange): boolean =>
    takesAll ||
    categories.includes(change.category) ||
    hasLabel(change, labels) ||
    (change.files ?? []).some(({ path }) => matchesPath(path))

  return {
    key: `section:${title}`,
    title,
    hidden,
    foldAbove: section.folded ? 0 : Infinity,
    takes: (change) => admits(change) && matches(change),
    takesAsBreaking: (change) =>
      admits(change) && (categories.includes('breaking') || hasLabel(change, breakingLabels)),
  }
}

/** What no category takes stands first, under no heading, unless the file has a category for it. */
function drafterSections(drafter: DrafterConfig): SectionRule[] {
  const { categories } = drafterRules(drafter)
  const rest = { title: '', takes: null, takesAsBreaking: never, collapseAfter: Infinity }
  const all = categories.some(({ takes }) => takes === null) ? categories : [rest, ...categories]
  const isLeft = (change: ClassifiedChange): boolean => !categories.some(({ takes }) => takes?.(change))
  return all.map(({ title, takes, takesAsBreaking, collapseAfter }) => ({
    key: `section:${title}`,
    title,
    hidden: false,
    foldAbove: collapseAfter,
    takes: takes ?? isLeft,
    takesAsBreaking,
  }))
}
