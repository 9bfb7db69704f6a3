import type { Document } from '../model/document.ts'
import { groupBy, unique } from '../text/collections.ts'
import { toLf } from '../text/decode.ts'
import { count } from '../text/phrases.ts'
import { isMarker, joinBlocks, MARKER, readBlocks, type Block } from './blocks.ts'
import { citations, citedIds } from './citations.ts'
import {
  groupsOf,
  isFree,
  missing,
  wasEditedAgain,
  type Matching,
  type TrackedPiece,
} from './find/matching.ts'
import { sharesWords } from './find/similarity.ts'
import { blocksOfPeople, chooseMarkers, readBody, type Reading } from './managed-region.ts'
import { isIllustration, isInList, isOpening, kindOf, piecesOf, type Wording } from './pieces.ts'
import { FORMAT, readState, type Facts, type State } from './state.ts'

/** Null for a body without our state, or with one of a newer format. */
function readOurs(body: string, document: Document): Reading | null {
  return (stateOf(body)?.format ?? Infinity) > FORMAT ? null : readBody(toLf(body), piecesOf(document), {})
}

/** The entries that people have reworded in a body or changelog section. Today's `document` helps to tell which is which. */
export function rewordedEntries(body: string, document: Document = []): Wording[] {
  const reading = readOurs(body, document)
  return reading ? rewordings(reading).map(({ wording }) => wording) : []
}

/** What a later release can take from a prerelease's body, and in words what it cannot, such as `2 deletions`. */
export function readPrerelease(body: string, document: Document): { carried: Wording[]; left: string[] } {
  const reading = readOurs(body, document)
  if (!reading) return { carried: [], left: [] }
  // A line that only stands where an entry stood may be a note about the prerelease itself.
  const sure = rewordings(reading).filter(({ isSure }) => isSure)
  return {
    carried: sure.map(({ wording }) => wording),
    left: describeEdits(reading, new Set(sure.flatMap(({ blocks }) => blocks))),
  }
}

/** The edits in another draft, in words. */
export function editsOf(body: string, document: Document): string[] {
  const reading = readOurs(body, document)
  return reading ? describeEdits(reading) : []
}

function rewordings({ inside, matching }: Reading): { wording: Wording; blocks: Block[]; isSure: boolean }[] {
  const groups = groupsOf(inside, matching)
  const ownItems = inside.filter((block) => block.kind === 'item' && isFree(matching, block))
  const ownItemsById = groupBy(
    ownItems.flatMap((block) =>
      citations(block.text).flatMap(({ id, passing }) => (passing ? [] : { id, block })),
    ),
    ({ id }) => id,
  )
  const entries = [...matching.matches].filter(
    ([tracked]) => tracked.ids.length > 0 && kindOf(tracked) === 'entry',
  )
  return [...groupBy(entries, ([, { blocks }]) => blocks[0])].flatMap(([first, [entry, ...merged]]) => {
    if (!first || !entry) return []
    const [tracked, match] = entry
    const changes = unique([tracked, ...merged.map(([other]) => other)].flatMap(({ ids }) => ids))
    const halves = changes
      .flatMap((id) => ownItemsById.get(id) ?? [])
      .flatMap(({ block }) => (groups.get(block) === groups.get(first) ? block : []))
    // Of an entry of several paragraphs we may have found only the first.
    const isWhole = first.kind === 'item' || tracked.piece?.markdown.includes('\n') === false
    if (!isWhole || !(halves.length > 0 || isReworded(matching, tracked))) return []
    const markdown = [joinBlocks(match.blocks).trim(), ...unique(halves).map(({ text }) => text)].join('\n')
    const isSure =
      tracked.status === 'carried' ||
      citations(markdown).some(({ id }) => changes.includes(id)) ||
      sharesWords(markdown, tracked.piece?.markdown ?? '')
    return {
      wording: { changes, markdown, alerts: tracked.alerts },
      blocks: [...match.blocks, ...halves],
      isSure,
    }
  })
}

function isReworded(matching: Matching, tracked: TrackedPiece): boolean {
  if (tracked.status === 'carried') return true
  if (tracked.status === 'new' || matching.matches.get(tracked)?.untouched) return false
  return tracked.status !== 'ours' || wasEditedAgain(matching, tracked)
}

/** What people did to a body, such as `3 rewordings` and `2 deletions`. The blocks in `except` are not counted. */
export function describeEdits(reading: Reading, except = new Set<Block>()): string[] {
  const { matching, inside } = reading
  const groups = groupsOf(inside, matching)
  const found = [...matching.matches].flatMap(
    ([
      tracked,
      {
        blocks: [block],
      },
    ]) => (block && tracked.ids.length > 0 && !isIllustration(tracked) ? { tracked, block } : []),
  )
  const reworded = found.filter(({ tracked, block }) => isReworded(matching, tracked) && !except.has(block))
  const moved = found.filter(
    ({ tracked, block }) =>
      isInList(tracked) && tracked.status !== 'new' && groups.get(block) !== tracked.group,
  )
  const deleted = missing(matching).filter(
    (tracked) => tracked.status !== 'new' && !isOpening(tracked) && !isIllustration(tracked),
  )
  const added = blocksOfPeople(reading).filter(
    (block) => isFree(matching, block) && block.kind !== 'unfold' && !except.has(block),
  )
  return Object.entries({ rewording: reworded, deletion: deleted, move: moved, addition: added }).flatMap(
    ([noun, edits]) => (edits.length > 0 ? count(edits.length, noun) : []),
  )
}

/** What the last run stored. Null for a body without our comments, or with ones that we cannot read. */
export const factsOf = (body: string): Facts | null => stateOf(body)?.facts ?? null

function stateOf(body: string): State | null {
  const source = toLf(body)
  const markers = [...source.matchAll(MARKER)]
  const [first, second] = markers
  if (!first) return null
  // Parsing is slow, and needed only where the first marker could be in code or one of several.
  const isPlain =
    /^begin,(?:state,)?end$/.test(markers.map(([, kind]) => kind).join()) &&
    !/`|~~~|\t| {4}/.test(source.slice(0, first.index))
  return isPlain ? readState(first[0], second?.[0]) : chooseMarkers(readBlocks(source).blocks).state
}

const TRANSLATION_COMMENT = /^<!-- \/?translation:[^<>]*-->$/

/** The body with its edits and without our comments, with LF line ends. */
export function stripMarkers(body: string): string {
  const source = toLf(body)
  if (!source.includes('draftwright')) return source.trim()
  const { blocks } = readBlocks(source)
  const isHidden = (block: Block | undefined): boolean =>
    block !== undefined &&
    (isMarker(block) || block.kind === 'placeholder' || TRANSLATION_COMMENT.test(block.text))
  const visible = blocks.flatMap((block, at) =>
    isHidden(block) ? [] : [isHidden(blocks[at - 1]) ? { ...block, gap: '\n\n' } : block],
  )
  return joinBlocks(visible).trim()
}

/** The changes that a body lists: by its state, or else by its references. */
export function listedIds(body: string): string[] {
  const stored = stateOf(body)?.stored ?? []
  return stored.length > 0 ? stored.flatMap(({ ids }) => ids) : citedIds(body)
}
