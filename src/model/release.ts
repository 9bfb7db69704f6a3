import type { Category } from './category.ts'
import type { ClassifiedChange } from './change.ts'
import type { Person } from './history.ts'
import type { Repository } from './repository.ts'

export type Bump = 'major' | 'minor' | 'patch' | 'none'

export interface Newcomer {
  person: Person
  /** The id of their first change. */
  change: string
}

/** A list item of the changelog's section, or the prose between its items. */
export interface WrittenItem {
  isEntry: boolean
  /** The maintainers' own Markdown. An entry has no bullet. */
  markdown: string
  /** The headings above it, the outermost first. */
  headings: string[]
  /** It tells of a breaking change or a security fix. */
  isImportant: boolean
  /** The ids of the changes that it tells of. */
  changes: string[]
}

/** What the changelog says of this version, where that is to be the notes. */
export interface WrittenSection {
  path: string
  items: WrittenItem[]
}

/** The words with which the project's earlier releases headed a category. */
export interface LearntHeading {
  category: Category | 'breaking'
  title: string
}

/** Everything known about one release, before it is laid out. */
export interface Release {
  /** Null for a clone with no remote. */
  repository: Repository | null
  /** The tag that it has or will have. */
  tag: string
  /** The tag without its prefix, `v` and suffix: `1.2.0-rc.1`. */
  version: string
  tagExists: boolean
  prerelease: boolean
  /** The SHA that ends the range. */
  head: string
  /** The day of that commit, as `YYYY-MM-DD`. */
  date: string
  /** The tag or ref that the range starts from. Null for a first release. */
  previousTag: string | null
  /** Why the range starts there. */
  previousReason: string
  /** The stable tag before this one on its line. */
  lastStable: string | null
  /** What the changes call for. */
  bump: Bump
  /** The ids of the changes that decided the bump. */
  bumpedBy: string[]
  /** What this version's section of the changelog calls for, whether or not it cites a change. */
  sectionBump?: { path: string; bump: Bump } | undefined
  /** The version that this bump gives after the last stable one. */
  nextVersion: string
  /** Every change of the range, listed or not, oldest first. */
  changes: ClassifiedChange[]
  newcomers: Newcomer[]
  /** In the project's order. */
  headings?: LearntHeading[]
  writtenSection?: WrittenSection | null
}
