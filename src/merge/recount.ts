import { printTitle } from '../markdown/print.ts'
import { CATEGORIES } from '../model/category.ts'
import type { Document } from '../model/document.ts'
import type { CountedAs, Tally } from '../model/tally.ts'
import { groupBy } from '../text/collections.ts'
import { openingLine } from '../text/opening.ts'
import { groupsOf } from './find/matching.ts'
import type { Reading } from './managed-region.ts'
import {
  hasNewAlert,
  idOf,
  isInList,
  kindOf,
  lineId,
  passagePiece,
  sectionKeyOf,
  TOP,
  type Piece,
} from './pieces.ts'

/** By the id of an entry, the key of the section that a person moved it to. Null if they deleted it. */
type Moves = Map<string, string | null>

/** The pieces, with an opening that counts the entries as they stand after deletions and moves. */
export function recounted(pieces: Piece[], document: Document, reading: Reading): Piece[] {
  const moves = findMoves(reading)
  if (moves.size === 0) return pieces

  // Where a person has replaced the whole list, "nothing new" would be as wrong as the old numbers.
  const isReplaced = pieces.every((piece) => kindOf(piece) !== 'entry' || moves.get(idOf(piece)) === null)
  const updates = document.flatMap((part) => {
    if (part.kind !== 'passage' || !part.tally) return []
    const line = isReplaced ? null : openingLine(afterMoves(part.tally, moves))
    return passagePiece(part.key, printTitle(line ?? ''))
  })
  return pieces
    .map((piece) => updates.find((update) => idOf(update) === idOf(piece)) ?? piece)
    .filter(({ markdown }) => markdown !== '')
}

function findMoves({ inside, matching }: Reading): Moves {
  const groups = groupsOf(inside, matching)
  const moves: Moves = new Map()
  for (const [piece, all] of groupBy(matching.allTracked.filter(isInList), ({ piece }) => piece)) {
    if (!piece) continue
    const [tracked] = all.filter((each) => matching.matches.has(each))
    const [block] = (tracked && matching.matches.get(tracked)?.blocks) ?? []
    const group = (block && groups.get(block)) ?? TOP
    const isDeleted = !block && all.some(({ status }) => status !== 'new')
    const isMergedAway = block && matching.holders.get(block)?.piece !== piece
    if (isDeleted || isMergedAway) moves.set(idOf(piece), null)
    else if (group !== TOP && group !== tracked?.group && !hasNewAlert(piece, tracked?.alerts))
      moves.set(idOf(piece), sectionKeyOf(group))
  }
  return moves
}

function afterMoves(tally: Tally, moves: Moves): Tally {
  const entries = tally.entries.flatMap((entry) => {
    const section = moves.get(moves.has(entry.key) ? entry.key : lineId(entry.key))
    if (section === undefined || section === entry.section) return entry
    return section === null ? [] : { ...entry, countedAs: countedIn(section) ?? entry.countedAs }
  })
  return { ...tally, entries }
}

/** One of the config's sections, or a person's own, does not tell what an entry is. */
function countedIn(section: string): CountedAs | undefined {
  if (section.startsWith('minor:')) return 'minor'
  return [...CATEGORIES, 'breaking' as const].find((kind) => kind === section || `more:${kind}` === section)
}
