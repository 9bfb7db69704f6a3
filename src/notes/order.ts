import type { Config } from '../config/config.ts'
import type { DrafterConfig } from '../config/release-drafter/drafter-config.ts'
import { compareText, groupBy } from '../text/collections.ts'
import { changesOf, type Entry } from './notes.ts'

/** Orders the entries of one section, which come oldest first. */
export function orderEntries(entries: Entry[], config: Config): Entry[] {
  if (config.drafter) return inDrafterOrder(entries, config.drafter)
  const names = [null, ...Object.values(config.components)]
  const ranked = entries.toSorted(
    (a, b) =>
      names.indexOf(a.component) - names.indexOf(b.component) ||
      Number(b.change.breaking) - Number(a.change.breaking) ||
      compareInterest(a, b),
  )
  // A scope's entries follow the first of them, but do not overtake one with a ticket.
  const groups = groupBy(ranked, (entry) => {
    const { breaking, scope } = entry.change
    return scope === null
      ? entry
      : JSON.stringify([entry.component, breaking, interestIn(entry).hasTicket, scope.toLowerCase()])
  })
  return [...groups.values()].flat()
}

/** Puts first the entry that more people wait for. */
export function compareInterest(first: Entry, second: Entry): number {
  const [a, b] = [interestIn(first), interestIn(second)]
  return Number(b.hasTicket) - Number(a.hasTicket) || b.reactions - a.reactions || b.issues - a.issues
}

/** The signs that people wait for a change. */
export function interestIn(entry: Entry): { hasTicket: boolean; reactions: number; issues: number } {
  const changes = changesOf(entry)
  return {
    hasTicket: changes.some(({ tickets }) => tickets.length > 0),
    reactions: changes.reduce((sum, { reactions }) => sum + reactions, 0),
    issues: changes.reduce((sum, { closes }) => sum + closes.length, 0),
  }
}

function inDrafterOrder(entries: Entry[], { sortBy, descending }: DrafterConfig): Entry[] {
  const keyOf = ({ change }: Entry): string =>
    sortBy === 'title' ? change.title.toLowerCase() : change.mergedAt
  const ascending = entries.toSorted((a, b) => compareText(keyOf(a), keyOf(b)))
  return descending ? ascending.reverse() : ascending
}
