import { insertPieces } from './insert.ts'
import { isFolded, isInList, isOpening, type Piece } from '../pieces.ts'
import { toStored, newBlock, type OutputBlock } from './output.ts'
import type { Matching } from '../find/matching.ts'

/** The ids of all that a person has reworded, deleted or listed themselves. We write none of it again. */
export function settledIds({ allTracked, matches }: Matching): Set<string> {
  const settled = allTracked.filter((tracked) => {
    const match = matches.get(tracked)
    return !isOpening(tracked) && (match ? !match.untouched : tracked.status !== 'new')
  })
  return new Set(settled.flatMap(({ ids }) => ids))
}

/** Brings the blocks that are still ours in line with `pieces`, and adds the pieces that are missing. */
export function revise(blocks: OutputBlock[], pieces: Piece[], settled: Set<string>): OutputBlock[] {
  const byId = new Map(pieces.flatMap((piece) => piece.ids.map((id) => [id, piece] as const)))
  const isSettled = (piece: Piece): boolean => piece.ids.some((id) => settled.has(id))
  const written = new Set<Piece>()

  const kept = blocks.flatMap((block) => {
    const { tracked } = block
    if (!tracked) return [block]
    const piece = tracked.ids.map((id) => byId.get(id)).find(Boolean)
    if (isOpening(tracked))
      return [piece && isFolded(block.text) === isFolded(piece.markdown) ? rewrite(block, piece) : block]
    // It has been joined to an entry that a person settled, whose words must not come back through this one.
    if (piece && isSettled(piece)) return [block]
    const movedByHand = block.group !== tracked.group
    if (piece && !written.has(piece) && (!isInList(piece) || movedByHand || block.group === piece.group)) {
      written.add(piece)
      return [rewrite(block, piece)]
    }
    return []
  })
  const absent = new Set(
    pieces.filter((piece) => !isOpening(piece) && !written.has(piece) && !isSettled(piece)),
  )
  return insertPieces(kept, pieces, absent)
}

function rewrite(block: OutputBlock, piece: Piece): OutputBlock {
  if (block.stored[0]?.hash === piece.hash) return { ...block, stored: [toStored(piece)] }
  return { ...newBlock(piece), group: block.group, tracked: block.tracked }
}
