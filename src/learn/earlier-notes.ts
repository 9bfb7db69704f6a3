import { isRealEntry, readReleaseBody, readSection, type Changelog, type Item } from '../changelog/read.ts'
import { readEntryEdits, type EntryEdit } from '../merge/published-edits.ts'
import type { VersionTag } from '../versions/tag.ts'

/** What was written about one earlier release. */
export interface EarlierNotes {
  tag: VersionTag
  /** The lists that people wrote: the release's body, then its section of the changelog. */
  lists: Item[][]
  /** What people did to our draft before they published it. What they left alone teaches nothing. */
  edits: EntryEdit[]
  /** The page that readers saw, even if we wrote it. Its headings are the project's look. */
  page: Item[]
}

export interface NoteSources {
  /** The bodies of the published releases, by tag. */
  bodies: ReadonlyMap<string, string>
  changelogs: readonly Changelog[]
  repositoryName: string | null
}

export function readEarlierNotes(tag: VersionTag, sources: NoteSources): EarlierNotes {
  const body = sources.bodies.get(tag.name) ?? ''
  const edits = readEntryEdits(body)
  const published = readReleaseBody(body, sources.repositoryName)
  const section = changelogItems(tag, sources.changelogs)
  return {
    tag,
    lists: [edits === null ? published : [], section].filter(hasList),
    edits: edits ?? [],
    page: [published, section].find(hasList) ?? [],
  }
}

const hasList = (items: readonly Item[]): boolean => items.some(isRealEntry)

function changelogItems(tag: VersionTag, changelogs: readonly Changelog[]): Item[] {
  for (const changelog of changelogs) {
    // In a changelog that packages share, a section with a prefix belongs to that package alone.
    const section = changelog.sections.find(
      ({ tag: named }) => named?.version === tag.version && [tag.prefix, ''].includes(named.prefix),
    )
    if (section) return section.isOurs ? [] : readSection(section, changelog)
  }
  return []
}

export const citesAnything = ({ numbers, shas }: Item): boolean => numbers.length + shas.length > 0

/** Whether the notes say anything about a change that we could find. */
export const namesChanges = ({ lists, edits }: EarlierNotes): boolean =>
  edits.length > 0 || lists.some((items) => items.some((item) => isRealEntry(item) && citesAnything(item)))
