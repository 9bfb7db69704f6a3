import type { ClassifiedChange, Ticket } from '../../model/change.ts'
import { connectTrackers, type TrackerContext } from './connect.ts'
import { isInternal, ancestorsOf, linkTo, lookUpWithParents } from './ancestors.ts'
import type { Period } from './tracker.ts'

interface DoneTicket extends Ticket {
  /** Null unless the config lets tracker text out. */
  title: string | null
}

/**
 * The tickets done in a period with no pull request, oldest first: none of `changes` names them or a sub-issue of
 * theirs. Throws if a tracker cannot be read.
 */
export async function ticketsDone(
  period: Period,
  context: TrackerContext,
  changes: ClassifiedChange[] = [],
): Promise<DoneTicket[]> {
  const { config, log } = context
  const trackers = connectTrackers(context)
  log.progress('Looking for tickets that were done')
  const done = []
  for (const tracker of trackers) {
    for (const { key } of config.tickets) done.push(...(await tracker.doneIn(key.toUpperCase(), period)))
  }
  const inPeriod = done.filter(({ doneAt }) => doneAt && doneAt >= period.since && doneAt < period.until)
  if (inPeriod.length === 0) return []

  const named = changes.flatMap(({ tickets }) => tickets.flatMap(({ id, url }) => (url ? id : [])))
  const tickets = await lookUpWithParents(trackers, [
    ...named,
    ...inPeriod.flatMap(({ parent }) => parent ?? []),
  ])
  for (const ticket of inPeriod) tickets.set(ticket.id, ticket)
  const linked = inPeriod.filter(({ hasPullRequest }) => hasPullRequest).map(({ id }) => id)
  const shipped = new Set([...named, ...linked].flatMap((id) => ancestorsOf(id, tickets)).map(({ id }) => id))

  const showsTitles = config.trackers.titles || config.trackers.source === 'parents'
  return inPeriod
    .filter(({ id }) => !shipped.has(id) && !isInternal(ancestorsOf(id, tickets), config))
    .sort((a, b) => Number(a.doneAt) - Number(b.doneAt))
    .flatMap(({ id, title }) =>
      linkTo(id, config).map((link) => ({ ...link, title: showsTitles ? title : null })),
    )
}
