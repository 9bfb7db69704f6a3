import type { Verdicts } from '../checks/check.ts'
import type { SavePlan } from '../releases/plan.ts'
import { saveDraft, type Saved } from '../releases/save.ts'
import { printDocument } from '../model/document.ts'
import { DraftwrightError } from '../model/errors.ts'
import { ignoreUnhandled, lazy } from '../text/promises.ts'
import { meanwhile } from './meanwhile.ts'
import type { OnlineProject } from '../pipeline/project.ts'
import { finishChecks, judgeRelease, type CheckFacts } from '../pipeline/run-checks.ts'

export interface SavedNotes {
  /** The notes, never shortened and without people's edits. */
  whole: string
  saved: Saved
  /** Why the draft could not be written. The notes are still good. */
  refusal: DraftwrightError | null
  /** Null when the run was skipped. */
  verdicts: Verdicts | null
}

export function unsaved(whole: string): SavedNotes {
  const saved: Saved = { status: 'skipped', body: whole, release: null, added: [] }
  return { whole, saved, refusal: null, verdicts: null }
}

/** Writes the draft, and runs the checks. */
export async function saveNotes(
  project: OnlineProject,
  plan: SavePlan,
  facts: Promise<CheckFacts>,
): Promise<SavedNotes> {
  const { release, survey } = plan
  const whole = lazy(() => printDocument(plan.document()))
  const judged = lazy(async () => judgeRelease(project, release, await facts))
  // Where there may be edits, nothing must lengthen the time between reading the release and writing it.
  if (survey.releases.some(({ isDraft, tag }) => isDraft || tag === release.tag)) whole()
  else void ignoreUnhandled(Promise.all([meanwhile(whole), meanwhile(judged)]))
  const outcome = await saveDraft(project.github, plan, project.log).then(
    (saved) => ({ saved }),
    (error: unknown) => {
      if (!(error instanceof DraftwrightError)) throw error
      return { refusal: error }
    },
  )

  const notes = { ...unsaved(whole()), ...outcome }
  if (notes.saved.status === 'skipped' && notes.refusal === null) return notes
  const assets = notes.saved.release?.assets ?? null
  return { ...notes, verdicts: await finishChecks(project, release, await judged(), assets) }
}
