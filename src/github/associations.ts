import { fullName } from '../model/repository.ts'
import type { GitHub } from './client.ts'
import type { QueryError } from './errors.ts'
import { lookUp } from './lookup.ts'
import { present, type Nodes } from './nodes.ts'

/** A merged pull request of this repository, and the commit that landed it. */
export interface Merge {
  number: number
  sha: string | null
}

export interface Associations {
  merges: Merge[]
  /** A pull request of another repository that shares the commit, such as a fork's upstream, merged it. */
  isMergedElsewhere: boolean
  /** GitHub could not say in time. */
  isUnanswered: boolean
}

interface MergeNode {
  number: number
  merged: boolean
  mergeCommit: { oid: string } | null
  repository: { nameWithOwner: string }
}

interface CommitNode {
  isUnanswered?: true
  repository?: { nameWithOwner: string }
  associatedPullRequests?: Nodes<MergeNode> & { pageInfo: { hasNextPage: boolean; endCursor: string | null } }
}

const fragments =
  'fragment Merge on PullRequest { number merged mergeCommit { oid } repository { nameWithOwner } }'

const toMerge = ({ number, mergeCommit }: MergeNode): Merge => ({ number, sha: mergeCommit?.oid ?? null })

/** The merged pull requests that GitHub associates with each commit. Open ones can crowd them off the first page. */
export async function mergesOfCommits(
  github: GitHub,
  shas: string[],
  after: string | null = null,
): Promise<Associations[]> {
  const field = (key: string): string => `object(oid: ${key}) { ... on Commit {
    repository { nameWithOwner }
    associatedPullRequests(first: 50, after: $after) { pageInfo { hasNextPage endCursor } nodes { ...Merge } }
  } }`
  const shared = { after: { type: 'String', value: after } }
  const lookup = {
    name: 'Associations',
    keyType: 'GitObjectID!',
    field,
    fragments,
    shared,
    batchSize: 25,
    // A fork shares commits with pull requests that its token may not see.
    tolerates: ({ type, path }: QueryError) => type === 'FORBIDDEN' && path?.includes('nodes') === true,
    fallback: () => Promise.resolve({ isUnanswered: true }),
  }
  const nodes = await lookUp<CommitNode>(github, lookup, shas)
  return Promise.all(
    nodes.map(async (node, at) => {
      const home = node?.repository?.nameWithOwner ?? fullName(github.repository)
      const page = node?.associatedPullRequests
      const merged = present(page).filter((pull) => pull.merged)
      const ours = merged.filter((pull) => pull.repository.nameWithOwner === home)
      const [later] = page?.pageInfo.hasNextPage
        ? await mergesOfCommits(github, shas.slice(at, at + 1), page.pageInfo.endCursor)
        : []
      return {
        merges: [...ours.map(toMerge), ...(later?.merges ?? [])],
        isUnanswered: node?.isUnanswered === true,
        isMergedElsewhere: ours.length < merged.length || later?.isMergedElsewhere === true,
      }
    }),
  )
}

/** GitHub takes a while to associate a merge with its commits, but lists it at once. */
export async function recentMerges(github: GitHub): Promise<Merge[]> {
  const { repository } = await github.query<{ repository: { pullRequests: Nodes<MergeNode> } | null }>(
    `query RecentMerges($owner: String!, $name: String!) { repository(owner: $owner, name: $name) {
      pullRequests(first: 50, states: MERGED, orderBy: { field: UPDATED_AT, direction: DESC }) { nodes { ...Merge } }
    } }
    ${fragments}`,
    {},
    { hasFallback: true },
  )
  return present(repository?.pullRequests).map(toMerge)
}
