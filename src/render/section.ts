import { isBreakingOrSecurity } from '../model/change.ts'
import { CATEGORIES } from '../model/category.ts'
import type { EntryPart, Part, SectionPart } from '../model/document.ts'
import { changesOf, isFurtherNote, type Entry, type Section } from '../notes/notes.ts'
import { interestIn } from '../notes/order.ts'
import { printTitle } from '../markdown/print.ts'

/** The sections, and the passages around them by their keys. An empty passage is left out. */
export interface Layout {
  above: Record<string, string>
  sections: Part[]
  below: Record<string, string>
}

const MOST_INTEREST = 999

/** Puts the printed entries of a section under `opening`, with a label above each component. */
export function sectionPart(section: Section, opening: string, print: (entry: Entry) => string): SectionPart {
  const entries = section.entries.flatMap((entry, at): EntryPart[] => {
    const changes = isFurtherNote(entry) ? [] : changesOf(entry).map(({ id }) => id)
    const part = { key: entry.key, changes, markdown: print(entry), importance: importanceOf(entry) }
    const { component } = entry
    if (component === null || component === section.entries[at - 1]?.component) return [part]
    return [componentLabel(component, section), part]
  })
  return { kind: 'section', key: section.key, opening, closing: section.folded ? '</details>' : '', entries }
}

export const foldOpening = (summary: string): string => `<details><summary>${summary}</summary>`

/** It is as important as its most important entry, so that no entry outlasts its label. */
function componentLabel(name: string, section: Section): EntryPart {
  const importance = section.entries
    .filter(({ component }) => component === name)
    .reduce((most, entry) => Math.max(most, importanceOf(entry)), 0)
  const key = `component:${section.key}:${name}`
  return { key, changes: [], markdown: `**${printTitle(name, '*_~')}**`, importance }
}

function importanceOf(entry: Entry): number {
  if (changesOf(entry).some(isBreakingOrSecurity)) return Infinity
  const { hasTicket, reactions, issues } = interestIn(entry)
  const rank = CATEGORIES.length - CATEGORIES.indexOf(entry.change.category)
  return rank * (MOST_INTEREST + 1) + Math.min(MOST_INTEREST, Number(hasTicket) * 100 + reactions + issues)
}
