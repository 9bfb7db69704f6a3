import type { Change } from '../model/change.ts'
import { shortSha } from '../model/history.ts'
import { unique } from '../text/collections.ts'
import type { Group } from './group.ts'
import { issuesClosedBy, messageOfCommit } from './landing.ts'
import { authorsOf, type Accounts } from './people.ts'

export function describeGroup({ pull, landing, commits }: Group, accounts: Accounts): Change {
  // The author of a squash commit is the pull request's, whom GitHub names better.
  const isSquash = pull?.author !== undefined && commits.length === 1 && commits[0] === landing
  const signed = isSquash
    ? [{ ...landing, author: { ...landing.author, login: pull.author?.login ?? null } }]
    : commits
  const title = (pull?.title ?? landing.subject) || '(no title)'
  return {
    id: pull ? `#${pull.number}` : shortSha(landing.sha),
    pr: pull?.number ?? null,
    sha: landing.sha,
    commits,
    title,
    body: pull?.body ?? landing.body,
    messages: unique([...commits.map(messageOfCommit), ...(pull?.messages ?? [])]),
    labels: pull?.labels ?? [],
    branch: pull?.branch ?? null,
    baseBranch: pull?.baseBranch ?? null,
    authors: authorsOf(signed, pull, accounts),
    reviewers: [],
    closes: pull?.closes ?? issuesClosedBy(messageOfCommit(landing)),
    reactions: pull?.reactions ?? 0,
    files: pull?.files ?? null,
    fileCount: pull?.fileCount ?? 0,
    mergedAt: pull?.mergedAt ?? landing.committedAt,
    backport: null,
    leftOut: commits.length === 0 ? 'it only carries other changes' : null,
    joins: null,
  }
}
