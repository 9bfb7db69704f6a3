import { findKnownIssues, isMarker, ITEM, MARKER, readBlocks, type Block, type Blocks } from './blocks.ts'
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
import { END_MARKER, readState, refuseIfNewer, type StoredPiece, type State } from './state.ts'
import { startSearch, type Matching } from './find/matching.ts'

/** A body, cut into our part and the text around it, with every piece looked for. */
export interface Reading extends Omit<Blocks, 'blocks'> {
  before: Block[]
  /** Empty if the body is just as we left it: there is no edit to find, so our part is not parsed. */
  inside: Block[]
  after: Block[]
  /** The white space before the begin marker or the placeholder. Null where there is neither. */
  gap: string | null
  state: State | null
  /** All our comments are there, once each and unharmed. */
  intact: boolean
  matching: Matching
  knownIssues: Set<Block>
}

export interface ReadingOptions {
  placeholder?: string | undefined
  repositoryUrl?: string | undefined
  /** Where a person has pasted in another release's notes, markers and all, ours are those of this tag. */
  tag?: string | null | undefined
  /** In a body with no markers and no placeholder, our part goes above the text and not below it. */
  above?: boolean | undefined
}

export const sumOf = (before: string, rest: string): string => hashOf(`${before}${rest}`.trim())

/** `source` has LF line ends. */
export function readBody(source: string, pieces: Piece[], options: ReadingOptions): Reading {
  const { blocks: all, ...ends } = readBlocks(withoutPristinePart(source) ?? source, options.placeholder)
  const { begin, comment, end, state } = chooseMarkers(all, options.tag)
  refuseIfNewer(state)
  const stored = state?.stored ?? []
  // Where the end marker is lost, the state comment says where our part ends.
  const closing = end ?? comment
  const blocks = all.filter((block) => block === begin || block === closing || !isMarker(block))
  const knownIssues = findKnownIssues(blocks)
  const context = {
    entryKinds: entryKindsOf(pieces),
    repositoryUrl: options.repositoryUrl ?? '',
    knownIssues,
  }
  const look = (stored: StoredPiece[], inside: Block[], outside: Block[]): Matching =>
    findAll(
      startSearch(stored, pieces),
      { ...context, blocks: inside, inside: true, hasState: stored.length > 0 },
      outside,
    )

  const placeholder = blocks.find(({ kind }) => kind === 'placeholder')
  const [first, last] = [begin ?? placeholder, closing ?? placeholder]
  let from = first ? blocks.indexOf(first) + 1 : 0
  let to = last ? blocks.indexOf(last) : blocks.length
  if (!first || !last) {
    const room = blocks.slice(from, to)
    const span = adoptedSpan(room, look(stored, room, []), begin !== undefined || closing !== undefined)
    const start = from
    if (!first) from = span ? start + span.from : options.above && !last ? 0 : to
    if (!last) to = span ? start + span.to : from
  }
  const inside = blocks.slice(from, Math.max(from, to))
  const before = blocks.slice(0, first ? from - 1 : from)
  const after = blocks.slice(last ? to + 1 : to)
  const markers = all.filter(isMarker)
  // People empty our part to start from scratch. An unedited part was not read, so it is written from scratch too.
  const isEmptied = inside.length === 0 && stored.some(({ status }) => status === 'ours')
  return {
    ...ends,
    before,
    inside,
    after,
    gap: first?.gap ?? null,
    state,
    intact:
      markers.length === (state?.format === 1 ? 2 : 3) &&
      markers.every(({ text }) => text.endsWith('-->')) &&
      end?.text === END_MARKER &&
      Boolean(begin && state),
    knownIssues,
    matching: look(isEmptied ? [] : stored, inside, [...before, ...after]),
  }
}

/** The blocks that a person wrote or edited. */
export function blocksOfPeople({ before, inside, after, matching }: Reading): Block[] {
  return [...before, ...inside, ...after].filter((block) => {
    const holder = matching.holders.get(block)
    return block.kind !== 'placeholder' && !(holder && matching.matches.get(holder)?.untouched)
  })
}

interface Markers {
  begin: Block | undefined
  /** The comment that holds the state. Format 1 has none. */
  comment: Block | undefined
  end: Block | undefined
  state: State | null
}

export function chooseMarkers(blocks: Block[], tag?: string | null): Markers {
  const markers = blocks.filter(isMarker)
  const comments = markers.filter(({ kind }) => kind === 'state')
  const starts = markers.filter(({ kind }) => kind === 'begin')
  const parts = (starts.length > 0 ? starts : [undefined]).map((begin) => {
    const next = markers.slice(begin ? markers.indexOf(begin) + 1 : 0).find(({ kind }) => kind !== 'end')
    const comment = starts.length <= 1 ? (next ?? comments[0]) : next?.kind === 'state' ? next : undefined
    return { begin, comment, state: readState(begin?.text, comment?.text) }
  })
  const {
    begin,
    comment,
    state = null,
  } = parts.find(({ state }) => tag && state?.facts.tag === tag) ??
  parts.find(({ state }) => state) ??
  parts[0] ??
  {}
  const below = markers.slice(begin ? markers.indexOf(begin) : 0)
  const end = below.find(({ kind }) => kind === 'end')
  // A begin marker that has ended up below the end marker no longer says where our part begins.
  const isMisplaced = !end && markers.some(({ kind }) => kind === 'end')
  return {
    begin: isMisplaced ? undefined : begin,
    comment: below.find((block) => block === comment),
    end,
    state,
  }
}

/** Spares the parser the whole list, if the sum in the state still holds. */
function withoutPristinePart(source: string): string | null {
  const [begin, second, third, other] = source.matchAll(MARKER)
  if (!begin || !second || other) return null
  const holder = third ? second : begin
  const sum = sumOf(source.slice(0, holder.index), source.slice(holder.index + holder[0].length))
  if (!holder[0].includes(` sum=${sum} `)) return null
  return `${source.slice(0, begin.index + begin[0].length)}\n\n${source.slice(second.index)}`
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
    findByFirstLine(matching, outside)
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
