import type { Commit, Issue, PullRequest } from '../model/history.ts'
import type { Repository } from '../model/repository.ts'
import { unique } from '../text/collections.ts'
import { stripQuotedText } from '../markdown/quoted-text.ts'

/** What a commit's message says of the pull request that it landed. */
export interface Landing {
  number: number
  title: string
  body: string
  branch: string | null
}

/** The subjects that forges and merge queues write. Without a `title`, the body's first line is the title. */
const MERGE_SUBJECTS = [
  /^Merge pull request #(?<number>\d{1,9})(?: from (?:[^/\s]+\/)?(?<branch>\S+))?/,
  /^Merge pull request '(?<title>.{1,300})' \(#(?<number>\d{1,9})\) from (?<branch>\S+)/,
  /^(?:Auto|Rollup) merge of #(?<number>\d{1,9}) - (?:[^:\s]+:)?(?<branch>[^,\s]+)/,
  /^Merge (?:PR )?#(?<number>\d{1,9})(?:: (?<title>.+))?$/,
]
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
    const title = merge.title ?? (first || merge.branch || commit.subject)
    const body = merge.title === undefined ? rest.join('\n').trim() : commit.body
    return { number: Number(merge.number), title, body, branch: merge.branch ?? null }
  }
  const { title, number } = splitNumber(commit.subject, forge)
  if (number === null) return null
  // A title that cites its own pull request gets the number twice.
  const again = splitNumber(title, forge)
  return { number, title: again.number === number ? again.title : title, body: commit.body, branch: null }
}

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

/** The pull requests that commit messages alone tell of. Where two commits claim a number, the older one has it. */
export function presumedPulls(
  commits: readonly Commit[],
  forge: Repository['forge'],
): Map<number, PullRequest> {
  const pulls = new Map<number, PullRequest>()
  for (const commit of commits) {
    const landing = readLanding(commit, forge)
    const rival = landing && pulls.get(landing.number)
    if (!landing || (rival && !outranks(commit, rival))) continue
    pulls.set(landing.number, {
      number: landing.number,
      title: landing.title,
      body: landing.body,
      branch: landing.branch,
      assignees: [],
      labels: [],
      baseBranch: null,
      fromFork: false,
      mergedAt: commit.committedAt,
      mergeCommit: { sha: commit.sha, subject: commit.subject, authoredAt: commit.authoredAt },
      messages: [],
      files: null,
      fileCount: 0,
      closes: issuesClosedBy(`${landing.title}\n${landing.body}`),
      reactions: 0,
    })
  }
  return pulls
}

/** A commit on a branch may well cite the number of its own pull request, which the merge commit then lands. */
function outranks(commit: Commit, rival: PullRequest): boolean {
  return isMerge(commit)
    ? rival.branch === null || commit.committedAt < rival.mergedAt
    : commit.committedAt < rival.mergedAt && rival.branch === null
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
