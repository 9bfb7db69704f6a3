import type { Change } from '../model/change.ts'
import { unique } from '../text/collections.ts'
import { stripQuotedText } from '../markdown/quoted-text.ts'
import { messageOfCommit } from './landing.ts'
import { NUMBERS, numbersIn } from './references.ts'
import { announcesNewWork, normalizeTitle } from './titles.ts'

/** What a change says that it takes back. */
export interface RevertClaim {
  shas: string[]
  numbers: number[]
  /** The title of what it reverts, where its own quotes one. */
  title: string | null
  /** It does more than revert, so it stays listed whatever it cancels. */
  doesMore: boolean
}

/** What a change says that it brings back. */
export type RelandClaim = Pick<RevertClaim, 'numbers' | 'title'>

const PREFIX = String.raw`^(?:\[[^\]]{1,40}\] ?)?(?:\w{1,12}(?:\([^)]{0,40}\))?!?: )??`
const REVERT_TITLE = new RegExp(
  String.raw`${PREFIX}(?:⏪\ufe0f? ?|:rewind: ?)?revert(?:s|ed|ing)?\b(?:\([^)]{0,40}\))?!?:? *(.*)`,
  'i',
)
const RELAND_TITLE = new RegExp(
  String.raw`${PREFIX}\[?re-?(?:land|appl(?:y|ied))\b\]?(?:\([^)]{0,40}\))?:?(?: of)? *(.*)`,
  'i',
)
const SHA = String.raw`[\da-f]{7,40}\b`
const COMMIT_LINE = new RegExp(
  String.raw`^[-* ]{0,4}(?:this (?:PR |commit |change )?)?reverts(?: commits?)?:?\s(${SHA}(?:,?(?: and)?\s{1,4}(?:[-*] )?${SHA}){0,50})(.*)`,
  'gim',
)
const NUMBER_LINE = new RegExp(
  String.raw`(?:^[-* ]{0,4}|\. )(?:this (?:PR |pull request |commit |change )?)?revert(?:s|ing)?(?: of)?:?\s{1,3}(?:[-*] )?(${NUMBERS}(?:\n[-*] #\d{1,9}){0,50})(.*)`,
  'gim',
)
const PARTIAL = /\b(?:partial(?:ly|(?! \w))|partly|in part|parts? of|some of|most of|half of)\b/i
const PARTIAL_REVERT =
  /\b(?:partial(?:ly)?|partly) revert|\breverts? (?:only )?(?:a )?(?:partially|parts?|some|most) /i
/** What may follow `Revert #2` where it is a deed, as it is not in "Revert #2 if this fails". */
const REASON = /^(?:[.,:;]| *$| \(| (?:because|since|as|due|for|until|to|and|but|which)\b)/i
const RELAND_LINE = new RegExp(
  String.raw`^(?:this (?:is an? |PR )?)?re-?(?:lands?|appl(?:y|ies))(?: of)?:? ${NUMBERS}`,
  'im',
)

const unquote = (text: string): string => /^["“`'](.*)["”`']/.exec(text)?.[1] ?? text

export function revertedTitle(title: string): string | null {
  const quoted = REVERT_TITLE.exec(title)?.[1]
  return quoted === undefined ? null : unquote(quoted)
}

/** The title of what a change brings back: `Reland "X"`, `Reapply X`, `X (reland)` or `Revert "Revert "X""`. */
function relandedTitle(title: string): string | null {
  const marked =
    RELAND_TITLE.exec(title)?.[1] ?? /^(.{1,300}) \((?:re-?land[^)]{0,40}|take \d)\)$/i.exec(title)?.[1]
  if (marked !== undefined) return unquote(marked)
  const reverted = revertedTitle(title)
  const inner = reverted === null ? null : revertedTitle(reverted)
  return inner !== null && revertedTitle(inner) === null ? inner : null
}

/** Null for a change that is no reland. */
export function readRelandClaim(change: Change, shorten: (text: string) => string): RelandClaim | null {
  const title = relandedTitle(change.title)
  if (title === null && !/re-?(?:land|appl)/i.test(change.body)) return null
  const body = shorten(stripQuotedText(change.body))
  const naming = title === null ? RELAND_LINE.exec(body)?.[0] : `${shorten(title)} ${body}`
  return naming === undefined ? null : { title, numbers: numbersIn(naming) }
}

/** Null for a change that takes nothing back whole. */
export function readRevertClaim(change: Change, shorten: (text: string) => string): RevertClaim | null {
  const title = revertedTitle(change.title)
  const texts = [change.title, change.body, ...standingMessages(change)].filter((text) =>
    /revert|^refs:/im.test(text),
  )
  if (texts.length === 0) return null
  const text = shorten(texts.map(stripQuotedText).join('\n'))
    .replace(/(?<=#\d{1,9}),? (?:and )?reverts (?=#)/gi, ', ')
    // Conventional Commits name what a `revert:` takes back in this footer.
    .replace(/^refs:(?= [\da-f]{7})/gim, title === null ? '$&' : 'reverts')
  if (PARTIAL_REVERT.test(text) || (title !== null && PARTIAL.test(change.title.replace(/".*"/, ''))))
    return null

  const whole = (pattern: RegExp) =>
    [...text.matchAll(pattern)].filter(([, , rest = '']) => !PARTIAL.test(rest) && !/^'s\b/.test(rest))
  const commitLines = whole(COMMIT_LINE)
  const numberLines = whole(NUMBER_LINE).filter(
    ([line, , rest = '']) => title !== null || /reverts/i.test(line) || REASON.test(rest),
  )
  const isOwn = (sha: string): boolean => change.commits.some((commit) => commit.sha.startsWith(sha))
  const shas = unique(commitLines.flatMap(([, list = '']) => list.match(/[\da-f]{7,40}/g) ?? [])).filter(
    (sha) => !isOwn(sha),
  )
  const inTitle = new RegExp(`^${NUMBERS}`, 'i').exec(shorten(title ?? ''))?.[0] ?? ''
  const numbers = unique(numbersIn([inTitle, ...numberLines.map(([, list]) => list)].join(' ')))
  if (title === null && shas.length + numbers.length === 0) return null

  const goesOn = [...commitLines, ...numberLines].some(([, , rest = '']) =>
    /^,? (?:and|but|then) /.test(rest),
  )
  const isTitledSo = title !== null || relandedTitle(change.title) !== null
  return {
    shas,
    numbers,
    title,
    doesMore: !isTitledSo && (goesOn || hasOtherWork(change)),
  }
}

/** Its commit messages, but for reverts that a later commit of its own took back. */
function standingMessages({ commits, messages }: Change): string[] {
  const all = unique([...commits.map(messageOfCommit), ...messages])
  // A squash lists the commits that it was made of as bullets.
  return all.some((message) => /^\* (?:Revert "Revert|Reapply) "/m.test(message)) ? [] : withoutUndone(all)
}

/** The messages of one pull request, without each commit that it reverts itself, and that revert. */
export function withoutUndone(messages: readonly string[]): string[] {
  const revertOf = new Map<string, string>()
  const undone = new Set<string>()
  for (const message of messages.toReversed()) {
    const subject = (message.split('\n', 1)[0] ?? '').replace(/^Reapply (".*")$/, 'Revert "Revert $1"')
    const revert = revertOf.get(subject)
    const reverted = /^Revert "(.*)"$/.exec(subject)?.[1]
    if (revert !== undefined) {
      undone.add(message).add(revert)
      revertOf.delete(subject)
    } else if (reverted !== undefined) revertOf.set(reverted, message)
  }
  return messages.filter((message) => !undone.has(message))
}

function hasOtherWork({ title, commits, messages }: Change): boolean {
  const bullets = commits.flatMap(({ body }) => body.match(/^\* .*/gm) ?? [])
  const steps =
    bullets.length > 1
      ? bullets
      : unique(messages.map((message) => normalizeTitle(message.split('\n', 1)[0] ?? '')))
  return (
    announcesNewWork(title) ||
    (steps.length > 1 && steps.some((step) => !/revert/i.test(step) && step !== normalizeTitle(title)))
  )
}
