import { count } from '../../text/phrases.ts'
import { FOLD_COUNT } from '../fingerprint.ts'
import { isFolded, isInList, isOpening, kindOf } from '../pieces.ts'
import type { Row } from './rows.ts'

/** What is worth putting right in a write that happens anyway, but is no reason for one. */
export const tidy = (rows: Row[]): Row[] => withTrueCounts(withoutEmptyGroups(rows))

/** A heading of ours goes with its last entry, unless a person has written something under it. */
function withoutEmptyGroups(rows: Row[]): Row[] {
  const below: Row[] = []
  for (const row of rows.toReversed()) {
    const next = below.at(-1)
    const isEmpty = row.trace && isOpening(row.trace) && endsGroup(row, next)
    if (!isEmpty) below.push(row)
    else if (next?.kind === 'unfold' && isFolded(row.text)) below.pop()
  }
  return below.reverse()
}

function endsGroup(opening: Row, next: Row | undefined): boolean {
  if (!next || next.kind === 'unfold') return true
  const [own, other] = [opening.memos[0], next.memos[0]]
  if (other && !isInList(other))
    return kindOf(other) !== 'label' || (own !== undefined && kindOf(own) === 'label')
  const depth = ({ text }: Row): number => /^#+/.exec(text)?.[0].length ?? Infinity
  return next.kind === 'heading' && !other && depth(next) <= depth(opening)
}

/** Sets the number in the summary of each folded section to what stands in the fold. */
function withTrueCounts(rows: Row[]): Row[] {
  const counted = [...rows]
  const folds: { at: number; entries: number }[] = []
  rows.forEach((row, at) => {
    const [memo] = row.memos
    const open = folds.at(-1)
    if (row.kind === 'fold' || (isOpening(memo) && isFolded(row.text))) folds.push({ at, entries: 0 })
    else if (open && memo && isInList(memo)) open.entries += 1
    else if (open && row.kind === 'unfold') {
      folds.pop()
      const summary = rows[open.at]
      if (!summary || !/^(?:section|label):/.test(summary.memos[0]?.ids[0] ?? summary.group)) return
      const number = (old: string): string =>
        old.startsWith('(') ? `(${open.entries})` : count(open.entries, 'change')
      counted[open.at] = { ...summary, text: summary.text.replace(FOLD_COUNT, number) }
    }
  })
  return counted
}
