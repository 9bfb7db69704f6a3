import type { Config } from '../config/config.ts'
import { textMatcher } from '../config/pattern.ts'
import type { Change } from '../model/change.ts'
import { bareLogin } from '../model/history.ts'
import { pathMatcher } from '../text/globs.ts'
import { touchesOnly } from './file-kinds.ts'
import type { Meaning, Indicator } from './meaning.ts'

interface CompiledConfig {
  labels: Map<string, Meaning>
  scopes: Map<string, Meaning>
  excludedLabels: Set<string>
  excludedAuthors: Set<string>
  excludedTitles: ((title: string) => boolean)[]
  isExcludedPath: (path: string) => boolean
}

const compiled = new WeakMap<Config, CompiledConfig>()

const lower = (name: string): string => name.toLowerCase()
const lookUp = (names: Record<string, Meaning>): Map<string, Meaning> =>
  new Map(Object.entries(names).map(([name, meaning]) => [lower(name), meaning]))

function rulesOf(config: Config): CompiledConfig {
  const { labels, scopes, exclude } = config
  const rules = compiled.get(config) ?? {
    labels: lookUp(labels),
    scopes: lookUp(scopes),
    excludedLabels: new Set(exclude.labels.map(lower)),
    excludedAuthors: new Set(exclude.authors.map(bareLogin)),
    excludedTitles: exclude.titles.map((pattern) => textMatcher(pattern)),
    isExcludedPath: pathMatcher(exclude.paths),
  }
  compiled.set(config, rules)
  return rules
}

/** A label that the config maps loses its usual meaning, so the others are given apart. */
export function configuredIndicators(
  labels: readonly string[],
  scope: string | null,
  config: Config,
): { configured: Indicator[]; otherLabels: string[] } {
  const rules = rulesOf(config)
  const signs = (kind: string, names: readonly string[], meanings: Map<string, Meaning>): Indicator[] =>
    names.flatMap((name) => {
      const meaning = meanings.get(lower(name))
      return meaning ? { name: `${kind} ${name} in the config`, meaning } : []
    })
  const scopes = scope?.split(',').map((each) => each.trim()) ?? []
  return {
    configured: [...signs('label', labels, rules.labels), ...signs('scope', scopes, rules.scopes)],
    otherLabels: labels.filter((label) => !rules.labels.has(lower(label))),
  }
}

/** Why `exclude` leaves a change out, if it does. */
export function exclusionOf(change: Change, config: Config): string | null {
  const rules = rulesOf(config)
  const label = change.labels.find((name) => rules.excludedLabels.has(lower(name)))
  if (label !== undefined) return `the config excludes the label ${label}`
  const author = change.authors[0]?.login ?? change.authors[0]?.name
  if (author && rules.excludedAuthors.has(bareLogin(author)))
    return `the config excludes the author ${author}`
  if (rules.excludedTitles.some((matches) => matches(change.title))) return 'the config excludes its title'
  const onlyExcluded = touchesOnly(change, rules.isExcludedPath)
  return onlyExcluded ? 'the config excludes every file that it touches' : null
}

/** No file known so far speaks against `exclude.paths`. */
export const mayExcludeByPath = ({ files }: Change, config: Config): boolean =>
  config.exclude.paths.length > 0 && (files ?? []).every(({ path }) => rulesOf(config).isExcludedPath(path))
