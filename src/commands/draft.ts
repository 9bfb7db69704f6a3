import { ignoreUnhandled } from '../text/promises.ts'
import { isMoving } from '../versions/families.ts'
import { parseTag, tagRef } from '../versions/tag.ts'
import { chooseRange } from '../pipeline/choose-range.ts'
import type { Drafted, DraftRequest } from './fill-draft.ts'
import { readLaterCommits } from '../pipeline/later-commits.ts'
import { meanwhile } from './meanwhile.ts'
import type { OnlineProject } from '../pipeline/project.ts'

/** Drafts a release. With `isPushed`, the version is a tag that was pushed, which need not be a release at all. */
export async function draft(
  project: OnlineProject,
  request: DraftRequest & { isPushed?: boolean | undefined },
): Promise<Drafted | { skip: string }> {
  const choosing = ignoreUnhandled(chooseRange(project, request))
  if (request.isPushed && request.version && project.history.source === 'api') {
    void ignoreUnhandled(readLaterCommits(project, tagRef(request.version)))
  }
  // Most of the engine loads while GitHub answers the first requests.
  const engine = meanwhile(() => import('./fill-draft.ts'))
  const [{ fillDraft }, tags] = await Promise.all([engine, project.history.tags()])
  const skip = request.isPushed && doubtAbout(request.version ?? '', tags)
  return skip ? { skip } : fillDraft(project, choosing, request)
}

function doubtAbout(pushed: string, tags: string[]): string | null {
  const tag = parseTag(pushed)
  if (tag && isMoving(tag, tags)) return `${pushed} is a moving tag, not a release`
  return tags.includes(pushed) ? null : `the tag ${pushed} no longer exists`
}
