import type { Config } from '../../config/config.ts'
import { isBreakingOrSecurity } from '../../model/change.ts'
import { printDocument } from '../../model/document.ts'
import { shortSha } from '../../model/history.ts'
import type { Prose } from '../../model/prose.ts'
import { readTree } from '../../render/formats/tree.ts'
import { printTitle } from '../../markdown/print.ts'
import { compareUrl, printLink } from '../../render/references.ts'
import { sectionPart } from '../../render/section.ts'
import { count } from '../../text/phrases.ts'
import { entriesOf, entryPrinter, rangeNotes, type RangeChanges } from './range-notes.ts'

/** A draft can shorten its own list to fit, but not a passage. */
const MOST_ENTRIES = 50

/** What a submodule's move brings, as a passage at the end of the notes. */
export function submodulePassage(path: string, range: RangeChanges, config: Config): Prose {
  const notes = rangeNotes(range, config)
  const { previousTag, tag } = notes.release
  const all = entriesOf(notes)
  const shown = new Set(all.filter(({ change }, at) => at < MOST_ENTRIES || isBreakingOrSecurity(change)))
  const print = entryPrinter(notes, true)
  const sections = notes.sections.flatMap((section) => {
    const entries = section.entries.filter((entry) => shown.has(entry))
    const heading = `### ${printTitle(section.title || 'Changes')}`
    return entries.length > 0 ? sectionPart({ ...section, entries, folded: false }, heading, print) : []
  })
  const link = printLink(`${shortSha(previousTag ?? '')}...${shortSha(tag)}`, compareUrl(notes.release))
  const cut = shown.size < all.length ? ` The first ${shown.size} are below.` : ''
  const markdown = [
    `## Submodule ${printTitle(path)}`,
    `${all.length > 0 ? count(all.length, 'change') : 'No changes to list'} in ${link}.${cut}`,
    printDocument(sections),
  ].join('\n\n')
  return { key: `submodule:${path}`, position: 'end', content: readTree(markdown).children }
}
