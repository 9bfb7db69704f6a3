import { posix } from 'node:path'
import picomatch from 'picomatch'
import type { Config } from '../../config/config.ts'
import { MANIFEST_NAMES } from '../../manifests/names.ts'
import { packageNameOf } from '../../manifests/package-folder.ts'
import { isPlaceholder } from '../../manifests/spelling.ts'
import { changelogsIn } from '../../changelog/paths.ts'
import { findVersions, type Place } from './find-versions.ts'
import type { Files } from './plan.ts'
import { uniqueBy } from '../../text/collections.ts'
import { lazy } from '../../text/memoize.ts'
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
      MANIFEST_NAMES.some((name) => tracked.has(posix.join(folder, name))) ||
      hasChangelog(files, folder, config)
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
    const last = highestFirst.find(({ prefix }) => prefix === root?.prefix)?.version
    return { packages, root, last }
  })

  return {
    async prefixes() {
      const { packages, root, last = '' } = await all()
      const prefixes = packages.map(({ prefix }) => prefix).sort()
      if (!root || packages.length === 0 || packages.includes(root)) return prefixes
      const others = packages.map(({ folder }) => folder)
      if (rootIsPackage(files, others, last, await project.config())) return [root.prefix, ...prefixes].sort()
      project.log.warn(
        'The tags with no prefix are passed over, as the root has no version or changelog. If they are still in use, give their folder under packages, as "v".',
      )
      return prefixes
    },
    placeOf: async (tag, paths) => ({
      folder: await folderOf(parseTag(tag)?.prefix ?? '', paths),
      others: (await all()).packages.map(({ folder }) => folder),
    }),
  }
}

const hasChangelog = ({ tracked }: Files, folder: string, { prepare: { changelog } }: Config): boolean =>
  typeof changelog === 'string'
    ? tracked.includes(posix.join(folder, changelog))
    : changelog && changelogsIn(tracked, folder).length > 0

/** Plain tags may be those of one of the packages, or left from the days before there were any. */
const rootIsPackage = (files: Files, others: string[], last: string, config: Config): boolean =>
  files.tracked.includes('go.mod') ||
  hasChangelog(files, '', config) ||
  findVersions(files, { folder: '', others }, config).some(
    ({ standing, version, states }) =>
      (standing === 'manifest' && !isPlaceholder(version)) || (standing === 'member' && states(last)),
  )

const baseOf = (glob: string): string =>
  posix.normalize(picomatch.scan(glob, { unescape: true }).base).replace(/^\.?\/|^\.$|\/$/g, '')

/** For a package with no tag yet: `cli` and `cli-v` both give `cli-`. */
const asPrefix = (key: string): string => key.replace(/(?<=^|[-_/@])v$/, '').replace(/(?<=[^-_/@])$/, '-')
