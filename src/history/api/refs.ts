import type { GitHub } from '../../github/client.ts'
import { GitHubError, ifTooComplex, isTooComplex } from '../../github/errors.ts'
import { lookUp, MissingRepositoryError } from '../../github/lookup.ts'
import { HistoryError } from '../../model/errors.ts'
import { isFullSha } from '../../model/history.ts'
import { inBatches } from '../../text/collections.ts'
import { compare, sharesNoHistory } from './commits.ts'
import { USE_A_CHECKOUT } from './use-a-checkout.ts'

interface GitObject {
  __typename: string
  oid: string
  target?: GitObject
}

const CONTAINS = /^(?:ahead|identical)$/i

/** Without paging parameters this route gives all tags. Null where there are too many for that. */
export async function listTagsAtOnce(github: GitHub): Promise<string[] | null> {
  try {
    const refs = await github.rest<{ ref: string }[]>(
      'GET /repos/{owner}/{repo}/git/matching-refs/tags',
      {},
      { hasFallback: true },
    )
    return refs.flatMap(({ ref }) => /^refs\/tags\/(.+)/.exec(ref)?.[1] ?? [])
  } catch (error) {
    if (isTooComplex(error)) return null
    throw error instanceof GitHubError && error.status === 404 ? new MissingRepositoryError(github) : error
  }
}

interface TagPage {
  repository: {
    refs: { nodes: { name: string }[]; pageInfo: { hasNextPage: boolean; endCursor: string | null } }
  } | null
}

const TAG_PAGE = `query Tags($owner: String!, $name: String!, $after: String) { repository(owner: $owner, name: $name) {
  refs(refPrefix: "refs/tags/", first: 100, after: $after) { nodes { name } pageInfo { hasNextPage endCursor } }
} }`

/** A point for each 100 tags. */
export async function pageTags(github: GitHub): Promise<string[]> {
  const tags: string[] = []
  for (let after: string | null = null; ;) {
    const { repository }: TagPage = await ifTooComplex(
      github.query<TagPage>(TAG_PAGE, { after }),
      (cause) => {
        throw new HistoryError(`GitHub could not list the tags. ${USE_A_CHECKOUT}`, { cause })
      },
    )
    if (!repository) throw new MissingRepositoryError(github)
    tags.push(...repository.refs.nodes.map(({ name }) => name))
    if (!repository.refs.pageInfo.hasNextPage) return tags
    after = repository.refs.pageInfo.endCursor
  }
}

export async function readDefaultBranch(github: GitHub): Promise<string | null> {
  const { repository } = await github.query<{
    repository: { defaultBranchRef: { name: string } | null } | null
  }>(
    'query DefaultBranch($owner: String!, $name: String!) { repository(owner: $owner, name: $name) { defaultBranchRef { name } } }',
  )
  if (!repository) throw new MissingRepositoryError(github)
  return repository.defaultBranchRef?.name ?? null
}

export async function resolveRevisions(github: GitHub, revisions: string[]): Promise<(string | null)[]> {
  const field = (key: string): string => `object(expression: ${key}) { ...Peeled }`
  const fragments = `fragment Peeled on GitObject {
    __typename oid ... on Tag { target { __typename oid ... on Tag { target { __typename oid } } } }
  }`
  const nodes = await lookUp<GitObject>(
    github,
    { name: 'Revisions', keyType: 'String!', field, fragments, batchSize: 100 },
    revisions,
  )
  return nodes.map(
    (node) =>
      [node, node?.target, node?.target?.target].find((each) => each?.__typename === 'Commit')?.oid ?? null,
  )
}

export async function firstContained(
  github: GitHub,
  head: string,
  revisions: string[],
  resolve: (revisions: string[]) => Promise<(string | null | undefined)[]>,
): Promise<string | null> {
  // By commit, since a server may not take a full ref name in a comparison.
  const [tip] = isFullSha(head) ? [head] : await resolve([head])
  if (!tip) return null
  for (const batch of inBatches(revisions, 25)) {
    const statuses = batch.every((revision) => revision.startsWith('refs/'))
      ? await compareRefs(github, tip, batch)
      : await Promise.all(batch.map((revision) => compareCommit(github, tip, revision)))
    const found = batch.find((_, at) => CONTAINS.test(statuses[at] ?? ''))
    if (found) return found
  }
  return null
}

async function compareRefs(github: GitHub, head: string, refs: string[]): Promise<(string | undefined)[]> {
  const field = (key: string): string => `ref(qualifiedName: ${key}) { compare(headRef: $head) { status } }`
  const shared = { head: { type: 'String!', value: head } }
  const lookup = { name: 'Ancestry', keyType: 'String!', field, shared, batchSize: refs.length }
  return (await lookUp<{ compare: { status: string } | null }>(github, lookup, refs)).map(
    (node) => node?.compare?.status,
  )
}

async function compareCommit(github: GitHub, head: string, sha: string): Promise<string | undefined> {
  try {
    // The second page spares GitHub the diff, which comes with the first.
    return (await compare(github, sha, head, 2, 1)).status
  } catch (error) {
    if (sharesNoHistory(error) || (error instanceof GitHubError && error.status === 404)) return undefined
    throw error
  }
}
