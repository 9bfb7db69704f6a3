import type { PullKnowledge } from '../changes/group.ts'
import type { Accounts } from '../changes/people.ts'
import { presumeKnowledge } from '../changes/pulls.ts'
import type { Commit } from '../model/history.ts'
import type { Repository } from '../model/repository.ts'

/** Whose files to read together with the pull requests. `most` spares the updates by bots, which are known by their titles. */
export type FilesWanted = 'all' | 'most' | 'none'

/** Where the pull requests behind commits are learnt: from GitHub, or from the commit messages alone. */
export interface PullSource {
  /** What is needed to group these commits. */
  explain(commits: readonly Commit[], files: FilesWanted): Promise<PullKnowledge>
  /** The pull requests with these numbers, and those that brought these commits to another branch. */
  originals(numbers: readonly number[], sources: readonly Commit[]): Promise<PullKnowledge>
  /** The accounts of the authors and co-authors of these commits. It does not fail. */
  accounts(commits: readonly Commit[]): Promise<Accounts>
  /** The oldest few merged pull requests of each login. Commit messages tell of none. */
  earliestMerges(logins: readonly string[]): Promise<({ number: number; mergedAt: string }[] | undefined)[]>
}

export function messagePulls(repository: Repository | null): PullSource {
  const presume = (commits: readonly Commit[]) => Promise.resolve(presumeKnowledge(commits, repository))
  return {
    explain: presume,
    originals: (_, sources) => presume(sources),
    earliestMerges: () => Promise.resolve([]),
    accounts: () => Promise.resolve(new Map()),
  }
}
