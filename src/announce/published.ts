import type { GitHub } from '../github/client.ts'
import { GitHubError } from '../github/errors.ts'
import { DraftwrightError } from '../model/errors.ts'
import { fullName, type Repository } from '../model/repository.ts'
import { toLf } from '../text/decode.ts'

/** A release that a person has published, as its page stands now. */
export interface Published {
  repository: Repository
  id: number
  tag: string
  /** Names the project too, since an announcement is read elsewhere: `widget v1.2.0`. */
  title: string
  body: string
  url: string
  /** No announcement of it can be older than this. */
  earliest: string
  /** The Discussion that GitHub opened on publishing, if that box was ticked. */
  discussionUrl: string | null
}

interface RestRelease {
  id: number
  tag_name: string
  name: string | null
  body: string | null
  draft: boolean
  html_url: string
  created_at: string
  published_at: string | null
  discussion_url?: string
}

const IS_DRAFT = `query ReleaseIsDraft($owner: String!, $name: String!, $tag: String!) {
  repository(owner: $owner, name: $name) { release(tagName: $tag) { isDraft } }
}`

/** Finds the release of a tag, or of a version: `1.2.0` finds `v1.2.0`. */
export async function findPublished(github: GitHub, version: string): Promise<Published> {
  for (const tag of /^\d/.test(version) ? [version, `v${version}`] : [version]) {
    const release = await releaseOf(github, tag)
    if (release && !release.draft) return toPublished(release, github.repository)
    if (release ?? (await hasDraft(github, tag))) {
      throw new DraftwrightError(
        `The release ${tag} is still a draft, so nothing was announced. Publish it, then run this again. If you just did, give GitHub a few minutes.`,
      )
    }
  }
  // A token that may only read is not shown drafts.
  throw new DraftwrightError(
    `${fullName(github.repository)} has no published release ${version}. Check the tag, and if its release is a draft, publish it first.`,
  )
}

async function releaseOf(github: GitHub, tag: string): Promise<RestRelease | null> {
  try {
    return await github.rest<RestRelease>('GET /repos/{owner}/{repo}/releases/tags/{tag}', { tag })
  } catch (error) {
    if (error instanceof GitHubError && error.status === 404) return null
    throw error
  }
}

async function hasDraft(github: GitHub, tag: string): Promise<boolean> {
  type Data = { repository: { release: { isDraft: boolean } | null } | null }
  const { repository } = await github.query<Data>(IS_DRAFT, { tag })
  return repository?.release?.isDraft ?? false
}

function toPublished(release: RestRelease, repository: Repository): Published {
  const name = release.name?.trim() || release.tag_name
  const namesProject = name.toLowerCase().includes(repository.name.toLowerCase())
  // `created_at` is the commit's date, which a wrong clock can put after the publishing.
  const { created_at: created, published_at: published } = release
  return {
    repository,
    id: release.id,
    tag: release.tag_name,
    title: namesProject ? name : `${repository.name} ${name}`,
    body: toLf(release.body ?? ''),
    url: release.html_url,
    earliest: published !== null && published < created ? published : created,
    discussionUrl: release.discussion_url ?? null,
  }
}
