import type { Change } from '../model/change.ts'
import { shortSha, type Commit } from '../model/history.ts'
import { groupBy, unique } from '../text/collections.ts'
import { groupCommits, type Group, type PullKnowledge } from './group.ts'
import { issuesClosedBy, messageOfCommit, pickedMerge, presumedPulls, readLanding } from './landing.ts'
import { authorsOf, type Accounts } from './people.ts'
import { withoutUndone } from './revert-claims.ts'

export function describeChanges(
  commits: readonly Commit[],
  knowledge: PullKnowledge,
  accounts: Accounts,
): Change[] {
  const sharing = groupBy(commits, ({ sha }) => shortSha(sha))
  const nameOf = (sha: string): string =>
    sharing.get(shortSha(sha))?.length === 1 ? shortSha(sha) : sha.slice(0, 12)
  return groupCommits(commits, knowledge).map((group) => {
    const id = group.pull ? `#${group.pull.number}` : nameOf(group.landing.sha)
    const closes =
      group.pull?.closes ??
      issuesClosedBy(messageOfCommit(group.landing)).map(
        (issue) => knowledge.issues?.get(issue.number) ?? issue,
      )
    return describeGroup(group, { id, closes }, accounts)
  })
}

function describeGroup(
  { pull, landing, commits }: Group,
  { id, closes }: Pick<Change, 'id' | 'closes'>,
  accounts: Accounts,
): Change {
  // The author of a squash commit is the pull request's, whom GitHub names better.
  const isSquash = pull?.author !== undefined && commits.length === 1 && commits[0] === landing
  const signed = isSquash
    ? [{ ...landing, author: { ...landing.author, login: pull.author?.login ?? null } }]
    : commits
  const copiedMerge = pickedMerge(landing) === null ? null : readLanding(landing, 'github')
  const title = (pull?.title ?? copiedMerge?.title ?? landing.subject) || '(no title)'
  return {
    id,
    pr: pull?.number ?? null,
    sha: landing.sha,
    commits,
    title,
    body: pull?.body ?? landing.body,
    messages: withoutUndone(unique([...commits.map(messageOfCommit), ...(pull?.messages ?? [])])),
    labels: pull?.labels ?? [],
    branch: pull?.branch ?? null,
    baseBranch: pull?.baseBranch ?? null,
    authors: authorsOf(signed, pull, accounts),
    reviewers: [],
    closes,
    reactions: pull?.reactions ?? 0,
    files: pull?.files ?? null,
    fileCount: pull?.fileCount ?? 0,
    mergedAt: pull?.mergedAt ?? landing.committedAt,
    backport: null,
    leftOut: commits.length === 0 ? 'it only carries other changes' : null,
    alreadyShipped: false,
    joins: null,
  }
}

/** The changes of a repository on GitHub, as its commit messages alone tell them. */
export function presumeChanges(commits: readonly Commit[]): Change[] {
  const knowledge = { pulls: presumedPulls(commits, 'github'), associations: new Map() }
  return describeChanges(commits, knowledge, new Map())
}
