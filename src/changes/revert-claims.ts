import type { Change } from '../model/change.ts'
import { unique } from '../text/collections.ts'
import { messageOfCommit } from './landing.ts'
import { NUMBERS, numbersIn } from './references.ts'
import { splitMessage } from './message.ts'
import { statedText, statements } from './statements.ts'
import { announcesNewWork, normalizeTitle } from './titles.ts'

/** What a change says that it takes back. */
export interface RevertClaim {
  shas: string[]
  /** The pull requests that its title, or a line such as GitHub's own "Reverts #2", takes back. */
  numbers: number[]
  /** Those that it names in other words. Its files, or its title, must bear that out. */
  claimed: number[]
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
/** What may follow `Revert #2` where it says what the change does. */
const REASON = /^(?:[.,:;]| *$| \(| (?:because|since|as|due|for|until|to|and|but|which)\b)/i
/** "Reverts #2 on Windows" leaves the rest of it. */
const LIMITED =
  /^(?:'s\b|’s\b|,? (?:but )?only\b|,? except\b| (?:for|on|in) (?!now\b|the time being|favou?r|order|main\b|master\b|\S*release|v?\d))/i
/** A title that says in other words that something is taken back. */
const UNDOING =
  /\b(?:revert\w*|undo\w*|roll(?:s|ed|ing)? ?back|back(?:s|ed|ing)?(?: \S+){0,4} ?out|take(?: \S+){0,4} (?:out|back))\b/i
const GOES_ON = /^"?,? (?:and|but|then|&|\+) (?!revert|")/i
const RELAND_LINE = new RegExp(
  String.raw`^(?:this (?:is an? |PR )?)?re-?(?:lands?|appl(?:y|ies))(?: of)?:? (${NUMBERS})`,
  'gim',
)
const ORIGINAL_LINE = new RegExp(
  String.raw`\b(?:original(?:ly)?(?: PR| change| landed| merged)?|reverted|reverts)(?: in| as| by)?:? (${NUMBERS})`,
  'gi',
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
  const body = shorten(statedText(change.body))
  const lines = (title === null ? [RELAND_LINE] : [RELAND_LINE, ORIGINAL_LINE]).flatMap((line) =>
    statements(body, line),
  )
  // "Reapply the theme after #2" is about something else.
  const inTitle = new RegExp(`^${NUMBERS}|\\(#\\d+\\)$`, 'i').exec(shorten(title ?? ''))?.[0] ?? ''
  const numbers = numbersIn([inTitle, ...lines.map(([, list]) => list)].join(' '))
  return title === null && numbers.length === 0 ? null : { title, numbers }
}

/** Null for a change that takes nothing back whole. */
export function readRevertClaim(change: Change, shorten: (text: string) => string): RevertClaim | null {
  const title = revertedTitle(change.title)
  const texts = [change.title, change.body, ...standingMessages(change)].filter((text) =>
    /revert|^refs:/im.test(text),
  )
  if (texts.length === 0) return null
  const text = shorten(texts.map(statedText).join('\n'))
    .replace(/(?<=#\d{1,9}),? (?:and )?reverts (?=#)/gi, ', ')
    // Conventional Commits name what a `revert:` takes back in this footer.
    .replace(/^refs:(?= [\da-f]{7})/gim, title === null ? '$&' : 'reverts')
  if (PARTIAL_REVERT.test(text) || (title !== null && PARTIAL.test(change.title.replace(/".*"/, ''))))
    return null

  const whole = (pattern: RegExp) =>
    statements(text, pattern).filter(([, , rest = '']) => !PARTIAL.test(rest) && !LIMITED.test(rest))
  const commitLines = whole(COMMIT_LINE)
  const numberLines = whole(NUMBER_LINE).filter(
    ([line, , rest = '']) => title !== null || /reverts/i.test(line) || REASON.test(rest),
  )
  const isOwn = (sha: string): boolean => change.commits.some((commit) => commit.sha.startsWith(sha))
  const shas = unique(commitLines.flatMap(([, list = '']) => list.match(/[\da-f]{7,40}/g) ?? [])).filter(
    (sha) => !isOwn(sha),
  )
  const [, inTitle = '', afterIt = ''] = new RegExp(`^(${NUMBERS})(.*)`, 'i').exec(shorten(title ?? '')) ?? []
  if (LIMITED.test(afterIt)) return null
  const isTitledUndoing = title !== null || UNDOING.test(change.title)
  const isProof = ([line]: RegExpExecArray): boolean => isTitledUndoing || /^Reverts\b/.test(line)
  const numbersOf = (lines: RegExpExecArray[]): number[] => lines.flatMap(([, list = '']) => numbersIn(list))
  const numbers = unique([...numbersIn(inTitle), ...numbersOf(numberLines.filter(isProof))])
  const claimed = unique(numbersOf(numberLines)).filter((number) => !numbers.includes(number))
  if (title === null && shas.length + numbers.length + claimed.length === 0) return null

  const goesOn = [...commitLines, ...numberLines].some(([, , rest = '']) => GOES_ON.test(rest))
  const isTitledSo = title !== null || relandedTitle(change.title) !== null
  return {
    shas,
    numbers,
    claimed,
    title,
    doesMore: isTitledSo
      ? GOES_ON.test(inTitle ? afterIt : change.title.replace(/^.*"/, '"'))
      : goesOn || hasOtherWork(change),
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
    const subject = splitMessage(message).subject.replace(/^Reapply (".*")$/, 'Revert "Revert $1"')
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
      : unique(messages.map((message) => normalizeTitle(splitMessage(message).subject)))
  return (
    announcesNewWork(title) ||
    (steps.length > 1 && steps.some((step) => !/revert/i.test(step) && step !== normalizeTitle(title)))
  )
}
