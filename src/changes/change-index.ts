import type { Change } from '../model/change.ts'
import { shortSha } from '../model/history.ts'
import { groupBy } from '../text/collections.ts'
import { lazy } from '../text/memoize.ts'
import { shasOfCommit } from './origin.ts'

/** Finds changes by the ways in which people refer to them. */
export interface ChangeIndex<Item> {
  byNumber(number: number): Item | undefined
  /** A full or abbreviated SHA of one of its commits, or of the commit that one was picked from. */
  bySha(sha: string): Item | undefined
  position(change: Item): number
}

export function indexChanges<Item extends Change>(changes: readonly Item[]): ChangeIndex<Item> {
  const positions = new Map(changes.map((change, at) => [change, at]))
  const byId = new Map(
    changes.flatMap((change) => [
      [change.id, change],
      [change.backport, change],
    ]),
  )
  const shasOf = ({ sha, commits }: Change): string[] =>
    commits.length > 0 ? [sha, ...commits.flatMap(shasOfCommit)] : []
  // Most releases never refer to a SHA.
  const bySha = lazy(() =>
    shaIndex(changes.flatMap((change) => shasOf(change).map((sha) => [sha, change] as const))),
  )
  return {
    byNumber: (number) => byId.get(`#${number}`),
    bySha: (sha) => bySha()(sha),
    position: (change) => positions.get(change) ?? -1,
  }
}

/**
 * Finds the first value whose SHA is the same commit, where either may be abbreviated. Seven digits alone will not
 * do: among ten thousand commits, two often share them.
 */
export function shaIndex<Value>(
  entries: readonly (readonly [sha: string, value: Value])[],
): (sha: string) => Value | undefined {
  const byPrefix = groupBy(entries, ([sha]) => shortSha(sha))
  return (wanted) =>
    byPrefix.get(shortSha(wanted))?.find(([sha]) => sha.startsWith(wanted) || wanted.startsWith(sha))?.[1]
}
