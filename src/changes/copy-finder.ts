import type { Change } from '../model/change.ts'
import type { Commit } from '../model/history.ts'
import { groupBy } from '../text/collections.ts'
import { splitNumber } from './landing.ts'
import { fingerprint, shasOfCommit, type Traced } from './origin.ts'
import { shaIndex } from './sha-index.ts'
import { areSimilarTitles } from './titles.ts'

type Finder = (traced: Traced) => Change | undefined

/** Finds the first of the known changes that is the same work as another, whichever of the two is the copy. */
export function copyFinder(known: readonly Traced[], patchIds: ReadonlyMap<string, string>): Finder {
  const finders = [byNumber(known), byEveryCommit(known, patchIds), byLanding(known)]
  return (traced) => finders.reduce<Change | undefined>((found, find) => found ?? find(traced), undefined)
}

/** Backport wording is proof. A bare `(#N)` may cite an issue, so the titles must bear it out. */
function byNumber(known: readonly Traced[]): Finder {
  const claims = known.flatMap(({ change, origin }) => [
    ...origin.named.map((number) => ({ number, title: null, change })),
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
      claimsOn.get(origin.hinted)?.find((each) => each.change.pr === origin.hinted && holds(each))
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
    known.flatMap(({ change, origin }) => [change.sha, ...origin.shas].map((sha) => [sha, change] as const)),
  )
  return ({ change: { sha, commits }, origin }) => {
    const isWhole = commits.length === 1 || commits.at(-1)?.sha !== sha
    const shas = [...(isWhole ? [sha] : []), ...(origin.shas.length === 1 ? origin.shas : [])]
    return shas.map(bySha).find(Boolean)
  }
}
