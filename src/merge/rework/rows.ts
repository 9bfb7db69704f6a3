import { gapBetweenBlocks, gapBetweenEntries } from '../../model/document.ts'
import { groupBy } from '../../text/collections.ts'
import { joinBlocks, type Block } from '../blocks.ts'
import { BULLET, fingerprint } from '../fingerprint.ts'
import { ITEM, type Reading } from '../managed-region.ts'
import { isInList, isOpening, TOP, type Piece } from '../pieces.ts'
import type { StoredEntry } from '../state.ts'
import { groupsOf, type Trace } from '../find/traces.ts'

/** Our part as the merge reworks it: one row for each piece, and one for each block of a person's. */
export interface Row extends Block {
  /** Its place in the body as it was read. Null for what this run wrote. */
  origin: number | null
  /** The section or label that it stands under. */
  group: string
  /** What the state will say of it. */
  memos: StoredEntry[]
  /** Set while it is ours to change. */
  trace: Trace | null
}

export function rowsOf({ inside, findings }: Reading): Row[] {
  const groups = groupsOf(inside, findings)
  const starting = groupBy(findings.finds, ([, { blocks }]) => blocks[0])
  return inside
    .filter((block) => starting.has(block) || !findings.holders.has(block))
    .map((block, origin) => {
      const held = starting.get(block) ?? []
      const [trace, find] = held[0] ?? []
      const text = joinBlocks(find?.blocks ?? [block]).slice(block.gap.length)
      const print = fingerprint(text)
      const fate = find?.untouched && !trace?.piece?.carried ? 'ours' : 'reworded'
      const memos = held.flatMap(([{ ids, group }]): StoredEntry[] =>
        ids.length > 0 ? [{ ids, group, print, fate }] : [],
      )
      const group = groups.get(block) ?? TOP
      // Remembering a person's own items keeps them from being taken for a rewording later.
      if (memos.length === 0 && block.kind === 'item') memos.push({ ids: [], group, print, fate: 'reworded' })
      return { ...block, text, origin, group, memos, trace: find?.untouched && trace ? trace : null }
    })
}

export function memoOf({ ids, group, print, carried }: Piece): StoredEntry {
  return { ids, group, print, fate: carried ? 'reworded' : 'ours' }
}

export function newRow(piece: Piece): Row {
  const isItem = (isInList(piece) || isOpening(piece)) && ITEM.test(piece.markdown)
  return { ...plainRow(piece.markdown, isItem ? 'item' : 'text'), group: piece.group, memos: [memoOf(piece)] }
}

export function plainRow(text: string, kind: Row['kind']): Row {
  return { gap: '', text, kind, origin: null, group: TOP, memos: [], trace: null }
}

/** Rows that were neighbours keep the gap between them. Without the gap before the first row. */
export function printRows(rows: Row[]): string {
  let bullet: string | undefined
  return rows
    .map((row, at) => {
      const above = rows[at - 1]
      const inList = row.kind === 'item' && above?.kind === 'item'
      if (!inList) bullet = bulletOfList(rows, at)
      // Another bullet than its neighbours' would start a new list.
      const text =
        row.origin === null && row.kind === 'item' && bullet ? row.text.replace(BULLET, bullet) : row.text
      if (!above) return text
      if (above.origin !== null && row.origin === above.origin + 1) return row.gap + text
      return (inList ? gapBetweenEntries : gapBetweenBlocks)(above.text.trimStart(), text.trimStart()) + text
    })
    .join('')
}

function bulletOfList(rows: Row[], start: number): string | undefined {
  let at = start
  while (rows[at]?.kind === 'item' && rows[at]?.origin === null) at += 1
  const row = rows[at]
  return row?.kind === 'item' ? BULLET.exec(row.text)?.[0] : undefined
}
