import { isListed, type ClassifiedChange } from '../../model/change.ts'
import { unique } from '../../text/collections.ts'
import { count, nameSome } from '../../text/phrases.ts'
import { applyTickets } from './apply.ts'
import { connectTrackers, type TrackerContext } from './connect.ts'
import { ancestorsOf, lookUpWithParents } from './ancestors.ts'

/** Classifies, words, joins and leaves out changes by what their tickets say. Throws if a tracker cannot be read. */
export async function consultTrackers(
  changes: ClassifiedChange[],
  context: TrackerContext,
): Promise<ClassifiedChange[]> {
  const { config, log } = context
  const trackers = connectTrackers(context)
  if (trackers.length === 0) return changes
  if (config.tickets.length === 0) {
    log.warn('A tracker is set, but the config names no ticket key to look for. Add `tickets` to it.')
    return changes
  }

  const ids = unique(
    changes.filter(isListed).flatMap(({ tickets }) => tickets.flatMap(({ id, url }) => (url ? id : []))),
  )
  log.progress(`Looking up ${count(ids.length, 'ticket')}`)
  const tickets = await lookUpWithParents(trackers, ids)
  const unknown = ids.filter((id) => !tickets.has(id))
  if (unknown.length > 0) {
    const message = `No tracker knows ${nameSome(unknown)}, or the credentials may not read them.`
    // That is how a token without rights looks, and `source: parents` would then empty the notes.
    if (tickets.size === 0) {
      log.warn(message)
      return changes
    }
    log.info(message)
  }

  const consulted = applyTickets(changes, tickets, config)
  const early = consulted.filter(
    ({ noteSource, tickets: [first] }) =>
      noteSource === 'tracker' && first && ancestorsOf(first.id, tickets).at(-1)?.doneAt === null,
  )
  if (config.trackers.source === 'parents' && early.length > 0) {
    const names = nameSome(early.map(({ id }) => id))
    log.warn(
      `The issue that words the entry of ${names} is not done, so its title may promise more than shipped.`,
    )
  }
  return consulted
}
