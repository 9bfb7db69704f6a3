// Reads releases. Only releases/write.ts writes them.
import type { GitHub } from './client.ts'
import { GitHubError, ifTooComplex } from './errors.ts'
import { lookUp, type Lookup } from './lookup.ts'
import { present, type Nodes } from './nodes.ts'

export interface RestRelease {
  id: number
  tag_name: string
  target_commitish: string
  name: string | null
  body?: string | null
  draft: boolean
  prerelease: boolean
  html_url: string
  upload_url: string
  assets: { name: string }[]
  created_at: string
  published_at: string | null
  discussion_url?: string
}

export interface ReleaseNode {
  databaseId: number
  tagName: string
  description: string | null
  isDraft: boolean
}

const FIELDS = 'databaseId tagName description isDraft'
/** When even a short list is too much for GraphQL. REST sends every asset of every release. */
export const FEWEST_LISTED = 5

const BY_TAG: Lookup = {
  name: 'ReleasesByTag',
  keyType: 'String!',
  field: (tag) => `release(tagName: ${tag}) { ${FIELDS} }`,
  batchSize: 25,
}

/** One release for each tag that has any, wherever it stands in the list. Unlike REST, this finds drafts. */
export async function lookUpReleases(github: GitHub, tags: string[]): Promise<ReleaseNode[]> {
  return (await lookUp<ReleaseNode>(github, BY_TAG, tags)).flatMap((node) => node ?? [])
}

/** The newest releases, without their assets. It gives fewer where so many are too much for GitHub. */
export function newestReleases(github: GitHub, count: number): Promise<ReleaseNode[]> {
  const query = `query Releases($owner: String!, $name: String!, $count: Int!) { repository(owner: $owner, name: $name) {
    releases(first: $count, orderBy: { field: CREATED_AT, direction: DESC }) { nodes { ${FIELDS} } }
  } }`
  const listing = github
    .query<{ repository: { releases: Nodes<ReleaseNode> } | null }>(query, { count }, { hasFallback: true })
    .then(({ repository }) => present(repository?.releases))
  return ifTooComplex(listing, async () => {
    if (count > 2 * FEWEST_LISTED) return newestReleases(github, 2 * FEWEST_LISTED)
    const releases = await github.rest<RestRelease[]>(
      'GET /repos/{owner}/{repo}/releases',
      { per_page: FEWEST_LISTED },
      { hasFallback: true },
    )
    return releases.map(({ id, tag_name, body, draft }) => ({
      databaseId: id,
      tagName: tag_name,
      description: body ?? null,
      isDraft: draft,
    }))
  })
}

export const readRelease = (github: GitHub, id: number): Promise<RestRelease | null> =>
  readOne(github, 'GET /repos/{owner}/{repo}/releases/{release_id}', { release_id: id })

/** REST finds no draft by its tag. */
export const publishedRelease = (github: GitHub, tag: string): Promise<RestRelease | null> =>
  readOne(github, 'GET /repos/{owner}/{repo}/releases/tags/{tag}', { tag })

async function readOne(
  github: GitHub,
  route: string,
  parameters: Record<string, unknown>,
): Promise<RestRelease | null> {
  try {
    return await github.rest<RestRelease>(route, parameters)
  } catch (error) {
    if (error instanceof GitHubError && error.status === 404) return null
    throw error
  }
}
