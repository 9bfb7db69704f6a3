import { posix } from 'node:path'
import picomatch from 'picomatch'
import type { Config } from '../../config/config.ts'
import { MANIFEST_NAMES } from '../../manifests/names.ts'
import { packageNameOf } from '../../manifests/package-folder.ts'
import { isPlaceholder } from '../../manifests/spelling.ts'
import { changelogPaths } from '../../changelog/prepared-wording.ts'
import { findVersions, type Place } from './find-versions.ts'
import type { Files } from './plan.ts'
import { uniqueBy } from '../../text/collections.ts'
import { lazy } from '../../text/promises.ts'
import { compareTags } from '../../versions/order.ts'
import { parseTag } from '../../versions/tag.ts'
import { packagePaths } from '../../pipeline/package-paths.ts'
import type { Project } from '../../pipeline/project.ts'

interface Packages {
  /** The tag prefix of each package of a monorepo. None for any other repository. */
  prefixes: () => Promise<string[]>
  /** Where this tag's package is. */
  placeOf: (tag: string, paths?: string[]) => Promise<Place>
}

/** A package is one that the config names, or that has tags and a folder. */
export function packagesOf(project: Project, files: Files, tags: string[]): Packages {
  const tracked = new Set(files.tracked)
  const quiet = { ...project, log: { ...project.log, info: () => undefined } }

  async function folderOf(prefix: string, paths?: string[]): Promise<string> {
    const config = await project.config()
    const globs = paths ?? (await packagePaths(quiet, prefix, project.head.sha))
    const folders = globs
      .filter((glob) => !glob.startsWith('!'))
      .map(baseOf)
      .filter((path) => !tracked.has(path))
    const isPackage = (folder: string): boolean =>
      [...MANIFEST_NAMES.map((name) => posix.join(folder, name)), ...changelogPaths(config, folder)].some(
        (path) => tracked.has(path),
      )
    // Paths such as `src/**` only say what a package at the root ships.
    return folders.find(isPackage) ?? (prefix === '' ? '' : (folders[0] ?? ''))
  }

  const all = lazy(async () => {
    const config = await project.config()
    const highestFirst = tags.flatMap((name) => parseTag(name) ?? []).sort((a, b) => compareTags(b, a))
    const inUse = uniqueBy(
      highestFirst.map(({ prefix }) => prefix),
      packageNameOf,
    )
    const keys = Object.keys(config.packages)
    const isNamed = (prefix: string): boolean =>
      keys.some((key) => packageNameOf(key) === packageNameOf(prefix))
    const found: { prefix: string; folder: string }[] = []
    for (const prefix of uniqueBy([...inUse, ...keys.map(asPrefix)], packageNameOf))
      found.push({ prefix, folder: await folderOf(prefix) })
    const packages = uniqueBy(
      found.filter(({ prefix, folder }) => folder !== '' || isNamed(prefix)),
      ({ folder }) => folder,
    )
    const root = found.find(({ prefix }) => packageNameOf(prefix) === '')
    if (!root || packages.length === 0 || packages.includes(root)) return packages

    if (
      rootIsPackage(
        files,
        packages.map(({ folder }) => folder),
        config,
      )
    )
      return [root, ...packages]
    project.log.warn(
      'The tags with no prefix are passed over, as the root has no version or changelog. If they are still in use, give their folder under packages, as "v".',
    )
    return packages
  })

  return {
    prefixes: async () => (await all()).map(({ prefix }) => prefix).sort(),
    async placeOf(tag, paths) {
      const isShared = (await project.config()).prepare['version-files'].length > 0
      return {
        folder: await folderOf(parseTag(tag)?.prefix ?? '', paths),
        others: isShared ? (await all()).map(({ folder }) => folder) : [],
      }
    },
  }
}

/** Plain tags may be those of one of the packages, or left from the days before there were any. */
const rootIsPackage = (files: Files, others: string[], config: Config): boolean =>
  ['go.mod', ...changelogPaths(config, '')].some((path) => files.tracked.includes(path)) ||
  findVersions(files, { folder: '', others }, config).some(
    ({ standing, version }) => standing === 'usual' && !isPlaceholder(version),
  )

const baseOf = (glob: string): string =>
  posix.normalize(picomatch.scan(glob, { unescape: true }).base).replace(/^\.?\/|^\.$|\/$/g, '')

/** For a package with no tag yet: `cli` and `cli-v` both give `cli-`. */
const asPrefix = (key: string): string => key.replace(/(?<=^|[-_/@])v$/, '').replace(/(?<=[^-_/@])$/, '-')
