import type { Commit } from '../model/history.ts'
import { groupBy, unique } from '../text/collections.ts'

const LONG_LIVED =
  /^(?:develop(?:ment)?|devel|dev|main|master|trunk|next|staging|stable|beta|canary|releases?(?:[/-].*)?|v?\d+(?:\.\d+)*(?:\.x)?(?:-dev|-stable)?)$/i
const MERGED_BRANCH =
  /^Merge (?:(?:remote-tracking )?branch '(?:origin\/|upstream\/)?|tag '|pull request #\d+ from [^/\s]+\/)([^'\s]+)/

export const isLongLived = (branch: string | null | undefined): boolean => LONG_LIVED.test(branch ?? '')

/** The commits that are no other's parent. A range has one. */
export function tipsOf(commits: readonly Commit[]): Commit[] {
  const parents = new Set(commits.flatMap((commit) => commit.parents))
  return commits.filter(({ sha }) => !parents.has(sha))
}

/**
 * The commits just outside a range from which its long-lived branches went on. What the previous release gained after
 * one of them may be on that branch too, under another SHA.
 */
export function forkPoints(commits: readonly Commit[]): string[] {
  const bySha = new Map(commits.map((commit) => [commit.sha, commit]))
  const onBranch = new Set(tipsOf(commits).map(({ sha }) => sha))
  const forks: string[] = []
  for (const sha of onBranch) {
    const { parents = [], subject = '' } = bySha.get(sha) ?? {}
    const followed = isLongLived(MERGED_BRANCH.exec(subject)?.[1]) ? parents : parents.slice(0, 1)
    for (const parent of followed) {
      if (bySha.has(parent)) onBranch.add(parent)
      else if (parent === parents[0]) forks.push(parent)
    }
  }
  return unique(forks)
}

/** The commits that have `ancestor`, which lies just outside them, among their ancestors. */
export function descendantsOf(ancestor: string, commits: readonly Commit[]): Set<string> {
  const children = groupBy(
    commits.flatMap(({ sha, parents }) => parents.map((parent) => ({ sha, parent }))),
    ({ parent }) => parent,
  )
  const found = new Set([ancestor])
  for (const sha of found) for (const child of children.get(sha) ?? []) found.add(child.sha)
  found.delete(ancestor)
  return found
}
