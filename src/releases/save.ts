import { setTimeout as sleep } from 'node:timers/promises'
import type { GitHub } from '../github/client.ts'
import { GitHubError } from '../github/errors.ts'
import type { History } from '../history/history.ts'
import { DraftwrightError } from '../model/errors.ts'
import type { Log } from '../model/log.ts'
import { changesNothing, fillNewDraft, fillRelease, refuseIfTooLong, type Payload } from './fill.ts'
import { createLook, type View } from './look.ts'
import type { SavePlan } from './plan.ts'
import { releaseById, type StoredRelease } from './read.ts'
import { explainRefusal, isRefusedBranch, updateChecked } from './update.ts'
import { yieldToDuplicate } from './duplicate-draft.ts'
import { createDraft, type Update } from './write.ts'

export interface Saved {
  status: 'created' | 'updated' | 'unchanged' | 'skipped' | 'previewed'
  /** The draft's body, edits included. For a skipped run, what a new draft would have had. */
  body: string
  release: { id: number; url: string; uploadUrl: string; assets: string[] } | null
  /** The ids of the changes that are new since the last run. */
  added: string[]
}

/** A write that may or may not have been carried out. */
interface UnconfirmedWrite {
  error: GitHubError
  status: 'created' | 'updated'
  added: string[]
}

/**
 * The pause before each further look, in units of `pauseMs`. A create that got no answer may take seconds to show in
 * the list, so only some looks that find nothing are followed by another create.
 */
const LOOKS = [
  { pause: 0, mayCreate: true },
  { pause: 0.5, mayCreate: false },
  { pause: 2, mayCreate: false },
  { pause: 3, mayCreate: true },
  { pause: 2, mayCreate: false },
  { pause: 2, mayCreate: true },
  { pause: 2, mayCreate: false },
  { pause: 2, mayCreate: true },
  { pause: 2, mayCreate: false },
]
/** So that a lasting outage ends the run within half a minute, also when each write has to time out. */
const RETRY_LIMIT_MS = 24_000

/** Reads the release again, merges, and writes. After an error or a lost race it starts over from the reading. */
export async function saveDraft(
  { github, history, log }: { github: GitHub; history: History; log: Log },
  plan: SavePlan,
  pauseMs = 1000,
): Promise<Saved> {
  const look = createLook(github, history, plan)
  const wait = (): Promise<void> => sleep(2 * pauseMs)
  const started = Date.now()
  let unconfirmed: UnconfirmedWrite | null = null

  for (const { pause, mayCreate } of LOOKS) {
    if (unconfirmed && Date.now() - started > RETRY_LIMIT_MS) break
    if (unconfirmed)
      await sleep(Math.max(pause * pauseMs, Math.min(unconfirmed.error.retryAfterMs ?? 0, RETRY_LIMIT_MS)))
    const view = await look()
    const stored = view.release
    if (skips(view, plan, log)) {
      const unwritten = { ...fillNewDraft(plan, view, github.repository), added: [] }
      return toSaved(plan.dryRun ? 'previewed' : 'skipped', unwritten, stored)
    }

    const work = stored
      ? { stored, ...fillRelease(stored, plan, view, github.repository) }
      : { stored, ...fillNewDraft(plan, view, github.repository) }
    const finish = (status: Saved['status'], release = stored, added = work.added): Saved => {
      if (work.kept.length > 0) log.info(`The draft's edits were kept: ${work.kept.join(', ')}.`)
      for (const notice of work.notices) log.notice(notice)
      for (const warning of [...view.warnings, ...work.warnings]) log.warn(warning)
      return toSaved(status, { ...work, added }, release)
    }
    if (plan.dryRun) return finish('previewed')
    if (stored && changesNothing(stored, work.fields, plan)) {
      return finish(unconfirmed?.status ?? 'unchanged', stored, unconfirmed?.added ?? [])
    }
    if (!stored && unconfirmed?.status === 'created' && !mayCreate) continue
    refuseIfTooLong(work.fields)
    // An edited body can take seconds to merge, and an edit that was saved in that time must not be overwritten.
    if (stored && work.kept.length > 0 && !(await isUnchanged(github, stored))) continue

    try {
      if (work.stored) {
        const answer = await updateChecked(github, work.stored, work.fields, plan, log)
        if (answer) return finish(answer.status, answer.release)
      } else {
        const created = await createDraft(github, work.fields)
        // An earlier create of ours may yet show up.
        if (unconfirmed) await wait()
        if (!(await yieldToDuplicate(created, look, wait, log))) return finish('created', created.draft)
        unconfirmed = null
      }
    } catch (error) {
      if (!(error instanceof GitHubError)) throw error
      if (isRefusedBranch(error, plan)) {
        log.warn(
          `The rolling draft of ${plan.branch} was not written. Its tag will get a draft when it is pushed. ${explainRefusal(error, work.fields, plan).message}`,
        )
        return toSaved('skipped', { ...work, added: [] }, stored)
      }
      if (error.kind !== 'transient') throw explainRefusal(error, work.fields, plan)
      log.info(`The write got no clear answer, so the release is read again. ${error.message}`)
      unconfirmed = { error, status: stored ? 'updated' : 'created', added: work.added }
    }
  }
  if (unconfirmed) throw unconfirmed.error
  throw new DraftwrightError(
    `Something else keeps replacing the draft of ${plan.release.tag}. Run it again once that has stopped.`,
  )
}

async function isUnchanged(github: GitHub, stored: StoredRelease): Promise<boolean> {
  const now = await releaseById(github, stored.id)
  return (['body', 'tag', 'name', 'isDraft'] as const).every((field) => now?.[field] === stored[field])
}

function toSaved(
  status: Saved['status'],
  { fields, added }: Payload<Update>,
  stored: StoredRelease | null,
): Saved {
  const release = stored && {
    id: stored.id,
    url: stored.url,
    uploadUrl: stored.uploadUrl,
    assets: stored.assets,
  }
  return { status, body: fields.body, release, added }
}

/** Whether nothing may be written. If so, it says why. */
function skips({ release, overtaken }: View, plan: SavePlan, log: Log): boolean {
  const { tag } = plan.release
  if (release && !release.isDraft && !plan.updatePublished) {
    log.warn(`${tag} is published, so nothing was written. To edit its body, set \`update-published: true\`.`)
  } else if (overtaken && plan.rolling) {
    log.warn(
      `The rolling draft was published as ${overtaken.tag} during this run, so nothing was written. The next push starts a new one.`,
    )
  } else if (!release && !plan.create) {
    log.info(
      `${tag} has no draft and \`create\` is false, so nothing was written. Only a token with \`contents: write\` sees drafts.`,
    )
  } else return false
  return true
}
