import type { DrafterRules, DrafterTemplates } from '../config/release-drafter/rules.ts'
import { releaseVariables } from '../config/release-drafter/variables.ts'
import type { SortedChange } from '../model/change.ts'
import type { Person } from '../model/history.ts'
import { authorsOf, personKey } from '../notes/credit.ts'
import type { Entry, Notes, Section } from '../notes/notes.ts'
import { compareText } from '../text/collections.ts'
import { count, joinWithAnd } from '../text/phrases.ts'
import { printNumbers } from './entry.ts'
import type { Linker } from './references.ts'
import { foldOpening, sectionPart } from './section.ts'
import { fillSlots, slot, type Value } from './slots.ts'
import { address } from './template.ts'
import { asOneItem, printUntrusted, wordingOf } from './wording.ts'

/** Each is worked out only if a template uses it. `@AUTHOR` stands for `@$AUTHOR`, and `#NUMBER` for `#$NUMBER`. */
type Variables = Record<string, () => Value>

/** The notes as the templates of a release-drafter file lay them out. */
export function drafterLayout(notes: Notes, { templates, replace }: DrafterRules, link: Linker) {
  const variables = bodyVariables(notes, templates, link)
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

/** An unknown name stays as written. */
function fill(template: string, variables: Variables): string {
  const expanded = template.replace(
    /([@#]?)\$([A-Z_]+)/g,
    (written, sign: string, name: string, at: number) => {
      if (!(name in variables)) return written
      if (!(sign + name in variables)) return sign + slot(name)
      // A link's text can hold no other link.
      return slot(
        template[at - 1] === '[' && `[${sign}${name}` in variables ? `[${sign}${name}` : sign + name,
      )
    },
  )
  return fillSlots(expanded, (name) => variables[name]?.() ?? '')
}

/** `$TITLE` is the title as written, unless better wording was given or several bumps became one. */
function withOwnTitle(entry: Entry): Entry {
  const { change, joined } = entry
  const isReworded = change.noteSource !== 'title' || (change.dependency !== null && joined.length > 0)
  return isReworded ? entry : { ...entry, change: { ...change, note: change.title } }
}

function bodyVariables(
  { release, config, sections, thanks }: Notes,
  templates: DrafterTemplates,
  link: Linker,
): Variables {
  const contributors = (): string[] =>
    authorsOf(
      sections.flatMap(({ entries }) => entries),
      config,
    )
      .sort((a, b) => compareText(personKey(a), personKey(b)))
      .map(link.person)
  const newcomers = (): string[] =>
    thanks.flatMap((line) => {
      const first = line.role === 'newcomer' && release.changes.find(({ id }) => id === line.changes[0])
      if (!first) return []
      return [
        fill(templates.newcomer, { ...personVariables(line.person, link), ...numberVariables(first, link) }),
      ]
    })
  const plain = Object.entries(releaseVariables(release, templates))
  return {
    ...Object.fromEntries(plain.map(([name, value]) => [name, () => value])),
    CONTRIBUTORS: () => printed(joinWithAnd(contributors()) || templates.noContributors),
    NEW_CONTRIBUTORS: () => printed(newcomers().join('\n') || templates.noNewcomers),
  }
}

function changeVariables(entry: Entry, templates: DrafterTemplates, link: Linker): Variables {
  const { change } = entry
  const authors = (): string => {
    const names = entry.authors.map((author) => fill(templates.author, personVariables(author, link)))
    const last = names.splice(-1)
    return [names.join(templates.authorSeparator), ...last]
      .filter(Boolean)
      .join(templates.lastAuthorSeparator)
  }
  return {
    ...personVariables(change.authors[0], link),
    ...numberVariables(change, link),
    '#NUMBER': () => ({ markdown: printNumbers(entry, link), text: change.id }),
    AUTHORS: () => printed(authors()),
    BODY: () => ({ markdown: printUntrusted(change.body), text: change.body }),
    BASE_REF_NAME: () => change.baseBranch ?? '',
    HEAD_REF_NAME: () => change.branch ?? '',
  }
}

/** A direct commit has its short SHA for a number. */
function numberVariables(change: SortedChange, link: Linker): Variables {
  return {
    NUMBER: () => String(change.pr ?? change.id),
    '#NUMBER': () => ({ markdown: link.change(change.id), text: change.id }),
    '[#NUMBER': () => printed(change.id),
    URL: () => address(link.changeUrl(change)),
  }
}

/** A bot, a deleted account and someone with no login are named, but not mentioned. */
function personVariables(person: Person | undefined, link: Linker): Variables {
  const known = person && (person.login !== null || !/\S@\S/.test(person.name)) ? person : undefined
  const name = known ? (known.login ?? known.name) : 'ghost'
  const canBeMentioned = known !== undefined && known.login !== null && !known.bot
  const mention = (): Value => (canBeMentioned ? { markdown: link.person(known), text: `@${name}` } : name)
  return {
    AUTHOR: () => name,
    '@AUTHOR': mention,
    '[@AUTHOR': () => (canBeMentioned ? printed(`@${name}`) : name),
    AUTHOR_MENTION: mention,
    AUTHOR_URL: () => address(known ? link.profileUrl(known) : ''),
  }
}

const printed = (markdown: string): Value => ({ markdown, text: markdown })
