import { DraftwrightError } from '../model/errors.ts'
import type { ChangedFile, Commit, Signature } from '../model/history.ts'

export interface Range {
  /** `git log base..head`, in no particular order. */
  commits: Commit[]
  /** Null when there is no base, or the two share no history. */
  mergeBase: string | null
}

export type PageListener = (commits: Commit[], total: number) => void

/** What git knows, from a clone or through GitHub's API. A revision is a SHA or a ref such as `refs/tags/v1.0.0`. */
export interface History {
  source: 'clone' | 'api'
  tags(): Promise<string[]>
  defaultBranch(): Promise<string | null>
  /** The commit that each revision names, or null. */
  resolve(revisions: string[]): Promise<(string | null)[]>
  /** Whole, or it fails. `onPage` hears of commits as they arrive. */
  range(base: string | null, head: string, onPage?: PageListener): Promise<Range>
  /** The oldest `limit` commits of `base..head`. */
  firstCommits(base: string, head: string, limit: number): Promise<Commit[]>
  /** The newest commit on the first-parent chain of `head` that is no later than the date. */
  commitAt(head: string, date: string): Promise<string | null>
  /** Those that exist. */
  commits(shas: string[]): Promise<Commit[]>
  /** The first of `revisions` that `head` contains. A head that does not exist contains none. */
  firstContained(head: string, revisions: string[]): Promise<string | null>
  /** The files that each commit changes against its first parent. */
  changedFiles(shas: string[]): Promise<Map<string, ChangedFile[]>>
  /** Only a clone can tell; the API gives none. */
  patchIds(shas: string[]): Promise<Map<string, string>>
  /** Whether each authored a commit reachable from `revision`. The API goes by address, and a clone by name too. */
  haveAuthored(revision: string, authors: Signature[]): Promise<boolean[]>
  listFiles(revision: string): Promise<string[]>
  /** Those of the files that exist. */
  readFiles(revision: string, paths: string[]): Promise<Map<string, Uint8Array>>
  /** The commit and address of each submodule, by path. */
  submodules(revision: string): Promise<Map<string, { sha: string; url: string }>>
}

export class UnknownRevisionError extends DraftwrightError {
  constructor(revision: string) {
    const name = revision.replace(/^refs\/(?:tags|heads)\//, '')
    super(
      `There is no tag, branch or commit "${name}". Check its spelling; in a clone, run "git fetch --tags".`,
    )
  }
}
