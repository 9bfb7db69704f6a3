import { CATEGORIES } from '../../model/category.ts'
import type { Entry, Notes, Section } from '../../notes/notes.ts'
import { compareUrl } from '../../render/references.ts'
import { compareText, groupBy } from '../../text/collections.ts'
import { entryPrinter } from './range-notes.ts'

/** One repository's part of a digest. */
export interface Source {
  /** `owner/name`, or the folder's name for a clone with no remote. */
  name: string
  notes: Notes
}

/** What stands under one heading of a digest. */
export interface Group {
  title: string
  /** Where all of its commits can be seen. Empty if nowhere. */
  url: string
  sections: Section[]
  print: (entry: Entry) => string
}

export const GROUPINGS = { project: byProject, component: byComponent }

function byProject(sources: Source[]): Group[] {
  return sources.map(({ name, notes }) => ({
    title: name,
    url: compareUrl(notes.release),
    sections: notes.sections,
    print: entryPrinter(notes, false),
  }))
}

/** Components of the same name join across repositories. Where a config names none, scopes stand in for them. */
function byComponent(sources: Source[]): Group[] {
  const isOneOfSeveral = sources.length > 1
  const placed = sources.flatMap(({ name, notes }) => {
    const print = entryPrinter(notes, isOneOfSeveral)
    const usesScopes = Object.keys(notes.config.components).length === 0
    const rest = isOneOfSeveral ? `The rest of ${name}` : 'The rest'
    return notes.sections.flatMap((section) =>
      section.entries.map((original) => {
        const component = usesScopes ? original.change.scope : original.component
        // The heading names the component, so the entry need not.
        const change = usesScopes ? { ...original.change, scope: null } : original.change
        const entry = { ...original, change, component: null }
        return {
          title: component ?? rest,
          isRest: component === null,
          section,
          entry,
          markdown: print(entry),
        }
      }),
    )
  })
  placed.sort(
    (a, b) =>
      Number(a.isRest) - Number(b.isRest) || compareText(a.title.toLowerCase(), b.title.toLowerCase()),
  )
  const printed = new Map<Entry, string>(placed.map(({ entry, markdown }) => [entry, markdown]))

  return [...groupBy(placed, ({ title }) => title.toLowerCase())].map(([key, members]) => ({
    title: members[0]?.title ?? key,
    url: '',
    sections: joinSections(members),
    print: (entry) => printed.get(entry) ?? '',
  }))
}

/** Each repository orders its sections in its own way, so those that are joined take the default order. */
function joinSections(members: { section: Section; entry: Entry }[]): Section[] {
  const rank = ({ change }: Entry): number => (change.breaking ? -1 : CATEGORIES.indexOf(change.category))
  const ranked = members.toSorted(
    (a, b) => Number(a.section.folded) - Number(b.section.folded) || rank(a.entry) - rank(b.entry),
  )
  return [...groupBy(ranked, ({ section }) => section.title)].map(([title, own]) => ({
    key: title,
    title,
    folded: own.every(({ section }) => section.folded),
    entries: own.map(({ entry }) => entry),
  }))
}
