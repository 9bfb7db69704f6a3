import type { Change } from '../model/change.ts'
import { lazy } from '../text/promises.ts'
import { shasOfCommit } from './origin.ts'
import { shaIndex } from './sha-index.ts'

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
  const shasOf = ({ sha, commits }: Change): string[] => [sha, ...commits.flatMap(shasOfCommit)]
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
