import type { Changelog } from '../changelog/read.ts'
import { joinFollowUps } from '../changes/follow-ups.ts'
import { filterByPaths, type PathScope } from '../changes/paths.ts'
import { referenceShortener } from '../changes/references.ts'
import { classifyChange, needsFiles } from '../classify/classify-change.ts'
import { condense } from '../classify/condense.ts'
import { joinDependencyBumps } from '../classify/join-bumps.ts'
import { findProjectName } from '../classify/project-name.ts'
import { isReleaseCommit } from '../classify/release-commit.ts'
import { parseTitle } from '../classify/title.ts'
import type { Config } from '../config/config.ts'
import { autolabel } from '../config/release-drafter/rules.ts'
import { loadExtra } from '../extras/load.ts'
import { reviewersOf } from '../github/people.ts'
import { lacksFiles } from '../history/change-files.ts'
import type { FileNeed } from '../history/history.ts'
import type { FilesWanted } from '../history/pull-source.ts'
import { isMaintenance } from '../model/category.ts'
import { isListed, type Change, type ClassifiedChange } from '../model/change.ts'
import { orWarn } from '../model/log.ts'
import { layoutNeedsFiles, leaveOutHidden } from '../notes/placement.ts'
import { pathMatcher } from '../text/globs.ts'
import { isStable, type VersionTag } from '../versions/tag.ts'
import { applyNotes } from '../written/apply-notes.ts'
import { foldWithoutNote } from '../written/fold-without-note.ts'
import type { VersionSection } from '../written/section-finder.ts'
import { applySections } from '../written/section-words.ts'
import { readChangeNotes } from './change-notes.ts'
import type { ChosenRange } from './choose-range.ts'
import type { Learnt } from './learn.ts'
import type { Project } from './project.ts'

const MANY_REQUESTS = 20
const MOST_FURTHER_FILES = 500

export interface ClassifyOptions {
  /** Only changes that touch these globs. */
  paths?: string[] | undefined
  pathsFrom?: PathScope['pathsFrom']
  /** The release's tag, where it is known beforehand. */
  tag?: VersionTag | null
  /** What earlier releases teach. It is still being read while the files of the changes are. */
  learning?: Promise<Learnt>
  /** Notes in files are read only for a release. */
  written?: { range: ChosenRange; changelogs: Changelog[]; sections: VersionSection[] }
  /** A tracker that is down is a failure, not a warning. */
  strict?: boolean | undefined
}

/** Decides what each change is, what its entry says, and which changes share an entry or have none. */
export async function classifyChanges(
  project: Project,
  listed: Change[],
  { paths = [], pathsFrom = 'user', tag = null, learning, written, strict = false }: ClassifyOptions,
): Promise<ClassifiedChange[]> {
  const config = await project.config()
  const [withFiles, reviewers, learnt] = await Promise.all([
    project.history.withFiles(listed, fileNeedFinder(listed, { paths, pathsFrom }, config)),
    readReviewers(project, listed, config),
    learning,
  ])
  const projectName = findProjectName(project.repository, listed)
  const classified = withFiles
    .map((change) => ({ ...change, reviewers: reviewers?.get(change.pr ?? 0) ?? [] }))
    .map((change) =>
      classifyChange(autolabel(change, config), config, tag?.version, projectName, learnt?.habits),
    )
  const notes = written
    ? await readChangeNotes(project, withFiles, written.range, written.changelogs)
    : new Map<string, never>()
  const inPackage = filterByPaths(applyNotes(classified, notes), { paths, pathsFrom }, project.log)
  const tracked = await withTrackers(
    project,
    applySections(inPackage, written?.sections ?? []),
    config,
    strict,
  )
  const joined = joinFollowUps(joinDependencyBumps(tracked), {
    shorten: referenceShortener(project.repository),
    core: tag && isStable(tag) ? tag.numbers.join('.') : null,
  })
  // A hidden change must not lead an entry, so those are left out first.
  return foldWithoutNote(condense(leaveOutHidden(joined, config), config, projectName))
}

/** Where paths decide anything, the files of every change are needed. */
export const filesWanted = (paths: string[], config: Config): FilesWanted =>
  paths.length + config.exclude.paths.length > 0 || layoutNeedsFiles(config) ? 'all' : 'most'

function fileNeedFinder(
  changes: Change[],
  { paths, pathsFrom }: PathScope,
  config: Config,
): (change: Change) => FileNeed {
  const matches = pathMatcher(paths)
  const placesByPath = layoutNeedsFiles(config)
  // Where requests add up, none is spent on taking a line out of a fold.
  const isThrifty = changes.filter(lacksFiles).length > MANY_REQUESTS
  const isWorthARequest = ({ title }: Change): boolean =>
    !isThrifty || !isMaintenance(parseTitle(title).prefix?.category ?? 'feature')
  // GitHub first gives 100 files of a pull request, and its fragment may be among the others.
  const cutShort = changes.filter((change) => change.files !== null && lacksFiles(change))
  const readsRest =
    config['written-notes'] &&
    cutShort.reduce((sum, { fileCount }) => sum + fileCount, 0) <= MOST_FURTHER_FILES
  return (change) => {
    if (isReleaseCommit(change)) return needsFiles(change, config) ? 'helpful' : 'none'
    const mayBeFilteredOut = paths.length > 0 && !change.files?.some(({ path }) => matches(path))
    // The root of a monorepo can do with a change of another package too many.
    const decidesPlace = placesByPath || (mayBeFilteredOut && pathsFrom !== 'other tags')
    if (decidesPlace) return 'required'
    if (readsRest && cutShort.includes(change)) return 'helpful'
    return (mayBeFilteredOut && isWorthARequest(change)) || needsFiles(change, config) ? 'helpful' : 'none'
  }
}

async function readReviewers({ github, log }: Project, changes: Change[], config: Config) {
  if (!github || !config.credit.reviewers) return null
  const numbers = changes.filter(isListed).flatMap(({ pr }) => pr ?? [])
  return orWarn(reviewersOf(github, numbers), log, 'Reviewers are not thanked')
}

async function withTrackers(
  { setting, log }: Project,
  changes: ClassifiedChange[],
  config: Config,
  strict: boolean,
): Promise<ClassifiedChange[]> {
  if (!['jira-url', 'jira-token', 'linear-key'].some((name) => setting(name))) return changes
  const { consultTrackers } = await loadExtra.trackers()
  const consulted = consultTrackers(changes, { config, setting, log })
  return strict
    ? consulted
    : ((await orWarn(consulted, log, 'The notes were written without the tracker')) ?? changes)
}
