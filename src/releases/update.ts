import type { GitHub } from '../github/client.ts'
import { GitHubError } from '../github/errors.ts'
import { DraftwrightError, messageOf } from '../model/errors.ts'
import type { Log } from '../model/log.ts'
import type { SavePlan } from './plan.ts'
import { releaseById, type StoredRelease } from './read.ts'
import { updateRelease, type Update } from './write.ts'

interface Answer {
  status: 'updated' | 'skipped'
  release: StoredRelease
}

// GitHub answers 404 as well as 403 to a token that may not write.
const isForbidden = ({ status }: GitHubError): boolean => status === 403 || status === 404

/** Updates a release and checks the answer. Null if the release was deleted, or published and frozen, just before. */
export async function updateChecked(
  github: GitHub,
  stored: StoredRelease,
  update: Update,
  plan: SavePlan,
  log: Log,
): Promise<Answer | null> {
  let release: StoredRelease
  try {
    release = await updateRelease(github, stored.id, update)
  } catch (error) {
    if (!(error instanceof GitHubError && error.kind === 'refused')) throw error
    const now = await releaseById(github, stored.id)
    if (now?.isDraft !== stored.isDraft) return null
    // A stored branch is refused as a stored SHA is, if its workflow files are not those of the default branch.
    const mayRetarget =
      stored.isDraft && plan.release.tagExists && (update.target ?? stored.target) !== plan.defaultBranch
    if (!isForbidden(error) || !mayRetarget) throw error
    return now.body === stored.body
      ? updateChecked(github, stored, { ...update, target: plan.defaultBranch }, plan, log)
      : null
  }

  const isBodyAlone = update.tag === stored.tag && update.name === undefined
  if (stored.isDraft && !release.isDraft && !(plan.updatePublished && isBodyAlone)) {
    return { status: 'skipped', release: await restore(github, stored, update, log) }
  }
  if (release.tag !== update.tag) release = await updateRelease(github, stored.id, update)
  if (release.tag !== update.tag) {
    throw new DraftwrightError(
      `GitHub saved the draft under the tag ${release.tag}, not ${update.tag}. Choose the tag again at ${release.url} before you publish.`,
    )
  }
  return { status: 'updated', release }
}

/** GitHub has no conditional write, so ours landed on a release published an instant before. This takes it back. */
async function restore(
  github: GitHub,
  stored: StoredRelease,
  update: Update,
  log: Log,
): Promise<StoredRelease> {
  const what = `${stored.tag} was published in the instant before the notes were written.`
  const old = {
    tag: stored.tag,
    body: stored.body,
    name: update.name === undefined ? undefined : stored.name,
    prerelease: update.prerelease === undefined ? undefined : stored.prerelease,
  }
  try {
    const release = await updateRelease(github, stored.id, old)
    log.warn(
      `${what} It stays published, and was put back as it had been a moment earlier. Check it: ${release.url}`,
    )
    return release
  } catch (error) {
    throw new DraftwrightError(
      `${what} The write could not be taken back, so check its tag and body. ${messageOf(error)}`,
      { cause: error },
    )
  }
}

/**
 * GitHub refuses a draft that targets a branch whose workflow files are not the default branch's, on every push.
 * Targeting the default branch would get through, but publishing that draft would tag the wrong commit.
 */
export const isRefusedBranch = (
  error: GitHubError,
  { rolling, release, branch, defaultBranch }: SavePlan,
): boolean =>
  error.kind === 'refused' && isForbidden(error) && rolling && !release.tagExists && branch !== defaultBranch

export function explainRefusal(
  error: GitHubError,
  { tag, target }: Update,
  { release, defaultBranch }: SavePlan,
): DraftwrightError {
  if (error.kind !== 'refused') return error
  const refused = `GitHub refused to write the draft of ${tag}`
  if (!isForbidden(error)) return new DraftwrightError(`${refused}. ${error.message}`, { cause: error })
  const workflows = release.tagExists
    ? ''
    : ` If it has that, ${target ?? "the draft's target"} has other workflow files than ${defaultBranch}, and a workflow's token may not point a release at such a commit: push the tag first, or use a token with the \`workflow\` scope.`
  return new DraftwrightError(
    `${refused} (${error.status}). The token needs \`contents: write\` under \`permissions:\`; a run from a fork cannot have it.${workflows}`,
    { cause: error },
  )
}
