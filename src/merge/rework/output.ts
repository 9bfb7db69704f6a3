import { gapBetweenBlocks, gapBetweenEntries } from '../../model/document.ts'
import { groupBy } from '../../text/collections.ts'
import { ITEM, joinBlocks, type Block } from '../blocks.ts'
import { BULLET, fingerprint } from '../fingerprint.ts'
import { sumOf, type Reading } from '../managed-region.ts'
import { isCommit, isIllustration, isInList, isOpening, TOP, warningKey, type Piece } from '../pieces.ts'
import { END_MARKER, printMarkers, type Facts, type StoredPiece } from '../state.ts'
import { groupsOf, type TrackedPiece } from '../find/matching.ts'

/** A block of the body that we will write. A piece of several paragraphs is one block here. */
export interface OutputBlock extends Block {
  /** Its place in the body as it was read. Null for what this run wrote. */
  origin: number | null
  /** The section or label that it stands under. */
  group: string
  /** What the state will say of it. */
  stored: StoredPiece[]
  /** Set while it is ours to change. */
  tracked: TrackedPiece | null
}

export function outputOf({ inside, matching }: Reading): OutputBlock[] {
  const groups = groupsOf(inside, matching)
  const starting = groupBy(matching.matches, ([, { blocks }]) => blocks[0])
  return inside
    .filter((block) => starting.has(block) || !matching.holders.has(block))
    .map((block, origin) => {
      const here = starting.get(block) ?? []
      const [tracked, match] = here[0] ?? []
      const text = joinBlocks(match?.blocks ?? [block]).slice(block.gap.length)
      const hash = fingerprint(text)

      const stored = here.flatMap(([each]): StoredPiece[] => {
        if (each.ids.length === 0) return []
        const asEdited = edited(each, 'reworded', hash)
        return [match?.untouched ? { ...asEdited, status: 'ours', original: undefined } : asEdited]
      })
      const group = groups.get(block) ?? TOP
      // Remembering a person's own items keeps them from being taken for a rewording later.
      if (stored.length === 0 && block.kind === 'item')
        stored.push({ ids: [], group, hash, status: 'reworded' })
      return { ...block, text, origin, group, stored, tracked: match?.untouched && tracked ? tracked : null }
    })
}

export function toStored({ ids, group, hash, alerts, carried }: Piece): StoredPiece {
  return { ids, group, hash, alerts, status: carried ? 'carried' : 'ours' }
}

function edited(tracked: TrackedPiece, status: 'reworded' | 'deleted', hash: string): StoredPiece {
  const { ids, group, alerts, original } = tracked
  return { ids, group, hash, status, alerts, original: isCommit(tracked) ? original : undefined }
}

export function newBlock(piece: Piece): OutputBlock {
  const isItem = (isInList(piece) || isOpening(piece)) && ITEM.test(piece.markdown)
  return {
    ...plainBlock(piece.markdown, isItem ? 'item' : 'text'),
    group: piece.group,
    stored: [toStored(piece)],
  }
}

export function plainBlock(text: string, kind: OutputBlock['kind']): OutputBlock {
  return { gap: '', text, kind, origin: null, group: TOP, stored: [], tracked: null }
}

/** Blocks that were neighbours keep the gap between them. Without the gap before the first block. */
export function printBlocks(blocks: OutputBlock[]): string {
  let bullet: string | undefined
  return blocks
    .map((block, at) => {
      const above = blocks[at - 1]
      const inList = block.kind === 'item' && above?.kind === 'item'
      if (!inList) bullet = bulletOfList(blocks, at)
      // Another bullet than its neighbours' would start a new list.
      const text =
        block.origin === null && block.kind === 'item' && bullet
          ? block.text.replace(BULLET, bullet)
          : block.text
      if (!above) return text
      if (above.origin !== null && block.origin === above.origin + 1) return block.gap + text
      return (inList ? gapBetweenEntries : gapBetweenBlocks)(above.text.trimStart(), text.trimStart()) + text
    })
    .join('')
}

function bulletOfList(blocks: OutputBlock[], start: number): string | undefined {
  let at = start
  while (blocks[at]?.kind === 'item' && blocks[at]?.origin === null) at += 1
  const block = blocks[at]
  return block?.kind === 'item' ? BULLET.exec(block.text)?.[0] : undefined
}

/** The text around our part as it was, and between the markers the blocks, with the state that describes them. */
export function printBody(
  reading: Reading,
  blocks: OutputBlock[],
  facts: Facts,
  warned: Set<string>,
): string {
  const { before, inside, after, gap, tail, unclosed } = reading
  const isAppended = gap === null && after.length === 0
  const above = joinBlocks(before) + (isAppended && unclosed && inside.length === 0 ? `\n${unclosed}` : '')
  const lead =
    above + ownLine(gap ?? (inside[0]?.gap || (isAppended ? tail : '')), above !== '', gap === null)
  const below = joinBlocks(after) + (isAppended && inside.length === 0 ? '' : tail)
  const trail = after.length > 0 && !/^[ \t]*\n/.test(below) ? `\n\n${below}` : below

  const stored = [...blocks.flatMap((block) => block.stored), ...absentPieces(reading)].map((piece) => ({
    ...piece,
    warned: warned.has(warningKey(piece)),
  }))
  const top =
    lead +
    [printMarkers({ facts, stored: [], sum: null }).above, printBlocks(blocks)].filter(Boolean).join('\n\n')
  const isPristine = inside.length === 0 && stored.every(({ status }) => status === 'ours')
  const sum = isPristine ? sumOf(`${top}\n\n`, `\n${END_MARKER}${trail}`) : null
  return `${top}\n\n${printMarkers({ facts, stored, sum }).below}${trail}`
}

/** A marker must start its line. One that we add also gets a blank line above it. */
function ownLine(gap: string, followsText: boolean, isNew: boolean): string {
  const breaks = gap.split('\n').length - 1
  if (!followsText || breaks >= (isNew ? 2 : 1)) return gap
  return gap + '\n'.repeat(2 - breaks)
}

/** What we once listed and a person has deleted, or lifted out of our part. */
function absentPieces({ matching, inside }: Reading): StoredPiece[] {
  const ours = new Set(inside)
  return matching.allTracked.flatMap((tracked): StoredPiece[] => {
    const { ids, status } = tracked
    const [block] = matching.matches.get(tracked)?.blocks ?? []
    if (!block && isIllustration(tracked)) return []
    if (status === 'new' || ids.length === 0 || isOpening(tracked) || (block && ours.has(block))) return []
    if (block && isInList(tracked)) return [edited(tracked, 'reworded', fingerprint(block.text))]
    // Our own wording is remembered, so that it is ours again if it is pasted back.
    return [edited(tracked, 'deleted', status === 'reworded' ? '' : tracked.hash)]
  })
}
