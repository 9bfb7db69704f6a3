import { GitHubError } from '../github/errors.ts'
import type { Log } from '../model/log.ts'
import type { Look } from './look.ts'
import type { Created } from './write.ts'

/**
 * Looks for a release that something else made while we made ours, and says whether ours was deleted in its favour.
 * Another tool never gives way, so we do. Of two runs the later one does, unless it has not seen the earlier.
 */
export async function yieldToDuplicate(
  { draft, discard }: Created,
  look: Look,
  wait: () => Promise<void>,
  log: Log,
): Promise<boolean> {
  try {
    let view = await look(draft.id)
    const isLaterRun = view.release?.facts?.title && view.release.id > draft.id
    if (isLaterRun) {
      await wait()
      view = await look(draft.id)
    }
    const { release: duplicate, own } = view
    if (!duplicate) return false
    if (own && (!own.isDraft || own.body !== draft.body || own.assets.length > 0)) {
      log.warn(
        `${draft.tag} got a second release at the same moment. Both are in use, so both were kept: compare them, and delete one. The other is ${duplicate.url}`,
      )
      return false
    }
    await discard()
    log.info(
      `${draft.tag} got another release at the same moment, so the draft that this run made was deleted again.`,
    )
    return true
  } catch (error) {
    if (!(error instanceof GitHubError)) throw error
    log.warn(`The draft was created, but check that ${draft.tag} has no second one. ${error.message}`)
    return false
  }
}
