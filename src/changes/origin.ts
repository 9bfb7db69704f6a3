import type { Change } from '../model/change.ts'
import type { Commit } from '../model/history.ts'
import { unique } from '../text/collections.ts'
import { stripQuotedText } from '../markdown/quoted-text.ts'
import { pickedMerge, splitNumber } from './landing.ts'
import { NUMBERS, numbersIn } from './references.ts'

/** What a change says that it is a copy of. */
export interface Origin {
  /** Pull requests that it calls itself a backport of. */
  named: number[]
  /** A `(#N)` that ends its title. A cherry-pick keeps one, but it may as well cite an issue. */
  hinted: number | null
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

function pickedFrom(commit: Commit): string[] {
  return [...commit.body.matchAll(/cherry[- ]picked from commit ([\da-f]{7,40})/gi)].flatMap(
    (match) => match[1] ?? [],
  )
}

/** Its own SHA, and those of the commits that it was picked from. */
export const shasOfCommit = (commit: Commit): string[] => [commit.sha, ...pickedFrom(commit)]

export function readOrigin(change: Change, shorten: (text: string) => string): Origin {
  const texts = [change.title, change.body]
    .filter((text) => MENTIONS_PORT.test(text))
    .map((text) => shorten(stripQuotedText(text)))
  const worded = (pattern: RegExp): string[] =>
    texts.flatMap((text) => [...text.matchAll(pattern)].flatMap((match) => match[1] ?? []))
  const branch =
    BOT_BRANCH.exec(change.branch ?? '')
      ?.slice(1)
      .filter(Boolean)
      .map(Number) ?? []
  const merges =
    change.commits.length === 1 ? change.commits.flatMap((commit) => pickedMerge(commit) ?? []) : []
  const picks = change.commits.map(pickedFrom)
  return {
    named: unique([...worded(WORDING).flatMap(numbersIn), ...branch, ...merges]).filter(
      (number) => number !== change.pr,
    ),
    hinted: splitNumber(change.title).number,
    shas: unique(picks.every((shas) => shas.length > 0) ? picks.flat() : worded(SHA_WORDING)),
  }
}

/** A cherry-pick keeps its author, its author date and its subject. */
export function fingerprint({ author, authoredAt, subject }: Commit): string {
  return `${author.email.toLowerCase()} ${authoredAt} ${splitNumber(subject).title}`
}
