import { joinBlocks } from '../blocks.ts'
import { fingerprint } from '../fingerprint.ts'
import { sumOf, type Reading } from '../managed-region.ts'
import { isInList, isOpening } from '../pieces.ts'
import { END_MARKER, printBeginMarker, type Facts, type StoredEntry } from '../state.ts'
import { printRows, type Row } from './rows.ts'

/** The text around our part as it was, and between the markers the rows, with the state that describes them. */
export function printBody(reading: Reading, rows: Row[], facts: Facts): string {
  const { before, inside, after, gap, tail, unclosed } = reading
  const isAppended = gap === null && after.length === 0
  const above = joinBlocks(before) + (isAppended && unclosed && inside.length === 0 ? `\n${unclosed}` : '')
  const lead =
    above + ownLine(gap ?? (inside[0]?.gap || (isAppended ? tail : '')), above !== '', gap === null)
  const below = joinBlocks(after) + (isAppended && inside.length === 0 ? '' : tail)
  const trail = after.length > 0 && !/^[ \t]*\n/.test(below) ? `\n\n${below}` : below
  const rest = `\n\n${[printRows(rows), END_MARKER].filter(Boolean).join('\n\n')}${trail}`

  const memos = [...rows.flatMap((row) => row.memos), ...absentMemos(reading)]
  const isPristine = inside.length === 0 && memos.every(({ fate }) => fate === 'ours')
  return lead + printBeginMarker({ facts, memos, sum: isPristine ? sumOf(lead, rest) : null }) + rest
}

/** A marker must start its line. One that we add also gets a blank line above it. */
function ownLine(gap: string, followsText: boolean, isNew: boolean): string {
  const breaks = gap.split('\n').length - 1
  if (!followsText || breaks >= (isNew ? 2 : 1)) return gap
  return gap + '\n'.repeat(2 - breaks)
}

/** What we once listed and a person has deleted, or lifted out of our part. */
function absentMemos({ findings, inside }: Reading): StoredEntry[] {
  const ours = new Set(inside)
  return findings.traces.flatMap((trace): StoredEntry[] => {
    const { ids, group, fate } = trace
    const [block] = findings.finds.get(trace)?.blocks ?? []
    if (fate === 'new' || ids.length === 0 || isOpening(trace) || (block && ours.has(block))) return []
    if (block && isInList(trace)) return [{ ids, group, print: fingerprint(block.text), fate: 'reworded' }]
    // Our own wording is remembered, so that it is ours again if it is pasted back.
    return [{ ids, group, print: fate === 'reworded' ? '' : trace.print, fate: 'deleted' }]
  })
}
