import { groupBy } from '../../text/collections.ts'
import type { Block } from '../blocks.ts'
import { citations } from '../citations.ts'
import type { Search } from './by-text.ts'
import { fingerprint } from '../fingerprint.ts'
import { idOf, isIllustration, isInList, isOpening, kindOf, sectionOf } from '../pieces.ts'
import { claim, isFree, missing, wasThere, type Matching, type TrackedPiece } from './matching.ts'

/** Finds a renamed heading or label: it is the one that most of its entries stand under. */
export function findOpeningsByEntries(matching: Matching, { blocks }: Search): void {
  for (const kind of ['label', 'section']) {
    const headings = headingsAbove(matching, blocks)
    const members = groupBy(matching.allTracked.filter(isInList), ({ group }) =>
      kind === 'section' ? sectionOf(group) : group,
    )
    const votes = missing(matching)
      .filter((opening) => kindOf(opening) === kind)
      .flatMap((opening) => {
        const found = (members.get(idOf(opening)) ?? []).flatMap(
          (entry) => matching.matches.get(entry)?.blocks[0] ?? [],
        )
        return [...groupBy(found, (block) => headings.get(block))].map(([heading, under]) => ({
          opening,
          heading,
          under,
        }))
      })
    // On a tie the later heading wins, since people lift their favourites to the top.
    for (const { opening, heading } of votes.reverse().sort((a, b) => b.under.length - a.under.length)) {
      if (!heading || matching.matches.has(opening) || !isFree(matching, heading)) continue
      claim(
        matching,
        opening,
        [heading],
        opening.status === 'ours' && fingerprint(heading.text) === opening.hash,
      )
    }
  }
}

/** The nearest heading or open fold above each block, labels aside. */
function headingsAbove({ holders }: Matching, blocks: Block[]): Map<Block, Block | undefined> {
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
export function findByPosition(matching: Matching, { blocks, entryKinds }: Search): void {
  // Where heading and entries are all unknown, a person has put a section of their own in place of ours.
  const replaced = new Set(missing(matching).filter(isOpening).map(idOf))
  const known = matching.allTracked.filter(
    (tracked) =>
      wasThere(tracked) &&
      !isIllustration(tracked) &&
      (matching.matches.has(tracked) || !replaced.has(tracked.group)),
  )
  followNeighbours(matching, known, blocks, entryKinds)
  followNeighbours(matching, known.toReversed(), blocks.toReversed(), entryKinds)
}

function followNeighbours(
  matching: Matching,
  allTracked: TrackedPiece[],
  blocks: Block[],
  entryKinds: Block['kind'][],
): void {
  const unknown = unknownAfter(matching, blocks, entryKinds)
  const lost: { entries: TrackedPiece[]; candidates: Block[] }[] = [
    { entries: [], candidates: unknown.get(undefined) ?? [] },
  ]
  for (const tracked of allTracked) {
    const match = matching.matches.get(tracked)
    if (match || !isInList(tracked)) {
      lost.push({ entries: [], candidates: match?.blocks.flatMap((block) => unknown.get(block) ?? []) ?? [] })
    } else if (tracked.ids.length > 0) lost.at(-1)?.entries.push(tracked)
  }
  for (const { entries, candidates } of lost) {
    // A line that cites a change is about that change, not about the entry that stood beside it.
    const mayCite = !entries.some((entry) => kindOf(entry) === 'entry')
    const free = candidates.filter(
      (block) =>
        isFree(matching, block) && (mayCite || citations(block.text).every(({ passing }) => passing)),
    )
    entries.forEach((entry, at) => {
      // With fewer items than entries, the last item is taken to stand for all the rest.
      const block = free[at] ?? free.at(-1)
      if (block) claim(matching, entry, [block])
    })
  }
}

/** The items that follow each known block, up to the next known block or heading. `undefined` is the start. */
function unknownAfter(
  { holders }: Matching,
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
