import type { Document } from '../model/document.ts'
import { toLf } from '../text/decode.ts'
import { MARKER } from './blocks.ts'
import { restoreLineEnds } from './line-ends.ts'
import { readBody, type Reading } from './managed-region.ts'
import { describeEdits } from './read-back.ts'
import { kindOf, piecesOf, warningKey, type Piece, type Wording } from './pieces.ts'
import { revise, settledIds } from './rework/revise.ts'
import { printBody, printBlocks, outputOf, type OutputBlock } from './rework/output.ts'
import {
  bodyLength,
  cutWarnings,
  enoughToSave,
  expendable,
  withoutCut,
  type Limit,
} from './rework/shorten.ts'
import { tidy } from './rework/tidy.ts'
import { recounted } from './recount.ts'
import { catchUp } from './since-edit.ts'
import { sameFacts, type Facts } from './state.ts'
import { restoredWarnings, reviewEdits, strandedWarnings } from './warnings.ts'

interface MergeOptions {
  /** Text or a `/pattern/` that says where our part goes, as `<!-- draftwright -->` does. */
  placeholder?: string | undefined
  /** With it, a link to another repository's pull request is not taken for one of ours. */
  repositoryUrl?: string | undefined
  /** In someone else's text with no placeholder, our part goes first and not last. */
  above?: boolean | undefined
  limit?: Limit | undefined
  /** Wording to use in place of ours. The later of two for one change wins. */
  carried?: Wording[] | undefined
  /** Stored for the next run. `factsOf` gives them back. */
  facts?: Facts | undefined
}

export interface Merged {
  /** The very text that was given, if there is nothing new to say. */
  body: string
  /** The ids of the changes that this run was the first to list. */
  added: string[]
  warnings: string[]
  /** What people did to our part and was kept, such as `3 rewordings`. */
  kept: string[]
}

/** A three-way merge of what we last wrote (hashes in the state), what is there now, and today's notes. */
export function mergeBody(body: string, document: Document, options: MergeOptions = {}): Merged {
  const { limit, facts = {} } = options
  const source = toLf(body)
  const written = piecesOf(document, options.carried)
  const reading = readBody(source, written, { ...options, tag: facts.tag })
  const restored = catchUp(reading.matching)
  const pieces = recounted(written, document, reading)
  const blocks = outputOf(reading)
  const settled = settledIds(reading.matching)
  const asRead = printBlocks(blocks)
  const { warnings, warned } = reviewEdits(reading, pieces, facts, options.repositoryUrl)
  const isCurrent = isStateCurrent(reading, facts, warned)
  const result = (text: string, output: OutputBlock[], cut: Piece[]): Merged => ({
    body: text,
    added: text === body ? [] : addedIds(reading, output),
    warnings: [...restoredWarnings(restored), ...warnings, ...strandedWarnings(output), ...cutWarnings(cut)],
    kept: describeEdits(reading),
  })

  const spare = limit ? expendable(pieces, limit).filter(({ ids }) => !ids.some((id) => settled.has(id))) : []
  const reviseWithout = (cut: Piece[]): OutputBlock[] =>
    revise(blocks, limit && cut.length > 0 ? withoutCut(pieces, cut, limit) : pieces, settled)
  const tidied = (revised: OutputBlock[]): OutputBlock[] =>
    printBlocks(revised) === asRead ? revised : tidy(revised)
  const print = (output: OutputBlock[]): string => printBody(reading, output, facts, warned)

  // What was cut before stays cut while nothing is new. Otherwise each word typed would cost an entry, and a write.
  const standing = new Set(blocks.flatMap(({ stored }) => stored.flatMap(({ ids }) => ids)))
  const cutBefore = standing.has('passage:more')
    ? spare.filter(({ ids }) => !ids.some((id) => standing.has(id)))
    : []
  if (isCurrent && blocks.length > 0 && printBlocks(reviseWithout(cutBefore)) === asRead) {
    return result(body, blocks, cutBefore)
  }

  let cut: Piece[] = []
  let revised = tidied(reviseWithout(cut))
  let merged = print(revised)
  while (limit && bodyLength(merged) > limit.length && cut.length < spare.length) {
    cut = [...cut, ...enoughToSave(bodyLength(merged) - limit.length, spare.slice(cut.length))]
    revised = tidied(reviseWithout(cut))
    merged = print(revised)
  }
  // A state that is only in an older format, or packed differently, is no reason to write.
  const isSame =
    merged.trim() === source.trim() || (isCurrent && withoutComments(merged) === withoutComments(source))
  return result(isSame ? body : restoreLineEnds(body, merged), revised, cut)
}

const withoutComments = (body: string): string =>
  body
    .replace(MARKER, '')
    .replace(/\n{2,}/g, '\n\n')
    .trim()

function isStateCurrent({ intact, state }: Reading, facts: Facts, warned: Set<string>): boolean {
  const before = new Set(state?.stored.filter((piece) => piece.warned).map(warningKey))
  const sameWarnings =
    [...before].every((key) => warned.has(key)) && [...warned].every((key) => before.has(key))
  return intact && sameFacts(state?.facts ?? {}, facts) && sameWarnings
}

function addedIds({ state, matching }: Reading, blocks: OutputBlock[]): string[] {
  const known = new Set([...(state?.stored ?? []), ...matching.matches.keys()].flatMap(({ ids }) => ids))
  const entries = blocks.flatMap(({ stored }) => stored).filter((held) => kindOf(held) === 'entry')
  return entries.flatMap(({ ids }) => ids).filter((id) => !known.has(id))
}
