import type { GitHub } from '../github/client.ts'
import {
  lookUpReleases,
  newestReleases,
  type ReleaseNode,
  readRelease,
  type RestRelease,
} from '../github/releases.ts'
import { factsOf } from '../merge/read-back.ts'
import type { Facts } from '../merge/state.ts'

/** What any way of asking tells of a release. */
export interface ReleaseSummary {
  id: number
  tag: string
  body: string
  isDraft: boolean
  /** What our begin marker holds. Null for a body without one, and not read for a published release. */
  facts: Facts | null
  /** A branch or a SHA. Null where GraphQL told us, which does not know. */
  target: string | null
}

export interface StoredRelease extends ReleaseSummary {
  target: string
  name: string
  prerelease: boolean
  url: string
  uploadUrl: string
  assets: string[]
}

function summary(id: number, tag: string, body: string, isDraft: boolean): ReleaseSummary {
  return { id, tag, body, isDraft, facts: isDraft ? factsOf(body) : null, target: null }
}

const fromNode = ({ databaseId, tagName, description, isDraft }: ReleaseNode): ReleaseSummary =>
  summary(databaseId, tagName, description ?? '', isDraft)

export function toStored(release: RestRelease): StoredRelease {
  return {
    ...summary(release.id, release.tag_name, release.body ?? '', release.draft),
    target: release.target_commitish,
    name: release.name ?? '',
    prerelease: release.prerelease,
    url: release.html_url,
    uploadUrl: release.upload_url,
    assets: release.assets.map(({ name }) => name),
  }
}

/** The first page alone, so that the cost does not grow with the repository's age. It can lag by seconds. */
export const listReleases = async (github: GitHub, count: number): Promise<ReleaseSummary[]> =>
  (await newestReleases(github, count)).map(fromNode)

export const releasesByTag = async (github: GitHub, tags: string[]): Promise<ReleaseSummary[]> =>
  (await lookUpReleases(github, tags)).map(fromNode)

export async function releaseById(github: GitHub, id: number): Promise<StoredRelease | null> {
  const release = await readRelease(github, id)
  return release && toStored(release)
}
