// Commits that are new to a range only because they have another root. They are not the work of this release.
import type { Commit } from '../model/history.ts'
import { broughtBy, descendantsOf, isLongLived, mergedBranch, tipsOf } from './graph.ts'

/** The root at the end of the first-parent chain, if it is in the range. Then history was rewritten or begun anew. */
export function newRoot(commits: readonly Commit[]): Commit | undefined {
  const bySha = new Map(commits.map((commit) => [commit.sha, commit]))
  let [commit] = tipsOf(commits)
  while (commit?.parents[0] !== undefined) commit = bySha.get(commit.parents[0])
  return commit
}

/** The past of the repositories that were merged in: the commits that descend from nothing of this one. */
export function importedCommits(commits: readonly Commit[]): Commit[] {
  const roots = commits.filter(({ parents }) => parents.length === 0)
  if (roots.length === 0) return []
  // A rewrite may be begun on a branch of its own, such as `next`, with no parent.
  const onOwnBranch = broughtBy(commits, ({ subject }) => {
    const branch = mergedBranch(subject)
    return isLongLived(branch) && !/^(?:main|master|trunk)$/.test(branch ?? '') && !/' of /.test(subject)
  })
  const shas = new Set(commits.map(({ sha }) => sha))
  const mainRoot = newRoot(commits)
  const ownRoots = roots
    .filter((root) => root === mainRoot || onOwnBranch.has(root.sha))
    .map(({ sha }) => sha)
  const outside = commits.flatMap(({ parents }) => parents.filter((parent) => !shas.has(parent)))
  const own = new Set([...ownRoots, ...descendantsOf([...ownRoots, ...outside], commits)])
  return commits.filter(({ sha }) => !own.has(sha))
}

/**
 * The commits that the previous release holds under other SHAs. A rewrite may change files and addresses, but it keeps
 * the author date and the subject.
 */
export function rewrittenCommits(commits: readonly Commit[], released: readonly Commit[]): Commit[] {
  const keyOf = ({ authoredAt, subject }: Commit): string => `${authoredAt} ${subject}`
  const known = new Set(released.map(keyOf))
  return commits.filter((commit) => known.has(keyOf(commit)))
}

/** The other commits. The merge that imported a repository is left with one parent, and so is a change of its own. */
export function withoutImported(commits: readonly Commit[], imported: readonly Commit[]): Commit[] {
  const shas = new Set(imported.map(({ sha }) => sha))
  return commits
    .filter(({ sha }) => !shas.has(sha))
    .map((commit) => ({ ...commit, parents: commit.parents.filter((parent) => !shas.has(parent)) }))
}
