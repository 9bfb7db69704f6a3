import { numbersIn, referenceShortener } from '../changes/references.ts'
import { findReverted } from '../changes/reverts.ts'
import { normalizeTitle } from '../changes/titles.ts'
import { isReleaseCommit } from '../classify/release-commit.ts'
import { isMaintenance } from '../model/category.ts'
import { hasEntry, isListed, type Change, type ClassifiedChange } from '../model/change.ts'
import { shortSha } from '../model/history.ts'
import type { Release } from '../model/release.ts'
import { nameSome } from '../text/phrases.ts'
import { adviseBump, exceeds } from '../versions/bump.ts'
import { parseTag } from '../versions/tag.ts'
import { skipped, verdictOn, type Verdict } from './check.ts'

/** A listed change has been reverted since. `later` holds changes that landed after the release. */
export function checkRevertedLater(release: Release, later: readonly Change[]): Verdict {
  const listed = release.changes.filter(isListed)
  const revertedBy = findReverted([...listed, ...later], referenceShortener(release.repository))
  const reverted = listed.flatMap((change) => {
    const revert = revertedBy.get(change)
    return revert && later.includes(revert) ? `${change.id} by ${revert.id}` : []
  })
  return verdictOn(
    reverted,
    (pairs) => `${release.tag} ships what has been reverted since: ${nameSome(pairs)}.`,
  )
}

/** The release pull request lists the changes, but not all of them. */
export function checkLateChanges(release: Release): Verdict {
  const pull = release.changes.findLast((change) => change.pr !== null && isReleaseCommit(change))
  if (!pull) return skipped('No release pull request was merged.')
  const description = referenceShortener(release.repository)(pull.body)
  const numbers = new Set(numbersIn(description))
  const shas = new Set(description.match(/\b[\da-f]{7,64}\b/g)?.map(shortSha))
  const words = description.split('\n').map(normalizeTitle).join('\n')
  const isKnown = (change: ClassifiedChange): boolean =>
    numbers.has(change.pr ?? 0) ||
    numbers.has(Number(change.backport?.slice(1))) ||
    [change, ...change.commits].some(({ sha }) => shas.has(shortSha(sha))) ||
    words.includes(normalizeTitle(change.note) || change.note)

  const listed = release.changes.filter(isListed)
  const known = listed.filter(isKnown)
  // Such descriptions commonly leave out what users cannot see.
  const isVisible = ({ breaking, category }: ClassifiedChange): boolean =>
    breaking || !isMaintenance(category)
  const mentioned = new Set(known)
  const late = listed.filter((change) => isVisible(change) && !mentioned.has(change))
  // One that mentions a change or two in passing is no list.
  const isList = /^ {0,3}[-*+] (?!\[[ x]\])/m.test(description) || known.length * 3 >= late.length
  if (known.length === 0 || !isList)
    return skipped(`The description of ${pull.id} does not list the changes.`)
  return verdictOn(late, () => {
    const last = parseTag(release.lastStable ?? release.tag)
    const [before, after] = [adviseBump(known, last).bump, adviseBump(listed, last).bump]
    const effect = exceeds(after, before)
      ? `That raises the bump from ${before} to ${after}.`
      : `The bump stays ${after}.`
    return `The release pull request ${pull.id} does not know of ${nameSome(late.map(({ id }) => id))}. ${effect}`
  })
}

/** A breaking change comes with no guidance. An author's own release note counts as some. */
export function checkMigration({ changes }: Release): Verdict {
  const bare = changes.filter(
    (change) => hasEntry(change) && change.breaking && !change.migration && change.noteSource === 'title',
  )
  return verdictOn(
    bare.map(({ id }) => id),
    (ids) =>
      `Breaking, with no word on how to migrate: ${nameSome(ids)}. Add a "BREAKING CHANGE:" paragraph to the description.`,
  )
}
