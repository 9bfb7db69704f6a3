import type { Change } from '../model/change.ts'
import { shortSha, type Commit, type PullRequest } from '../model/history.ts'
import { compareText, groupBy, unique } from '../text/collections.ts'
import { groupCommits, type Group, type PullKnowledge } from './group.ts'
import { isMerge, issuesClosedBy, messageOfCommit, pickedMerge, readLanding, splitNumber } from './landing.ts'
import { authorsOf, type Accounts } from './people.ts'
import { isCopyOf, presumeKnowledge } from './pulls.ts'
import { withoutUndone } from './revert-claims.ts'

export const CARRIES_OTHERS = 'it only carries other changes'

export function describeChanges(
  commits: readonly Commit[],
  knowledge: PullKnowledge,
  accounts: Accounts,
): Change[] {
  const idOf = shortIds(commits)
  const shas = new Set(commits.map(({ sha }) => sha))
  const unnumbered = new Set(knowledge.unnumbered)
  return groupCommits(commits, knowledge).map((group) => {
    const { pull, landing } = group
    const change = describeGroup(group, idOf(landing.sha), accounts)
    if (pull && !unnumbered.has(pull)) return change

    const { title, number } = splitNumber(change.title)
    const cited = knowledge.pulls.get(number ?? 0) ?? knowledge.closed?.get(number ?? 0)
    const isCopy = cited !== undefined && isCopyOf(change, cited)
    if (pull || (knowledge.foreign?.has(landing.sha) && !isCopy))
      return { ...change, id: idOf(landing.sha), pr: null, title: withoutLinks(change.title), closes: [] }
    // A follow-up cites a pull request of the same release. Any other number is from before a move, or from a fork.
    const isUnrelated = cited !== undefined && !isCopy && !shas.has(cited.mergeCommit?.sha ?? '')
    const closes = issuesClosedBy(messageOfCommit(landing)).map(
      (issue) => knowledge.issues?.get(issue.number) ?? issue,
    )
    return { ...change, title: isUnrelated ? title : change.title, closes }
  })
}

function shortIds(commits: readonly Commit[]): (sha: string) => string {
  const sharing = groupBy(commits, ({ sha }) => shortSha(sha))
  return (sha) => (sharing.get(shortSha(sha))?.length === 1 ? shortSha(sha) : sha.slice(0, 12))
}

/** GitHub would link another repository's `#5` to ours. It links nothing in a code span. */
function withoutLinks(title: string): string {
  const words = title.replace(/(?: ?\(#\d{1,9}\)){1,5}\.?$/, '') || title
  return words.replace(/`[^`]*`|(?<![\w/&])#\d{1,9}\b/g, (found) =>
    found.startsWith('`') ? found : `\`${found}\``,
  )
}

/** A change for each commit that is no merge, oldest first, with no look at pull requests. */
export function describeSeparately(commits: readonly Commit[]): Change[] {
  const idOf = shortIds(commits)
  return commits
    .filter((commit) => !isMerge(commit))
    .sort((a, b) => compareText(a.authoredAt, b.authoredAt) || compareText(a.sha, b.sha))
    .map((commit) =>
      describeGroup({ pull: null, landing: commit, commits: [commit] }, idOf(commit.sha), new Map()),
    )
}

/** A pull request outside the range, known by the commit that landed it. */
export const describePull = (landing: Commit, pull: PullRequest): Change =>
  describeGroup({ pull, landing, commits: [landing] }, '', new Map())

/** A part of a squashed branch. The squash keeps the commit, and its author is not the part's. */
export function describeSquashed(part: Commit, pull: PullRequest | null, id: string): Change {
  const change = describeGroup({ pull, landing: part, commits: [] }, id, new Map())
  return { ...change, messages: unique([messageOfCommit(part), ...change.messages]), leftOut: null }
}

function describeGroup({ pull, landing, commits }: Group, commitId: string, accounts: Accounts): Change {
  // The author of a squash commit is the pull request's, whom GitHub names better.
  const isSquash = pull?.author !== undefined && commits.length === 1 && commits[0] === landing
  const signed = isSquash
    ? [{ ...landing, author: { ...landing.author, login: pull.author?.login ?? null } }]
    : commits
  const copiedMerge = pickedMerge(landing) === null ? null : readLanding(landing, 'github')
  const title = [pull?.title, copiedMerge?.title, landing.subject].find(Boolean) ?? '(no title)'
  return {
    id: pull ? `#${pull.number}` : commitId,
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
    closes: pull?.closes ?? [],
    reactions: pull?.reactions ?? 0,
    files: pull?.files ?? null,
    fileCount: pull?.fileCount ?? 0,
    mergedAt: pull?.mergedAt ?? landing.committedAt,
    backport: null,
    leftOut: commits.length === 0 ? CARRIES_OTHERS : null,
    alreadyShipped: false,
    joins: null,
  }
}

/** The changes of a repository on GitHub, as its commit messages alone tell them. */
export function presumeChanges(commits: readonly Commit[]): Change[] {
  return describeChanges(commits, presumeKnowledge(commits, null), new Map())
}
