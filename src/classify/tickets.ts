import type { Config } from '../config/config.ts'
import type { Change, Ticket } from '../model/change.ts'
import { uniqueBy } from '../text/collections.ts'
import { escapeRegExp } from '../text/phrases.ts'
import { withoutComments } from '../markdown/quoted-text.ts'
import { isBackportTag, isTicketKey } from './title-tags.ts'

const KEY = /(?<![\w-])[a-z][a-z\d]{1,9}-\d{1,7}(?![\w-]|\.\d)/gi

interface Patterns {
  /** A configured key with its number, in any case. `WORKSHOP-4` holds no `SHOP-4`. */
  anywhere: RegExp
  /** Keys that open a title, follow its prefix, or end it. In mid-sentence, the sentence needs them. */
  apart: RegExp
}

const compiled = new WeakMap<Config, Patterns>()

function patternsOf(config: Config): Patterns {
  const patterns = compiled.get(config) ?? compile(config.tickets.map(({ key }) => key))
  compiled.set(config, patterns)
  return patterns
}

function compile(keys: readonly string[]): Patterns {
  const one = String.raw`(?<![a-z\d])(${keys.map(escapeRegExp).join('|')})-\d{1,9}(?![a-z\d])`
  const some = String.raw`[[(]?${one}(?:,? ${one}){0,5}[\])]?`
  const opening = `(?<=^|: )${some}(?::| [-–|])? `
  const closing = String.raw`(?:,| [-–|])?(?<!\b(?:for|of|in|to|by|see|fix|fixes)|:) ${some}\.?$`
  return { anywhere: new RegExp(one, 'gi'), apart: new RegExp(`${opening}|${closing}`, 'gi') }
}

/** The entry links its tickets, so the title need not name them. */
export const withoutTickets = (title: string, config: Config): string =>
  config.tickets.length > 0 ? title.replace(patternsOf(config).apart, '') || title : title

/** `text` is what the entry keeps of the title. A key that was taken out of it is a ticket too, with no address. */
export function findTickets(change: Change, config: Config, text = change.title): Ticket[] {
  const taken = (change.title.match(KEY) ?? []).filter(
    (key) => isTicketKey(key) && !isBackportTag(key) && !text.includes(key),
  )
  const tickets = [...configuredTickets(change, config), ...taken.map((id) => ({ id, url: '' }))]
  return uniqueBy(tickets, ({ id }) => id.toUpperCase())
}

function configuredTickets(change: Change, config: Config): Ticket[] {
  if (config.tickets.length === 0) return []
  // A template's comment may give a key as an example.
  const texts = [change.title, change.branch ?? '', ...[change.body, ...change.messages].map(withoutComments)]
  return [...texts.join('\n').matchAll(patternsOf(config).anywhere)].flatMap(([written, key]) => {
    const id = written.toUpperCase()
    const tracker = config.tickets.find((each) => each.key.toUpperCase() === key?.toUpperCase())
    return tracker ? { id, url: tracker.url.replaceAll('{id}', id) } : []
  })
}
