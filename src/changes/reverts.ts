import type { Change } from '../model/change.ts'
import { groupBy, unique } from '../text/collections.ts'
import { joinWithAnd } from '../text/phrases.ts'
import { indexChanges, shaIndex, type ChangeIndex } from './change-index.ts'
import { splitNumber } from './landing.ts'
import { touchesSameFiles } from './paths.ts'
import {
  readRelandClaim,
  readRevertClaim,
  revertedTitle,
  type RelandClaim,
  type RevertClaim,
} from './revert-claims.ts'
import { normalizeTitle, areSimilarTitles } from './titles.ts'

interface Revert {
  targets: Change[]
  /** It also takes back released work, part of a change, or does something else. */
  isNews: boolean
}

interface Known {
  index: ChangeIndex<Change>
  byTitle: Map<string, Change[]>
  isWhole: (change: Change, claim: RevertClaim) => boolean
}

/** Each change that a later one takes back whole, with that revert. A revert that was itself reverted does nothing. */
export function findReverted(
  changes: readonly Change[],
  shorten: (text: string) => string,
): Map<Change, Change> {
  return resolveReverts(changes, shorten).revertedBy
}

/** The changes whose files decide whether a description that speaks of a revert is borne out. */
export function needFilesAsProof(changes: readonly Change[], shorten: (text: string) => string): Change[] {
  const live = changes.filter((change) => change.leftOut === null)
  const index = indexChanges(live)
  const involved = live.flatMap((change) => {
    const targets =
      readRevertClaim(change, shorten)?.claimed.flatMap((number) => index.byNumber(number) ?? []) ?? []
    return targets.length > 0 ? [change, ...targets] : []
  })
  return unique(involved)
}

/** Keeps what a description claims only if the change touches the same files, and removes those that were added. */
function withBackedClaims(
  change: Change,
  claim: RevertClaim,
  index: ChangeIndex<Change>,
): RevertClaim | null {
  const targets = claim.claimed.flatMap((number) => index.byNumber(number) ?? [])
  const kept = new Set(change.files?.flatMap(({ path, status }) => (status === 'removed' ? [] : path)))
  const keepsNewFile = targets.some(({ files }) =>
    files?.some(({ path, status }) => status === 'added' && kept.has(path)),
  )
  if (targets.length > 0 && !keepsNewFile && touchesSameFiles(change, targets))
    return { ...claim, numbers: [...claim.numbers, ...claim.claimed] }
  return claim.title !== null || claim.shas.length + claim.numbers.length > 0 ? claim : null
}

function resolveReverts(changes: readonly Change[], shorten: (text: string) => string) {
  const live = changes.filter((change) => change.leftOut === null)
  const index = indexChanges(live)
  const claims = live.flatMap((change) => {
    const read = readRevertClaim(change, shorten)
    const claim = read && withBackedClaims(change, read, index)
    return claim ? { change, claim } : []
  })
  const known = {
    index,
    byTitle: groupBy(claims.length > 0 ? live : [], ({ title }) => normalizeTitle(title)),
    isWhole: wholeRevertTest(claims, index),
  }
  const reverts = new Map<Change, Revert>()
  const revertedBy = new Map<Change, Change>()
  for (const { change, claim } of claims.toReversed()) {
    const revert = findTargets(change, claim, known)
    reverts.set(change, revert)
    if (revertedBy.has(change)) continue
    for (const target of revert.targets) if (!revertedBy.has(target)) revertedBy.set(target, change)
  }
  return { live, index, reverts, revertedBy }
}

/** Gives a test of whether the commits that a claim names, with those that the standing claims do, are all of a change. */
function wholeRevertTest(
  claims: readonly { change: Change; claim: RevertClaim }[],
  index: ChangeIndex<Change>,
): Known['isWhole'] {
  const contested = new Set(
    claims.flatMap(({ claim }) => [
      ...claim.shas.map((sha) => index.bySha(sha)),
      ...claim.numbers.map((number) => index.byNumber(number)),
    ]),
  )
  const standing = claims.filter(({ change }) => !contested.has(change))
  const namedByOthers = shaIndex(
    standing.flatMap(({ claim }) => claim.shas.map((sha) => [sha, true] as const)),
  )
  return ({ sha, commits }, claim) => {
    const isNamed = (wanted: string): boolean =>
      namedByOthers(wanted) ?? claim.shas.some((named) => wanted.startsWith(named))
    // The last commit of a rebase stands for itself alone; a merge commit stands for all that it brought.
    return (
      commits.length < 2 ||
      commits.every((commit) => isNamed(commit.sha)) ||
      (isNamed(sha) && commits.at(-1)?.sha !== sha)
    )
  }
}

function findTargets(revert: Change, claim: RevertClaim, { index, byTitle, isWhole }: Known): Revert {
  const earlier = (change: Change | undefined): change is Change =>
    change !== undefined && index.position(change) < index.position(revert)
  const numbered = claim.numbers.map((number) => index.byNumber(number))
  const hit = unique(claim.shas.map((sha) => index.bySha(sha)))
  const targets = unique([
    ...numbered.filter(earlier),
    ...hit.filter(earlier).filter((change) => isWhole(change, claim)),
  ])

  if (targets.length === 0 && claim.title !== null && !hit.some(earlier)) {
    const { number } = splitNumber(claim.title)
    const cited = index.byNumber(number ?? 0)
    // An equal title counts only where nothing better points elsewhere.
    const isVague = claim.shas.length + claim.numbers.length === 0 && number === null
    const titled = isVague ? byTitle.get(normalizeTitle(claim.title))?.findLast(earlier) : undefined
    const target = earlier(cited) && areSimilarTitles(cited.title, claim.title) ? cited : titled
    return { targets: target ? [target] : [], isNews: !target }
  }
  // GitHub's button names the pull request, and its commits by SHAs that a squash or rebase has since replaced.
  const missesCommit =
    claim.numbers.length === 0 && hit.some((change) => !change || !targets.includes(change))
  return {
    targets,
    isNews: targets.length === 0 || claim.doesMore || missesCommit || !numbered.every(earlier),
  }
}

/**
 * A change and its revert cancel. One that comes back has one entry: the original's. `landings` holds the order in
 * which commits landed, and so tells of a change that was cherry-picked anew after its revert.
 */
export function cancelReverts(
  changes: readonly Change[],
  shorten: (text: string) => string,
  landings: ReadonlyMap<string, number> = new Map(),
): Change[] {
  const { live, index, reverts, revertedBy } = resolveReverts(changes, shorten)
  const lastLanding = ({ commits }: Change): number => landings.get(commits.at(-1)?.sha ?? '') ?? NaN
  const outcomes = new Map<Change, Partial<Change>>()
  for (const [change, { targets, isNews }] of reverts) {
    if (!isNews) outcomes.set(change, { leftOut: `it cancels ${joinWithAnd(targets.map(({ id }) => id))}` })
  }
  for (const [change, revert] of revertedBy) {
    const isBack = lastLanding(change) > lastLanding(revert)
    if (!isBack) outcomes.set(change, { leftOut: `it is reverted by ${revert.id}` })
  }

  const originals = [...revertedBy.keys()].filter((change) => !reverts.has(change))
  const originalsMeantBy = relandIndex(originals, (title) => title)
  const revertsMeantBy = relandIndex([...reverts.keys()], revertedTitle)
  for (const change of live) {
    const claim = outcomes.has(change) ? null : readRelandClaim(change, shorten)
    if (!claim) continue
    const isEarlier = (other: Change): boolean => index.position(other) < index.position(change)
    const original = originalsMeantBy(claim).find(isEarlier)
    const revertOfReleased = revertsMeantBy(claim).find((other) => isEarlier(other) && !outcomes.has(other))
    if (original) outcomes.set(original, {}).set(change, { joins: original.id })
    else if (revertOfReleased) {
      outcomes
        .set(revertOfReleased, { leftOut: `it is undone by ${change.id}` })
        .set(change, { leftOut: `it cancels ${revertOfReleased.id}` })
    } else if (claim.title !== null && /^Revert "|^Re-?(?:land|apply)(?::| ")/i.test(change.title))
      outcomes.set(change, { title: splitNumber(claim.title).title })
  }
  return changes.map((change) => (outcomes.has(change) ? { ...change, ...outcomes.get(change) } : change))
}

/** Gives a function that finds the changes that a reland names, by number or by the title that they are about. */
function relandIndex(
  changes: readonly Change[],
  about: (title: string) => string | null,
): (claim: RelandClaim) => Change[] {
  const byNumber = groupBy(changes, ({ pr }) => pr)
  const byTitle = groupBy(changes, ({ title }) => normalizeTitle(about(title) ?? ''))
  return ({ title, numbers }) => {
    const titled = title ? byTitle.get(normalizeTitle(title)) : undefined
    return numbers.flatMap((number) => byNumber.get(number) ?? []).concat(titled ?? [])
  }
}
