import type { Config } from '../config/config.ts'
import type { DrafterConfig } from '../config/release-drafter/drafter-config.ts'
import { compareText, groupBy } from '../text/collections.ts'
import { changesOf, type Entry } from './notes.ts'

/** Orders the entries of one section, which come oldest first. */
export function orderEntries(entries: Entry[], config: Config): Entry[] {
  if (config.drafter) return inDrafterOrder(entries, config.drafter)
  const names = [null, ...Object.values(config.components)]
  const ranked = entries
    .map((entry) => ({ entry, ...interestIn(entry) }))
    .sort(
      (a, b) =>
        names.indexOf(a.entry.component) - names.indexOf(b.entry.component) ||
        Number(b.entry.change.breaking) - Number(a.entry.change.breaking) ||
        Number(b.hasTicket) - Number(a.hasTicket) ||
        b.reactions - a.reactions ||
        b.issues - a.issues,
    )
  // A scope's entries follow the first of them, but do not overtake one with a ticket.
  const groups = groupBy(ranked, ({ entry, hasTicket }) =>
    entry.change.scope === null
      ? entry
      : JSON.stringify([entry.component, entry.change.breaking, hasTicket, entry.change.scope.toLowerCase()]),
  )
  return [...groups.values()].flat().map(({ entry }) => entry)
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
