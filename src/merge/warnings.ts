// We never change what a person wrote, so we say where it may have stopped being true.
import { unescape } from 'node:querystring'
import { unique } from '../text/collections.ts'
import { count, escapeRegExp, nameSome } from '../text/phrases.ts'
import { parseTag } from '../versions/tag.ts'
import type { Block } from './blocks.ts'
import { citations, citedIds } from './citations.ts'
import { isFree, missing, wasEditedAgain, type TrackedPiece } from './find/matching.ts'
import { wordsOf } from './find/similarity.ts'
import { fingerprint } from './fingerprint.ts'
import { blocksOfPeople, type Reading } from './managed-region.ts'
import { hasNewAlert, idOf, isIllustration, kindOf, warningKey, type Piece } from './pieces.ts'
import { emptyHeadings } from './rework/tidy.ts'
import type { OutputBlock } from './rework/output.ts'
import type { Facts } from './state.ts'

export interface Review {
  warnings: string[]
  /** The `warningKey` of each piece whose warning the next run could not work out again. */
  warned: Set<string>
}

export function reviewEdits(reading: Reading, pieces: Piece[], facts: Facts, repositoryUrl = ''): Review {
  const theirs = blocksOfPeople(reading).filter(({ kind }) => kind !== 'code')
  const unshipped = unshippedIds(reading, pieces, theirs, repositoryUrl)
  const uncited = uncitedIds(reading)
  const landed = landedIds(reading, pieces, theirs, repositoryUrl)
  const important = newlyImportant(reading)
  const outdated = outdatedPassages(reading)
  const { items, added } = possibleDoubles(reading, theirs)
  const version = outdatedVersion(theirs.map(({ text }) => text).join('\n'), facts)
  const warnings = [
    ...important.flatMap(({ piece }) => (piece ? importantWarning(piece) : [])),
    unshipped.length > 0 &&
      `Text that was edited by hand still stands for ${nameSome(unshipped)}, which this release no longer lists. It was kept: delete it if it is no longer true.`,
    uncited.length > 0 &&
      `An entry that was edited by hand should now also cover ${nameSome(uncited)}. It was kept as it is: check its wording and add the reference.`,
    landed.length > 0 &&
      `Text that was written by hand cites ${nameSome(landed)}, which this release now lists. It was kept: check that it is still true.`,
    outdated.length > 0 &&
      (reading.state?.stored.length
        ? `Text that was edited by hand (${outdated.map(passageName).join(', ')}) was kept, so it does not follow the new changes. Check that it is still true.`
        : 'The notes had no markers, so text that differs from what Draftwright would write is kept as yours from now on. Check that the opening and the links are still true.'),
    version !== undefined &&
      `Text that was written by hand names ${version}, but the notes are now for ${facts.tag}. It was kept: correct the version.`,
    added.length > 0 &&
      `Draftwright could not tell which changes ${count(items.length, 'line')} of the draft describe, and added ${count(added.length, 'entry', 'entries')} (${nameSome(added.map(idOf))}). Some changes may now be listed twice: delete the entries that you do not want.`,
  ]
  return {
    warnings: warnings.filter((warning) => warning !== false),
    warned: new Set([...[...important, ...outdated, ...added].map(warningKey), ...items]),
  }
}

function unshippedIds(
  { matching }: Reading,
  pieces: Piece[],
  theirs: Block[],
  repositoryUrl: string,
): string[] {
  const listed = new Set(pieces.flatMap(({ ids }) => ids))
  const left = matching.allTracked
    .filter((tracked) => kindOf(tracked) === 'entry')
    .flatMap((tracked) =>
      tracked.ids.filter((id) => !listed.has(id)).map((id) => ({ id, match: matching.matches.get(tracked) })),
    )
  if (left.length === 0) return []
  const cited = idsCitedIn(theirs, repositoryUrl)
  return unique(
    left.filter(({ id, match }) => cited.has(id) || match?.untouched === false).map(({ id }) => id),
  )
}

const idsCitedIn = (blocks: Block[], repositoryUrl: string): Set<string> =>
  new Set(blocks.flatMap(({ text }) => citations(text, repositoryUrl)).map(({ id }) => id))

/** Follow-ups that have joined an entry since it was reworded. */
function uncitedIds({ matching }: Reading): string[] {
  const known = new Set(matching.allTracked.flatMap(({ ids }) => ids))
  return [...matching.matches].flatMap(([{ piece }, { blocks, untouched }]) => {
    const joined = untouched ? [] : (piece?.ids.filter((id) => !known.has(id)) ?? [])
    return joined.filter((id) => !blocks.some(({ text }) => citedIds(text).includes(id)))
  })
}

/** The changes that a person's line cited before they landed, and the listed fixes that a known issue cites. */
function landedIds(
  { state, matching, knownIssues }: Reading,
  pieces: Piece[],
  theirs: Block[],
  repositoryUrl: string,
): string[] {
  const items = theirs.filter((block) => block.kind === 'item' && isFree(matching, block))
  const citedEarly = idsCitedIn(state?.stored.length ? items : [], repositoryUrl)
  const citedAsIssue = idsCitedIn(
    theirs.filter((block) => knownIssues.has(block)),
    repositoryUrl,
  )
  const stored = new Set(state?.stored.flatMap(({ ids }) => ids))
  const fresh = new Set(missing(matching).flatMap(({ ids }) => ids.filter((id) => !stored.has(id))))
  return pieces.flatMap(({ ids, group }) =>
    ids.filter(
      (id) =>
        (fresh.has(id) && citedEarly.has(id)) ||
        (citedAsIssue.has(id) && (fresh.has(id) || /fix/i.test(group))),
    ),
  )
}

/** Reworded entries that have become breaking or a security fix since. */
function newlyImportant({ matching }: Reading): TrackedPiece[] {
  return [...matching.matches].flatMap(([tracked, { untouched }]) =>
    !untouched && tracked.piece && hasNewAlert(tracked.piece, tracked.alerts) ? tracked : [],
  )
}

function importantWarning(piece: Piece): string {
  const name = kindOf(piece) === 'entry' ? nameSome(piece.ids) : 'a note'
  return `The entry for ${name} was edited by hand before it was known to be a breaking change or a security fix, or before it had migration text. Edit it again to end this warning. Draftwright would write: ${piece.markdown.replace(/\s+/g, ' ')}`
}

export function restoredWarnings(restored: Piece[]): string[] {
  if (restored.length === 0) return []
  return [
    `A deleted entry is listed again, because it now tells of a breaking change or a security fix: ${nameSome(restored.flatMap(({ ids }) => ids))}. If you delete it again, it stays deleted.`,
  ]
}

/** These do not tell of the changes, so new changes cannot outdate them. */
const FIXED_PASSAGE = /^passage:(?:header|footer|compare|other-changes|written-)/

/** The edited passages that new changes have outdated, or that may be old text of ours because the state was lost. */
function outdatedPassages({ state, inside, matching }: Reading): TrackedPiece[] {
  const hasNews = missing(matching).some((tracked) => tracked.status === 'new' && kindOf(tracked) === 'entry')
  const ours = new Set(inside)
  return [...matching.matches].flatMap(([tracked, { blocks, untouched }]) => {
    if (
      untouched ||
      !tracked.piece ||
      kindOf(tracked) !== 'passage' ||
      !blocks.some((block) => ours.has(block))
    )
      return []
    const lacksNews = hasNews && !FIXED_PASSAGE.test(idOf(tracked))
    const isUnchecked = tracked.warned && !wasEditedAgain(matching, tracked)
    return !state?.stored.length || lacksNews || isUnchecked ? tracked : []
  })
}

const passageName = (passage: TrackedPiece): string => unescape(idOf(passage).slice('passage:'.length))

/** Without the state, a line that cites nothing may be the rewrite of an entry that we now add. `items` are hashes. */
function possibleDoubles(
  { state, inside, matching }: Reading,
  theirs: Block[],
): { items: string[]; added: TrackedPiece[] } {
  const found = [...matching.matches.keys()]
  const isEntry = (tracked: TrackedPiece): boolean => tracked.ids.length > 0 && kindOf(tracked) === 'entry'
  const both = (items: string[], added: TrackedPiece[]) =>
    items.length > 0 && added.length > 0 ? { items, added } : { items: [], added: [] }
  if (state?.stored.length) {
    const warned = found.filter((tracked) => tracked.warned)
    return both(
      warned.filter(({ ids }) => ids.length === 0).map(({ hash }) => hash),
      warned.filter((tracked) => isEntry(tracked) && matching.matches.get(tracked)?.untouched),
    )
  }
  const added = missing(matching).filter(isEntry)
  const wasOurs = inside.length > 0
  const mayBeProse = wasOurs && !found.some(isEntry)
  const items = theirs.filter(
    (block) =>
      (block.kind === 'item' || (mayBeProse && block.kind === 'text')) &&
      isFree(matching, block) &&
      citedIds(block.text).length === 0 &&
      wordsOf(block.text.replace(/`[^`]*`|\[[^[\]]*\]\(/g, '')).length > 1,
  )
  // In a body with nothing of ours, a short list is more likely another tool's downloads than our notes.
  return both(
    wasOurs || items.length * 2 >= added.length ? items.map(({ text }) => fingerprint(text)) : [],
    added,
  )
}

/** The version of a tag that the draft has left, if the text names it. `1.1` names `1.1.0`. */
export function outdatedVersion(text: string, { tag, former }: Facts): string | undefined {
  const current = parseTag(tag ?? '')?.version ?? ''
  const names = (version: string): boolean =>
    !new RegExp(`^${escapeRegExp(version)}(?![\\d])`).test(current) &&
    new RegExp(`(?<!\\d|\\d\\.)${escapeRegExp(version)}(?!\\w|[.-]\\w)`).test(text)
  return (former?.split(' ') ?? [])
    .flatMap((name) => parseTag(name)?.version ?? [])
    .flatMap((version) => [version, version.replace(/^(\d+\.\d+)\.0$/, '$1')])
    .find(names)
}

/** What people's text is left without, once the merge has moved and removed our entries. */
export function strandedWarnings(blocks: OutputBlock[]): string[] {
  const headings = emptyHeadings(blocks).map(({ text }) => `"${text.replace(/^#+ |<[^<>]*>/g, '').trim()}"`)
  const illustrated = blocks
    .flatMap(({ kind, stored }) => (kind === 'item' ? [] : stored.filter(isIllustration)))
    .flatMap((stored) => citedIds(unescape(idOf(stored))))
  return [
    headings.length > 0 &&
      `A heading that was edited by hand has no entries left: ${nameSome(headings)}. It was kept: delete it if you do not need it.`,
    illustrated.length > 0 &&
      `A picture or code block stood under the entry for ${nameSome(illustrated)}, which this release no longer lists. It was kept: delete it if it is no longer true.`,
  ].filter((warning) => warning !== false)
}
