import { posix } from 'node:path'
import { defaultConfig } from '../../config/config.ts'
import { declaredVersion, packageName } from '../../manifests/manifest.ts'
import { folderCandidates, packageNameOf, pickPackageFolder } from '../../manifests/package-folder.ts'
import { sameVersion } from '../../manifests/spelling.ts'
import { DraftwrightError } from '../../model/errors.ts'
import { findVersions } from '../prepare/find-versions.ts'
import type { Files } from '../prepare/plan.ts'
import { unique, uniqueBy } from '../../text/collections.ts'
import type { VersionTag } from '../../versions/tag.ts'

export interface VersionFile {
  path: string
  version: string
  /** The folder of its package, `.` for the root. */
  folder: string
}

/** What one tag prefix releases. */
export interface Package {
  latest: VersionTag
  /** Null for the whole repository. */
  folder: string | null
  /** Only its version ties the folder to the prefix, so a draft needs a config to find it. */
  needsConfig: boolean
}

/** Python and Ruby often keep the version out of the manifest. */
const VERSION_MODULE = /^(?:src\/|lib\/)?[^/]+\/(?:\w+\.py|version\.rb)$/

export function findVersionFiles(files: Files): VersionFile[] {
  const inPackages = folderCandidates(files.tracked).manifests.flatMap((path) => {
    const version = declaredVersion(path, files.read(path) ?? '')
    return version === null ? [] : [{ path, version, folder: posix.dirname(path) }]
  })
  return uniqueBy([...rootVersionFiles(files), ...inPackages], ({ path }) => path)
}

function rootVersionFiles(files: Files): VersionFile[] {
  try {
    return findVersions(files, { folder: '', others: [] }, defaultConfig())
      .filter(
        ({ standing, path }) =>
          standing === 'manifest' || (standing === 'possible' && VERSION_MODULE.test(path)),
      )
      .map(({ path, version }) => ({ path, version, folder: '.' }))
  } catch (error) {
    // A broken manifest is no reason to go without a workflow.
    if (error instanceof DraftwrightError) return []
    throw error
  }
}

export function findPackages(
  latestTags: VersionTag[],
  files: Files,
  versionFiles: VersionFile[],
  repositoryName: string | null,
): Package[] {
  const { manifests, folders } = folderCandidates(files.tracked)
  const names = new Map(manifests.map((path) => [path, packageName(path, files.read(path) ?? '')]))
  const byName = uniqueBy(latestTags, ({ prefix }) => packageNameOf(prefix)).map((latest) => {
    const name = packageNameOf(latest.prefix)
    return { latest, folder: name === '' ? null : pickPackageFolder(name, names, folders, repositoryName) }
  })
  const hasSeveralFolders = unique(versionFiles.map(({ folder }) => folder)).length > 1
  const unclaimed = versionFiles.filter(({ folder }) => !byName.some((other) => other.folder === folder))
  return byName.map(({ latest, folder }) => {
    const guess = folder === null && byName.length > 1 ? folderAtVersion(latest, unclaimed) : null
    const needsConfig = guess !== null && (hasSeveralFolders || latest.prefix.includes(posix.basename(guess)))
    return { latest, folder: needsConfig ? guess : folder, needsConfig }
  })
}

/** A wrong folder would hide changes, so any doubt leaves the tags with the whole repository. */
function folderAtVersion(tag: VersionTag, versionFiles: VersionFile[]): string | null {
  const rootIsItsPackage =
    packageNameOf(tag.prefix) === '' && versionFiles.some(({ folder }) => folder === '.')
  const stating = versionFiles.filter(({ version }) => sameVersion(version, tag.version))
  const [only = '.', ...others] = unique(stating.map(({ folder }) => folder))
  return rootIsItsPackage || only === '.' || others.length > 0 ? null : only
}
