import { count } from '../../text/phrases.ts'
import { FOLD_COUNT } from '../fingerprint.ts'
import { insertPieces } from './insert.ts'
import { idOf, isListed, isOpening, kindOf, parentOf, type Piece } from '../pieces.ts'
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
  const vacated = new Set<string>()

  const kept = rows.flatMap((row) => {
    const { trace } = row
    if (!trace) return [row]
    const piece = trace.ids.map((id) => byId.get(id)).find(Boolean)
    if (isOpening(trace))
      return [piece && isFolded(row.text) === isFolded(piece.markdown) ? rewrite(row, piece) : row]
    // It has been joined to an entry that a person settled, whose words must not come back through this one.
    if (piece && isSettled(piece)) return [row]
    const movedByHand = row.group !== trace.group
    if (piece && !written.has(piece) && (!isListed(piece) || movedByHand || row.group === piece.group)) {
      written.add(piece)
      return [rewrite(row, piece)]
    }
    vacated.add(row.group).add(parentOf(row.group))
    return []
  })
  const absent = new Set(
    pieces.filter((piece) => !isOpening(piece) && !written.has(piece) && !isSettled(piece)),
  )
  return withoutEmptyGroups(insertPieces(kept, pieces, absent), vacated)
}

const isFolded = (opening: string): boolean => opening.includes('<details')

function rewrite(row: Row, piece: Piece): Row {
  if (row.memos[0]?.print === piece.print) return { ...row, memos: [memoOf(piece)] }
  return { ...newRow(piece), group: row.group, trace: row.trace }
}

/** A heading of ours goes with its last entry, unless a person has written something under it. */
function withoutEmptyGroups(rows: Row[], vacated: Set<string>): Row[] {
  const below: Row[] = []
  for (const row of rows.toReversed()) {
    const next = below.at(-1)
    const isEmpty = row.trace && isOpening(row.trace) && vacated.has(idOf(row.trace)) && endsGroup(row, next)
    if (!isEmpty) below.push(row)
    else if (next?.kind === 'unfold' && isFolded(row.text)) below.pop()
  }
  return below.reverse()
}

function endsGroup(opening: Row, next: Row | undefined): boolean {
  if (!next || next.kind === 'unfold') return true
  const [own, other] = [opening.memos[0], next.memos[0]]
  if (other && !isListed(other))
    return kindOf(other) !== 'label' || (own !== undefined && kindOf(own) === 'label')
  const depth = ({ text }: Row): number => /^#+/.exec(text)?.[0].length ?? Infinity
  return next.kind === 'heading' && !other && depth(next) <= depth(opening)
}

/** Sets the number in the summary of each folded section to what stands in the fold. */
export function withTrueCounts(rows: Row[]): Row[] {
  const counted = [...rows]
  const folds: { at: number; entries: number }[] = []
  rows.forEach((row, at) => {
    const [memo] = row.memos
    const open = folds.at(-1)
    if (row.kind === 'fold' || (isOpening(memo) && isFolded(row.text))) folds.push({ at, entries: 0 })
    else if (open && memo && isListed(memo)) open.entries += 1
    else if (open && row.kind === 'unfold') {
      folds.pop()
      const summary = rows[open.at]
      if (!summary || !/^(?:section|label):/.test(summary.memos[0]?.ids[0] ?? summary.group)) return
      const number = (old: string): string =>
        old.startsWith('(') ? `(${open.entries})` : count(open.entries, 'change')
      counted[open.at] = { ...summary, text: summary.text.replace(FOLD_COUNT, number) }
    }
  })
  return counted
}
