import { insertPieces } from './insert.ts'
import { isFolded, isInList, isOpening, type Piece } from '../pieces.ts'
import { memoOf, newRow, type Row } from './rows.ts'
import type { Findings } from '../find/traces.ts'

/** The ids of all that a person has reworded, deleted or listed themselves. We write none of it again. */
export function settledIds({ traces, finds }: Findings): Set<string> {
  const settled = traces.filter((trace) => {
    const find = finds.get(trace)
    return !isOpening(trace) && (find ? !find.untouched : trace.fate !== 'new')
  })
  return new Set(settled.flatMap(({ ids }) => ids))
}

/** Brings the rows that are still ours in line with `pieces`, and adds the pieces that are missing. */
export function revise(rows: Row[], pieces: Piece[], settled: Set<string>): Row[] {
  const byId = new Map(pieces.flatMap((piece) => piece.ids.map((id) => [id, piece] as const)))
  const isSettled = (piece: Piece): boolean => piece.ids.some((id) => settled.has(id))
  const written = new Set<Piece>()

  const kept = rows.flatMap((row) => {
    const { trace } = row
    if (!trace) return [row]
    const piece = trace.ids.map((id) => byId.get(id)).find(Boolean)
    if (isOpening(trace))
      return [piece && isFolded(row.text) === isFolded(piece.markdown) ? rewrite(row, piece) : row]
    // It has been joined to an entry that a person settled, whose words must not come back through this one.
    if (piece && isSettled(piece)) return [row]
    const movedByHand = row.group !== trace.group
    if (piece && !written.has(piece) && (!isInList(piece) || movedByHand || row.group === piece.group)) {
      written.add(piece)
      return [rewrite(row, piece)]
    }
    return []
  })
  const absent = new Set(
    pieces.filter((piece) => !isOpening(piece) && !written.has(piece) && !isSettled(piece)),
  )
  return insertPieces(kept, pieces, absent)
}

function rewrite(row: Row, piece: Piece): Row {
  if (row.memos[0]?.print === piece.print) return { ...row, memos: [memoOf(piece)] }
  return { ...newRow(piece), group: row.group, trace: row.trace }
}
