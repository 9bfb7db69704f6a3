import type { Change } from '../model/change.ts'
import type { Commit } from '../model/history.ts'
import { unique } from '../text/collections.ts'
import { pickedMerge, splitNumber } from './landing.ts'
import { NUMBERS, numbersIn } from './references.ts'
import { statedText, statements } from './statements.ts'

/** What a change says that it is a copy of. */
export interface Origin {
  /** Pull requests that it calls itself a backport of, where its title, branch or commits say so too. */
  named: number[]
  /** Those that only its description names. The original's title or files must bear that out. */
  claimed: number[]
  /** The claimed ones, and a `(#N)` that ends its title. A cherry-pick keeps that, but it may as well cite an issue. */
  hinted: number[]
  /** The commits that its own were picked from. Empty unless all of them were. */
  shas: string[]
}

/** A change with what it says of its origin. */
export interface Traced {
  change: Change
  origin: Origin
}

const PORT = String.raw`(?:back|forward)[- ]?port(?:s|ed|ing)?|cherry[- ]?pick(?:s|ed|ing)?`
/** Only at the start of a sentence: "we should backport #2" copies nothing. */
const OPENING = String.raw`(?:^|[.(\[:\]] ?)[-*#_ ]{0,6}(?:this (?:is |PR |change )?)?(?:an? )?(?:(?:automated|automatic|manual|clean) )?`
const WORDING = new RegExp(
  String.raw`${OPENING}(?:${PORT}):?(?: (?:of|for|from))?:?(?: [\da-f]{7,40} from)?\s{1,3}(?:[-*] )?(${NUMBERS})`,
  'gim',
)
const SHA_WORDING = new RegExp(
  String.raw`${OPENING}(?:${PORT})(?: (?:of|from))?(?: commit)?:? ([\da-f]{7,40})\b(?! from #)`,
  'gim',
)
const BOT_BRANCH =
  /^(?:backport|cherry-pick)[-/](?:pr-)?(\d{1,9})-to-|^mergify\/bp\/.*\/pr-(\d{1,9})$|^auto-backport-of-pr-(\d{1,9})-/
const MENTIONS_PORT = new RegExp(PORT, 'i')

/** "Backport the guard" and "Guard it (backport)", but not "Fix the backport script". */
const TITLED_PORT = new RegExp(String.raw`${OPENING}(?:${PORT})\b`, 'i')
/** `[1.0]`, `(release/2.x)` or `v3:`, as a backport names the branch that it is for. */
const BRANCH_TAG =
  /^\[[^\]]{0,30}(?:\d\.[\dx]|v\d|release|stable)[^\]]{0,30}\]|[[(](?:release[/-])?v?\d+\.[\dx.]+[\])]$|^v?\d+\.[\dx]+:/i
/** The whole line, as `git cherry-pick -x` writes it. "Partly cherry picked from…" is no copy. */
const PICK_LINE = /^ *[([]?cherry[- ]picked from commit ([\da-f]{7,40})[)\]]?\.? *$/gim

function pickedFrom(commit: Commit): string[] {
  const shas = [...commit.body.matchAll(PICK_LINE)].flatMap((match) => match[1] ?? [])
  // A squash lists its commits. If only some of them were picked, it is more than a copy.
  const listed = shas.length > 0 && commit.body.startsWith('* ') ? commit.body.split('\n\n* ') : []
  const isSquash = splitNumber(commit.subject).number !== null && !MENTIONS_PORT.test(commit.subject)
  return isSquash && listed.length > shas.length && !BRANCH_TAG.test(splitNumber(commit.subject).title)
    ? []
    : shas
}

/** Its own SHA, and those of the commits that it was picked from. */
export const shasOfCommit = (commit: Commit): string[] => [commit.sha, ...pickedFrom(commit)]

export function readOrigin(change: Change, shorten: (text: string) => string): Origin {
  const [title = '', body = ''] = [change.title, change.body].map((text) =>
    MENTIONS_PORT.test(text) ? shorten(statedText(text)) : '',
  )
  const stated = (text: string, pattern: RegExp): string[] =>
    statements(text, pattern).flatMap((match) => match[1] ?? [])
  const others = (numbers: number[]): number[] => unique(numbers).filter((number) => number !== change.pr)
  const inBranch =
    BOT_BRANCH.exec(change.branch ?? '')
      ?.slice(1)
      .filter(Boolean)
      .map(Number) ?? []
  const merges =
    change.commits.length === 1 ? change.commits.flatMap((commit) => pickedMerge(commit) ?? []) : []
  const picks = change.commits.map(pickedFrom)
  const isPicked = picks.length > 0 && picks.every((shas) => shas.length > 0)

  const isBacked = isPicked || TITLED_PORT.test(change.title) || BRANCH_TAG.test(change.title)
  const inBody = stated(body, WORDING).flatMap(numbersIn)
  const named = others([
    ...stated(title, WORDING).flatMap(numbersIn),
    ...(isBacked ? inBody : []),
    ...inBranch,
    ...merges,
  ])
  const claimed = others(inBody).filter((number) => !named.includes(number))
  // The description of a direct commit is a line of that commit.
  const worded = [title, isBacked || change.pr === null ? body : ''].flatMap((text) =>
    stated(text, SHA_WORDING),
  )
  return {
    named,
    claimed,
    hinted: unique([...claimed, splitNumber(change.title).number ?? []].flat()),
    shas: unique(isPicked ? picks.flat() : worded),
  }
}

/** A cherry-pick keeps its author, its author date and its subject. */
export function fingerprint({ author, authoredAt, subject }: Commit): string {
  return `${author.email.toLowerCase()} ${authoredAt} ${splitNumber(subject).title}`
}
