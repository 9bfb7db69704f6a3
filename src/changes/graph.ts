import type { Commit } from '../model/history.ts'
import { groupBy, unique } from '../text/collections.ts'

const LONG_LIVED =
  /^(?:develop(?:ment)?|devel|dev|main|master|trunk|next|staging|stable|beta|canary|releases?(?:[/-].*)?|v?\d+(?:\.\d+)*(?:\.x)?(?:-dev|-stable)?)$/i
const MERGED_BRANCH =
  /^Merge (?:(?:remote-tracking )?branch '(?:origin\/|upstream\/)?|tag '|pull request #\d+ from [^/\s]+\/)([^'\s]+)/

export const isLongLived = (branch: string | null | undefined): boolean => LONG_LIVED.test(branch ?? '')

export const mergedBranch = (subject: string): string | undefined => MERGED_BRANCH.exec(subject)?.[1]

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
    const followed = isLongLived(mergedBranch(subject)) ? parents : parents.slice(0, 1)
    for (const parent of followed) {
      if (bySha.has(parent)) onBranch.add(parent)
      else if (parent === parents[0]) forks.push(parent)
    }
  }
  return unique(forks)
}

/** The commits that have one of `ancestors` among their own. */
export function descendantsOf(ancestors: readonly string[], commits: readonly Commit[]): Set<string> {
  const children = groupBy(
    commits.flatMap(({ sha, parents }) => parents.map((parent) => ({ sha, parent }))),
    ({ parent }) => parent,
  )
  const found = new Set(ancestors)
  for (const sha of found) for (const child of children.get(sha) ?? []) found.add(child.sha)
  for (const sha of ancestors) found.delete(sha)
  return found
}

/** The commits that some merges brought in: those on their side that no earlier commit of the branch contains. */
export function broughtBy(commits: readonly Commit[], isWanted: (merge: Commit) => boolean): Set<string> {
  const waiting = new Map(commits.map((commit) => [commit.sha, commit]))
  const brought = new Set<string>()
  const branches = tipsOf(commits).map(({ sha }) => ({ tip: sha, isBrought: false }))
  for (let branch = branches.pop(); branch; branch = branches.pop()) {
    for (let commit = waiting.get(branch.tip); commit; commit = waiting.get(commit.parents[0] ?? '')) {
      waiting.delete(commit.sha)
      if (branch.isBrought) brought.add(commit.sha)
      for (const tip of commit.parents.slice(1))
        branches.push({ tip, isBrought: branch.isBrought || isWanted(commit) })
    }
  }
  return brought
}
