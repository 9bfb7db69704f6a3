import { posix } from 'node:path'
import type { Config } from '../../config/config.ts'
import type { Log } from '../../model/log.ts'
import type { Release } from '../../model/release.ts'
import { changelogPaths } from '../../changelog/prepared-wording.ts'
import { addRelease } from './changelog/add-release.ts'
import type { FoundVersion } from './find-versions.ts'
import { writePage } from './page.ts'
import type { Files } from './plan.ts'
import { setVersions } from './set-versions.ts'
import { statedAbove } from './untagged.ts'

interface PackageRelease {
  release: Release
  /** Empty for the root. */
  folder: string
  /** Where its files state its version. */
  versions: FoundVersion[]
  isTagged: (version: string) => boolean
}

/** Plans all that one package's release changes: its version files, its changelog and its page. */
export function planRelease(
  files: Files,
  target: PackageRelease,
  context: { config: Config; log: Log },
): void {
  const { release, folder, versions, isTagged } = target
  if (versions.length === 0)
    context.log.info(
      `No file states the version of ${release.tag}. If one should, name it in prepare.version-files.`,
    )
  const stated = versions.map(({ version }) => version)
  const higher = statedAbove(release.tag, stated)
  if (higher) context.log.warn(`The version goes down, from ${higher.version} to ${release.version}.`)
  setVersions(files, versions, release.version, context)
  const former = writeChangelog(files, target, context)

  const { pages } = context.config.prepare
  if (pages === undefined) return
  const untagged = [former ?? [], stated].flat().filter((each) => !isTagged(each))
  writePage(files, release, { ...context, template: posix.join(folder, pages), former: untagged })
}

/** Gives the version that an earlier run had written the release under. */
function writeChangelog(
  files: Files,
  { release, folder, isTagged }: PackageRelease,
  context: { config: Config; log: Log },
): string | null {
  const paths = changelogPaths(context.config, folder)
  const existing = paths.find((path) => files.read(path) !== null)
  const path = existing ?? paths[0]
  if (path === undefined) return null
  const other = files.tracked.find(
    (each) =>
      posix.dirname(each) === (folder || '.') &&
      /^(?:change(?:log|s)|history|news)(?:\.(?:rst|txt|adoc))?$/i.test(posix.basename(each)),
  )
  if (existing === undefined && other !== undefined && context.config.prepare.changelog === true) {
    context.log.warn(
      `${other} was left alone, as it is not Markdown. Set prepare.changelog to a Markdown file, or to false.`,
    )
    return null
  }
  const { text, former } = addRelease(files.read(path) ?? '# Changelog\n', release, {
    ...context,
    path,
    isTagged,
    legacy: files.isLegacy(path),
  })
  files.write(path, text)
  return former
}
