import { posix } from 'node:path'
import { checkLateChanges, checkMigration, checkRevertedLater } from '../checks/changes.ts'
import { CHECKS, skipped, type Verdict, type Verdicts } from '../checks/check.ts'
import { checkAssets, checkBlockers } from '../checks/repository.ts'
import { checkVersion, checkVersionFiles } from '../checks/version.ts'
import { openBlockers } from '../github/blockers.ts'
import { declaredVersion } from '../manifests/manifest.ts'
import { MANIFEST_NAMES } from '../manifests/names.ts'
import { packageNameOf } from '../manifests/package-folder.ts'
import type { Change } from '../model/change.ts'
import type { Commit } from '../model/history.ts'
import { orWarn } from '../model/log.ts'
import type { Release } from '../model/release.ts'
import { uniqueBy } from '../text/collections.ts'
import { decodeText } from '../text/decode.ts'
import type { ChosenRange } from './choose-range.ts'
import { readLaterCommits } from './later-commits.ts'
import { describeCommits } from './list-changes.ts'
import { packageFolder } from './package-paths.ts'
import type { Project } from './project.ts'

/** What the checks look at beyond the release. Null is what could not be read. */
export interface CheckFacts {
  blockers: number[] | null
  declaredVersions: Map<string, string> | null
  laterReverts: Change[] | null
}

/** So that a clone and the API agree, and an old release is not held against all that followed it. */
const LATER_COMMITS = 300
const UNKNOWN: Verdict = { outcome: 'unknown' }

export async function readCheckFacts(project: Project, range: ChosenRange): Promise<CheckFacts> {
  const { github, log } = project
  const [blockers, declaredVersions, laterReverts] = await Promise.all([
    github ? orWarn(openBlockers(github), log, 'Release blockers were not checked') : [],
    orWarn(readDeclaredVersions(project, range), log, 'The version files were not checked'),
    orWarn(readLaterReverts(project, range), log, 'Later reverts were not checked'),
  ])
  return { blockers, declaredVersions, laterReverts }
}

async function readDeclaredVersions({ history }: Project, range: ChosenRange): Promise<Map<string, string>> {
  const folder = packageFolder(range.target.prefix, range.paths)
  // The root's manifests say nothing of a package whose folder is unknown, or of one platform's tag.
  const isElsewhere = folder === '' && packageNameOf(range.target.prefix) !== ''
  if (!range.target.exists || isElsewhere || range.target.tag?.suffix) return new Map()
  const paths = MANIFEST_NAMES.map((name) => posix.join(folder, name))
  const files = await history.readFiles(range.head.sha, paths)
  return new Map(
    [...files].flatMap(([path, bytes]) => {
      const version = declaredVersion(path, decodeText(bytes).text)
      return version === null ? [] : [[path, version] as const]
    }),
  )
}

async function readLaterReverts(project: Project, range: ChosenRange): Promise<Change[]> {
  const [onDefault, onOwn] = await Promise.all([
    readLaterCommits(project, range.target.revision),
    laterOnOwnBranch(project, range.head.sha),
  ])
  const later = uniqueBy(
    [onDefault, onOwn].flatMap((commits) => commits.slice(0, LATER_COMMITS)),
    ({ sha }) => sha,
  )
  return describeCommits(
    project,
    later.filter(({ subject, body }) => /revert/i.test(subject + body)),
    'none',
  )
}

/** What follows the release on the branch that the run is on, where that is not the default one. */
async function laterOnOwnBranch({ history, head }: Project, released: string): Promise<Commit[]> {
  if (head.sha === released || head.branch === null || head.branch === (await history.defaultBranch()))
    return []
  const later = await history.firstCommits(released, head.sha)
  return later.some(({ parents }) => parents.includes(released)) ? later : []
}

/** Warns of each finding. `assets` names the draft's files, and is null where there is no draft. */
export async function runChecks(
  project: Project,
  release: Release,
  facts: CheckFacts,
  assets: string[] | null,
): Promise<Verdicts> {
  const { blockers, declaredVersions, laterReverts } = facts
  const ofBlockers = blockers ? checkBlockers(blockers) : UNKNOWN
  const verdicts = {
    version: checkVersion(release),
    'version-files': declaredVersions ? checkVersionFiles(release, declaredVersions) : UNKNOWN,
    blockers: project.github ? ofBlockers : skipped('Git alone knows of no issues.'),
    'reverted-later': laterReverts ? checkRevertedLater(release, laterReverts) : UNKNOWN,
    'late-changes': checkLateChanges(release),
    migration: checkMigration(release),
    assets: checkAssets(release, (await project.config()).assets, assets),
  }
  for (const name of CHECKS) {
    const verdict = verdicts[name]
    if (verdict.outcome === 'found') project.log.warn(`${verdict.message} (check: ${name})`)
  }
  return verdicts
}
