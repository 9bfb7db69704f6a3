/** Someone to credit. It holds no e-mail address, so none can be printed. */
export interface Person {
  /** Without `[bot]`. Null where git alone cannot tell the account. */
  login: string | null
  name: string
  bot: boolean
}

/** A person as git knows them. */
export interface Signature {
  name: string
  email: string
  login: string | null
}

export interface ChangedFile {
  path: string
  status: 'added' | 'modified' | 'removed' | 'renamed'
}

export interface Commit {
  sha: string
  parents: string[]
  subject: string
  body: string
  author: Signature
  /** Dates here and below are ISO 8601 in UTC, in whole seconds. */
  authoredAt: string
  committedAt: string
}

/** An issue that a change closes. With git alone, only its number is known and the rest is empty. */
export interface Issue {
  number: number
  title: string
  body: string
  author: Person | null
  labels: string[]
  /** GitHub's issue type, such as `Bug`. */
  type: string | null
}

export interface PullRequest {
  number: number
  title: string
  body: string
  /** Null for a deleted account, and absent where git alone cannot tell. */
  author?: Person | null
  assignees: Person[]
  labels: string[]
  baseBranch: string | null
  branch: string | null
  fromFork: boolean
  mergedAt: string
  /** The merge commit, the squash commit, or the last rebased commit. */
  mergeCommit: { sha: string; subject: string; authoredAt: string } | null
  /** The messages of its own commits, as they were before any squash. */
  messages: string[]
  /** Null where a clone supplies them. */
  files: ChangedFile[] | null
  /** How many files it changes. `files` holds fewer until a decision needs them all. */
  fileCount: number
  closes: Issue[]
  reactions: number
}

export const shortSha = (sha: string): string => sha.slice(0, 7)

export const personKey = ({ login, name }: Person): string => (login ?? name).toLowerCase()

export const isFullSha = (revision: string): boolean => /^[\da-f]{40,64}$/.test(revision)

/** A login or name as people write it in a config: in any case, with or without `@` and `[bot]`. */
export const bareLogin = (login: string): string => login.toLowerCase().replace(/^@|\[bot\]$/g, '')
