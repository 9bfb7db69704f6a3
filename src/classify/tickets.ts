import type { Config } from '../config/config.ts'
import type { Change, Ticket } from '../model/change.ts'
import { uniqueBy } from '../text/collections.ts'
import { escapeRegExp } from '../text/phrases.ts'
import { withoutComments } from '../text/prose-lines.ts'

const patterns = new WeakMap<Config, RegExp>()

/** Matches a configured key with its number, in any case. `WORKSHOP-4` holds no `SHOP-4`. */
export function ticketPattern(config: Config): RegExp | null {
  if (config.tickets.length === 0) return null
  const keys = config.tickets.map(({ key }) => escapeRegExp(key)).join('|')
  const pattern = patterns.get(config) ?? new RegExp(`(?<![a-z\\d])(${keys})-\\d{1,9}(?![a-z\\d])`, 'gi')
  patterns.set(config, pattern)
  return pattern
}

export function findTickets(change: Change, config: Config): Ticket[] {
  const pattern = ticketPattern(config)
  if (!pattern) return []
  // A template's comment may give a key as an example.
  const texts = [change.title, change.branch ?? '', ...[change.body, ...change.messages].map(withoutComments)]
  const tickets = [...texts.join('\n').matchAll(pattern)].flatMap(([written, key]) => {
    const id = written.toUpperCase()
    const tracker = config.tickets.find((each) => each.key.toUpperCase() === key?.toUpperCase())
    return tracker ? { id, url: tracker.url.replaceAll('{id}', id) } : []
  })
  return uniqueBy(tickets, ({ id }) => id)
}
