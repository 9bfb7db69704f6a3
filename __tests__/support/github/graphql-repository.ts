import type { Json } from '../loopback.ts'
import { type Call, connection, found } from './call.ts'
import { objectNode, refNode } from './graphql-git.ts'
import { itemConnection, itemNode } from './graphql-pulls.ts'
import type { Release, Repository } from './repository.ts'
import { search } from './search.ts'

export const queryRoot = ({ github }: Call) => ({
  repository: ({ owner, name }: Json) =>
    repositoryNode(
      found(
        github.repository(`${owner}/${name}`),
        `Could not resolve to a Repository with the name '${owner}/${name}'.`,
      ),
    ),
  search: (args: Json) => search(github, args),
})

function repositoryNode(repository: Repository) {
  const { fullName, pulls, issues, releases } = repository
  return {
    record: repository,
    id: `R_${fullName}`,
    nameWithOwner: fullName,
    defaultBranchRef: () => refNode(repository, `refs/heads/${repository.defaultBranch}`),
    ref: ({ qualifiedName }: Json) => refNode(repository, qualifiedName),
    object: ({ oid, expression }: Json) => objectNode(repository, oid ?? expression),
    pullRequest: ({ number }: Json) =>
      itemNode(
        repository,
        found(pulls.get(number), `Could not resolve to a PullRequest with the number of ${number}.`),
      ),
    pullRequests: (args: Json) => itemConnection(repository, [...pulls.values()], args),
    issue: ({ number }: Json) =>
      itemNode(
        repository,
        found(issues.get(number), `Could not resolve to an Issue with the number of ${number}.`),
      ),
    issues: (args: Json) => itemConnection(repository, [...issues.values()], args),
    releases: (args: Json, { canWrite }: Call) =>
      connection(repository.listReleases(canWrite), args, releaseNode),
    refs: ({ refPrefix, ...args }: Json) =>
      connection(
        [...repository.git.refs.keys()].filter((name) => name.startsWith(refPrefix)),
        args,
        (name) => ({ name: name.slice(refPrefix.length) }),
      ),
    // Unlike REST's look-up by tag, this finds a draft too.
    release: ({ tagName }: Json, { canWrite }: Call) => {
      const named = releases.filter((release) => release.tag_name === tagName && (canWrite || !release.draft))
      const release = named.find(({ draft }) => !draft) ?? named[0]
      return release && releaseNode(release)
    },
  }
}

const releaseNode = (release: Release) => ({
  databaseId: release.id,
  tagName: release.tag_name,
  description: release.body,
  isDraft: release.draft,
})
