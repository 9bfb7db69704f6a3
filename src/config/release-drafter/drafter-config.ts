import type { DrafterFile } from './schema.ts'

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

/** What a release-drafter file says, with its defaults filled in. */
export interface DrafterConfig {
  /** The file after `_extends`, without the patterns that cannot be used. */
  file: DrafterFile
  tagPrefix: string | null
  /** Left out of `$CONTRIBUTORS` and `$NEW_CONTRIBUTORS`, but still named in their entries. */
  excludedContributors: string[]
  sortBy: 'merged_at' | 'title'
  descending: boolean
  templates: DrafterTemplates
}
