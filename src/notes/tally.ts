import { personKey } from '../model/history.ts'
import type { Tally } from '../model/tally.ts'
import { authorsOf } from './credit.ts'
import { isFirstRelease } from './first-release.ts'
import type { Notes } from './notes.ts'
import { isMinorSection } from './sections.ts'

export function tallyOf({
  release,
  config,
  sections,
  soleAuthor,
}: Pick<Notes, 'release' | 'config' | 'sections' | 'soleAuthor'>): Tally {
  const entries = sections.flatMap((section) => section.entries)
  const people = new Set(
    config.credit.authors && !soleAuthor ? authorsOf(entries, config).map(personKey) : [],
  )
  return {
    entries: sections.flatMap((section) =>
      section.entries.map(({ key, change, authors }) => ({
        key,
        section: section.key,
        countedAs: change.breaking ? 'breaking' : isMinorSection(section.key) ? 'minor' : change.category,
        authors: authors.map(personKey).filter((author) => people.has(author)),
      })),
    ),
    isShown: config.show.opening,
    isFirstRelease: isFirstRelease(release, config),
    docsAreNews: !config.fold.docs,
    hasChanges: release.changes.length > 0,
    previousTag: release.previousTag,
  }
}
