// The only module that writes releases. No type here has a `draft` field, so no caller can publish or unpublish.
import type { GitHub } from '../github/client.ts'
import { GitHubError } from '../github/errors.ts'
import type { RestRelease } from '../github/releases.ts'
import { toStored, type StoredRelease } from './read.ts'

export interface Update {
  /** Always sent: without it, GitHub renames a draft's tag to `untagged-…`. */
  tag: string
  body: string
  name?: string | undefined
  prerelease?: boolean | undefined
  target?: string | undefined
}

export interface NewDraft extends Update {
  name: string
  prerelease: boolean
}

export interface Created {
  draft: StoredRelease
  /** The only way to delete a release, so a run can delete none but the one that it made. */
  discard: () => Promise<void>
}

const RELEASE = '/repos/{owner}/{repo}/releases/{release_id}'

// A write whose result is unknown is never repeated here: the caller must look at the release again first.
const ONCE = { once: true }

const toFields = ({ tag, body, name, prerelease, target }: Update) => ({
  tag_name: tag,
  body,
  name,
  prerelease,
  target_commitish: target,
})

export async function createDraft(github: GitHub, fields: NewDraft): Promise<Created> {
  const parameters = { ...toFields(fields), draft: true }
  const draft = toStored(
    await github.rest<RestRelease>('POST /repos/{owner}/{repo}/releases', parameters, ONCE),
  )
  async function discard(): Promise<void> {
    try {
      await github.rest(`DELETE ${RELEASE}`, { release_id: draft.id })
    } catch (error) {
      // An earlier try got through, and its answer did not.
      if (!(error instanceof GitHubError && error.status === 404)) throw error
    }
  }
  return { draft, discard }
}

export async function updateRelease(github: GitHub, id: number, update: Update): Promise<StoredRelease> {
  return toStored(
    await github.rest<RestRelease>(`PATCH ${RELEASE}`, { release_id: id, ...toFields(update) }, ONCE),
  )
}
