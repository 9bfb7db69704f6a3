import { joinBlocks, type Block } from '../blocks.ts'
import { fingerprint, firstLineHash } from '../fingerprint.ts'
import { isOpening, kindOf, idOf, TOP, type Piece } from '../pieces.ts'
import { UNNAMED, type StoredPiece } from '../state.ts'

/** Something to look for in the body: what the state says we left there, or a `new` piece that may be there already. */
export interface TrackedPiece extends Omit<StoredPiece, 'status'> {
  status: StoredPiece['status'] | 'new'
  /** What the document has for it today. */
  piece: Piece | undefined
}

interface Match {
  blocks: Block[]
  /** It reads as we wrote it and stands in our part, so it is ours to change. */
  untouched: boolean
}

/** What has been found so far. A block holds several pieces where a person merged entries; `holders` has the first. */
export interface Matching {
  allTracked: TrackedPiece[]
  matches: Map<TrackedPiece, Match>
  holders: Map<Block, TrackedPiece>
}

export function startSearch(stored: StoredPiece[], pieces: Piece[]): Matching {
  const byId = new Map(pieces.flatMap((piece) => piece.ids.map((id) => [id, piece] as const)))
  const byHash = new Map(pieces.map((piece) => [piece.hash, piece]))
  const known = stored.map((each): TrackedPiece => {
    const ids = (idOf(each) === UNNAMED && byHash.get(each.hash)?.ids) || each.ids
    const piece = ids.map((id) => byId.get(id)).find(Boolean)
    // Format 1 stored no alerts. An entry that is still in the same section is taken to have had today's.
    const alerts = each.alerts ?? (piece?.group === each.group ? piece.alerts : '')
    return { ...each, ids, piece, alerts, original: firstLineHash(piece?.hash ?? each.original ?? each.hash) }
  })
  const covered = new Set(known.map(({ piece }) => piece))
  const fresh = pieces
    .filter((piece) => !covered.has(piece))
    .map((piece): TrackedPiece => ({
      ids: piece.ids,
      group: piece.group,
      hash: piece.hash,
      status: 'new',
      alerts: piece.alerts,
      original: firstLineHash(piece.hash),
      piece,
    }))
  return { allTracked: [...known, ...fresh], matches: new Map(), holders: new Map() }
}

export function claim(
  { matches, holders }: Matching,
  tracked: TrackedPiece,
  blocks: Block[],
  untouched = false,
): void {
  matches.set(tracked, { blocks, untouched })
  for (const block of blocks) if (!holders.has(block)) holders.set(block, tracked)
}

export const missing = ({ allTracked, matches }: Matching): TrackedPiece[] =>
  allTracked.filter((tracked) => tracked.ids.length > 0 && !matches.has(tracked))

/** Its text is not what the last run saw. */
export const wasEditedAgain = ({ matches }: Matching, tracked: TrackedPiece): boolean =>
  fingerprint(joinBlocks(matches.get(tracked)?.blocks ?? [])) !== tracked.hash

/** The last run left it in the body. */
export const wasThere = ({ status }: TrackedPiece): boolean => status !== 'new' && status !== 'deleted'

/** A person's own block: it holds nothing, or only the memory that they added it. */
export const isFree = ({ holders }: Matching, block: Block): boolean => !holders.get(block)?.ids.length

/** The section or label under which each block stands. A person's own heading or fold starts a place of their own. */
export function groupsOf(blocks: Block[], { holders }: Matching): Map<Block, string> {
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
