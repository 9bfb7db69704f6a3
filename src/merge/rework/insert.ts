import {
  idOf,
  isHeadingOverSections,
  isInList,
  isOpening,
  parentOf,
  sectionOf,
  TOP,
  type Piece,
} from '../pieces.ts'
import { newBlock, plainBlock, type OutputBlock } from './output.ts'

/** New blocks wait beside an old one. Entries go directly `after` it, new labels and closings `beyond` those. */
type Side = 'before' | 'after' | 'beyond'

/** Puts each absent piece before the next piece of its group that stands there, or else at the group's end. `absent` has the blocks of each. */
export function insertPieces(
  blocks: OutputBlock[],
  pieces: Piece[],
  absent: Map<Piece, OutputBlock[]>,
): OutputBlock[] {
  const end = plainBlock('', 'text')
  const standing = new Map(
    blocks.flatMap((block) => block.stored.flatMap(({ ids }) => ids.map((id) => [id, block] as const))),
  )
  const openings = new Map(pieces.filter(isOpening).map((piece) => [idOf(piece), piece]))
  const { next, lastEntry } = findSiblings(pieces, standing)
  const ends = findListEnds(blocks)
  // A new section of breaking changes goes first, in whatever order people have put the others.
  const [top] = [...openings.keys()]
  const leading = new Set(
    pieces.flatMap(({ group, alerts }) => (alerts && sectionOf(group) === top ? [top] : [])),
  )
  const firstSection = blocks.find(
    ({ stored: [first] }) => isOpening(first) || (first && isHeadingOverSections(first)),
  )
  const started = new Map<string, OutputBlock>()
  const waiting: Record<Side, Map<OutputBlock, OutputBlock[]>> = {
    before: new Map(),
    after: new Map(),
    beyond: new Map(),
  }

  function put(block: OutputBlock, side: Side, anchor: OutputBlock): void {
    const queue = waiting[side].get(anchor)
    if (queue) queue.push(block)
    else waiting[side].set(anchor, [block])
  }

  function placeOf(piece: Piece): [Side, OutputBlock] {
    if (firstSection && leading.has(idOf(piece))) return ['before', firstSection]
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

  function insert(piece: Piece): OutputBlock {
    const [block = newBlock(piece), ...attached] = absent.get(piece) ?? []
    put(block, ...placeOf(piece))
    for (const each of attached) put(each, 'after', block)
    if (isOpening(piece)) started.set(idOf(piece), block)
    if (piece.closing) put(plainBlock(piece.closing, 'unfold'), 'beyond', block)
    return block
  }

  for (const piece of absent.keys()) insert(piece)
  const withWaiting = (block: OutputBlock): OutputBlock[] => {
    const beside = (side: Side): OutputBlock[] => waiting[side].get(block)?.flatMap(withWaiting) ?? []
    return [...beside('before'), block, ...beside('after'), ...beside('beyond')]
  }
  return [...blocks, end].flatMap(withWaiting).slice(0, -1)
}

/** For each piece, the next of its group and kind that stands in that group; and each group's last such entry. */
function findSiblings(
  pieces: Piece[],
  standing: Map<string, OutputBlock>,
): { next: Map<Piece, OutputBlock>; lastEntry: Map<string, OutputBlock> } {
  const next = new Map<Piece, OutputBlock>()
  const lastEntry = new Map<string, OutputBlock>()
  const nextEntry = new Map<string, OutputBlock>()
  const nextOther = new Map<string, OutputBlock>()
  const blockOf = (piece: Piece): OutputBlock | undefined => {
    const block = piece.ids.map((id) => standing.get(id)).find(Boolean)
    const home = standing.has(piece.group) ? piece.group : parentOf(piece.group)
    return !isInList(piece) || block?.group === home ? block : undefined
  }
  for (const piece of pieces.filter(isInList)) {
    const block = blockOf(piece)
    const last = lastEntry.get(piece.group)
    if (block && (block.origin ?? Infinity) >= (last?.origin ?? 0)) lastEntry.set(piece.group, block)
  }
  for (const piece of pieces.toReversed()) {
    const isLoose = piece.group === TOP && !lastEntry.has(TOP)
    const following = isInList(piece) && !isLoose ? nextEntry : nextOther
    const sibling = following.get(piece.group)
    if (sibling) next.set(piece, sibling)
    const block = blockOf(piece)
    if (block) following.set(piece.group, block)
    if (block && piece.group === TOP) nextOther.set(TOP, block)
  }
  return { next, lastEntry }
}

/** The last block of each entry, group and section. What illustrates an entry counts as part of it. */
function findListEnds(
  blocks: OutputBlock[],
): Record<'ofGroup' | 'ofSection', Map<string, OutputBlock>> & { ofEntry: Map<OutputBlock, OutputBlock> } {
  const ends = {
    ofEntry: new Map<OutputBlock, OutputBlock>(),
    ofGroup: new Map<string, OutputBlock>(),
    ofSection: new Map<string, OutputBlock>(),
  }
  let entry: OutputBlock | undefined
  const illustrations = findIllustrations(blocks)
  for (const block of blocks) {
    const [held] = block.stored
    if (
      held ? isInList(held) || isOpening(held) : block.kind === 'fold' && entry && isOpening(entry.stored[0])
    )
      entry = block
    else if (held || !(illustrations.has(block) || continues(block, entry))) entry = undefined
    if (!entry) continue
    ends.ofEntry.set(entry, block)
    ends.ofGroup.set(entry.group, block)
    ends.ofSection.set(sectionOf(entry.group), block)
  }
  return ends
}

/**
 * A stretch of a person's text is never split. It illustrates the entry above, from its first picture, alert or code
 * block on, unless it has a heading.
 */
function findIllustrations(blocks: OutputBlock[]): Set<OutputBlock> {
  const stretches: OutputBlock[][] = [[]]
  for (const block of blocks) {
    if (block.stored.length > 0 || block.kind === 'fold' || block.kind === 'unfold') stretches.push([])
    else stretches.at(-1)?.push(block)
  }
  return new Set(
    stretches.flatMap((stretch) => {
      const first = stretch.findIndex(({ kind }) => kind === 'figure' || kind === 'code')
      return first < 0 || stretch.some(({ kind }) => kind === 'heading') ? [] : stretch.slice(first)
    }),
  )
}

function continues({ kind, gap }: OutputBlock, entry: OutputBlock | undefined): boolean {
  // Under a template whose entries are no list items, an edited entry may go on for several paragraphs.
  return kind === 'text' && (gap.split('\n').length < 3 || entry?.kind !== 'item')
}
