import type { DrafterConfig } from '../config/release-drafter/drafter-config.ts'
import { drafterRules } from '../config/release-drafter/rules.ts'
import type { Entry, Notes, Section } from '../notes/notes.ts'
import { count } from '../text/phrases.ts'
import { bodyVariables, changeVariables, fill } from './drafter-variables.ts'
import type { Linker } from './references.ts'
import { foldOpening, sectionPart, type Layout } from './section.ts'
import { asOneItem, wordingOf } from './wording.ts'

/** The notes as the templates of a release-drafter file lay them out. */
export function drafterLayout(notes: Notes, drafter: DrafterConfig, link: Linker): Layout {
  const { templates } = drafter
  const { replace } = drafterRules(drafter)
  const variables = bodyVariables(notes, drafter, link)
  const [above = '', below = ''] = templates.body
    .split('$CHANGES')
    .map((part) => replace(fill(part, variables)))
  const empty = notes.sections.length === 0 ? replace(templates.noChanges.trim()) : ''

  const opening = ({ title, folded, entries }: Section): string => {
    const heading =
      title === ''
        ? ''
        : replace(
            fill(
              templates.category.replaceAll('$TITLE', () => title),
              variables,
            ),
          )
    return [heading, folded ? foldOpening(count(entries.length, 'change')) : ''].filter(Boolean).join('\n\n')
  }
  const print = (entry: Entry, { title }: Section): string => {
    const { line, details } = wordingOf(withOwnTitle(entry), templates.change.replace(/^\s*\* /, ''))
    const own = changeVariables(entry, templates, link)
    const TITLE = () => ({ markdown: line, text: withOwnTitle(entry).change.note })
    const filled = fill(templates.change, { ...variables, ...own, TITLE, CATEGORY: () => title })
    return asOneItem([replace(filled).trim() || filled, ...details])
  }
  const sections = notes.sections.map((section) =>
    sectionPart(section, opening(section), (entry) => print(entry, section)),
  )
  return { above: { header: above, opening: empty }, sections, below: { footer: below } }
}

/** `$TITLE` is the title as written, unless better wording was given or several bumps became one. */
function withOwnTitle(entry: Entry): Entry {
  const { change, joined } = entry
  const isReworded = change.noteSource !== 'title' || (change.dependency !== null && joined.length > 0)
  return isReworded ? entry : { ...entry, change: { ...change, note: change.title } }
}
