import { idOf, isInList, isOpening, parentOf, TOP, type Piece } from '../pieces.ts'
import { newRow, plainRow, type Row } from './rows.ts'

/** New rows wait beside an old one. Entries go directly `after` it, new labels and closings `beyond` those. */
type Side = 'before' | 'after' | 'beyond'

/** Puts each absent piece before the next piece of its group that stands there, or else at the group's end. */
export function insertPieces(rows: Row[], pieces: Piece[], absent: Set<Piece>): Row[] {
  const end = plainRow('', 'text')
  const standing = new Map(
    rows.flatMap((row) => row.memos.flatMap(({ ids }) => ids.map((id) => [id, row] as const))),
  )
  const openings = new Map(pieces.filter(isOpening).map((piece) => [idOf(piece), piece]))
  const { next, lastEntry } = findSiblings(pieces, standing)
  const ends = findListEnds(rows)
  const started = new Map<string, Row>()
  const waiting: Record<Side, Map<Row, Row[]>> = { before: new Map(), after: new Map(), beyond: new Map() }

  function put(row: Row, side: Side, anchor: Row): void {
    const queue = waiting[side].get(anchor)
    if (queue) queue.push(row)
    else waiting[side].set(anchor, [row])
  }

  function placeOf(piece: Piece): [Side, Row] {
    const sibling = next.get(piece)
    if (sibling) return ['before', sibling]
    const listed = isInList(piece)
    const opening = standing.get(piece.group)
    if (opening)
      return listed
        ? ['after', ends.ofGroup.get(piece.group) ?? opening]
        : ['beyond', ends.ofSection.get(piece.group) ?? opening]
    // A person has taken the heading away and kept its entries, or there never was one.
    const last = listed ? lastEntry.get(piece.group) : undefined
    if (last) return ['after', ends.ofEntry.get(last) ?? last]
    const parent = openings.get(piece.group)
    return parent ? ['after', started.get(piece.group) ?? insert(parent)] : ['before', end]
  }

  function insert(piece: Piece): Row {
    const row = newRow(piece)
    put(row, ...placeOf(piece))
    if (isOpening(piece)) started.set(idOf(piece), row)
    if (piece.closing) put(plainRow(piece.closing, 'unfold'), 'beyond', row)
    return row
  }

  for (const piece of absent) insert(piece)
  const withWaiting = (row: Row): Row[] => {
    const beside = (side: Side): Row[] => waiting[side].get(row)?.flatMap(withWaiting) ?? []
    return [...beside('before'), row, ...beside('after'), ...beside('beyond')]
  }
  return [...rows, end].flatMap(withWaiting).slice(0, -1)
}

/** For each piece, the next of its group and sort that stands in that group; and each group's last such entry. */
function findSiblings(
  pieces: Piece[],
  standing: Map<string, Row>,
): { next: Map<Piece, Row>; lastEntry: Map<string, Row> } {
  const next = new Map<Piece, Row>()
  const lastEntry = new Map<string, Row>()
  const nextEntry = new Map<string, Row>()
  const nextOther = new Map<string, Row>()
  const rowOf = (piece: Piece): Row | undefined => {
    const row = piece.ids.map((id) => standing.get(id)).find(Boolean)
    const home = standing.has(piece.group) ? piece.group : parentOf(piece.group)
    return !isInList(piece) || row?.group === home ? row : undefined
  }
  for (const piece of pieces.filter(isInList)) {
    const row = rowOf(piece)
    const last = lastEntry.get(piece.group)
    if (row && (row.origin ?? Infinity) >= (last?.origin ?? 0)) lastEntry.set(piece.group, row)
  }
  for (const piece of pieces.toReversed()) {
    const isLoose = piece.group === TOP && !lastEntry.has(TOP)
    const following = isInList(piece) && !isLoose ? nextEntry : nextOther
    const sibling = following.get(piece.group)
    if (sibling) next.set(piece, sibling)
    const row = rowOf(piece)
    if (row) following.set(piece.group, row)
    if (row && piece.group === TOP) nextOther.set(TOP, row)
  }
  return { next, lastEntry }
}

/** The last row of each entry, group and section. What illustrates an entry counts as part of it. */
function findListEnds(
  rows: Row[],
): Record<'ofGroup' | 'ofSection', Map<string, Row>> & { ofEntry: Map<Row, Row> } {
  const ends = {
    ofEntry: new Map<Row, Row>(),
    ofGroup: new Map<string, Row>(),
    ofSection: new Map<string, Row>(),
  }
  let entry: Row | undefined
  const illustrations = findIllustrations(rows)
  for (const row of rows) {
    const [memo] = row.memos
    if (memo ? isInList(memo) || isOpening(memo) : row.kind === 'fold' && entry && isOpening(entry.memos[0]))
      entry = row
    else if (memo || !(illustrations.has(row) || continues(row, entry))) entry = undefined
    if (!entry) continue
    ends.ofEntry.set(entry, row)
    ends.ofGroup.set(entry.group, row)
    ends.ofSection.set(parentOf(entry.group) || entry.group, row)
  }
  return ends
}

/**
 * A stretch of a person's text is never split. It illustrates the entry above, from its first picture, alert or code
 * block on, unless it has a heading.
 */
function findIllustrations(rows: Row[]): Set<Row> {
  const stretches: Row[][] = [[]]
  for (const row of rows) {
    if (row.memos.length > 0 || row.kind === 'fold' || row.kind === 'unfold') stretches.push([])
    else stretches.at(-1)?.push(row)
  }
  return new Set(
    stretches.flatMap((stretch) => {
      const first = stretch.findIndex(({ kind }) => kind === 'figure' || kind === 'code')
      return first < 0 || stretch.some(({ kind }) => kind === 'heading') ? [] : stretch.slice(first)
    }),
  )
}

function continues({ kind, gap }: Row, entry: Row | undefined): boolean {
  // Under a template whose entries are no list items, an edited entry may go on for several paragraphs.
  return kind === 'text' && (gap.split('\n').length < 3 || entry?.kind !== 'item')
}
