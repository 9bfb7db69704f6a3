import type { Config } from '../../config/config.ts'
import type { Ticket } from '../../model/change.ts'
import { unique } from '../../text/collections.ts'
import type { TrackedTicket, Tickets, Tracker } from './tracker.ts'

/** Looks tickets up, and then their parents up to the top. The first tracker that knows an id is believed. */
export async function lookUpWithParents(trackers: Tracker[], ids: string[]): Promise<Tickets> {
  const tickets: Tickets = new Map()
  for (const tracker of trackers) {
    const asked = new Set<string>()
    let wanted = unique(ids).filter((id) => !tickets.has(id))
    while (wanted.length > 0) {
      const found = await tracker.lookUp(wanted)
      for (const id of wanted) asked.add(id)
      for (const [id, ticket] of found) tickets.set(id, ticket)
      wanted = unique([...found.values()].flatMap(({ parent }) => parent ?? [])).filter(
        (id) => !asked.has(id),
      )
    }
  }
  return tickets
}

/** The ticket, its parent, and so on up. Empty if no tracker knows it. */
export function ancestorsOf(id: string, tickets: Tickets): TrackedTicket[] {
  const chain: TrackedTicket[] = []
  let ticket = tickets.get(id)
  while (ticket && !chain.includes(ticket)) {
    chain.push(ticket)
    ticket = ticket.parent === null ? undefined : tickets.get(ticket.parent)
  }
  return chain
}

/** What lies under an internal ticket is internal too. */
export function isInternal(chain: TrackedTicket[], { trackers }: Config): boolean {
  const internal = new Set(trackers['internal-labels'].map((label) => label.toLowerCase()))
  return chain.some(({ labels }) => labels.some((label) => internal.has(label.toLowerCase())))
}

/** A ticket's link, if the config has its key. */
export function linkTo(id: string, config: Config): Ticket[] {
  const known = config.tickets.find(({ key }) => id.replace(/-\d+$/, '') === key.toUpperCase())
  return known ? [{ id, url: known.url.replaceAll('{id}', id) }] : []
}
