import type { DrafterConfig, DrafterTemplates } from '../config/release-drafter/drafter-config.ts'
import { releaseVariables } from '../config/release-drafter/variables.ts'
import type { ClassifiedChange } from '../model/change.ts'
import { bareLogin, personKey, type Person } from '../model/history.ts'
import { authorsOf, hasPrintableName } from '../notes/credit.ts'
import type { Entry, Notes } from '../notes/notes.ts'
import { compareText } from '../text/collections.ts'
import { joinWithAnd } from '../text/phrases.ts'
import { printNumbers } from './entry.ts'
import type { Linker } from './references.ts'
import { address, fillSlots, printed, slot, type Value } from './slots.ts'
import { printUntrusted } from './wording.ts'

/**
 * Each is worked out only if a template uses it. `@AUTHOR` stands for `@$AUTHOR` and `#NUMBER` for `#$NUMBER`,
 * since not every author can be mentioned, and not every change has a number.
 */
type Variables = Record<string, () => Value>

/** An unknown name stays as written. */
export function fill(template: string, variables: Variables): string {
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

export function bodyVariables(
  { release, config, sections, thanks }: Notes,
  { templates, excludedContributors }: DrafterConfig,
  link: Linker,
): Variables {
  const isThanked = (person: Person): boolean =>
    !excludedContributors.map(bareLogin).includes(personKey(person))
  const contributors = (): string[] =>
    authorsOf(
      sections.flatMap(({ entries }) => entries),
      config,
    )
      .filter(isThanked)
      .sort((a, b) => compareText(personKey(a), personKey(b)))
      .map(link.person)
  const changes = new Map(release.changes.map((change) => [change.id, change]))
  const newcomers = (): string[] =>
    thanks.flatMap((line) => {
      const first = line.role === 'newcomer' && changes.get(line.changes[0] ?? '')
      if (!first || !isThanked(line.person)) return []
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

export function changeVariables(entry: Entry, templates: DrafterTemplates, link: Linker): Variables {
  const { change } = entry
  const authors = (): string => {
    const people = entry.authors.length > 0 ? entry.authors : [change.authors[0]]
    const names = people.map((author) => fill(templates.author, personVariables(author, link)))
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
    BODY: () => ({ markdown: onOwnLines(printUntrusted(change.body)), text: change.body }),
    BASE_REF_NAME: () => change.baseBranch ?? '',
    HEAD_REF_NAME: () => change.branch ?? '',
  }
}

/** In the middle of a line a fence would be none, and its code would be read as Markdown. */
const onOwnLines = (blocks: string): string => (blocks.includes('```') ? `\n${blocks}\n` : blocks)

/** A direct commit has its short SHA for a number. */
function numberVariables(change: ClassifiedChange, link: Linker): Variables {
  return {
    NUMBER: () => String(change.pr ?? change.id),
    '#NUMBER': () => ({ markdown: link.change(change.id), text: change.id }),
    '[#NUMBER': () => printed(change.id),
    URL: () => address(link.changeUrl(change)),
  }
}

/** A bot, a deleted account and someone with no login are named, but not mentioned. */
function personVariables(person: Person | undefined, link: Linker): Variables {
  const known = person && hasPrintableName(person) ? person : undefined
  const name = known ? (known.login ?? known.name) : 'ghost'
  const canBeMentioned = known !== undefined && known.login !== null && !known.bot
  const unlinked = known?.bot ? `${name}[bot]` : name
  const mention = (): Value =>
    canBeMentioned ? { markdown: link.person(known), text: `@${name}` } : unlinked
  return {
    AUTHOR: () => name,
    '@AUTHOR': mention,
    '[@AUTHOR': () => (canBeMentioned ? printed(`@${name}`) : unlinked),
    AUTHOR_MENTION: mention,
    AUTHOR_URL: () => address(known ? link.personUrl(known) : ''),
  }
}
