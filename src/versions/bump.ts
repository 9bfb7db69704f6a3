import { isListed, type ClassifiedChange } from '../model/change.ts'
import type { Bump } from '../model/release.ts'
import { numberAt, type VersionTag } from './tag.ts'

const RANKS: Bump[] = ['none', 'patch', 'minor', 'major']

export const exceeds = (bump: Bump, other: Bump): boolean => RANKS.indexOf(bump) > RANKS.indexOf(other)

/** What one change calls for after the version `last`. */
export function bumpFor(change: ClassifiedChange, last: VersionTag | null): Bump {
  if (!isListed(change)) return 'none'
  if (change.breaking) return last && numberAt(last, 0) > 0 ? 'major' : 'minor'
  // A change that was folded on its words alone is too doubtful to ask for more.
  if (change.folded !== null && change.evidence === 'words') return 'patch'
  // What only fixes another change of this release adds nothing to it.
  const notes = [change, ...(change.moreNotes ?? [])]
  const isNew =
    change.joins === null && notes.some(({ category }) => ['feature', 'deprecation'].includes(category))
  return isNew ? 'minor' : 'patch'
}

export function adviseBump(
  changes: ClassifiedChange[],
  last: VersionTag | null,
): { bump: Bump; bumpedBy: string[] } {
  const needs = changes.map((change) => bumpFor(change, last))
  const bump = RANKS.findLast((rank) => needs.includes(rank)) ?? 'none'
  return {
    bump,
    bumpedBy: changes.filter((_, at) => bump !== 'none' && needs[at] === bump).map(({ id }) => id),
  }
}
