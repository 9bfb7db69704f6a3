import type { Config } from '../../config/config.ts'
import type { ClassifiedChange } from '../../model/change.ts'
import { shortSha } from '../../model/history.ts'
import { fullName, type Repository } from '../../model/repository.ts'
import { asPlainList, composeNotes } from '../../notes/compose.ts'
import type { Entry, Notes } from '../../notes/notes.ts'
import { printEntry } from '../../render/entry.ts'
import { portableBody } from '../../render/formats/portable.ts'
import { linker, type Linker } from '../../render/references.ts'

/** Two commits of a repository, and the changes between them. */
export interface RangeChanges {
  repository: Repository | null
  base: string | null
  head: string
  changes: ClassifiedChange[]
}

/** Lays a range out as the notes of a release, with its two commits in place of tags. */
export function rangeNotes({ repository, base, head, changes }: RangeChanges, config: Config): Notes {
  return composeNotes(
    {
      repository,
      tag: head,
      version: shortSha(head),
      tagExists: true,
      prerelease: false,
      head,
      date: changes.at(-1)?.mergedAt.slice(0, 10) ?? '',
      previousTag: base,
      previousReason: 'the range starts there',
      lastStable: null,
      bump: 'none',
      bumpedBy: [],
      nextVersion: '',
      changes,
      newcomers: [],
    },
    asPlainList(config),
  )
}

/** Links that lead to the right repository wherever they are read. `named` shows `#38` as `acme/widget#38`. */
export function linkerOf({ release }: Notes, named: boolean): Linker {
  const link = linker(release, 'full')
  const { repository } = release
  if (!named || !repository) return link
  const name = (markdown: string): string => markdown.replace(/^\[(?=[#!])/, () => `[${fullName(repository)}`)
  return { ...link, change: (id) => name(link.change(id)), issue: (number) => name(link.issue(number)) }
}

/** Prints the entries of these notes. A `#12` within a title becomes a link too. */
export function entryPrinter(notes: Notes, named: boolean): (entry: Entry) => string {
  const link = linkerOf(notes, named)
  const { repository, tag } = notes.release
  return (entry) => {
    const markdown = printEntry(entry, notes, link)
    return repository ? portableBody(markdown, { repository, tag }) : markdown
  }
}

export const entriesOf = ({ sections }: Pick<Notes, 'sections'>): Entry[] =>
  sections.flatMap(({ entries }) => entries)
