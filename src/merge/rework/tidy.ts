import { count } from '../../text/phrases.ts'
import { FOLD_COUNT } from '../fingerprint.ts'
import { isFolded, isInList, isOpening, kindOf } from '../pieces.ts'
import type { OutputBlock } from './output.ts'

/** What is worth putting right in a write that happens anyway, but is no reason for one. */
export const tidy = (blocks: OutputBlock[]): OutputBlock[] => withTrueCounts(withoutEmptyGroups(blocks))

/** A heading of ours goes with its last entry, unless a person has written something under it. */
function withoutEmptyGroups(blocks: OutputBlock[]): OutputBlock[] {
  const below: OutputBlock[] = []
  for (const block of blocks.toReversed()) {
    const next = below.at(-1)
    const isEmpty = block.tracked && isOpening(block.tracked) && endsGroup(block, next)
    if (!isEmpty) below.push(block)
    else if (next?.kind === 'unfold' && isFolded(block.text)) below.pop()
  }
  return below.reverse()
}

function endsGroup(opening: OutputBlock, next: OutputBlock | undefined): boolean {
  if (!next || next.kind === 'unfold') return true
  const [own, other] = [opening.stored[0], next.stored[0]]
  if (other && !isInList(other))
    return kindOf(other) !== 'label' || (own !== undefined && kindOf(own) === 'label')
  const depth = ({ text }: OutputBlock): number => /^#+/.exec(text)?.[0].length ?? Infinity
  return next.kind === 'heading' && !other && depth(next) <= depth(opening)
}

/** Sets the number in the summary of each folded section to what stands in the fold. */
function withTrueCounts(blocks: OutputBlock[]): OutputBlock[] {
  const counted = [...blocks]
  const folds: { at: number; entries: number }[] = []
  blocks.forEach((block, at) => {
    const [held] = block.stored
    const open = folds.at(-1)
    if (block.kind === 'fold' || (isOpening(held) && isFolded(block.text))) folds.push({ at, entries: 0 })
    else if (open && held && isInList(held)) open.entries += 1
    else if (open && block.kind === 'unfold') {
      folds.pop()
      const summary = blocks[open.at]
      if (!summary || !/^(?:section|label):/.test(summary.stored[0]?.ids[0] ?? summary.group)) return
      const number = (old: string): string =>
        old.startsWith('(') ? `(${open.entries})` : count(open.entries, 'change')
      counted[open.at] = { ...summary, text: summary.text.replace(FOLD_COUNT, number) }
    }
  })
  return counted
}
