import { isMaintenance } from '../model/category.ts'
import { hasEntry, isListed, isBreakingOrSecurity, type ClassifiedChange } from '../model/change.ts'
import { lazy } from '../text/promises.ts'
import { stripQuotedText } from '../markdown/quoted-text.ts'
import { indexChanges, type ChangeIndex } from './change-index.ts'
import { causeFinder, type CauseFinder } from './likeliest-cause.ts'
import { NUMBERS, numbersIn } from './references.ts'
import { announcesNewWork } from './titles.ts'

const REFERENCE = String.raw`(?:(${NUMBERS})|(?:commit )?([\da-f]{7,40})\b)`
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

/** A fix for a bug that no release ever had joins the entry of the change that it mends. */
export function joinFollowUps(
  changes: readonly ClassifiedChange[],
  context: FollowUpContext,
): ClassifiedChange[] {
  const index = indexChanges(changes)
  const likeliestCause = lazy(() => causeFinder(changes))
  const hostOf = new Map<string, string | null>()
  const hosts = new Map(changes.map((change) => [change.id, change]))
  const finalHost = (change: ClassifiedChange): ClassifiedChange =>
    hosts.get(hostOf.get(change.id) ?? change.joins ?? '') ?? change

  for (const change of changes) {
    const joined = hosts.get(change.joins ?? '')
    if (joined) {
      const standsAlone = !isListed(joined) || (isBreakingOrSecurity(change) && !isBreakingOrSecurity(joined))
      hostOf.set(change.id, standsAlone ? null : finalHost(joined).id)
      if (standsAlone && isListed(joined) && isListed(change)) hostOf.set(joined.id, change.id)
    } else if (hasEntry(change) && !isBreakingOrSecurity(change)) {
      const mended = findFixed(change, index, likeliestCause, context)
      if (mended) hostOf.set(change.id, finalHost(mended).id)
    }
  }
  return changes.map((change) =>
    hostOf.has(change.id) ? { ...change, joins: hostOf.get(change.id) ?? null } : change,
  )
}

function findFixed(
  change: ClassifiedChange,
  index: ChangeIndex<ClassifiedChange>,
  likeliestCause: () => CauseFinder,
  { shorten, core }: FollowUpContext,
): ClassifiedChange | undefined {
  // More of a feature is news of its own, unless it is one by a mere guess.
  const isGuess = change.evidence === 'words' && !announcesNewWork(change.title)
  if (change.category !== 'fix' && !isMaintenance(change.category) && !isGuess) return undefined
  const reports = change.closes.map(({ title, body }) => `${title}\n${body}`)
  const texts = [change.title, change.body, ...change.messages, ...reports].filter((text) =>
    /regress|introduced|caused|broke|fixes:|up\b/i.test(text),
  )
  const text = shorten(texts.map(stripQuotedText).join('\n'))
  const cited = (pattern: RegExp): (ClassifiedChange | undefined)[] =>
    [...text.matchAll(pattern)].flatMap(([, numbers, sha]) =>
      sha ? [index.bySha(sha)] : numbersIn(numbers ?? '').map((number) => index.byNumber(number)),
    )
  const isEarlier = (other: ClassifiedChange | undefined): other is ClassifiedChange =>
    other !== undefined && isListed(other) && index.position(other) < index.position(change)

  // If it also mends released work, users had that bug.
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
  return isOfPrerelease
    ? likeliestCause()(change, index.position(change), shorten(reports.join('\n')))
    : undefined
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
