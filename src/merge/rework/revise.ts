import { insertPieces } from './insert.ts'
import { citedIds } from '../citations.ts'
import { fingerprint } from '../fingerprint.ts'
import {
  hasNewAlert,
  illustrationId,
  isFolded,
  isInList,
  isOpening,
  kindOf,
  sectionKeyOf,
  type Piece,
} from '../pieces.ts'
import type { StoredPiece } from '../state.ts'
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

/** Brings the blocks that are still ours in line with `pieces`, moves edited entries with their section, and adds the rest. */
export function revise(blocks: OutputBlock[], pieces: Piece[], settled: Set<string>): OutputBlock[] {
  const byId = new Map(pieces.flatMap((piece) => piece.ids.map((id) => [id, piece] as const)))
  const isSettled = (piece: Piece): boolean => piece.ids.some((id) => settled.has(id))
  const written = new Set<Piece>()
  const moving = new Map<Piece, OutputBlock[]>()

  const kept = withAttachments(blocks).flatMap(({ block, attached }) => {
    const [stored] = block.stored
    if (!stored) return [block]
    const piece = stored.ids.map((id) => byId.get(id)).find(Boolean)
    if (isOpening(stored)) {
      const isOurs = block.tracked && piece && isFolded(block.text) === isFolded(piece.markdown)
      return [isOurs ? rewrite(block, piece) : block]
    }
    const movedByHand = block.group !== stored.group
    if (!block.tracked) {
      if (
        !piece ||
        !isInList(piece) ||
        movedByHand ||
        moving.has(piece) ||
        inSameSection(piece.group, stored.group)
      )
        return [block, ...attached]
      const { group } = piece
      moving.set(piece, [
        { ...block, group, stored: block.stored.map((each) => ({ ...each, group })) },
        ...attached,
      ])
      return []
    }
    // It has been joined to an entry that a person settled, whose words must not come back through this one.
    if (piece && isSettled(piece)) return [block, ...attached]
    if (!piece) return markAsStranded(attached, stored)
    if (written.has(piece) || moving.has(piece)) return attached
    // A person who moved an entry did not know that it would become breaking or a security fix.
    const keepsPlace = movedByHand && !hasNewAlert(piece, stored.alerts)
    if (isInList(piece) && !keepsPlace && block.group !== piece.group) {
      moving.set(piece, [newBlock(piece), ...attached])
      return []
    }
    written.add(piece)
    return [rewrite(block, piece), ...attached]
  })
  const absent = pieces.filter(
    (piece) => moving.has(piece) || (!isOpening(piece) && !written.has(piece) && !isSettled(piece)),
  )
  return insertPieces(
    kept,
    pieces,
    new Map(absent.map((piece) => [piece, moving.get(piece) ?? [newBlock(piece)]])),
  )
}

/** An entry that a person took the trouble to reword is not moved into the fold with the rest of a long section. */
const inSameSection = (a: string, b: string): boolean =>
  sectionKeyOf(a).replace(/^more:/, '') === sectionKeyOf(b).replace(/^more:/, '')

const isPictureOrCode = ({ kind, text }: OutputBlock): boolean =>
  kind === 'code' || (kind === 'figure' && !/^\s*[>|]/.test(text))

/** Each block, with what a person put under it if it is an entry: a second half, pictures and code with their captions. */
function withAttachments(blocks: OutputBlock[]): { block: OutputBlock; attached: OutputBlock[] }[] {
  const result: { block: OutputBlock; attached: OutputBlock[] }[] = []
  let done = 0
  blocks.forEach((block, at) => {
    if (at < done) return
    const [entry] = block.stored
    done = at + 1
    for (let end = done; entry?.ids.length && kindOf(entry) === 'entry'; end += 1) {
      const next = blocks[end]
      if (!next || next.stored.some(({ ids }) => ids.length > 0)) break
      const isSecondHalf = next.kind === 'item' && citedIds(next.text).some((id) => entry.ids.includes(id))
      if (isSecondHalf || isPictureOrCode(next)) done = end + 1
      else if (next.kind !== 'text') break
    }
    result.push({ block, attached: blocks.slice(at + 1, done) })
  })
  return result
}

/** The state remembers whose picture it was, so that every run can warn about it until it is deleted. */
function markAsStranded(attached: OutputBlock[], entry: StoredPiece): OutputBlock[] {
  const first = attached.find(isPictureOrCode)
  return attached.map((block) => {
    if (block !== first) return block
    const { group, text } = block
    return {
      ...block,
      stored: [{ ids: [illustrationId(entry)], group, hash: fingerprint(text), status: 'reworded' }],
    }
  })
}

function rewrite(block: OutputBlock, piece: Piece): OutputBlock {
  if (block.stored[0]?.hash === piece.hash) return { ...block, stored: [toStored(piece)] }
  return { ...newBlock(piece), group: block.group, tracked: block.tracked }
}
