import { unescape } from 'node:querystring'
import { unique } from '../text/collections.ts'
import { nameSome } from '../text/phrases.ts'
import { parseTag } from '../versions/tag.ts'
import { joinBlocks } from './blocks.ts'
import { citations, citedIds } from './citations.ts'
import { missing } from './find/matching.ts'
import type { Reading, ReadingOptions } from './managed-region.ts'
import { idOf, kindOf, type Piece } from './pieces.ts'

/** Where what a person wrote, which we never change, may have stopped being true. */
export function staleTextWarnings(
  reading: Reading,
  pieces: Piece[],
  { repositoryUrl, tag }: ReadingOptions,
): string[] {
  const outdated = outdatedPassages(reading, tag)
  const unshipped = unshippedIds(reading, pieces, repositoryUrl)
  const uncited = uncitedIds(reading)
  return [
    unshipped.length > 0 &&
      `Text that was edited by hand still stands for ${nameSome(unshipped)}, which this release no longer lists. It was kept: delete it if it is no longer true.`,
    uncited.length > 0 &&
      `An entry that was edited by hand should now also cover ${nameSome(uncited)}. It was kept as it is: check its wording and add the reference.`,
    outdated.length > 0 &&
      `Text that was edited by hand (${outdated.join(', ')}) was kept, so it does not follow the new changes or version. Check that it is still true.`,
    adoptedEditedPassage(reading) &&
      'The notes had no markers, so text that differs from what Draftwright would write is kept as yours from now on. Check that the opening and the links are still true.',
  ].filter((warning) => warning !== false)
}

function unshippedIds(
  { before, inside, after, matching }: Reading,
  pieces: Piece[],
  repositoryUrl: string | undefined,
): string[] {
  const listed = new Set(pieces.flatMap(({ ids }) => ids))
  const left = matching.allTracked
    .filter((tracked) => kindOf(tracked) === 'entry')
    .flatMap((tracked) =>
      tracked.ids.filter((id) => !listed.has(id)).map((id) => ({ id, match: matching.matches.get(tracked) })),
    )
  if (left.length === 0) return []
  const theirs = [...before, ...inside, ...after].filter((block) => {
    const holder = matching.holders.get(block)
    return block.kind !== 'code' && !(holder && matching.matches.get(holder)?.untouched)
  })
  const cited = new Set(theirs.flatMap(({ text }) => citations(text, repositoryUrl)).map(({ id }) => id))
  return unique(
    left.filter(({ id, match }) => cited.has(id) || match?.untouched === false).map(({ id }) => id),
  )
}

/** Follow-ups that have joined an entry since it was reworded. */
function uncitedIds({ matching }: Reading): string[] {
  const known = new Set(matching.allTracked.flatMap(({ ids }) => ids))
  return [...matching.matches].flatMap(([{ piece }, { blocks, untouched }]) => {
    const joined = untouched ? [] : (piece?.ids.filter((id) => !known.has(id)) ?? [])
    return joined.filter((id) => !blocks.some(({ text }) => citedIds(text).includes(id)))
  })
}

/** These come from a template, not from the changes. */
const FIXED_PASSAGES = ['passage:header', 'passage:footer', 'passage:compare']

/** The edited passages that tell of the changes when there are new ones, or that name a version the draft has left. */
function outdatedPassages({ state, matching }: Reading, tag: string | null | undefined): string[] {
  if (!state) return []
  const hasNews = missing(matching).some((tracked) => tracked.status === 'new' && kindOf(tracked) === 'entry')
  const oldVersion = state.facts.tag === tag ? undefined : parseTag(state.facts.tag ?? '')?.version
  return [...matching.matches].flatMap(([tracked, { blocks, untouched }]) => {
    if (untouched || !tracked.piece || kindOf(tracked) !== 'passage') return []
    const lacksNews = hasNews && !FIXED_PASSAGES.includes(idOf(tracked))
    const namesOldVersion = oldVersion !== undefined && joinBlocks(blocks).includes(oldVersion)
    return lacksNews || namesOldVersion ? unescape(idOf(tracked).slice('passage:'.length)) : []
  })
}

function adoptedEditedPassage({ state, inside, matching }: Reading): boolean {
  if (state) return false
  return inside.some((block) => {
    const holder = matching.holders.get(block)
    return holder !== undefined && kindOf(holder) === 'passage' && !matching.matches.get(holder)?.untouched
  })
}
