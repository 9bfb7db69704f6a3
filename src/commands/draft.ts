import type { Verdicts } from '../checks/check.ts'
import { printDocument } from '../model/document.ts'
import { chooseRange } from '../pipeline/choose-range.ts'
import { collectRelease } from '../pipeline/collect-release.ts'
import { prefetchCheckFacts, prefetchForRequest } from '../pipeline/prefetch.ts'
import type { OnlineProject } from '../pipeline/project.ts'
import { reasonToSkipTag } from '../pipeline/pushed-tag.ts'
import { runChecks } from '../pipeline/run-checks.ts'
import { draftTarget, saveNotes, type DraftRequest, type SaveOutcome } from '../pipeline/save-notes.ts'
import { assembleNotes, type AssembledNotes } from '../pipeline/assemble-notes.ts'
import { previousNotes, storedMemory } from '../releases/earlier-text.ts'
import { renderDocument } from '../render/document.ts'
import { releaseName } from '../render/template.ts'

export interface Drafted extends AssembledNotes, SaveOutcome {
  /** The notes, never shortened and without people's edits. */
  whole: string
  /** Null when the run was skipped. */
  verdicts: Verdicts | null
}

/** Writes the notes of a release into its draft. `preview` and `prepare` take the same first steps. */
export async function draft(
  project: OnlineProject,
  request: DraftRequest,
): Promise<Drafted | { skip: string }> {
  prefetchForRequest(project, request)
  const skip = request.isPushed && (await reasonToSkipTag(project, request.version ?? ''))
  if (skip) return { skip }

  // Which commits are in the release, and what they change.
  const range = await chooseRange(project, request)
  const checkFacts = prefetchCheckFacts(project, range)
  const release = await collectRelease(project, range)

  // What the page says.
  const target = await draftTarget(project, release, request)
  const assembled = await assembleNotes(project, release, {
    memory: storedMemory(target),
    previousNotes: previousNotes(target),
  })
  const document = renderDocument(assembled.notes, { links: 'short' })

  // The merge with people's edits, and the write.
  const { create, updatePublished, dryRun } = request
  const name = releaseName(release, target.config)
  const plan = { ...target, name, document, memory: assembled.memory, create, updatePublished, dryRun }
  const { saved, refusal } = await saveNotes(project, range, plan)

  // What to know before publishing.
  const wasSkipped = saved.status === 'skipped' && refusal === null
  const verdicts = wasSkipped
    ? null
    : await runChecks(project, release, await checkFacts, saved.release?.assets ?? null)
  return { ...assembled, whole: printDocument(document), saved, refusal, verdicts }
}
