import type { Block } from '../blocks.ts'
import { isOpening, kindOf, idOf, TOP, type Identified, type Piece } from '../pieces.ts'
import type { StoredEntry } from '../state.ts'

/** Something to look for in the body: what the state says we left there, or a `new` piece that may be there already. */
export interface Trace extends Identified {
  fate: StoredEntry['fate'] | 'new'
  /** What the document has for it today. */
  piece: Piece | undefined
}

interface Find {
  blocks: Block[]
  /** It reads as we wrote it and stands in our part, so it is ours to change. */
  untouched: boolean
}

/** What has been found so far. A block holds several traces where a person merged entries; `holders` has the first. */
export interface Findings {
  traces: Trace[]
  finds: Map<Trace, Find>
  holders: Map<Block, Trace>
}

export function startSearch(memos: StoredEntry[], pieces: Piece[]): Findings {
  const byId = new Map(pieces.flatMap((piece) => piece.ids.map((id) => [id, piece] as const)))
  const known = memos.map((memo) => ({ ...memo, piece: memo.ids.map((id) => byId.get(id)).find(Boolean) }))
  const traced = new Set(known.map(({ piece }) => piece))
  const fresh = pieces
    .filter((piece) => !traced.has(piece))
    .map((piece): Trace => ({ ids: piece.ids, group: piece.group, print: piece.print, fate: 'new', piece }))
  return { traces: [...known, ...fresh], finds: new Map(), holders: new Map() }
}

export function claim({ finds, holders }: Findings, trace: Trace, blocks: Block[], untouched = false): void {
  finds.set(trace, { blocks, untouched })
  for (const block of blocks) if (!holders.has(block)) holders.set(block, trace)
}

export const missing = ({ traces, finds }: Findings): Trace[] =>
  traces.filter((trace) => trace.ids.length > 0 && !finds.has(trace))

/** A person's own block: it holds nothing, or only the memory that they added it. */
export const isFree = ({ holders }: Findings, block: Block): boolean => !holders.get(block)?.ids.length

/** The section or label under which each block stands. A person's own heading or fold starts a place of their own. */
export function groupsOf(blocks: Block[], { holders }: Findings): Map<Block, string> {
  const groups = new Map<Block, string>()
  const afterFolds: string[] = []
  let group = TOP
  blocks.forEach((block, at) => {
    const holder = holders.get(block)
    const above = blocks[at - 1]
    if (block.kind === 'fold') {
      const opensSection = isOpening(holder ?? (above?.kind === 'heading' ? holders.get(above) : undefined))
      afterFolds.push(opensSection ? TOP : group)
      if (!opensSection) group = TOP
    }
    if (holder && isOpening(holder)) group = idOf(holder)
    else if (holder ? kindOf(holder) === 'passage' : block.kind === 'heading') group = TOP
    groups.set(block, group)
    if (block.kind === 'unfold') group = afterFolds.pop() ?? TOP
  })
  return groups
}
