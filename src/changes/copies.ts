import type { Change } from '../model/change.ts'
import { shortSha } from '../model/history.ts'
import { copyFinder } from './copy-finder.ts'
import type { Traced } from './origin.ts'

/** Leaves out what the previous release already holds under another SHA. `released` is its side of the history. */
export function leaveOutShipped(
  traced: readonly Traced[],
  released: readonly Traced[],
  patchIds: ReadonlyMap<string, string>,
  previous: string,
): Traced[] {
  if (released.length === 0) return [...traced]
  const findCopy = copyFinder(released, patchIds)
  return traced.map((each) => {
    const copy = each.change.leftOut === null ? findCopy(each) : undefined
    return copy ? { ...each, change: alreadyShipped(each.change, previous, copy.sha) } : each
  })
}

const alreadyShipped = (change: Change, previous: string, sha: string): Change => ({
  ...change,
  leftOut: `it already shipped in ${previous} as ${shortSha(sha)}`,
  alreadyShipped: true,
})

/** Makes one change of an original and its copies, as when a release branch was merged back. */
export function mergeCopies(traced: readonly Traced[]): Change[] {
  const findFirst = copyFinder(
    traced.filter(({ change }) => change.leftOut === null),
    new Map(),
  )
  const kept = new Map<string, Change>()
  for (const each of traced) {
    const { change } = each
    const first = change.leftOut === null ? findFirst(each) : undefined
    const host = kept.get(change.id) ?? kept.get(first?.id ?? '')
    if (!host) {
      kept.set(change.id, change)
      continue
    }
    const prevails =
      change.leftOut === null &&
      (host.leftOut !== null || (host.backport !== null && change.backport === null))
    kept.set(host.id, {
      ...(prevails && host.id === change.id ? change : host),
      commits: [...host.commits, ...change.commits],
    })
  }
  return [...kept.values()]
}
