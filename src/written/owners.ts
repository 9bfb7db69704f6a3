import { isFragmentPath } from '../changelog/fragment-paths.ts'
import { indexChanges } from '../changes/change-index.ts'
import { fileKind, touchesOnly } from '../classify/file-kinds.ts'
import { marksRelease } from '../classify/release-commit.ts'
import { parseTitle } from '../classify/title.ts'
import { isListed, type Change } from '../model/change.ts'
import { groupBy, unique } from '../text/collections.ts'
import { lazy } from '../text/memoize.ts'
import { closestTo, wordSet } from './closest.ts'

/** Tells which changes of a range a note belongs to. */
export interface Owners {
  isRelease: (change: Change) => boolean
  /** The changes of the range among these ids, such as `#38` or a SHA. */
  named(ids: readonly string[]): Change[]
  /** The change whose title says nearly the same, for a note that was added later and cites nothing. */
  titledLike(note: string): Change | undefined
  /** `cited` holds the ids that the note gives for itself. `writers` are the changes that added it. */
  of(cited: readonly string[], writers: readonly Change[]): Change[]
}

/** It does more than write notes. */
export const doesWork = (change: Change): boolean =>
  !touchesOnly(change, (path) => fileKind(path) === 'changelog' || isFragmentPath(path))

export function findOwners(changes: readonly Change[], version: string | undefined): Owners {
  const index = indexChanges(changes)
  const closers = groupBy(
    changes.flatMap((change) => change.closes.map(({ number }) => ({ id: `#${number}`, change }))),
    ({ id }) => id,
  )
  const isRelease = (change: Change): boolean => marksRelease(parseTitle(change.title), change, version)
  const mayOwn = (change: Change): boolean => isListed(change) && !isRelease(change)
  const named = (ids: readonly string[]): Change[] =>
    unique(
      ids.flatMap((id) => (id.startsWith('#') ? index.byNumber(Number(id.slice(1))) : index.bySha(id)) ?? []),
    )

  function of(cited: readonly string[], writers: readonly Change[]): Change[] {
    const citedChanges = named(cited)
    const candidates = [
      citedChanges,
      writers.filter((change) => mayOwn(change) && doesWork(change)).slice(0, 1),
      cited.flatMap((id) => closers.get(id) ?? []).map(({ change }) => change),
      // A note that was added later for a change that is left out goes with that change.
      citedChanges.length > 0 ? [] : writers.filter(mayOwn).slice(0, 1),
    ]
    return candidates.map((group) => unique(group.filter(mayOwn))).find((group) => group.length > 0) ?? []
  }
  const titles = lazy(() =>
    changes
      .filter((change) => mayOwn(change) && doesWork(change))
      .map((change): [Change, Set<string>] => [change, wordSet(parseTitle(change.title).text)]),
  )
  return { isRelease, named, of, titledLike: (note) => closestTo(wordSet(note), titles()) }
}
