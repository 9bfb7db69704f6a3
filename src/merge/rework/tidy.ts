import { count } from '../../text/phrases.ts'
import { FOLD_COUNT } from '../fingerprint.ts'
import {
  idOf,
  sectionKeyOf,
  isFolded,
  isHeadingOverSections,
  isInList,
  isOpening,
  kindOf,
  TOP,
} from '../pieces.ts'
import type { OutputBlock } from './output.ts'

/** What is worth putting right in a write that happens anyway, but is no reason for one. */
export const tidy = (blocks: OutputBlock[]): OutputBlock[] =>
  withTrueCounts(withoutLoneHeading(withoutEmptyGroups(blocks)))

/** A heading of ours goes with its last entry, unless a person has written something under it. */
function withoutEmptyGroups(blocks: OutputBlock[]): OutputBlock[] {
  const below: OutputBlock[] = []
  for (const block of blocks.toReversed()) {
    const next = below.at(-1)
    const isEmpty = isOurs(block) && !isOverFolds(block) && isEmptyHeading(block, next)
    if (!isEmpty) below.push(block)
    else if (next?.kind === 'unfold' && isFolded(block.text)) below.pop()
  }
  return below.reverse()
}

/** "Other changes" stands over the folds, wherever people have put those, and goes with the last of them. */
function withoutLoneHeading(blocks: OutputBlock[]): OutputBlock[] {
  const isFold = ({ stored: [first], text }: OutputBlock): boolean =>
    first !== undefined &&
    isOpening(first) &&
    isFolded(text) &&
    !sectionKeyOf(idOf(first)).startsWith('more:')
  if (blocks.some(isFold)) return blocks
  return blocks.filter(
    (block, at) => !(isOurs(block) && isOverFolds(block) && isEmptyHeading(block, blocks[at + 1])),
  )
}

const isOurs = ({ stored: [first] }: OutputBlock): boolean => first?.status === 'ours'

const isOverFolds = ({ stored: [first] }: OutputBlock): boolean => first?.ids[0] === 'passage:other-changes'

/** The headings with nothing under them that we may not remove, because a person reworded them. */
export const emptyHeadings = (blocks: OutputBlock[]): OutputBlock[] =>
  blocks.filter(
    (block, at) => block.stored[0]?.status === 'reworded' && isEmptyHeading(block, blocks[at + 1]),
  )

const depth = ({ text }: OutputBlock): number => /^#+/.exec(text)?.[0].length ?? Infinity

function isEmptyHeading(block: OutputBlock, next: OutputBlock | undefined): boolean {
  const [own, other] = [block.stored[0], next?.stored[0]]
  if (!own || !isHeadingOverSections(own)) return isOpening(own) && endsGroup(block, next)
  if (!next) return true
  if (isFolded(next.text)) return false
  return depth(next) < Infinity
    ? depth(next) <= depth(block)
    : other !== undefined && kindOf(other) === 'passage'
}

function endsGroup(opening: OutputBlock, next: OutputBlock | undefined): boolean {
  if (!next || next.kind === 'unfold') return true
  const [own, other] = [opening.stored[0], next.stored[0]]
  if (other && !isInList(other))
    return kindOf(other) !== 'label' || (own !== undefined && kindOf(own) === 'label')
  // A new line that belongs under no heading, such as a changelog's first paragraph, does not fill this one.
  if (other && next.group === TOP) return true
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
