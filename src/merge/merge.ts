import type { Document } from '../model/document.ts'
import { toLf } from '../text/decode.ts'
import { restoreLineEnds } from './line-ends.ts'
import { readBody, type Reading } from './managed-region.ts'
import { kindOf, piecesOf, type Piece, type Wording } from './pieces.ts'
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
import { sameFacts, type Facts } from './state.ts'
import { staleTextWarnings } from './warnings.ts'

interface MergeOptions {
  /** Text or a `/pattern/` that says where our part goes, as `<!-- draftwright -->` does. */
  placeholder?: string | undefined
  /** With it, a link to another repository's pull request is not taken for one of ours. */
  repositoryUrl?: string | undefined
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
}

/** A three-way merge of what we last wrote (hashes in the begin marker), what is there now, and today's notes. */
export function mergeBody(body: string, document: Document, options: MergeOptions = {}): Merged {
  const { limit, facts = {} } = options
  const source = toLf(body)
  const pieces = piecesOf(document, options.carried)
  const context = { ...options, tag: facts.tag }
  const reading = readBody(source, pieces, context)
  const blocks = outputOf(reading)
  const settled = settledIds(reading.matching)
  const asRead = printBlocks(blocks)
  const warnings = staleTextWarnings(reading, pieces, context)
  const isCurrent = reading.intact && sameFacts(reading.state?.facts ?? {}, facts)

  const spare = limit ? expendable(pieces, limit).filter(({ ids }) => !ids.some((id) => settled.has(id))) : []
  const reviseWithout = (cut: Piece[]): OutputBlock[] =>
    revise(blocks, limit && cut.length > 0 ? withoutCut(pieces, cut, limit) : pieces, settled)
  const print = (revised: OutputBlock[]): string =>
    printBody(reading, printBlocks(revised) === asRead ? revised : tidy(revised), facts)

  // What was cut before stays cut while nothing is new. Otherwise each word typed would cost an entry, and a write.
  const standing = new Set(blocks.flatMap(({ stored }) => stored.flatMap(({ ids }) => ids)))
  const cutBefore = standing.has('passage:more')
    ? spare.filter(({ ids }) => !ids.some((id) => standing.has(id)))
    : []
  if (isCurrent && blocks.length > 0 && printBlocks(reviseWithout(cutBefore)) === asRead) {
    return { body, added: [], warnings: [...warnings, ...cutWarnings(cutBefore)] }
  }

  let cut: Piece[] = []
  let revised = reviseWithout(cut)
  let merged = print(revised)
  while (limit && bodyLength(merged) > limit.length && cut.length < spare.length) {
    cut = [...cut, ...enoughToSave(bodyLength(merged) - limit.length, spare.slice(cut.length))]
    revised = reviseWithout(cut)
    merged = print(revised)
  }
  return {
    body: merged.trim() === source.trim() ? body : restoreLineEnds(body, merged),
    added: addedIds(reading, revised),
    warnings: [...warnings, ...cutWarnings(cut)],
  }
}

function addedIds({ state, matching }: Reading, blocks: OutputBlock[]): string[] {
  const known = new Set([...(state?.stored ?? []), ...matching.matches.keys()].flatMap(({ ids }) => ids))
  const entries = blocks.flatMap(({ stored }) => stored).filter((held) => kindOf(held) === 'entry')
  return entries.flatMap(({ ids }) => ids).filter((id) => !known.has(id))
}
