import { posix } from 'node:path'
import { checkLateChanges, checkMigration, checkRevertedLater } from '../checks/changes.ts'
import { CHECKS, skipped, type Verdict, type Verdicts } from '../checks/check.ts'
import { checkAssets, checkBlockers } from '../checks/repository.ts'
import { checkVersion, checkVersionFiles } from '../checks/version.ts'
import { openBlockers } from '../github/blockers.ts'
import { MANIFEST_NAMES } from '../manifests/names.ts'
import { packageNameOf } from '../manifests/package-folder.ts'
import type { Change } from '../model/change.ts'
import { orWarn } from '../model/log.ts'
import type { Release } from '../model/release.ts'
import { decodeText } from '../text/decode.ts'
import { inBackground } from '../text/promises.ts'
import { packageFolder, type OpenRange } from './gather-release.ts'
import { LATER_COMMITS } from './later-commits.ts'
import { describeCommits } from './list-changes.ts'
import type { Project } from './project.ts'

/** What the checks look at beyond the release. Null is what could not be read. */
export interface CheckFacts {
  blockers: number[] | null
  declaredVersions: Map<string, string> | null
  laterReverts: Change[] | null
}

const UNKNOWN: Verdict = { outcome: 'unknown' }

/** Runs beside the gathering, so that the checks add no wait. */
export function readCheckFacts(project: Project, range: OpenRange): Promise<CheckFacts> {
  const { github, log } = project
  const facts = Promise.all([
    github ? orWarn(openBlockers(github), log, 'Release blockers were not checked') : [],
    orWarn(readDeclaredVersions(project, range), log, 'The version files were not checked'),
    orWarn(readLaterReverts(project, range), log, 'Later reverts were not checked'),
  ])
  return inBackground(
    facts.then(([blockers, declaredVersions, laterReverts]) => ({
      blockers,
      declaredVersions,
      laterReverts,
    })),
  )
}

async function readDeclaredVersions({ history }: Project, range: OpenRange): Promise<Map<string, string>> {
  const folder = await packageFolder(range)
  // The root's manifests say nothing of a package whose folder is unknown, or of one platform's tag.
  const isElsewhere = folder === '' && packageNameOf(range.target.prefix) !== ''
  if (!range.target.exists || isElsewhere || range.target.tag?.suffix) return new Map()
  const files = await history.readFiles(
    range.head.sha,
    MANIFEST_NAMES.map((name) => posix.join(folder, name)),
  )
  if (files.size === 0) return new Map()
  const { declaredVersion } = await import('../manifests/manifest.ts')
  return new Map(
    [...files].flatMap(([path, bytes]) => {
      const version = declaredVersion(path, decodeText(bytes).text)
      return version === null ? [] : [[path, version] as const]
    }),
  )
}

async function readLaterReverts(project: Project, range: OpenRange): Promise<Change[] | null> {
  const later = await range.laterCommits()
  const reverts = later
    ?.slice(0, LATER_COMMITS.api)
    .filter(({ subject, body }) => /revert/i.test(subject + body))
  return reverts ? describeCommits(project, reverts) : null
}

/** Judges the release, and warns of each finding. `assets` is null where there is no draft. */
export async function runChecks(
  project: Project,
  release: Release,
  facts: CheckFacts,
  assets: string[] | null,
): Promise<Verdicts> {
  const { blockers, declaredVersions, laterReverts } = facts
  const verdicts: Verdicts = {
    version: checkVersion(release),
    'version-files': declaredVersions ? checkVersionFiles(release, declaredVersions) : UNKNOWN,
    blockers: project.github
      ? blockers
        ? checkBlockers(blockers)
        : UNKNOWN
      : skipped('Git alone knows of no issues.'),
    'reverted-later': laterReverts ? checkRevertedLater(release, laterReverts) : UNKNOWN,
    'late-changes': checkLateChanges(release),
    assets: checkAssets(release, (await project.config).assets, assets),
    migration: checkMigration(release),
  }
  for (const name of CHECKS) {
    const verdict = verdicts[name]
    if (verdict.outcome === 'found') project.log.warn(`${verdict.message} (check: ${name})`)
  }
  return verdicts
}
