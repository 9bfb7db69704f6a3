// Reads single releases. Only draft/release/write.ts writes them.
import type { GitHub } from './client.ts'
import { GitHubError } from './errors.ts'
import { lookUp, type Lookup } from './lookup.ts'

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

/** One release for each tag that has any, wherever it stands in the list. Unlike REST, this finds drafts. */
export async function lookUpReleases(github: GitHub, tags: string[]): Promise<ReleaseNode[]> {
  return (await lookUp<ReleaseNode>(github, BY_TAG, tags)).flatMap((node) => node ?? [])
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
