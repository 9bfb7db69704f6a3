import { printDocument, type Document } from '../model/document.ts'
import { DraftwrightError } from '../model/errors.ts'
import type { Release } from '../model/release.ts'
import type { DraftTarget, SavePlan } from '../releases/plan.ts'
import { saveDraft, type Saved } from '../releases/save.ts'
import type { ChosenRange, RangeRequest } from './choose-range.ts'
import type { OnlineProject } from './project.ts'

export interface DraftRequest extends RangeRequest, Pick<SavePlan, 'create' | 'updatePublished' | 'dryRun'> {
  /** The draft that a `release` event names. */
  releaseId?: number | undefined
  /** The version is a tag that was pushed, which need not be a release at all. */
  isPushed?: boolean | undefined
}

export interface SaveOutcome {
  saved: Saved
  /** Why the draft could not be written. The notes are still good. */
  refusal: DraftwrightError | null
}

/** What decides which draft is this run's. */
export async function draftTarget(
  project: OnlineProject,
  release: Release,
  request: DraftRequest,
): Promise<DraftTarget> {
  const { history } = project
  const [config, releases, tags, defaultBranch] = await Promise.all([
    project.config(),
    project.releases(),
    history.tags(),
    history.defaultBranch(),
  ])
  return {
    release,
    config,
    releases,
    tags,
    defaultBranch: defaultBranch ?? 'main',
    rolling: request.rolling ?? false,
    branch: (request.head ?? project.head).branch,
    releaseId: request.releaseId ?? null,
  }
}

/** A refusal is given back and not thrown, so that the run can still report its notes and checks. */
export async function saveNotes(
  project: OnlineProject,
  range: ChosenRange,
  plan: SavePlan,
): Promise<SaveOutcome> {
  const { release, document } = plan
  // A release pushes its branch beside its tag, and the tag's own run writes the draft.
  if (plan.rolling && range.commits.length === 0) {
    project.log.info(`Nothing has landed since ${release.previousTag ?? 'the start'}, so no draft is needed.`)
    return { saved: unsaved(document), refusal: null }
  }
  project.log.progress(`Writing the draft of ${release.tag}`)
  try {
    return { saved: await saveDraft(project, plan), refusal: null }
  } catch (error) {
    if (!(error instanceof DraftwrightError)) throw error
    return { saved: unsaved(document), refusal: error }
  }
}

const unsaved = (document: Document): Saved => ({
  status: 'skipped',
  body: printDocument(document),
  release: null,
  added: [],
})
