import type { FileVersion } from '../github/files.ts'
import type { Change } from '../model/change.ts'
import { HistoryError } from '../model/errors.ts'
import type { Commit, Signature } from '../model/history.ts'

export interface Range {
  /** `git log base..head`, in no particular order. */
  commits: Commit[]
  /** Null when there is no base, or the two share no history. */
  mergeBase: string | null
}

/** `required` files decide whether or where a change is listed. `helpful` ones may improve its category. */
export type FileNeed = 'required' | 'helpful' | 'none'

/**
 * What git knows, from a clone or through GitHub's API. A revision is a SHA or a ref such as `refs/tags/v1.0.0`.
 * Tags, revisions, ranges, authors, lists of files and the history of a path are remembered, so asking again costs no request.
 */
export interface History {
  tags(): Promise<string[]>
  defaultBranch(): Promise<string | null>
  /** The commit that each revision names, or null. */
  resolve(revisions: string[]): Promise<(string | null)[]>
  /** Whole, or it fails. */
  range(base: string | null, head: string): Promise<Range>
  /** The oldest commits of `base..head`, as many as this source can read cheaply. */
  firstCommits(base: string, head: string): Promise<Commit[]>
  /** The newest `count` commits that the SHA `head` contains. */
  latestCommits(head: string, count: number): Promise<Commit[]>
  /** The newest commit on the first-parent chain of `head` that is no later than the date. */
  commitAt(head: string, date: string): Promise<string | null>
  /** Those that exist. */
  commits(shas: string[]): Promise<Commit[]>
  /** The first of `revisions` that `head` contains. A head that does not exist contains none. */
  firstContained(head: string, revisions: string[]): Promise<string | null>
  /** The changes with the files that they touch. Where files cost requests, it reads only those that are needed. */
  withFiles(changes: Change[], needOf: (change: Change) => FileNeed): Promise<Change[]>
  /** The changes with at least `most` of their files each, for those whose files cost no request of their own. */
  withSomeFiles(changes: Change[], most: number): Promise<Change[]>
  /** Only a clone can tell; the API gives none. */
  patchIds(shas: string[]): Promise<Map<string, string>>
  /** Whether each authored a commit reachable from `revision`. The API goes by address, and a clone by name too. */
  haveAuthored(revision: string, authors: Signature[]): Promise<boolean[]>
  listFiles(revision: string): Promise<string[]>
  /** Those of the files that exist. */
  readFiles(revision: string, paths: string[]): Promise<Map<string, Uint8Array>>
  /** Files as they were at different revisions, in the order asked. Null for one that did not exist. */
  readVersions(files: FileVersion[]): Promise<(Uint8Array | null)[]>
  /** The hunks that each commit applied to one file. A commit that left it alone, or costs too much to read, is absent. */
  patches(shas: string[], path: string): Promise<Map<string, string>>
  /** The commits up to the SHA `head`, from the date `since` on, that change a file or anything in a folder. */
  touching(head: string, since: string, path: string): Promise<Set<string>>
  /** The commit and address of each submodule, by path. */
  submodules(revision: string): Promise<Map<string, { sha: string; url: string }>>
}

export class UnknownRevisionError extends HistoryError {
  constructor(revision: string) {
    const name = revision.replace(/^refs\/(?:tags|heads)\//, '')
    super(
      `There is no tag, branch or commit "${name}". Check its spelling; in a clone, run "git fetch --tags".`,
    )
  }
}
