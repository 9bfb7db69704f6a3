// Pairs the changes of earlier releases with what their notes did with them.
import { kindOf, readTag } from '../changelog/meaning.ts'
import { isRealEntry, type Item } from '../changelog/read.ts'
import { wordsOf } from '../changelog/topics.ts'
import type { Outcome } from '../classify/model/questions.ts'
import type { EntryEdit } from '../merge/published-edits.ts'
import type { Change } from '../model/change.ts'
import { shortSha, type Commit } from '../model/history.ts'
import { groupBy, unique } from '../text/collections.ts'
import { citesAnything, type EarlierNotes } from './earlier-notes.ts'
import { headingOf, plainTitle } from './headings.ts'

export interface Verdict {
  outcome: Outcome
  /** The heading that it was listed under, if one gave the category. */
  heading: string | null
  /** A person moved or deleted it in our draft. */
  isCorrection: boolean
}

export interface PastChange extends Verdict {
  change: Change
  /** The tag whose notes gave the verdict. */
  tag: string
}

export interface PastRelease extends EarlierNotes {
  /** Null if the tag is gone. */
  sha: string | null
}

/** Notes that cite less than this share of their changes may be only highlights, or may have been misread. */
const FAIR_SHARE_OF_CHANGES = 0.2
/** Entries that cite nothing describe changes too, and nobody can tell which. */
const FAIR_SHARE_OF_ENTRIES = 0.7

const UNLISTED: Verdict = { outcome: 'unlisted', heading: null, isCorrection: false }
const LISTED: Verdict = { outcome: 'listed', heading: null, isCorrection: false }

/** The changes that teach something, in the order given. `releases` are newest first. */
export function judgePastChanges(
  releases: readonly PastRelease[],
  commits: readonly Commit[],
  changes: readonly Change[],
): PastChange[] {
  const oldestFirst = releases.toReversed()
  const releaseOf = shippedIn(oldestFirst, commits)
  const shipped = groupBy(changes, ({ sha }) => releaseOf.get(sha))
  const find = changeFinder(changes)
  const judged = new Map<Change, PastChange>()
  const closed = new Set<Change>()

  for (const release of oldestFirst) {
    const own = shipped.get(release) ?? []
    for (const [change, verdict] of verdictsOf(release, own, find)) {
      // Later notes may cite an old change as the cause of a bug. That says nothing about the change.
      if (!closed.has(change)) judged.set(change, { ...verdict, change, tag: release.tag.name })
    }
    // A stable release repeats the changes of its prereleases, and has the last word on them.
    if (release.tag.prerelease === '') for (const change of own) closed.add(change)
  }
  return changes.flatMap((change) => judged.get(change) ?? [])
}

/** For each commit, the first release that contains it. */
function shippedIn(
  oldestFirst: readonly PastRelease[],
  commits: readonly Commit[],
): Map<string, PastRelease> {
  const parents = new Map(commits.map((commit) => [commit.sha, commit.parents]))
  const releaseOf = new Map<string, PastRelease>()
  for (const release of oldestFirst) {
    const waiting = release.sha === null ? [] : [release.sha]
    for (let sha = waiting.pop(); sha; sha = waiting.pop()) {
      if (releaseOf.has(sha)) continue
      releaseOf.set(sha, release)
      waiting.push(...(parents.get(sha) ?? []))
    }
  }
  return releaseOf
}

type ChangeFinder = (references: readonly string[]) => Change[]

/** A reference is `#38` or a SHA. A number may also be that of an issue which the change closed. */
function changeFinder(changes: readonly Change[]): ChangeFinder {
  const referencesTo = ({ pr, sha, commits, closes }: Change): string[] => [
    ...[pr ?? [], closes.map(({ number }) => number)].flat().map((number) => `#${number}`),
    ...[sha, ...commits.map((commit) => commit.sha)].map(shortSha),
  ]
  const index = groupBy(
    changes.flatMap((change) => referencesTo(change).map((reference) => ({ reference, change }))),
    ({ reference }) => reference,
  )
  return (references) =>
    unique(
      references
        .flatMap((reference) => index.get(reference.startsWith('#') ? reference : shortSha(reference)) ?? [])
        .map(({ change }) => change),
    )
}

function verdictsOf(release: PastRelease, own: readonly Change[], find: ChangeFinder): Map<Change, Verdict> {
  const cited = (item: Item): Change[] => find([...item.numbers.map((number) => `#${number}`), ...item.shas])
  const mentions = groupBy(
    release.lists.flat().flatMap((item) => cited(item).map((change) => ({ change, item }))),
    ({ change }) => change,
  )
  const unlisted = release.lists.some((items) => isComplete(items, own, cited))
    ? own.filter((change) => !mentions.has(change) && couldBeCited(change, release))
    : []
  const verdicts = new Map(unlisted.map((change) => [change, UNLISTED]))
  for (const [change, found] of mentions) {
    const verdict = listedAs(found.map(({ item }) => item))
    // A flat list of everything was not chosen by anyone.
    if (verdict !== LISTED || unlisted.length > 0) verdicts.set(change, verdict)
  }
  for (const edit of release.edits) {
    const [change] = find([edit.change])
    const verdict = correctionOf(edit)
    if (change && verdict) verdicts.set(change, verdict)
  }
  return verdicts
}

/** Whether a list is full enough for its silence on a change to mean something. */
function isComplete(
  items: readonly Item[],
  own: readonly Change[],
  cited: (item: Item) => Change[],
): boolean {
  const entries = items.filter(isRealEntry)
  const named = new Set(entries.flatMap(cited))
  return (
    entries.filter(citesAnything).length >= FAIR_SHARE_OF_ENTRIES * entries.length &&
    own.filter((change) => named.has(change)).length >= FAIR_SHARE_OF_CHANGES * own.length
  )
}

/** Notes that cite only numbers, as GitHub's do, have no way to name a direct commit. */
const couldBeCited = ({ pr }: Change, { lists }: PastRelease): boolean =>
  pr !== null || lists.some((items) => items.some(({ shas }) => shas.length > 0))

function listedAs(items: readonly Item[]): Verdict {
  const classified = items.filter(
    (item) => item.type === 'entry' && item.category !== null && !isGenerated(item) && !isVague(item),
  )
  const [first] = classified
  if (!first?.category || classified.some(({ category }) => category !== first.category)) return LISTED
  return { outcome: first.category, heading: headingOf(first), isCorrection: false }
}

/** Projects put fixes and chores under "Improvements" as well as features. */
const isVague = ({ headings, markdown }: Item): boolean =>
  /^(?:other )?improvements$/.test(wordsOf(headings.at(-1)?.title ?? '')) &&
  readTag(markdown).category === null

/** GitHub's flat list repeats the titles, so a `fix:` in it is the author's word and not the maintainer's. */
const isGenerated = ({ headings }: Item): boolean =>
  wordsOf(headings.at(-1)?.title ?? '') === 'what s changed'

function correctionOf({ from, to }: EntryEdit): Verdict | null {
  if (to === null) return { ...UNLISTED, isCorrection: true }
  const { category } = kindOf(to)
  return category === null || category === from
    ? null
    : { outcome: category, heading: plainTitle(to), isCorrection: true }
}
