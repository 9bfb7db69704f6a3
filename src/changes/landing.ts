import type { Commit, Issue } from '../model/history.ts'
import type { Repository } from '../model/repository.ts'
import { unique } from '../text/collections.ts'
import { stripQuotedText } from '../markdown/quoted-text.ts'
import { numbersIn } from './references.ts'

/** What a commit's message says of the pull request that it landed. */
export interface Landing {
  number: number
  title: string
  body: string
  branch: string | null
  /** Whose repository the branch was in. */
  owner: string | null
}

/** The subjects that forges and merge queues write. Without a `title`, the body's first line is the title. */
const MERGE_SUBJECTS = [
  /^Merge pull request #(?<number>\d{1,9})(?: from (?:(?<owner>[^/:\s]+)[/:])?(?<branch>\S+)|:? (?<title>\p{Lu}.+))?/u,
  /^Merge pull request '(?<title>.{1,300})' \(#(?<number>\d{1,9})\) from (?<branch>\S+)/,
  /^(?:Auto|Rollup) merge of #(?<number>\d{1,9}) - (?:[^:\s]+:)?(?<branch>[^,\s]+)/,
  /^Merge (?:PR )?#(?<number>\d{1,9})(?:: (?<title>.+))?$/,
]
/** A merge queue such as bors lands several at once, and gives each a line: `2: Add CSV export r=ada a=grace`. */
const BATCH_SUBJECT = /^Merge (?:PRs? |pull requests? )?#\d{1,9}(?:(?:,? and |,? )#\d{1,9}){1,100}$/
const BATCH_LINE = /^#?(\d{1,9}): (.{1,300}?)(?: r=\S+(?: a=\S+)?)?$/gm
const GITLAB_TRAILER = /^See merge request \S*!(\d{1,9})$/m
const CLOSING = /\b(?:close[sd]?|fix(?:e[sd])?|resolve[sd]?):? {1,3}#(\d{1,9})\b/gi

export const isMerge = (commit: Commit): boolean => commit.parents.length > 1

export const messageOfCommit = ({ subject, body }: Commit): string =>
  body ? `${subject}\n\n${body}` : subject

/** Splits `Fix it (#7)` into its words and its number. On GitLab, `#7` is always an issue and `!7` a merge request. */
export function splitNumber(
  subject: string,
  forge: Repository['forge'] = 'github',
): { title: string; number: number | null } {
  const match = (forge === 'gitlab' ? /\(!(\d{1,9})\)\.?$/ : /\(#(\d{1,9})\)\.?$/).exec(subject)
  return match
    ? { title: subject.slice(0, match.index).trim(), number: Number(match[1]) }
    : { title: subject, number: null }
}

export function readLanding(commit: Commit, forge: Repository['forge']): Landing | null {
  const merge = mergeFacts(commit)
  if (merge?.number) {
    const [first = '', ...rest] = commit.body.replace(GITLAB_TRAILER, '').split('\n')
    const title =
      merge.title ?? batchTitles(first).get(Number(merge.number)) ?? (first || merge.branch || commit.subject)
    const body = merge.title === undefined ? rest.join('\n').trim() : commit.body
    return {
      number: Number(merge.number),
      title,
      body,
      branch: merge.branch ?? null,
      owner: merge.owner ?? null,
    }
  }
  const { title, number } = splitNumber(commit.subject, forge)
  if (number === null) return null
  // A title that cites its own pull request gets the number twice.
  const again = splitNumber(title, forge)
  return {
    number,
    title: again.number === number ? again.title : title,
    body: commit.body,
    branch: null,
    owner: null,
  }
}

/** One merge commit may land several pull requests. */
export function readLandings(commit: Commit, forge: Repository['forge']): Landing[] {
  if (!isMerge(commit) || !BATCH_SUBJECT.test(commit.subject))
    return [readLanding(commit, forge) ?? []].flat()
  const titles = batchTitles(commit.body)
  return numbersIn(commit.subject).map((number) => ({
    number,
    title: titles.get(number) ?? '',
    body: '',
    branch: null,
    owner: null,
  }))
}

const batchTitles = (text: string): Map<number, string> =>
  new Map([...text.matchAll(BATCH_LINE)].map(([, number, title = '']) => [Number(number), title]))

/** The pull request whose merge commit this is a cherry-pick of. */
export function pickedMerge(commit: Commit): number | null {
  const number = isMerge(commit) ? undefined : mergeFacts(commit)?.number
  return number ? Number(number) : null
}

function mergeFacts({ subject, body }: Commit): Record<string, string | undefined> | undefined {
  const number = GITLAB_TRAILER.exec(body)?.[1]
  if (number) return { number, branch: /^Merge branch '([^']+)'/.exec(subject)?.[1] }
  return MERGE_SUBJECTS.map((pattern) => pattern.exec(subject)?.groups).find(Boolean)
}

export function issuesClosedBy(message: string): Issue[] {
  const numbers = message.includes('#')
    ? [...stripQuotedText(message).matchAll(CLOSING)].map((match) => Number(match[1]))
    : []
  return unique(numbers).map((number) => ({
    number,
    title: '',
    body: '',
    author: null,
    labels: [],
    type: null,
  }))
}
