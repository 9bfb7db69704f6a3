import { GitHubError } from '../../github/errors.ts'
import type { Log } from '../../model/log.ts'
import type { Look } from './look.ts'
import type { Created } from './write.ts'

/**
 * Looks for a release that something else made while we made ours, and says whether ours was deleted in its favour.
 * Of two runs, the one with the later draft gives way. Another tool never would, so we always do.
 */
export async function yieldToTwin({ draft, discard }: Created, look: Look, log: Log): Promise<boolean> {
  try {
    const { release: twin, own } = await look(draft.id)
    const isLaterRun = twin?.isDraft && twin.facts?.title && twin.id > draft.id
    if (!twin || isLaterRun) return false

    if (own && (!own.isDraft || own.body !== draft.body || own.assets.length > 0)) {
      log.warn(
        `${draft.tag} got a second release at the same moment, and both are in use, so both were kept. Delete one: ${twin.url}`,
      )
      return false
    }
    await discard()
    log.info(
      `${draft.tag} got another release at the same moment, so the draft that this run made was deleted again.`,
    )
    return true
  } catch (fault) {
    if (!(fault instanceof GitHubError)) throw fault
    log.warn(`The draft was created, but check that ${draft.tag} has no second one. ${fault.message}`)
    return false
  }
}
