import type { DraftTarget, SavePlan } from '../releases/plan.ts'
import { publishedNotes, storedMemory, surveyReleases } from '../releases/release-list.ts'
import { printDocument } from '../model/document.ts'
import { renderDocument } from '../render/document.ts'
import { releaseName } from '../render/template.ts'
import { ignoreUnhandled, lazy } from '../text/promises.ts'
import type { ChosenRange } from '../pipeline/choose-range.ts'
import { withLookups, type ReleaseRequest } from '../pipeline/collect-release.ts'
import type { OnlineProject } from '../pipeline/project.ts'
import { readCheckFacts } from '../pipeline/run-checks.ts'
import { saveNotes, unsaved, type SavedNotes } from './save-notes.ts'
import { describeWithWording, writeNotes, type WrittenNotes } from '../pipeline/write-notes.ts'

export interface DraftRequest
  extends ReleaseRequest, Pick<SavePlan, 'create' | 'updatePublished' | 'dryRun'> {
  /** The draft that a `release` event names. */
  releaseId?: number | undefined
}

export type Drafted = WrittenNotes & SavedNotes

/** Gathers the changes of a range, and writes their notes into the draft. */
export async function fillDraft(
  project: OnlineProject,
  choosing: Promise<ChosenRange>,
  request: DraftRequest,
): Promise<Drafted> {
  const { history, github, log } = project
  const surveyed = ignoreUnhandled(surveyReleases(github))
  const range = withLookups(project, await choosing, request.paths)
  const facts = readCheckFacts(project, range)
  const release = await describeWithWording(project, range)

  const [config, survey, tags, defaultBranch] = await Promise.all([
    project.config,
    surveyed,
    history.tags(),
    history.defaultBranch(),
  ])
  const aim: DraftTarget = {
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
  const document = lazy(() => renderDocument(written.notes, { links: 'short' }))
  // A release pushes its branch beside its tag, and the tag's own run sees to the draft.
  if (aim.rolling && range.commits.length === 0) {
    log.info(`Nothing has landed since ${release.previousTag ?? 'the start'}, so no draft is needed.`)
    return { ...written, ...unsaved(printDocument(document())) }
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
  return { ...written, ...(await saveNotes(project, plan, facts)) }
}
