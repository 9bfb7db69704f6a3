import { isMaintenance } from '../model/category.ts'
import { hasEntry, isListed, isBreakingOrSecurity, type ClassifiedChange } from '../model/change.ts'
import { groupBy, unique } from '../text/collections.ts'
import { lazy } from '../text/memoize.ts'
import { indexChanges, type ChangeIndex } from './change-index.ts'
import { NUMBERS, numbersIn } from './references.ts'
import { isSquashedPart } from './squashes.ts'
import { statedText, statements } from './statements.ts'
import { announcesNewWork, normalizeTitle } from './titles.ts'

const REFERENCE = String.raw`(?:commit )?(${NUMBERS}|[\da-f]{7,40}\b)`
const CAUSE = String.raw`(?:regression|regressed|(?:bug|issue|crash|problem|error|was) (?:introduced|caused)|broken|broke|^introduced|^caused)(?: (?:introduced|caused))?`
const REGRESSION = new RegExp(
  String.raw`(?:\b${CAUSE} (?:from|in|by|of|since|with|after):?|^fixes:(?= [\da-f]{7})) ${REFERENCE}`,
  'gim',
)
const FOLLOW_UP = new RegExp(
  String.raw`\b(?:follow[- ]?up|fix[- ]?up)(?: fix)?(?: (?:to|of|for|on|from))?:? ${REFERENCE}`,
  'gi',
)
const VERSION = /(?<![\w.])v?(\d{1,9}(?:\.\d{1,9}){1,3})([-.]?[a-z]{1,12}[.-]?\d{0,9})?/gi

export interface FollowUpContext {
  shorten: (text: string) => string
  /** The dotted numbers of this release, if it is the stable one after its prereleases. */
  core: string | null
}

/** A fix for a bug that no release ever had joins the entry of its cause. If that is not known, it is folded. */
export function joinFollowUps(
  changes: readonly ClassifiedChange[],
  context: FollowUpContext,
): ClassifiedChange[] {
  const index = indexChanges(changes)
  const likeliestCause = lazy(() => causeFinder(changes))
  const hostOf = new Map<string, string | null>()
  const neverShipped = new Set<ClassifiedChange>()
  const hosts = new Map(changes.map((change) => [change.id, change]))
  const finalHost = (change: ClassifiedChange): ClassifiedChange =>
    hosts.get(hostOf.get(change.id) ?? change.joins ?? '') ?? change

  for (const change of changes) {
    const joined = hosts.get(change.joins ?? '')
    if (joined) {
      // A breaking reland leads the entry of its original. A breaking part of a squashed branch gets its own.
      const isPart = isSquashedPart(change)
      const standsAlone =
        !isListed(joined) || (isBreakingOrSecurity(change) && (isPart || !isBreakingOrSecurity(joined)))
      hostOf.set(change.id, standsAlone ? null : finalHost(joined).id)
      if (standsAlone && !isPart && isListed(joined) && isListed(change)) hostOf.set(joined.id, change.id)
    } else if (hasEntry(change) && !isBreakingOrSecurity(change)) {
      const cause = findCause(change, index, likeliestCause, context)
      // A note that the project wrote for the fix keeps its entry.
      if (cause === 'unknown') neverShipped.add(change)
      else if (cause && !change.noteFile) hostOf.set(change.id, finalHost(cause).id)
    }
  }
  return changes.map((change) => {
    if (neverShipped.has(change))
      return { ...change, folded: change.folded ?? 'only a prerelease had this bug' }
    return hostOf.has(change.id) ? { ...change, joins: hostOf.get(change.id) ?? null } : change
  })
}

/** The change of this release that brought in the bug. Undefined if users may have had the bug. */
function findCause(
  change: ClassifiedChange,
  index: ChangeIndex<ClassifiedChange>,
  likeliestCause: () => CauseFinder,
  { shorten, core }: FollowUpContext,
): ClassifiedChange | 'unknown' | undefined {
  // More of a feature is news of its own, unless it is one by a mere guess.
  const isGuess = change.evidence === 'words' && !announcesNewWork(change.title)
  if (change.category !== 'fix' && !isMaintenance(change.category) && !isGuess) return undefined
  const reports = [
    ...change.closes.map(({ title, body }) => `${title}\n${body}`),
    ...change.tickets.flatMap(({ report }) => report ?? []),
  ]
  const texts = [change.title, change.body, ...change.messages, ...reports].filter((text) =>
    /regress|introduced|caused|broke|fixes:|up\b/i.test(text),
  )
  const text = shorten(texts.map(statedText).join('\n'))
  const cited = (pattern: RegExp): (ClassifiedChange | undefined)[] =>
    statements(text, pattern).flatMap(([, reference = '']) =>
      reference.includes('#')
        ? numbersIn(reference).map((number) => index.byNumber(number))
        : [index.bySha(reference)],
    )
  const isEarlier = (other: ClassifiedChange | undefined): other is ClassifiedChange =>
    other !== undefined && isListed(other) && index.position(other) < index.position(change)

  // If it also fixes released work, users had that bug.
  const causes = cited(REGRESSION)
  if (causes.length > 0) return causes.every(isEarlier) ? causes[0] : undefined
  const followed = cited(FOLLOW_UP)
  if (followed.length > 0) {
    const [first] = followed
    return followed.every(isEarlier) &&
      first &&
      (isMaintenance(change.category) || !isMaintenance(first.category))
      ? first
      : undefined
  }
  const isOfPrerelease =
    change.category === 'fix' &&
    reports.length > 0 &&
    reports.every((report) => namesOnlyPrerelease(report, core))
  if (!isOfPrerelease) return undefined
  return likeliestCause()(change, index.position(change), shorten(reports.join('\n'))) ?? 'unknown'
}

function namesOnlyPrerelease(report: string, core: string | null): boolean {
  if (core === null || !report.includes(core)) return false
  const versions = [...report.matchAll(VERSION)]
  // A report also names the versions of other things; ours are those with the same major number or the one before.
  const isOurs = (numbers = ''): boolean => [0, 1].includes(parseInt(core) - parseInt(numbers))
  const ours = versions.filter(([, numbers]) => isOurs(numbers))
  return (
    ours.length > 0 && ours.every(([, numbers, prerelease]) => numbers === core && prerelease !== undefined)
  )
}

/** Where the changes of one list stand in the release, in order. */
type Positions = number[]

type CauseFinder = (fix: ClassifiedChange, position: number, report: string) => ClassifiedChange | undefined

/**
 * Gives a function that finds what brought in a prerelease's bug: the one earlier change that the report cites or names,
 * that shares a file or a scope with the fix, or that is new at all. Indexes keep it from being quadratic.
 */
function causeFinder(changes: readonly ClassifiedChange[]): CauseFinder {
  const positionsBy = <Key>(
    keysOf: (change: ClassifiedChange, at: number) => Key[],
  ): ((key: Key) => Positions) => {
    const pairs = changes.flatMap((change, at) => unique(keysOf(change, at)).map((key) => ({ key, at })))
    const groups = new Map(
      [...groupBy(pairs, ({ key }) => key)].map(([key, group]) => [key, group.map(({ at }) => at)]),
    )
    return (key) => groups.get(key) ?? []
  }
  const news = changes.flatMap((change, at) => (isNews(change) ? at : []))
  const names = changes.map((change) => (isNews(change) ? tellingWords(change.note) : []))
  const byNumber = positionsBy((change) => (hasEntry(change) ? [change.pr] : []))
  const byPath = positionsBy((change) => (isNews(change) ? tellingPaths(change) : []))
  const byScope = positionsBy((change) => (isNews(change) && change.scope !== null ? [change.scope] : []))
  const byWord = positionsBy((_, at) => names[at] ?? [])
  const byRarestWord = positionsBy((_, at) =>
    (names[at] ?? []).toSorted((a, b) => byWord(a).length - byWord(b).length).slice(0, 1),
  )

  return (fix, position, report) => {
    const only = (lists: Positions[]): ClassifiedChange | undefined => {
      const [first, second] = unique(lists.flatMap((list) => list.slice(0, 2).filter((at) => at < position)))
      return first !== undefined && second === undefined ? changes[first] : undefined
    }
    const words = new Set(`${fix.title} ${report}`.toLowerCase().split(/[^\p{L}\p{N}]+/u))
    const isNamed = (at: number): boolean => names[at]?.every((word) => words.has(word)) === true
    return (
      only(numbersIn(report).map(byNumber)) ??
      only(tellingPaths(fix).map(byPath)) ??
      only(fix.scope === null ? [] : [byScope(fix.scope)]) ??
      only([...words].map((word) => byRarestWord(word).filter(isNamed))) ??
      only([news])
    )
  }
}

const isNews = (change: ClassifiedChange): boolean =>
  hasEntry(change) && change.category !== 'fix' && !isMaintenance(change.category)

/** Not those that nearly every change touches. */
const tellingPaths = ({ files }: ClassifiedChange): string[] =>
  (files ?? []).map(({ path }) => path).filter((path) => !/change|news|lock/i.test(path))

/** All but the first, which is a verb such as "add", and the smallest. */
const tellingWords = (note: string): string[] =>
  normalizeTitle(note)
    .split(' ')
    .slice(1)
    .filter((word) => !/^(?:an?|the|for|to|of|in)$/.test(word))
