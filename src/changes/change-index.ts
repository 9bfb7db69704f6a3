import type { Change } from '../model/change.ts'
import { shortSha } from '../model/history.ts'
import { pickedFrom } from './origin.ts'

/** Finds changes by the ways in which people refer to them. */
export interface ChangeIndex<Item> {
  byNumber(number: number): Item | undefined
  /** A full or abbreviated SHA of one of its commits, or of the commit that one was picked from. */
  bySha(sha: string): Item | undefined
  position(change: Item): number
}

export function indexChanges<Item extends Change>(changes: readonly Item[]): ChangeIndex<Item> {
  const positions = new Map(changes.map((change, at) => [change, at]))
  const byKey = new Map<string, Item>()
  for (const change of changes) {
    const shas = [change.sha, ...change.commits.flatMap((commit) => [commit.sha, ...pickedFrom(commit)])]
    for (const key of [change.id, change.backport, ...shas.map(shortSha)]) if (key) byKey.set(key, change)
  }
  return {
    byNumber: (number) => byKey.get(`#${number}`),
    bySha: (sha) => byKey.get(shortSha(sha)),
    position: (change) => positions.get(change) ?? -1,
  }
}
