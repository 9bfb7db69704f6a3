import { isBuilt, mayShip } from '../classify/file-kinds.ts'
import { tellsOfSevereHarm } from '../classify/harm.ts'
import { isBreakingOrSecurity } from '../model/change.ts'
import { compareText, groupBy } from '../text/collections.ts'
import type { Entry, Section } from './notes.ts'
import { compareInterest } from './order.ts'

const LONGEST_SECTION = 60
const MOST_IN_VIEW = 40
const SMALLEST_GROUP = 3
/** Folders that say how code is stored, and not what it does. */
const CONTAINER =
  /^(?:src|source|sources|lib|libs|main|java|kotlin|org|com|packages|pkg|crates|modules|internal|include|app|apps)$/i

export const isRestOfSection = (key: string): boolean => key.startsWith('more:')

/** A section that is too long to read becomes two, both grouped by area: what matters most, and a fold with the rest. */
export function splitLongSection(section: Section): Section[] {
  const { key, title, entries } = section
  if (section.folded || entries.length <= LONGEST_SECTION) return [section]
  const areas = findAreas(entries)
  const inView = new Set(mostImportant(entries, areas))
  const isInView = (entry: Entry): boolean => inView.has(entry) || isBreakingOrSecurity(entry.change)
  const rest = entries.filter((entry) => !isInView(entry))
  return [
    { ...section, entries: groupByArea(entries.filter(isInView), areas) },
    { key: `more:${key}`, title: `${title}, continued`, folded: true, entries: groupByArea(rest, areas) },
  ].filter((part) => part.entries.length > 0)
}

type Areas = Map<Entry, string | null>

/** Among entries of equal interest the areas take turns, a few entries at a time, so that the busiest hides no other. */
function mostImportant(entries: Entry[], areas: Areas): Entry[] {
  const isGuess = ({ change }: Entry): number => Number(change.unsure)
  const isWritten = ({ change }: Entry): number => Number(change.noteSource !== 'title')
  const severe = new Set(entries.filter(({ change }) => tellsOfSevereHarm(change.note)))
  const compare = (a: Entry, b: Entry): number =>
    compareInterest(a, b) ||
    Number(severe.has(b)) - Number(severe.has(a)) ||
    isWritten(b) - isWritten(a) ||
    isGuess(a) - isGuess(b)
  const turns = [...groupBy(entries.toSorted(compare), (entry) => areas.get(entry)).values()]
    .sort((a, b) => b.length - a.length)
    .flatMap((ofArea) => ofArea.map((entry, at) => ({ entry, turn: Math.floor(at / SMALLEST_GROUP) })))
  return turns
    .sort((a, b) => compare(a.entry, b.entry) || a.turn - b.turn)
    .slice(0, MOST_IN_VIEW)
    .map(({ entry }) => entry)
}

/** Entries whose area is too small for a label come first, where they cannot be read as part of another. */
function groupByArea(entries: Entry[], areas: Areas): Entry[] {
  const groups = groupBy(entries, (entry) => areas.get(entry) ?? null)
  const labelOf = (entry: Entry): string | null => {
    const area = areas.get(entry) ?? null
    return entry.component ?? ((groups.get(area)?.length ?? 0) >= SMALLEST_GROUP ? area : null)
  }
  return entries
    .map((entry) => underLabel(entry, labelOf(entry)))
    .sort((a, b) => compareText(a.component ?? '', b.component ?? ''))
}

function underLabel(entry: Entry, component: string | null): Entry {
  const { change } = entry
  const repeatsLabel = change.scope?.toLowerCase() === component
  return { ...entry, component, change: repeatsLabel ? { ...change, scope: null } : change }
}

/** An entry's area is its component, its scope, or the first of its folders that at most half of the entries share. */
function findAreas(entries: Entry[]): Areas {
  const folders = new Map(entries.map((entry) => [entry, foldersOf(entry)]))
  const sharing = groupBy([...folders.values()].flat(), (folder) => folder)
  const folderOf = (entry: Entry): string | undefined =>
    folders
      .get(entry)
      ?.filter((folder) => (sharing.get(folder)?.length ?? 0) * 2 <= entries.length)
      .map((folder) => folder.slice(folder.lastIndexOf('/') + 1))
      .find((name) => !CONTAINER.test(name))
  return new Map(
    entries.map((entry) => [
      entry,
      entry.component ?? (entry.change.scope ?? folderOf(entry))?.toLowerCase() ?? null,
    ]),
  )
}

/** The folders that hold most of the files that ship, outermost first: `src`, `src/parser`. */
function foldersOf({ change }: Entry): string[] {
  const paths = (change.files ?? []).map(({ path }) => path).filter((path) => mayShip(path) && !isBuilt(path))
  const folders = paths.flatMap((path) =>
    Array.from(path.matchAll(/\//g), ({ index }) => path.slice(0, index)),
  )
  return [...groupBy(folders, (folder) => folder)]
    .filter(([, within]) => within.length * 2 > paths.length)
    .map(([folder]) => folder)
    .sort((a, b) => a.length - b.length)
}
