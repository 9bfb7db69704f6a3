import { CATEGORIES } from '../model/category.ts'
import { hasEntry, type ClassifiedChange } from '../model/change.ts'
import { groupBy, unique } from '../text/collections.ts'
import { ADVISORY } from './security.ts'

/**
 * Makes one entry of the bumps of one dependency, from its first version to its last. The entry is that of the
 * first bump in the earliest section, such as Security. `changes` are oldest first, and stay in that order.
 */
export function joinDependencyBumps(changes: readonly ClassifiedChange[]): ClassifiedChange[] {
  const notes = new Map<string, string>()
  const hosts = new Map<string, string>()
  for (const bumps of groupBy(changes.filter(mayJoin), subjectOf).values()) {
    const [host] = bumps.toSorted((a, b) => CATEGORIES.indexOf(a.category) - CATEGORIES.indexOf(b.category))
    const note = bumps.length > 1 ? jointNote(bumps) : null
    if (!host || note === null) continue
    notes.set(host.id, note)
    for (const { id } of bumps) if (id !== host.id) hosts.set(id, host.id)
  }
  return changes.map((change) => {
    const note = notes.get(change.id)
    // A follow-up to a bump moves with it.
    const joins = hosts.get(change.joins ?? change.id)
    return note !== undefined ? { ...change, note } : joins !== undefined ? { ...change, joins } : change
  })
}

const mayJoin = (change: ClassifiedChange): boolean =>
  hasEntry(change) &&
  !change.breaking &&
  change.noteSource === 'title' &&
  (change.category === 'dependencies' || change.dependency !== null)

/** Each folder of a repository has its own version of a dependency. */
const folderOf = ({ note }: ClassifiedChange): string => / in \/\S+/.exec(note)?.[0] ?? ''

const withoutCounts = (note: string): string =>
  note.replace(/ across \d{1,4} director(?:y|ies)| with \d{1,4} updates?/g, '')

/** Updates of many dependencies at once are the same if their titles are. */
const subjectOf = (change: ClassifiedChange): string =>
  change.dependency
    ? `${change.dependency.name.toLowerCase()}${folderOf(change)}`
    : `title ${change.scope ?? ''} ${withoutCounts(change.note)}`

function jointNote(bumps: readonly ClassifiedChange[]): string | null {
  const [first] = bumps
  const last = bumps.at(-1)
  if (!first || !last) return null
  if (!first.dependency || !last.dependency) return withoutCounts(first.note)
  const { name, from } = first.dependency
  const { to } = last.dependency
  // Up and down again: "from 1.0 to 1.0" would say nothing.
  if (from === to) return null
  const advisories = unique(bumps.flatMap(({ note }) => note.match(ADVISORY) ?? []))
  const fixed = advisories.length > 0 ? ` (${advisories.join(', ')})` : ''
  const target = from !== null && !from.startsWith('v') ? to.replace(/^v/, '') : to
  return `Bump ${name}${from === null ? '' : ` from ${from}`} to ${target}${folderOf(first)}${fixed}`
}
