import type { PathScope } from '../changes/paths.ts'
import { needsFiles } from '../classify/classify-change.ts'
import { isReleaseCommit } from '../classify/release-commit.ts'
import { parseTitle } from '../classify/title.ts'
import type { Config } from '../config/config.ts'
import { reviewersOf } from '../github/people.ts'
import { lacksFiles } from '../history/change-files.ts'
import type { FileNeed } from '../history/history.ts'
import type { FilesWanted } from '../history/pull-source.ts'
import { isMaintenance } from '../model/category.ts'
import { isListed, type Change } from '../model/change.ts'
import { orWarn } from '../model/log.ts'
import { layoutNeedsFiles } from '../notes/placement.ts'
import { pathMatcher } from '../text/globs.ts'
import type { Project } from './project.ts'

const MANY_REQUESTS = 20
const MOST_FURTHER_FILES = 500

/** Adds what costs further requests: the files that could change the outcome, and the reviewers if they are thanked. */
export async function readDetails(project: Project, changes: Change[], scope: PathScope): Promise<Change[]> {
  const config = await project.config()
  const [withFiles, reviewers] = await Promise.all([
    project.history.withFiles(changes, fileNeedFinder(changes, scope, config)),
    readReviewers(project, changes, config),
  ])
  return withFiles.map((change) => ({ ...change, reviewers: reviewers?.get(change.pr ?? 0) ?? [] }))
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
  // With many changes to ask about, a chore is not worth a request: in the wrong package it is only a line in a fold.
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
    // The root's notes may keep a change whose files are unknown, so for them the files are only helpful.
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
