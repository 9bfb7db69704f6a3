import type { Change } from '../model/change.ts'
import { shortSha, type Commit } from '../model/history.ts'
import { groupBy } from '../text/collections.ts'
import type { Traced } from './backports.ts'
import { splitNumber } from './landing.ts'
import { fingerprint, pickedFrom } from './origin.ts'
import { resemble } from './titles.ts'

/** Finds the change, among some, of which another is a copy, in either direction. */
export function copyFinder(
  known: readonly Traced[],
  patchIds: ReadonlyMap<string, string>,
): (traced: Traced) => Change | undefined {
  const marksOf = (commit: Commit): string[] => [
    ...[commit.sha, ...pickedFrom(commit)].map(shortSha),
    fingerprint(commit),
    ...(patchIds.has(commit.sha) ? [`patch ${patchIds.get(commit.sha) ?? ''}`] : []),
  ]
  const byMark = new Map<string, Change>()
  const wholeBySha = new Map<string, Change>()
  const claims: { number: number | null; change: Change; title: string; isSure: boolean }[] = []
  for (const { change, origin } of known.toReversed()) {
    for (const mark of change.commits.flatMap(marksOf)) byMark.set(mark, change)
    for (const sha of [change.sha, ...origin.shas]) wholeBySha.set(shortSha(sha), change)
    const hints = [
      { number: change.pr, title: change.title },
      ...[change.title, ...change.commits.map(({ subject }) => subject)].map((title) => splitNumber(title)),
    ]
    claims.push(
      ...origin.named.map((number) => ({ number, change, title: '', isSure: true })),
      ...hints.map((hint) => ({ ...hint, change, isSure: false })),
    )
  }
  const byNumber = groupBy(claims.filter(({ number }) => number !== null).reverse(), ({ number }) => number)

  return ({ change, origin }) => {
    const titles = [change.title, ...change.commits.slice(-1).map(({ subject }) => subject)]
    const bearsOut = ({ title }: { title: string }): boolean => titles.some((own) => resemble(own, title))
    const named = origin.named.map((number) => byNumber.get(number)?.[0]?.change)
    const byCommits = change.commits.map((commit) =>
      marksOf(commit)
        .map((mark) => byMark.get(mark))
        .find(Boolean),
    )
    // A copy of one commit of several does not make the whole change old news.
    const isWhole = change.commits.length === 1 || change.commits.at(-1)?.sha !== change.sha
    return (
      (named.every(Boolean) ? named[0] : undefined) ??
      byNumber.get(change.pr)?.find((claim) => claim.isSure || bearsOut(claim))?.change ??
      byNumber.get(origin.hinted)?.find((claim) => claim.change.pr === origin.hinted && bearsOut(claim))
        ?.change ??
      (byCommits.every(Boolean) ? byCommits[0] : undefined) ??
      (isWhole ? wholeBySha.get(shortSha(change.sha)) : undefined) ??
      origin.shas
        .map((sha) => wholeBySha.get(shortSha(sha)))
        .find((found) => found && origin.shas.length === 1)
    )
  }
}

const SHIPPED = 'it already shipped in'

/** Leaves out what the previous release already holds under another SHA. `released` is its side of the history. */
export function leaveOutShipped(
  traced: readonly Traced[],
  released: readonly Traced[],
  patchIds: ReadonlyMap<string, string>,
  previous: string,
): Traced[] {
  const findCopy = copyFinder(released, patchIds)
  return traced.map((each) => {
    const copy = each.change.leftOut === null ? findCopy(each) : undefined
    return copy ? { ...each, change: alreadyShipped(each.change, previous, copy.sha) } : each
  })
}

export const alreadyShipped = (change: Change, previous: string, sha: string): Change => ({
  ...change,
  leftOut: `${SHIPPED} ${previous} as ${shortSha(sha)}`,
})

export const hasShipped = (change: Change): boolean => change.leftOut?.startsWith(SHIPPED) === true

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
