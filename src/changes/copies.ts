import type { Change } from '../model/change.ts'
import { shortSha, type Commit } from '../model/history.ts'
import { groupBy } from '../text/collections.ts'
import { shaIndex } from './change-index.ts'
import { splitNumber } from './landing.ts'
import { fingerprint, shasOfCommit, type Traced } from './origin.ts'
import { isSquashedPart } from './squashes.ts'
import { areSimilarTitles } from './titles.ts'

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
    return copy
      ? { ...each, change: alreadyShipped(each.change, previous, `as ${shortSha(copy.sha)}`) }
      : each
  })
}

export const alreadyShipped = (change: Change, previous: string, how: string): Change => ({
  ...change,
  leftOut: `it already shipped in ${previous} ${how}`,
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

type Finder = (traced: Traced) => Change | undefined

/** Finds the first of the known changes that is the same work as another, whichever of the two is the copy. */
function copyFinder(known: readonly Traced[], patchIds: ReadonlyMap<string, string>): Finder {
  const finders = [
    byNumber(known),
    byEveryCommit(known, patchIds),
    byLanding(known),
    bySquashedSubject(known),
  ]
  return (traced) => finders.reduce<Change | undefined>((found, find) => found ?? find(traced), undefined)
}

/** A backport with backing is proof. A bare `(#N)` may cite an issue, so the titles must bear it out. */
function byNumber(known: readonly Traced[]): Finder {
  const claims = known.flatMap(({ change, origin }) => [
    ...origin.named.map((number) => ({ number, title: null, change })),
    ...origin.claimed.map((number) => ({ number, title: change.title, change })),
    { number: change.pr, title: change.title, change },
    ...[change.title, ...change.commits.map(({ subject }) => subject)].map((title) => {
      const hint = splitNumber(title)
      return { number: hint.number, title: hint.title, change }
    }),
  ])
  const claimsOn = groupBy(
    claims.filter(({ number }) => number !== null),
    ({ number }) => number,
  )
  return ({ change, origin }) => {
    const titles = [change.title, ...change.commits.slice(-1).map(({ subject }) => subject)]
    const holds = ({ title }: { title: string | null }): boolean =>
      title === null || titles.some((own) => areSimilarTitles(own, title))
    const named = origin.named.map((number) => claimsOn.get(number)?.[0])
    const claim =
      (named.every(Boolean) ? named[0] : undefined) ??
      claimsOn.get(change.pr)?.find(holds) ??
      origin.hinted.flatMap(
        (number) => claimsOn.get(number)?.find((each) => each.change.pr === number && holds(each)) ?? [],
      )[0]
    return claim?.change
  }
}

/** A copy of one commit out of several does not make the whole change old news. */
function byEveryCommit(known: readonly Traced[], patchIds: ReadonlyMap<string, string>): Finder {
  const marksOf = (commit: Commit): string[] => [fingerprint(commit), patchIds.get(commit.sha) ?? commit.sha]
  const owned = known.flatMap(({ change }) => change.commits.map((commit) => ({ commit, change })))
  const bySha = shaIndex(
    owned.flatMap(({ commit, change }) => shasOfCommit(commit).map((sha) => [sha, change] as const)),
  )
  const byMark = new Map(
    owned.toReversed().flatMap(({ commit, change }) => marksOf(commit).map((mark) => [mark, change])),
  )
  return ({ change }) => {
    const owners = change.commits.map((commit) =>
      [...marksOf(commit).map((mark) => byMark.get(mark)), ...shasOfCommit(commit).map(bySha)].find(Boolean),
    )
    return owners.every(Boolean) ? owners[0] : undefined
  }
}

/** A merge commit or a squash stands for its whole change, as the last commit of a rebase does not. */
function byLanding(known: readonly Traced[]): Finder {
  const bySha = shaIndex(
    known
      .filter(({ change }) => !isSquashedPart(change))
      .flatMap(({ change, origin }) => [change.sha, ...origin.shas].map((sha) => [sha, change] as const)),
  )
  return ({ change: { sha, commits }, origin }) => {
    const isWhole = commits.length === 1 || (commits.length > 1 && commits.at(-1)?.sha !== sha)
    const shas = [...(isWhole ? [sha] : []), ...(origin.shas.length === 1 ? origin.shas : [])]
    return shas.map(bySha).find(Boolean)
  }
}

/** A squash keeps only the subjects of its branch's direct commits. One that was made after it cannot be among them. */
function bySquashedSubject(known: readonly Traced[]): Finder {
  const parts = known
    .map(({ change }) => change)
    .filter((change) => isSquashedPart(change) && change.pr === null)
  const byTitle = groupBy(parts, ({ title }) => title)
  return ({ change }) => {
    if (isSquashedPart(change)) return change.pr === null ? byTitle.get(change.title)?.[0] : undefined
    const found = change.commits.map(({ subject, committedAt }) =>
      byTitle.get(subject)?.find(({ mergedAt }) => committedAt <= mergedAt),
    )
    return found.every(Boolean) ? found[0] : undefined
  }
}
