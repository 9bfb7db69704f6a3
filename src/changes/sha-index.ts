import { shortSha } from '../model/history.ts'
import { groupBy } from '../text/collections.ts'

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
