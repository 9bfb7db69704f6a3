// An edit answers what the person saw. These steps look at what has changed since then.
import { CATEGORIES } from '../model/category.ts'
import { groupBy } from '../text/collections.ts'
import { missing, wasEditedAgain, type Matching, type TrackedPiece } from './find/matching.ts'
import { firstLineHash, fingerprint } from './fingerprint.ts'
import {
  hasNewAlert,
  idOf,
  isCommit,
  isInList,
  kindOf,
  sectionKeyOf,
  sectionOf,
  TOP,
  type Piece,
} from './pieces.ts'

/** Each comparison of an old commit with a new one costs a hash, and a rebase renews every commit. */
const MOST_COMPARISONS = 50_000

/** Updates the matching in place, and gives the deleted entries that come back. */
export function catchUp(matching: Matching): Piece[] {
  followAmendedCommits(matching)
  followReplacedSections(matching)
  for (const tracked of matching.matches.keys()) {
    if (tracked.warned && wasEditedAgain(matching, tracked)) tracked.alerts = tracked.piece?.alerts
  }
  return restoreImportantEntries(matching)
}

/** A new commit takes the place of one that has gone if our entries for them differ only in the SHA. */
function followAmendedCommits(matching: Matching): void {
  const fresh = new Set(missing(matching).filter((tracked) => tracked.status === 'new' && isCommit(tracked)))
  const isUntouched = (tracked: TrackedPiece): number => Number(matching.matches.get(tracked)?.untouched ?? 0)
  const gone = matching.allTracked
    .filter((tracked) => !tracked.piece && isCommit(tracked))
    .sort((a, b) => isUntouched(a) - isUntouched(b))
    .slice(0, MOST_COMPARISONS / Math.max(1, fresh.size))
  for (const old of gone) {
    const amended = [...fresh].find((tracked) => {
      const asBefore = tracked.piece?.markdown.replaceAll(idOf(tracked), idOf(old)) ?? ''
      return firstLineHash(fingerprint(asBefore)) === old.original
    })
    if (!amended) continue
    fresh.delete(amended)
    takeOver(matching, old, amended)
  }
}

/** A renamed heading whose section the config has replaced becomes the heading of the section that got its entries. */
function followReplacedSections(matching: Matching): void {
  const isCategory = (group: string): boolean =>
    [...CATEGORIES, 'breaking'].includes(sectionKeyOf(group).replace(/^m(?:ore|inor):/, ''))
  for (const [heading, { untouched }] of matching.matches) {
    if (untouched || heading.piece || kindOf(heading) !== 'section') continue
    const old = idOf(heading)
    const entries = matching.allTracked.filter((each) => isInList(each) && sectionOf(each.group) === old)
    const byNewSection = groupBy(
      entries.flatMap(({ piece }) => piece ?? []),
      ({ group }) => sectionOf(group),
    )
    const [id = TOP] = [...byNewSection].sort((a, b) => b[1].length - a[1].length)[0] ?? []
    const successor = missing(matching).find((each) => each.status === 'new' && idOf(each) === id)
    // From one category to another, the entries were relabelled, and the heading no longer describes them.
    if (!successor || (isCategory(old) && isCategory(id))) continue
    takeOver(matching, heading, successor)
    for (const entry of entries) if (entry.group === old) entry.group = id
  }
}

function takeOver(matching: Matching, old: TrackedPiece, successor: TrackedPiece): void {
  Object.assign(old, { ids: successor.ids, piece: successor.piece, original: successor.original })
  matching.allTracked.splice(matching.allTracked.indexOf(successor), 1)
}

/** A deletion does not cover a breaking change or a security fix that the person could not know of. */
function restoreImportantEntries(matching: Matching): Piece[] {
  const seen = new Set(matching.allTracked.flatMap(({ ids, status }) => (status === 'new' ? [] : ids)))
  const restored = new Set<Piece>()
  for (const tracked of missing(matching)) {
    const { piece, status, alerts } = tracked
    if (!piece?.alerts || status === 'new') continue
    if (!hasNewAlert(piece, alerts) && piece.ids.every((id) => seen.has(id))) continue
    tracked.status = 'new'
    restored.add(piece)
  }
  return [...restored]
}
