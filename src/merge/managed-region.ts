import { isMarker, MARKER, readBlocks, type Block, type Blocks } from './blocks.ts'
import { findByPosition, findOpeningsByEntries } from './find/by-place.ts'
import {
  findByFingerprint,
  findByFirstLine,
  findBySimilarity,
  findByReference,
  findEnclosed,
  type Search,
} from './find/by-text.ts'
import { hashOf } from './fingerprint.ts'
import { isOpening, kindOf, type Piece } from './pieces.ts'
import { END_MARKER, readBeginMarker, refuseIfNewer, type StoredPiece, type State } from './state.ts'
import { startSearch, type Matching } from './find/matching.ts'

/** A body, cut into our part and the text around it, with every piece looked for. */
export interface Reading extends Omit<Blocks, 'blocks'> {
  before: Block[]
  /** Empty for a pristine part, which is not read: the body is as we left it, and holds no edit. */
  inside: Block[]
  after: Block[]
  /** The white space before the begin marker or the placeholder. Null where there is neither. */
  gap: string | null
  state: State | null
  /** Both markers are there, once each and unharmed. */
  intact: boolean
  matching: Matching
}

export interface ReadingOptions {
  placeholder?: string | undefined
  repositoryUrl?: string | undefined
  /** Where a person has pasted in another release's notes, markers and all, ours are those of this tag. */
  tag?: string | null | undefined
}

export const ITEM = /^(?:[-*+]|\d+[.)]) /

export const sumOf = (before: string, rest: string): string => hashOf(`${before}${rest}`.trim())

/** `source` has LF line ends. */
export function readBody(source: string, pieces: Piece[], options: ReadingOptions): Reading {
  const { blocks: all, ...ends } = readBlocks(withoutPristinePart(source) ?? source, options.placeholder)
  const { begin, end, state } = chooseMarkers(all, options.tag)
  refuseIfNewer(state)
  const stored = state?.stored ?? []
  const blocks = all.filter((block) => block === begin || block === end || !isMarker(block))
  const context = {
    entryKinds: entryKindsOf(pieces),
    repositoryUrl: options.repositoryUrl ?? '',
  }
  const look = (stored: StoredPiece[], inside: Block[], outside: Block[]): Matching =>
    findAll(startSearch(stored, pieces), { ...context, blocks: inside, inside: true }, outside)

  const placeholder = blocks.find(({ kind }) => kind === 'placeholder')
  const [first, last] = [begin ?? placeholder, end ?? placeholder]
  let from = first ? blocks.indexOf(first) + 1 : 0
  let to = last ? blocks.indexOf(last) : blocks.length
  if (!first || !last) {
    const room = blocks.slice(from, to)
    const span = adoptedSpan(room, look(stored, room, []), begin !== undefined || end !== undefined)
    const start = from
    if (!first) from = span ? start + span.from : to
    if (!last) to = span ? start + span.to : from
  }
  const inside = blocks.slice(from, Math.max(from, to))
  const before = blocks.slice(0, first ? from - 1 : from)
  const after = blocks.slice(last ? to + 1 : to)
  // That is how people start from scratch, and how a pristine part is laid out anew.
  const isEmptied = inside.length === 0 && stored.some(({ status }) => status === 'ours')
  return {
    ...ends,
    before,
    inside,
    after,
    gap: first?.gap ?? null,
    state,
    intact:
      blocks.length === all.length &&
      end?.text === END_MARKER &&
      Boolean(begin?.text.endsWith('-->') && state),
    matching: look(isEmptied ? [] : stored, inside, [...before, ...after]),
  }
}

export function chooseMarkers(
  blocks: Block[],
  tag?: string | null,
): { begin: Block | undefined; end: Block | undefined; state: State | null } {
  const begins = blocks
    .filter(({ kind }) => kind === 'begin')
    .map((block) => ({ block, state: readBeginMarker(block.text) }))
  const chosen =
    begins.find(({ state }) => tag && state?.facts.tag === tag) ??
    begins.find(({ state }) => state) ??
    begins[0]
  const end = blocks.slice(chosen ? blocks.indexOf(chosen.block) : 0).find(({ kind }) => kind === 'end')
  // A begin marker that has ended up below the end marker no longer says where our part begins.
  const isAstray = !end && blocks.some(({ kind }) => kind === 'end')
  return { begin: isAstray ? undefined : chosen?.block, end, state: chosen?.state ?? null }
}

/** Spares the parser the whole list, if the sum in the begin marker still holds. */
function withoutPristinePart(source: string): string | null {
  const [begin, end, other] = source.matchAll(MARKER)
  if (!begin || !end || other) return null
  const start = begin.index + begin[0].length
  const isPristine = begin[0].includes(` sum=${sumOf(source.slice(0, begin.index), source.slice(start))} `)
  return isPristine ? `${source.slice(0, start)}\n\n${source.slice(end.index)}` : null
}

function entryKindsOf(pieces: Piece[]): Block['kind'][] {
  const entry = pieces.find((piece) => kindOf(piece) === 'entry' && !piece.carried)
  return !entry || ITEM.test(entry.markdown) ? ['item'] : ['item', 'text', 'heading', 'figure']
}

/** The surest evidence goes first, so that a guess never takes what belongs to another piece. */
function findAll(matching: Matching, inside: Search, around: Block[]): Matching {
  const outside = { ...inside, blocks: around, inside: false }
  if (inside.blocks.length > 0) {
    findByFingerprint(matching, inside)
    findEnclosed(matching, inside)
    findByFirstLine(matching, inside)
    findByReference(matching, inside, false)
    findBySimilarity(matching, inside)
    findByReference(matching, inside, true)
    findOpeningsByEntries(matching, inside)
  }
  if (around.length > 0) findByFingerprint(matching, outside)
  findByPosition(matching, inside)
  if (around.length > 0) {
    findByReference(matching, outside, false)
    findBySimilarity(matching, outside)
    findByReference(matching, outside, true)
  }
  return matching
}

/**
 * Where a marker is missing, our part reaches as far as what we know in it. With both missing, something must read
 * exactly as we would write it, or the body is someone else's. A heading alone could be anyone's.
 */
function adoptedSpan(
  blocks: Block[],
  { matches, holders }: Matching,
  marked: boolean,
): { from: number; to: number } | null {
  const exact = [...matches].filter(([, { untouched }]) => untouched).map(([tracked]) => tracked)
  const hasEntries = [...matches.keys()].some((tracked) => kindOf(tracked) === 'entry')
  if (!marked && !exact.some((tracked) => hasEntries || !isOpening(tracked))) return null
  const from = blocks.findIndex((block) => holders.has(block))
  let to = blocks.findLastIndex((block) => holders.has(block)) + 1
  while (['item', 'unfold'].includes(blocks[to]?.kind ?? '')) to += 1
  return from < 0 ? null : { from, to }
}
