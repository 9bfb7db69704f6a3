import type { GitHub } from '../../github/client.ts'
import { lookUpReleases, publishedRelease, type RestRelease } from '../../github/releases.ts'
import { DraftwrightError } from '../../model/errors.ts'
import { fullName, type Repository } from '../../model/repository.ts'
import { toLf } from '../../text/decode.ts'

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

/** Finds the release of a tag, or of a version: `1.2.0` finds `v1.2.0`. */
export async function findPublished(github: GitHub, version: string): Promise<Published> {
  for (const tag of /^\d/.test(version) ? [version, `v${version}`] : [version]) {
    const release = await publishedRelease(github, tag)
    if (release && !release.draft) return toPublished(release, github.repository)
    if (release ?? (await lookUpReleases(github, [tag])).some(({ isDraft }) => isDraft)) {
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
