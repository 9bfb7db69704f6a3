import type { GitHub } from '../../github/client.ts'
import { GitHubError } from '../../github/errors.ts'
import { lookUp, type Lookup } from '../../github/lookup.ts'
import { factsOf } from '../read-back.ts'
import type { Facts } from '../state.ts'

/** What any way of asking tells of a release. */
export interface Sighting {
  id: number
  tag: string
  body: string
  isDraft: boolean
  /** What our begin marker holds. Null for a body without one, and not read for a published release. */
  facts: Facts | null
  /** A branch or a SHA. Null where GraphQL told us, which does not know. */
  target: string | null
}

export interface StoredRelease extends Sighting {
  target: string
  name: string
  prerelease: boolean
  url: string
  uploadUrl: string
  assets: string[]
}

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
}

interface ReleaseNode {
  databaseId: number
  tagName: string
  description: string | null
  isDraft: boolean
}

const BY_TAG: Lookup = {
  name: 'ReleasesByTag',
  keyType: 'String!',
  field: (tag) => `release(tagName: ${tag}) { databaseId tagName description isDraft }`,
  batchSize: 25,
}

function sighting(id: number, tag: string, body: string, isDraft: boolean): Sighting {
  return { id, tag, body, isDraft, facts: isDraft ? factsOf(body) : null, target: null }
}

export function toStored(release: RestRelease): StoredRelease {
  return {
    ...sighting(release.id, release.tag_name, release.body ?? '', release.draft),
    target: release.target_commitish,
    name: release.name ?? '',
    prerelease: release.prerelease,
    url: release.html_url,
    uploadUrl: release.upload_url,
    assets: release.assets.map(({ name }) => name),
  }
}

/** The first page alone, so that the cost does not grow with the repository's age. It can lag by seconds. */
export async function listReleases(github: GitHub, count: number): Promise<StoredRelease[]> {
  return (await github.rest<RestRelease[]>('GET /repos/{owner}/{repo}/releases', { per_page: count })).map(
    toStored,
  )
}

/** One release for each tag that has any, wherever it stands in the list. Unlike REST, this finds drafts. */
export async function releasesByTag(github: GitHub, tags: string[]): Promise<Sighting[]> {
  const nodes = await lookUp<ReleaseNode>(github, BY_TAG, tags)
  return nodes.flatMap((node) =>
    node ? [sighting(node.databaseId, node.tagName, node.description ?? '', node.isDraft)] : [],
  )
}

export const releaseById = (github: GitHub, id: number): Promise<StoredRelease | null> =>
  readOne(github, 'GET /repos/{owner}/{repo}/releases/{release_id}', { release_id: id })

export const publishedRelease = (github: GitHub, tag: string): Promise<StoredRelease | null> =>
  readOne(github, 'GET /repos/{owner}/{repo}/releases/tags/{tag}', { tag })

async function readOne(
  github: GitHub,
  route: string,
  parameters: Record<string, unknown>,
): Promise<StoredRelease | null> {
  try {
    return toStored(await github.rest<RestRelease>(route, parameters))
  } catch (error) {
    if (error instanceof GitHubError && error.status === 404) return null
    throw error
  }
}
