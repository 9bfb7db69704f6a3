import { groupBy } from '../../text/collections.ts'
import type { Block } from '../blocks.ts'
import type { Search } from './by-text.ts'
import { fingerprint } from '../fingerprint.ts'
import { idOf, isInList, isOpening, kindOf, parentOf } from '../pieces.ts'
import { claim, isFree, missing, type Findings, type Trace } from './traces.ts'

/** Finds a renamed heading or label: it is the one that most of its entries stand under. */
export function findOpeningsByEntries(findings: Findings, { blocks }: Search): void {
  for (const kind of ['label', 'section']) {
    const headings = headingsAbove(findings, blocks)
    const members = groupBy(findings.traces.filter(isInList), ({ group }) =>
      kind === 'section' ? parentOf(group) || group : group,
    )
    const votes = missing(findings)
      .filter((opening) => kindOf(opening) === kind)
      .flatMap((opening) => {
        const found = (members.get(idOf(opening)) ?? []).flatMap(
          (entry) => findings.finds.get(entry)?.blocks[0] ?? [],
        )
        return [...groupBy(found, (block) => headings.get(block))].map(([heading, under]) => ({
          opening,
          heading,
          under,
        }))
      })
    // On a tie the later heading wins, since people lift their favourites to the top.
    for (const { opening, heading } of votes.reverse().sort((a, b) => b.under.length - a.under.length)) {
      if (!heading || findings.finds.has(opening) || !isFree(findings, heading)) continue
      claim(
        findings,
        opening,
        [heading],
        opening.fate === 'ours' && fingerprint(heading.text) === opening.print,
      )
    }
  }
}

/** The nearest heading or open fold above each block, labels aside. */
function headingsAbove({ holders }: Findings, blocks: Block[]): Map<Block, Block | undefined> {
  const outer: (Block | undefined)[] = []
  let heading: Block | undefined
  return new Map(
    blocks.map((block) => {
      const holder = holders.get(block)
      if (block.kind === 'fold') outer.push(heading)
      if (block.kind === 'unfold') heading = outer.pop()
      if ((block.kind === 'heading' || block.kind === 'fold') && (!holder || kindOf(holder) === 'section'))
        heading = block
      return [block, heading]
    }),
  )
}

/** Finds entries reworded past recognition: each is an unknown item beside the neighbour that it had. */
export function findByPosition(findings: Findings, { blocks, entryKinds }: Search): void {
  // Where heading and entries are all unknown, a person has put a section of their own in place of ours.
  const replaced = new Set(missing(findings).filter(isOpening).map(idOf))
  const known = findings.traces.filter(
    (trace) =>
      (trace.fate === 'ours' || trace.fate === 'reworded') &&
      (findings.finds.has(trace) || !replaced.has(trace.group)),
  )
  followNeighbours(findings, known, blocks, entryKinds)
  followNeighbours(findings, known.toReversed(), blocks.toReversed(), entryKinds)
}

function followNeighbours(
  findings: Findings,
  traces: Trace[],
  blocks: Block[],
  entryKinds: Block['kind'][],
): void {
  const unknown = unknownAfter(findings, blocks, entryKinds)
  const lost: { entries: Trace[]; candidates: Block[] }[] = [
    { entries: [], candidates: unknown.get(undefined) ?? [] },
  ]
  for (const trace of traces) {
    const find = findings.finds.get(trace)
    if (find || !isInList(trace)) {
      lost.push({ entries: [], candidates: find?.blocks.flatMap((block) => unknown.get(block) ?? []) ?? [] })
    } else if (trace.ids.length > 0) lost.at(-1)?.entries.push(trace)
  }
  for (const { entries, candidates } of lost) {
    const free = candidates.filter((block) => isFree(findings, block))
    entries.forEach((entry, at) => {
      // With fewer items than entries, the last item is taken to stand for all the rest.
      const block = free[at] ?? free.at(-1)
      if (block) claim(findings, entry, [block])
    })
  }
}

/** The items that follow each known block, up to the next known block or heading. `undefined` is the start. */
function unknownAfter(
  { holders }: Findings,
  blocks: Block[],
  entryKinds: Block['kind'][],
): Map<Block | undefined, Block[]> {
  let run: Block[] = []
  const runs = new Map<Block | undefined, Block[]>([[undefined, run]])
  for (const block of blocks) {
    if (holders.has(block) || ['heading', 'fold', 'unfold'].includes(block.kind)) runs.set(block, (run = []))
    else if (entryKinds.includes(block.kind)) run.push(block)
  }
  return runs
}
