import { isMerge } from '../changes/landing.ts'
import { hasAllFiles } from '../changes/paths.ts'
import type { Change } from '../model/change.ts'
import type { ChangedFile } from '../model/history.ts'
import { unique, uniqueBy } from '../text/collections.ts'

export const lacksFiles = (change: Change): boolean => change.leftOut === null && !hasAllFiles(change)

/** The files of each change, put together from the diffs of its commits. A change with a diff missing is absent. */
export async function filesFromCommits(
  changes: Change[],
  readDiffs: (shas: string[]) => Promise<Map<string, ChangedFile[]>>,
): Promise<Map<Change, ChangedFile[]>> {
  const diffs = await readDiffs(unique(changes.flatMap(diffedCommits)))
  const filesOf = (change: Change): ChangedFile[] =>
    uniqueBy(
      diffedCommits(change).flatMap((sha) => diffs.get(sha) ?? []),
      ({ path }) => path,
    )
  return new Map(
    changes
      .filter((change) => diffedCommits(change).every((sha) => diffs.has(sha)))
      .map((change) => [change, filesOf(change)]),
  )
}

/** A merge commit's own diff is the whole pull request's; a rebase has no such commit. */
export function diffedCommits({ sha, commits }: Change): string[] {
  return commits.some((commit) => commit.sha === sha && !isMerge(commit))
    ? commits.map((commit) => commit.sha)
    : [sha]
}
