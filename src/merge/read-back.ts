import type { Document } from '../model/document.ts'
import { groupBy, unique } from '../text/collections.ts'
import { toLf } from '../text/decode.ts'
import { isMarker, joinBlocks, MARKER, readBlocks, type Block } from './blocks.ts'
import { fingerprint } from './fingerprint.ts'
import { chooseMarkers, readBody } from './managed-region.ts'
import { kindOf, piecesOf, type Wording } from './pieces.ts'
import { FORMAT, readBeginMarker, type Facts, type State } from './state.ts'

/** The entries that people have reworded in a body or changelog section. Today's `document` helps to tell which is which. */
export function rewordedEntries(body: string, document: Document = []): Wording[] {
  if ((stateOf(body)?.format ?? Infinity) > FORMAT) return []
  const { matches } = readBody(toLf(body), piecesOf(document), {}).matching
  const reworded = [...matches].flatMap(([tracked, { blocks, untouched }]) => {
    const markdown = joinBlocks(blocks).trim()
    const isEdited =
      !untouched &&
      tracked.status !== 'new' &&
      (tracked.status !== 'ours' || fingerprint(markdown) !== tracked.hash)
    // Of an entry of several paragraphs we may have found only the first.
    const isWhole = blocks[0]?.kind === 'item' || tracked.piece?.markdown.includes('\n') === false
    return kindOf(tracked) === 'entry' && isEdited && isWhole
      ? [{ ids: tracked.ids, block: blocks[0], markdown }]
      : []
  })
  return [...groupBy(reworded, ({ block }) => block).values()]
    .map((entries) => ({
      changes: unique(entries.flatMap(({ ids }) => ids)),
      markdown: entries[0]?.markdown ?? '',
    }))
    .filter(({ changes }) => changes.length > 0)
}

/** What the last run stored. Null for a body without our begin marker, or with one that we cannot read. */
export const factsOf = (body: string): Facts | null => stateOf(body)?.facts ?? null

function stateOf(body: string): State | null {
  const source = toLf(body)
  const [first, , third] = source.matchAll(MARKER)
  if (!first) return null
  // Parsing is slow, and needed only where the first marker could be in code or one of several.
  const isPlain = first[1] === 'begin' && !third && !/`|~~~|\t| {4}/.test(source.slice(0, first.index))
  return isPlain ? readBeginMarker(first[0]) : chooseMarkers(readBlocks(source).blocks).state
}

/** The body as a visitor reads it, with LF line ends. */
export function stripMarkers(body: string): string {
  const source = toLf(body)
  if (!source.includes('draftwright')) return source.trim()
  const { blocks } = readBlocks(source)
  const isHidden = (block: Block | undefined): boolean =>
    block !== undefined && (isMarker(block) || block.kind === 'placeholder')
  const visible = blocks.flatMap((block, at) =>
    isHidden(block) ? [] : [isHidden(blocks[at - 1]) ? { ...block, gap: '\n\n' } : block],
  )
  return joinBlocks(visible).trim()
}
