import type { Verdicts } from '../checks/check.ts'
import type { Aim, SavePlan } from '../draft/plan.ts'
import { saveDraft, type Saved } from '../draft/save.ts'
import { publishedNotes, storedMemory, surveyReleases } from '../draft/survey.ts'
import { printDocument } from '../model/document.ts'
import { DraftwrightError } from '../model/errors.ts'
import { renderDocument } from '../render/document.ts'
import { releaseName } from '../render/template.ts'
import { inBackground, once } from '../text/promises.ts'
import type { ChosenRange } from './choose-range.ts'
import { withLookups, type ReleaseRequest } from './gather-release.ts'
import { meanwhile } from './meanwhile.ts'
import type { OnlineProject } from './project.ts'
import { finishChecks, judgeRelease, readCheckFacts } from './run-checks.ts'
import { describeWithWording, writeNotes, type WrittenNotes } from './write-notes.ts'

export interface DraftRequest
  extends ReleaseRequest, Pick<SavePlan, 'create' | 'updatePublished' | 'dryRun'> {
  /** The draft that a `release` event names. */
  releaseId?: number | undefined
}

export interface Drafted extends WrittenNotes {
  /** The notes, never shortened and without people's edits. */
  whole: string
  saved: Saved
  /** Why the draft could not be written. The notes are still good. */
  refusal: DraftwrightError | null
  /** Null when the run was skipped. */
  verdicts: Verdicts | null
}

/** Gathers the changes of a range, and writes their notes into the draft. */
export async function fillDraft(
  project: OnlineProject,
  choosing: Promise<ChosenRange>,
  request: DraftRequest,
): Promise<Drafted> {
  const { history, github, log } = project
  const surveyed = inBackground(surveyReleases(github))
  const range = withLookups(project, await choosing, request.paths)
  const facts = readCheckFacts(project, range)
  const release = await describeWithWording(project, range)

  const [config, survey, tags, defaultBranch] = await Promise.all([
    project.config,
    surveyed,
    history.tags(),
    history.defaultBranch(),
  ])
  const aim: Aim = {
    release,
    config,
    tags,
    defaultBranch: defaultBranch ?? 'main',
    rolling: request.rolling ?? false,
    branch: (request.head ?? project.head).branch,
    releaseId: request.releaseId ?? null,
  }
  const written = await writeNotes(project, release, () => ({
    memory: storedMemory(survey, aim),
    previousNotes: publishedNotes(survey, release.previousTag),
  }))
  const document = once(() => renderDocument(written.notes, { links: 'short' }))
  const printing = inBackground(meanwhile(() => printDocument(document())))
  const unsaved = async (refusal: DraftwrightError | null): Promise<Omit<Drafted, 'verdicts'>> => {
    const whole = await printing
    return { ...written, whole, refusal, saved: { status: 'skipped', body: whole, release: null, added: [] } }
  }
  // A release pushes its branch beside its tag, and the tag's own run sees to the draft.
  if (aim.rolling && range.commits.length === 0) {
    log.info(`Nothing has landed since ${release.previousTag ?? 'the start'}, so no draft is needed.`)
    return { ...(await unsaved(null)), verdicts: null }
  }

  log.progress(`Writing the draft of ${release.tag}`)
  const { create, updatePublished, dryRun } = request
  const plan: SavePlan = {
    ...aim,
    document,
    survey,
    create,
    updatePublished,
    dryRun,
    name: releaseName(release, config),
    memory: written.memory,
    branchContains: async (branch, sha) =>
      (await history.firstContained(`refs/heads/${branch}`, [sha])) !== null,
  }
  const judging = inBackground(meanwhile(async () => judgeRelease(project, release, await facts)))
  const drafted = await saveDraft(github, plan, log).then(
    async (saved) => ({ ...written, whole: await printing, refusal: null, saved }),
    (error: unknown) => {
      if (!(error instanceof DraftwrightError)) throw error
      return unsaved(error)
    },
  )
  const { saved, refusal } = drafted
  const isJudged = saved.status !== 'skipped' || refusal !== null
  const verdicts = isJudged
    ? await finishChecks(project, release, await judging, saved.release?.assets ?? null)
    : null
  return { ...drafted, verdicts }
}
