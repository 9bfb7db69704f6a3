import type { Config } from '../../config/config.ts'
import { CATEGORIES } from '../../model/category.ts'
import { hasEntry, isListed, isBreakingOrSecurity, type ClassifiedChange } from '../../model/change.ts'
import { groupBy, unique, uniqueBy } from '../../text/collections.ts'
import { informCategory } from './category.ts'
import { containerCutter } from './containers.ts'
import { isInternal, ancestorsOf, linkTo } from './ancestors.ts'
import type { TrackedTicket, Tickets } from './tracker.ts'

/** Only these words of a ticket are kept, since the rest is private. */
const VERSION = /\d+(?:\.\d+)+(?:[-. ]?(?:alpha|beta|rc|preview|pre|dev|[ab](?=\d))[-. ]?\d*)?/gi

/** No reason given here holds a ticket's title, type or labels: reasons reach the manifest and the log. */
export function applyTickets(
  changes: ClassifiedChange[],
  tickets: Tickets,
  config: Config,
): ClassifiedChange[] {
  const chainsOf = (change: ClassifiedChange): TrackedTicket[][] =>
    change.tickets.map(({ id }) => ancestorsOf(id, tickets)).filter((chain) => chain.length > 0)

  const judged = changes.map((change) =>
    isListed(change) ? judge(change, chainsOf(change), config) : change,
  )

  const byParent = config.trackers.group === 'parent' || config.trackers.source === 'parents'
  const belowContainers = containerCutter(judged.flatMap(chainsOf))
  const groups = groupBy(
    judged.filter((change) => hasEntry(change) && change.dependency === null),
    (change) => {
      const chain = chainsOf(change).find((candidate) => !isInternal(candidate, config))
      return belowContainers(chain ?? []).at(byParent ? -1 : 0)?.id
    },
  )
  const byId = new Map(judged.map((change) => [change.id, change]))
  for (const ticket of uniqueBy(tickets.values(), ({ id }) => id)) {
    for (const change of joinGroup(groups.get(ticket.id) ?? [], ticket, config)) byId.set(change.id, change)
  }
  return [...byId.values()].map((change) => followEntry(change, byId))
}

function judge(change: ClassifiedChange, chains: TrackedTicket[][], config: Config): ClassifiedChange {
  const visible = chains.find((chain) => !isInternal(chain, config))
  const informed = withReports(informCategory(change, visible ?? chains[0] ?? [], config), chains)
  if (visible || isBreakingOrSecurity(informed)) return informed
  if (chains.length > 0) return { ...informed, leftOut: 'its ticket is internal', joins: null }
  const needsTicket = config.trackers.source === 'parents' && hasEntry(change)
  return needsTicket
    ? { ...informed, leftOut: 'it has no ticket, and `trackers.source` is `parents`' }
    : informed
}

/** A bug that was seen only in a prerelease never reached users. */
function withReports(change: ClassifiedChange, chains: TrackedTicket[][]): ClassifiedChange {
  if (change.category !== 'fix') return change
  const tickets = change.tickets.map((ticket) => {
    const [own] = chains.find(([first]) => first?.id === ticket.id) ?? []
    const report = own && [own.title, ...own.labels, ...own.affects].join('\n').match(VERSION)?.join(' ')
    return report ? { ...ticket, report } : ticket
  })
  return { ...change, tickets }
}

/**
 * The changes of a group that it alters. Each category keeps an entry, so that no fix hides in a feature, and the ticket's
 * title words only the first. Breaking changes and security fixes keep their own entries and words.
 */
function joinGroup(group: ClassifiedChange[], ticket: TrackedTicket, config: Config): ClassifiedChange[] {
  const ranked = group.filter((change) => !isBreakingOrSecurity(change)).sort(byFitnessToLead)
  const [lead] = ranked
  if (!lead) return []
  const fromParents = config.trackers.source === 'parents'
  if (config.trackers.group === 'none' && !fromParents && ranked.length > 1) return []
  const takesTitle = fromParents || (config.trackers.titles && lead.noteSource === 'title')
  const joined = [...groupBy(ranked, ({ category }) => category).values()].flatMap(([first, ...others]) =>
    first ? others.map((change) => ({ ...change, joins: first.id })) : [],
  )
  return [takesTitle ? wordByTicket(lead, ticket, config) : lead, ...joined]
}

/** A ticket's title most often describes its feature; after that, the earliest section leads. */
const LEADING_ORDER = unique(['feature', 'deprecation', ...CATEGORIES])

/** The category decides, then a note that an author wrote, then the oldest change. */
function byFitnessToLead(a: ClassifiedChange, b: ClassifiedChange): number {
  const rank = (change: ClassifiedChange): number =>
    LEADING_ORDER.indexOf(change.category) * 2 + Number(change.noteSource === 'title')
  return rank(a) - rank(b)
}

function wordByTicket(change: ClassifiedChange, ticket: TrackedTicket, config: Config): ClassifiedChange {
  const note = ticket.title.replace(/\s+/g, ' ').trim()
  if (note === '') return change
  const tickets = uniqueBy([...linkTo(ticket.id, config), ...change.tickets], ({ id }) => id)
  return { ...change, note, noteSource: 'tracker', tickets }
}

/** A change that had joined another goes where that one went. */
function followEntry(change: ClassifiedChange, byId: Map<string, ClassifiedChange>): ClassifiedChange {
  const entry = change.joins === null ? undefined : byId.get(change.joins)
  if (!entry || hasEntry(entry)) return change
  return isListed(entry)
    ? { ...change, joins: entry.joins }
    : { ...change, joins: null, leftOut: change.leftOut ?? `it belongs to ${entry.id}, which is left out` }
}
