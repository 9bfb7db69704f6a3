import { type Block, isMarker, joinBlocks, readBlocks } from '../../../merge/blocks.ts'
import { citations } from '../../../merge/citations.ts'
import { type Context, readItems } from '../../../changelog/read.ts'
import { findCoverage } from '../../../written/section-coverage.ts'
import { fingerprint } from '../../../merge/fingerprint.ts'
import { chooseMarkers } from '../../../merge/managed-region.ts'
import { kindOf, type Piece, piecesOf, TOP } from '../../../merge/pieces.ts'
import { type StoredPiece, printMarkers } from '../../../merge/state.ts'
import type { Document, EntryPart } from '../../../model/document.ts'
import type { Release } from '../../../model/release.ts'
import { isBlank } from '../../../changelog/lines.ts'
import { foldInto, withoutBlankEnds } from './unreleased.ts'

/**
 * Moves what people wrote into our part of a release's text, and records it there as their wording of the changes
 * that it cites. The merge then adds only the rest. A text with no markers is all theirs.
 */
export function takeOver(
  body: string,
  news: string,
  document: Document,
  release: Release,
  context: Context,
): string {
  const { blocks } = readBlocks(body)
  const { begin, end, state } = chooseMarkers(blocks)
  const theirs = begin ? news : foldInto(body, news)
  if (isBlank(theirs)) return body

  const cited = citedEntries(theirs, document, release, context)
  const [from, to] = begin ? [blocks.indexOf(begin), end ? blocks.indexOf(end) : blocks.length] : [0, 0]
  const replaced = new Set([...cited.keys()].map(({ hash }) => hash))
  const inside = blocks
    .slice(from + 1, to)
    .filter((block) => !isMarker(block) && !replaced.has(fingerprint(block.text)))
  const ids = new Set([...cited.keys()].flatMap((piece) => piece.ids))
  const kept =
    state?.stored.filter((each) => each.status === 'reworded' || !each.ids.some((id) => ids.has(id))) ?? []
  const { above, below } = printMarkers({ facts: {}, stored: [...kept, ...cited.values()], sum: null })
  const around = (some: Block[]): string => (begin ? withoutBlankEnds(joinBlocks(some)) : '')
  return [
    around(blocks.slice(0, from)),
    above,
    foldInto(joinBlocks(inside), theirs),
    below,
    around(blocks.slice(to + 1)),
  ]
    .filter(Boolean)
    .join('\n\n')
}

/** The entries that the text tells of already, and what to store for each. */
function citedEntries(
  text: string,
  document: Document,
  { changes }: Release,
  context: Context,
): Map<Piece, StoredPiece> {
  const blocks = readBlocks(text).blocks.filter(({ kind }) => kind !== 'code')
  const blockOf = new Map(
    blocks.flatMap((block) => readItems(block.text, context).map((item) => [item, block] as const)),
  )
  const { itemsOf } = findCoverage([...blockOf.keys()], changes)
  const itemsById = new Map([...itemsOf].map(([{ id }, items]) => [id, items]))
  const isInPassing = (block: Block, id: string): boolean =>
    citations(block.text).some((each) => each.id === id && each.passing)
  const mentions = piecesOf(document)
    .filter((piece) => kindOf(piece) === 'entry')
    .flatMap((piece) =>
      piece.ids.flatMap((id) =>
        (itemsById.get(id) ?? [])
          .flatMap((item) => blockOf.get(item) ?? [])
          .map((block) => ({ piece, block, passing: isInPassing(block, id) })),
      ),
    )
    .sort((a, b) => Number(a.passing) - Number(b.passing))

  const cited = new Map<Piece, StoredPiece>()
  const taken = new Set<Block>()
  for (const { piece, block } of mentions) {
    const hash = fingerprint(block.text)
    if (cited.has(piece) || hash === piece.hash) continue
    // An item words one change. Any other that is mentioned only needs no entry of ours.
    const words = block.kind === 'item' && !taken.has(block)
    cited.set(piece, {
      ids: piece.ids,
      group: TOP,
      alerts: piece.alerts,
      hash: words ? hash : '',
      status: words ? 'reworded' : 'deleted',
    })
    taken.add(block)
  }
  return cited
}

/** Without the entries for changes that the text tells of. An entry that is there word for word counts too. */
export function withoutCovered(
  document: Document,
  text: string,
  { changes }: Release,
  context: Context,
): Document {
  const covered = new Set(
    [...findCoverage(readItems(text, context), changes).itemsOf.keys()].map(({ id }) => id),
  )
  return document.flatMap((part): Document => {
    if (part.kind === 'passage') return isBlank(text) ? [part] : []
    const entries = part.entries.filter(
      (entry) => !entry.changes.some((id) => covered.has(id)) && !text.includes(entry.markdown),
    )
    return entries.length > 0 ? [{ ...part, entries }] : []
  })
}

/**
 * Takes the entries that people wrote themselves out of our sections. The merge puts a new entry beside its
 * neighbour, which would be under "Removed" if that is where they listed the neighbour.
 */
export function withTheirsApart(document: Document, body: string): Document {
  const stored = chooseMarkers(readBlocks(body).blocks).state?.stored ?? []
  const ids = new Set(
    stored.flatMap((each) => (each.group === TOP && each.status !== 'ours' ? each.ids : [])),
  )
  const isTheirs = ({ changes }: EntryPart): boolean => changes.some((id) => ids.has(id))
  const headed = document.flatMap((part) => (part.kind === 'section' && part.opening !== '' ? part : []))
  const theirs = headed.flatMap(({ entries }) => entries.filter(isTheirs))
  if (theirs.length === 0) return document
  const rest = document
    .map((part) =>
      part.kind === 'section' && headed.includes(part)
        ? { ...part, entries: part.entries.filter((entry) => !isTheirs(entry)) }
        : part,
    )
    .filter((part) => part.kind === 'passage' || part.entries.length > 0)
  return [{ kind: 'section', key: 'theirs', opening: '', closing: '', entries: theirs }, ...rest]
}
