import { groupBy, unique } from '../../text/collections.ts'
import type { TrackedTicket } from './tracker.ts'

const CONTAINER_KIND = /^(?:epic|initiative|release|milestone|sprint|folder|umbrella|tracking)(?: issue)?$/i
const CONTAINER_TITLES = [
  // "Release 18", "Mobile app v2.4", "Sprint 7: polish", "March release", "Q3 2026".
  /^(?:\S+ ){0,2}(?:release|version|sprint|cycle|milestone|iteration|week) v?\d|^(?:\S+ ){0,2}v?\d+(?:\.[\dx]+)+(?:$|:| [-–(]| release)/i,
  /^(?:\S+ ){1,2}release$|^(?:v\d+|[qh]\d(?: \S+){0,2})$/i,
  // "Epic: Checkout", "[Tracking] Search".
  /^\[?(?:epic|initiative|release|umbrella|tracking(?: issue)?|meta)[\]:]/i,
  // "Bug fixes", "iOS backlog", "Tech debt".
  /^(?:\S+ ){0,2}(?:bugs|bugfixes|fixes|improvements|issues|tasks|chores|backlog|misc|miscellaneous|debt|maintenance|polish|papercuts|wins)$/i,
]
/** One piece of work is rarely split into more tickets than this. */
const MOST_SUB_ISSUES = 12

/** A release, an epic or a folder only holds other work, so one entry for it would hide that work. */
const isNamedAsContainer = ({ title, type, labels }: TrackedTicket): boolean =>
  [type ?? '', ...labels].some((kind) => CONTAINER_KIND.test(kind)) ||
  CONTAINER_TITLES.some((pattern) => pattern.test(title.trim().slice(0, 200)))

/**
 * Gives a function that cuts a chain of a ticket and its parents below the first that only holds other work. What is
 * left may share an entry. `chains` are those of all changes of the release.
 */
export function containerCutter(chains: TrackedTicket[][]): (chain: TrackedTicket[]) => TrackedTicket[] {
  const children = groupBy(unique(chains.flat()), ({ parent }) => parent)
  const isContainer = (ticket: TrackedTicket): boolean =>
    isNamedAsContainer(ticket) || (children.get(ticket.id)?.length ?? 0) > MOST_SUB_ISSUES
  return (chain) => (chain.some(isContainer) ? chain.slice(0, chain.findIndex(isContainer)) : chain)
}
