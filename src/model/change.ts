import type { Category, Evidence } from './category.ts'
import type { ChangedFile, Commit, Issue, Person } from './history.ts'

/** One pull request or one direct commit. A backport has the title, labels and authors of its original. */
export interface Change {
  /** `#38`, or a direct commit's short SHA. It names the change in warnings, and keys its entry in a draft. */
  id: string
  pr: number | null
  /** The commit that landed it. */
  sha: string
  /** Its commits in the range, oldest first, merge commits aside. */
  commits: Commit[]
  /** As written, without a trailing `(#N)`. */
  title: string
  /** The description, or a direct commit's body. LF line ends, and cut at `MAX_SCANNED_LENGTH`. */
  body: string
  /** The full message of each of its commits, from before and after any squash. */
  messages: string[]
  labels: string[]
  branch: string | null
  baseBranch: string | null
  /** The author first, then co-authors, once each. Bots are included; deleted accounts are not. */
  authors: Person[]
  reviewers: Person[]
  closes: Issue[]
  reactions: number
  /** Null where no decision needed them. */
  files: ChangedFile[] | null
  /** More than `files` holds if that is only the first page. */
  fileCount: number
  mergedAt: string
  /** The id of the backport that brought it into this range. */
  backport: string | null
  /** Why it has no entry, in words that follow "left out:", such as `reverted by #7`. */
  leftOut: string | null
  /** It is left out because the previous release holds a copy of it. */
  alreadyShipped: boolean
  /** The id of the change whose entry takes its number and authors. Then it has no entry of its own. */
  joins: string | null
}

export interface DependencyBump {
  name: string
  from: string | null
  to: string
}

export interface Ticket {
  /** Such as `SHOP-41`, in capitals. */
  id: string
  /** Empty for a key that the config does not name. */
  url: string
  /** The versions that a tracker names for the bug: in its title, its labels or as affected. */
  report?: string
}

export interface ClassifiedChange extends Change {
  category: Category
  evidence: Evidence
  /** Such as `label enhancement`. */
  reason: string
  /** The evidence was weak, so the summary flags it as worth a look. */
  unsure: boolean
  /** The model that chose its category was tuned on the project's earlier notes. */
  isLearnt?: boolean
  /** Why its entry is folded although its category is news, in words that follow "folded:". It is still listed. */
  folded: string | null
  breaking: boolean
  /** The author's guidance for a breaking change, as untrusted Markdown. */
  migration: string | null
  /** What its entry says, without scope, references or credit. */
  note: string
  /** A title is plain text with code spans; an author's release note is untrusted Markdown. */
  noteSource: 'title' | 'author' | 'changelog' | 'tracker' | 'editor'
  /** The changelog or fragment that its note was read from. A changeset that names the package outranks the paths. */
  noteFile?: { path: string; isFragment: boolean; namesPackage: boolean }
  /** Whether the changelog's sections for this range tell of it, or have an entry with similar words. */
  inChangelog?: 'covered' | 'resembled'
  /** The other notes that it brought. Each has an entry of its own, in the same section as `note` or a later one. */
  moreNotes?: ExtraNote[]
  scope: string | null
  dependency: DependencyBump | null
  tickets: Ticket[]
}

export interface ExtraNote extends Pick<
  ClassifiedChange,
  'note' | 'category' | 'breaking' | 'migration' | 'scope'
> {
  /** The same in every run, such as the fragment's path. */
  key: string
}

/** How many characters of a description or commit message are read. GitHub allows no more in a description. */
export const MAX_SCANNED_LENGTH = 65_536

export const hasEntry = (change: Change): boolean => change.leftOut === null && change.joins === null

/** It shipped and the notes show it, in its own entry or in another's. */
export const isListed = (change: Change): boolean => change.leftOut === null

/** A breaking change or a security fix. It is never folded into another's entry, nor cut for length. */
export const isBreakingOrSecurity = ({ breaking, category }: ClassifiedChange): boolean =>
  breaking || category === 'security'

/** Nobody stated its category. */
export const isGuess = ({ evidence }: ClassifiedChange): boolean =>
  ['words', 'files', 'branch'].includes(evidence)
