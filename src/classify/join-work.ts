import { announcesNewWork } from '../changes/titles.ts'
import { CATEGORIES, isMaintenance } from '../model/category.ts'
import { hasEntry, isBreakingOrSecurity, type ClassifiedChange } from '../model/change.ts'
import { groupBy } from '../text/collections.ts'
import { updatesTranslations } from './translations.ts'

type Changes = readonly ClassifiedChange[]

/** From this many words on, a title is long enough to stand for the others. */
const TELLING_WORDS = 5
const FEWEST_WORDS = 3
/** A commit that speaks of other commits does not tell what the work is for. */
const SECOND_THOUGHT = /^(?:revert|restore|undo|also)\b|\b(?:last|previous|reverted) commit\b|\bagain\b/i
/** A ticket with more commits than this, most of them maintenance, is a standing one for odd jobs. */
const MOST_COMMITS_OF_A_TASK = 20

/** Gives one entry to one piece of work: translation updates, the commits of a ticket, and changes with one title. */
export const joinSameWork = (changes: Changes): ClassifiedChange[] =>
  joinSameTitles(joinTicketCommits(joinTranslations(changes)), () => true)

/** Only direct commits with one title share an entry. */
export const joinRepeatedCommits = (changes: Changes): ClassifiedChange[] =>
  joinSameTitles(changes, ({ pr }) => pr === null)

const isNews = ({ category, folded }: ClassifiedChange): boolean =>
  !isMaintenance(category) && folded === null

const mayJoin = (change: ClassifiedChange): boolean => hasEntry(change) && !isBreakingOrSecurity(change)

function joinTranslations(changes: Changes): ClassifiedChange[] {
  const [host, ...others] = changes.filter(
    (change) =>
      mayJoin(change) && !isNews(change) && change.noteSource === 'title' && updatesTranslations(change),
  )
  if (!host || others.length === 0) return [...changes]
  const isOneTitle = others.every(({ note }) => note === host.note)
  const lead = isOneTitle ? host : { ...host, note: 'Update translations', scope: null }
  return applyJoins(changes, [{ host: lead, others }])
}

/** A pull request keeps its entry, and so do a deprecation and a commit that its author calls a feature or wrote a note for. */
function joinTicketCommits(changes: Changes): ClassifiedChange[] {
  const keyIn = ({ tickets, title }: ClassifiedChange): string | undefined =>
    tickets.map(({ id }) => id.toUpperCase()).find((id) => title.toUpperCase().includes(id))
  // `SHOP-41 guard against null` may begin with a name, unless another title shows that to be a key.
  const keys = new Set(changes.map(keyIn))
  const ticketOf = (change: ClassifiedChange): string | undefined =>
    keyIn(change) ?? change.title.split(' ', 1).find((word) => keys.has(word))
  const isSmall = (change: ClassifiedChange): boolean =>
    change.pr === null &&
    change.noteSource === 'title' &&
    !isBreakingOrSecurity(change) &&
    change.category !== 'deprecation' &&
    !(isNews(change) && change.category !== 'fix' && change.evidence === 'prefix')
  const byTicket = groupBy(changes.filter(hasEntry), ticketOf)
  byTicket.delete(undefined)
  const groups = [...byTicket].flatMap(([ticket = '', work]): Group[] => {
    const [host] = work.toSorted(byTelling)
    if (!host) return []
    const others = work.filter((change) => change !== host && isSmall(change))
    const isOddJobs = others.length >= MOST_COMMITS_OF_A_TASK && work.filter(isNews).length * 2 < work.length
    const folded = isOddJobs && isSmall(host) ? `most commits of ${ticket} are maintenance` : host.folded
    return [{ host: { ...host, folded }, others }]
  })
  return applyJoins(changes, groups)
}

/** News before maintenance, then a new feature, a title of some length, a sure category, and the oldest. */
function byTelling(a: ClassifiedChange, b: ClassifiedChange): number {
  const words = ({ note }: ClassifiedChange): number =>
    Math.min(TELLING_WORDS, note.split(/[,;(]/, 1).join('').split(' ').length)
  const announcesFeature = (change: ClassifiedChange): boolean =>
    change.category === 'feature' && announcesNewWork(change.note) && words(change) >= FEWEST_WORDS
  return (
    Number(isNews(b)) - Number(isNews(a)) ||
    Number(b.pr !== null) - Number(a.pr !== null) ||
    Number(b.tickets.length > 0) - Number(a.tickets.length > 0) ||
    Number(SECOND_THOUGHT.test(a.note)) - Number(SECOND_THOUGHT.test(b.note)) ||
    Number(announcesFeature(b)) - Number(announcesFeature(a)) ||
    words(b) - words(a) ||
    Number(a.unsure) - Number(b.unsure)
  )
}

function joinSameTitles(
  changes: Changes,
  isEligible: (change: ClassifiedChange) => boolean,
): ClassifiedChange[] {
  const pulls = new Set(changes.map(({ pr }) => pr))
  // A commit may repeat the title of a pull request, with its number.
  const titleOf = ({ note }: ClassifiedChange): string =>
    note.replace(/ #(\d+)$/, (whole, number) => (pulls.has(Number(number)) ? '' : whole)).toLowerCase()
  // `Avoid a crash` under two tickets is two fixes.
  const keyOf = (change: ClassifiedChange): string =>
    [change.scope?.toLowerCase(), titleOf(change), isNews(change) ? change.tickets[0]?.id : ''].join('\n')
  const rank = (change: ClassifiedChange): number => CATEGORIES.indexOf(change.category)
  const groups = [
    ...groupBy(
      changes.filter((change) => mayJoin(change) && isEligible(change)),
      keyOf,
    ).values(),
  ]
  return applyJoins(
    changes,
    groups.flatMap((same) => {
      const [host, ...others] = same.toSorted(
        (a, b) =>
          Number(isNews(b)) - Number(isNews(a)) ||
          Number(b.pr !== null) - Number(a.pr !== null) ||
          rank(a) - rank(b),
      )
      return host ? { host, others } : []
    }),
  )
}

interface Group {
  /** The change that keeps its entry, as it is to be shown. */
  host: ClassifiedChange
  others: ClassifiedChange[]
}

/** What had joined one of the others moves with it. */
function applyJoins(changes: Changes, groups: Group[]): ClassifiedChange[] {
  const hosts = new Map(groups.map(({ host }) => [host.id, host]))
  const hostIds = new Map(
    groups.flatMap(({ host, others }) => others.map(({ id }) => [id, host.id] as const)),
  )
  return changes.map((change) => {
    const joins = hostIds.get(change.joins ?? change.id)
    return joins === undefined ? (hosts.get(change.id) ?? change) : { ...change, joins }
  })
}
