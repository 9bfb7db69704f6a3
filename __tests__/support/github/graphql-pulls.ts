import { compareText } from '../../../src/text/collections.ts'
import type { Json } from '../loopback.ts'
import { connection, found } from './call.ts'
import { commitNode } from './graphql-git.ts'
import type { Issue, Pull, Repository } from './repository.ts'

const isPull = (item: Issue): item is Pull => 'baseRef' in item

const hasLabel = ({ labels }: Issue, name: string): boolean =>
  labels.some((label) => label.toLowerCase() === name.toLowerCase())

/** Here, unlike in REST and in a commit's author, a bot has no `[bot]`. */
const actorNode = (login: string | null) =>
  login && {
    __typename: login.endsWith('[bot]') ? 'Bot' : login.endsWith('[mannequin]') ? 'Mannequin' : 'User',
    login: login.replace(/\[\w+\]$/, ''),
  }

export function itemConnection(repository: Repository, items: Issue[], args: Json) {
  const { states, labels, orderBy } = args
  const wanted = items
    .filter((item) => states?.includes(item.state) ?? true)
    .filter((item) => labels?.some((name: string) => hasLabel(item, name)) ?? true)
    .sort((a, b) => compareText(a.createdAt, b.createdAt))
  if (orderBy?.direction === 'DESC') wanted.reverse()
  return connection(wanted, args, (item) => itemNode(repository, item))
}

export function itemNode(repository: Repository, item: Issue): object {
  return {
    __typename: isPull(item) ? 'PullRequest' : 'Issue',
    number: item.number,
    title: item.title,
    body: item.body,
    repository: { nameWithOwner: (isPull(item) && item.repository) || repository.fullName },
    author: actorNode(item.author),
    assignees: (args: Json) => connection(item.assignees, args, actorNode),
    labels: (args: Json) => connection(item.labels, args, (name) => ({ name })),
    reactions: { totalCount: item.reactions },
    ...(isPull(item) ? pullFields(repository, item) : { issueType: item.type && { name: item.type } }),
  }
}

function pullFields(repository: Repository, pull: Pull) {
  const toCommit = (sha: string) => commitNode(repository, found(repository.commit(sha)))
  const toIssue = (number: number) =>
    itemNode(repository, repository.issues.get(number) ?? repository.addIssue(number, pull.createdAt))
  const isOwn = (sha: string) => sha !== pull.mergeCommit || repository.commit(sha)?.parents.length !== 2
  return {
    merged: pull.state === 'MERGED',
    mergedAt: pull.mergedAt,
    closedAt: pull.state === 'OPEN' ? null : (pull.mergedAt ?? pull.createdAt),
    mergeCommit: () => pull.mergeCommit && toCommit(pull.mergeCommit),
    baseRefName: pull.baseRef,
    headRefName: pull.headRef,
    isCrossRepository: pull.fromFork,
    files: (args: Json) =>
      connection(repository.filesOf(pull), args, ({ path, status }) => ({
        path,
        changeType: status === 'removed' ? 'DELETED' : status.toUpperCase(),
      })),
    commits: (args: Json) =>
      connection(pull.ownCommits ?? pull.commits.filter(isOwn), args, (sha) => ({ commit: toCommit(sha) })),
    latestReviews: (args: Json) =>
      connection(pull.reviewers, args, (login) => ({ author: actorNode(login) })),
    closingIssuesReferences: (args: Json) => connection(pull.closes, args, toIssue),
  }
}
