import type { Change } from '../../model/change.ts'
import type { Bump } from '../../model/release.ts'
import type { Config } from '../config.ts'
import { nextVersionsUsed, ownVersionVariables, fillVariables } from './variables.ts'

export interface DrafterCategory {
  title: string
  /** Null for the category that takes what the others leave. */
  takes: ((change: Change) => boolean) | null
  /** Its conditions name this change's being breaking, so it is no place to bury one. */
  takesAsBreaking: (change: Change) => boolean
  /** Folded when it has more entries than this. */
  collapseAfter: number
}

export interface DrafterTemplates {
  /** With header and footer, and with `$CHANGES` once. */
  body: string
  name: string | null
  tag: string | null
  version: string
  category: string
  change: string
  author: string
  authorSeparator: string
  lastAuthorSeparator: string
  newcomer: string
  noChanges: string
  noContributors: string
  noNewcomers: string
}

/** What a release-drafter file asks for, compiled, so that only a run with such a file loads the matchers. */
export interface DrafterRules {
  categories: DrafterCategory[]
  /** Why the file leaves a change out, or null. */
  leftOut: (change: Change) => string | null
  labelsFor: (change: Change) => string[]
  /** Null if the file has no rule for the version. */
  bump: ((changes: Change[]) => Bump) | null
  needsFiles: boolean
  tagPrefix: string | null
  /** Left out of `$CONTRIBUTORS` and `$NEW_CONTRIBUTORS`, but still named in their entries. */
  excludedContributors: string[]
  sortBy: 'merged_at' | 'title'
  descending: boolean
  templates: DrafterTemplates
  replace: (markdown: string) => string
}

/** The change with the labels that the autolabeler would have put on it. */
export function autolabel<Labelled extends Change>(change: Labelled, config: Config): Labelled {
  const added = config.drafter?.labelsFor(change) ?? []
  return added.length > 0 ? { ...change, labels: [...change.labels, ...added] } : change
}

/** The bump that the file asks for. Null leaves it to what the changes call for. */
export function drafterBump(changes: Change[], config: Config): Bump | null {
  if (!config.drafter) return null
  const [fixed] = nextVersionsUsed(config.drafter.templates)
  return fixed ?? config.drafter.bump?.(changes.filter(({ leftOut }) => leftOut === null)) ?? null
}

/** The tag that `tag-template` gives a release that has none yet. */
export function drafterTag(version: string, config: Config): string | null {
  const templates = config.drafter?.templates
  if (!templates?.tag) return null
  const tag = fillVariables(templates.tag, ownVersionVariables(version, false, templates)).trim()
  return /^[^\s$]*\d[^\s$]*$/.test(tag) ? tag : null
}

/** The prefix of the tags that count, without its `v`. */
export const drafterTagPrefix = (config: Config): string | null => config.drafter?.tagPrefix ?? null
