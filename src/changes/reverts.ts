import type { Change } from '../model/change.ts'
import { groupBy, unique } from '../text/collections.ts'
import { joinWithAnd } from '../text/phrases.ts'
import { indexChanges, type ChangeIndex } from './change-index.ts'
import { splitNumber } from './landing.ts'
import { numbersIn } from './references.ts'
import { readRevertClaim, relandedTitle, revertedTitle, type RevertClaim } from './revert-claims.ts'
import { essenceOf, resemble } from './titles.ts'

interface Revert {
  targets: Change[]
  /** It also takes back released work, part of a change, or does something else. */
  isNews: boolean
}

/** Each change that a later one takes back whole, with that revert. A revert that was itself reverted does nothing. */
export function findReverted(
  changes: readonly Change[],
  shorten: (text: string) => string,
): Map<Change, Change> {
  return resolveReverts(changes, shorten).revertedBy
}

function resolveReverts(changes: readonly Change[], shorten: (text: string) => string) {
  const live = changes.filter((change) => change.leftOut === null)
  const index = indexChanges(live)
  const byTitle = groupBy(live, ({ title }) => essenceOf(title))
  const reverts = new Map<Change, Revert>()
  const revertedBy = new Map<Change, Change>()
  for (const change of live.toReversed()) {
    const claim = readRevertClaim(change, shorten)
    if (!claim) continue
    const revert = findTargets(change, claim, index, byTitle)
    reverts.set(change, revert)
    if (!revertedBy.has(change)) for (const target of revert.targets) revertedBy.set(target, change)
  }
  return { live, index, reverts, revertedBy }
}

function findTargets(
  revert: Change,
  claim: RevertClaim,
  index: ChangeIndex<Change>,
  byTitle: Map<string, Change[]>,
): Revert {
  const earlier = (change: Change | undefined): change is Change =>
    change !== undefined && index.position(change) < index.position(revert)
  const numbered = claim.numbers.map((number) => index.byNumber(number))
  const hit = claim.shas.map((sha) => index.bySha(sha))
  const isNamed = (sha: string): boolean => claim.shas.some((named) => sha.startsWith(named))
  // The last commit of a rebase stands for itself alone; a merge commit stands for all that it brought.
  const isWhole = ({ sha, commits }: Change): boolean =>
    commits.length < 2 ||
    commits.every((commit) => isNamed(commit.sha)) ||
    (isNamed(sha) && commits.at(-1)?.sha !== sha)
  const targets = unique([...numbered.filter(earlier), ...hit.filter(earlier).filter(isWhole)])

  if (targets.length === 0 && claim.title !== null && !hit.some(earlier)) {
    const { number } = splitNumber(claim.title)
    const cited = index.byNumber(number ?? 0)
    // An equal title counts only where nothing better points elsewhere.
    const isVague = claim.shas.length + claim.numbers.length === 0 && number === null
    const titled = isVague ? byTitle.get(essenceOf(claim.title))?.findLast(earlier) : undefined
    const target = earlier(cited) && resemble(cited.title, claim.title) ? cited : titled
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

/** A change and its revert cancel. One that comes back has one entry: the original's. */
export function cancelReverts(changes: readonly Change[], shorten: (text: string) => string): Change[] {
  const { live, index, reverts, revertedBy } = resolveReverts(changes, shorten)
  const outcomes = new Map<Change, Partial<Change>>()
  for (const [change, { targets, isNews }] of reverts) {
    if (!isNews) outcomes.set(change, { leftOut: `it cancels ${joinWithAnd(targets.map(({ id }) => id))}` })
  }
  for (const [change, revert] of revertedBy)
    outcomes.set(change, { leftOut: `it is reverted by ${revert.id}` })

  for (const change of live) {
    const title = relandedTitle(change.title)
    if (title === null || outcomes.has(change)) continue
    const cited = numbersIn(
      shorten(`${title} ${/^.*\bre-?(?:lands?|appl\w+)\b.*/im.exec(change.body)?.[0] ?? ''}`),
    )
    const isMeant = (other: Change, otherTitle: string | null): boolean =>
      index.position(other) < index.position(change) &&
      (cited.includes(other.pr ?? 0) || essenceOf(otherTitle ?? '') === essenceOf(title))
    const original = [...revertedBy.keys()].find(
      (other) => !reverts.has(other) && isMeant(other, other.title),
    )
    const revertOfReleased = [...reverts.keys()].find(
      (other) => !outcomes.has(other) && isMeant(other, revertedTitle(other.title)),
    )
    if (original) outcomes.set(original, {}).set(change, { joins: original.id })
    else if (revertOfReleased) {
      outcomes
        .set(revertOfReleased, { leftOut: `it is undone by ${change.id}` })
        .set(change, { leftOut: `it cancels ${revertOfReleased.id}` })
    } else if (/^Revert "|^Re-?(?:land|apply)(?::| ")/i.test(change.title))
      outcomes.set(change, { title: splitNumber(title).title })
  }
  return changes.map((change) => (outcomes.has(change) ? { ...change, ...outcomes.get(change) } : change))
}
