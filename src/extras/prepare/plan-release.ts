import { posix } from 'node:path'
import { fragmentTool, isFragmentPath } from '../../changelog/fragment-paths.ts'
import { isReleaseCommit } from '../../classify/release-commit.ts'
import type { Config } from '../../config/config.ts'
import { sameVersion } from '../../manifests/spelling.ts'
import type { Log } from '../../model/log.ts'
import type { Release } from '../../model/release.ts'
import { unique } from '../../text/collections.ts'
import { count, nameSome } from '../../text/phrases.ts'
import { parseTag, type VersionTag } from '../../versions/tag.ts'
import { addRelease } from './changelog/add-release.ts'
import { findChangelog } from './changelog/find-changelog.ts'
import { belongsTo, type FoundVersion, type Place } from './find-versions.ts'
import { writePage } from './page.ts'
import type { Files } from './plan.ts'
import { lastReleases, setVersions, statedAbove } from './set-versions.ts'

interface PackageRelease {
  release: Release
  place: Place
  /** The versions that its files state. */
  found: FoundVersion[]
  /** Those of them that are in the work tree and not yet in a commit. */
  uncommitted: string[]
  /** Its tags, the highest first. */
  family: VersionTag[]
}

/** What was done for one release, and what is left to a person. */
export interface Planned {
  release: Release
  hasVersion: boolean
  hasChangelog: boolean
  /** Plain text, for the checklist. */
  todo: string[]
}

/** Plans all that one package's release changes: its version files, its changelog and its page. */
export function planRelease(
  files: Files,
  { release, place, found, uncommitted, family }: PackageRelease,
  context: { config: Config; log: Log },
): Planned {
  const { config, log } = context
  const isTagged = (version: string): boolean => family.some((tag) => sameVersion(tag.version, version))
  const released = lastReleases(release, family)
  const members = found.filter(
    ({ standing, states }) =>
      standing === 'member' &&
      (released.length === 0 || [...released, ...uncommitted, release.version].some(states)),
  )
  const changelog = findChangelog(
    files,
    { release, place, members: unique(members.map(({ folder }) => folder)), released },
    context,
  )
  const added = changelog
    ? addRelease(
        files.read(changelog) ?? (/\.rst$/i.test(changelog) ? 'Changelog\n=========\n' : '# Changelog\n'),
        release,
        { ...context, path: changelog, isTagged, legacy: files.isLegacy(changelog) },
      )
    : null

  const prepared = [added?.former ?? [], uncommitted, versionsOfReleaseCommits(release)]
    .flat()
    .filter((each) => !isTagged(each))
  const { set, left } = setVersions(files, found, { released, prepared, target: release.version }, context)
  const higher = statedAbove(
    release.tag,
    set.map(({ version }) => version),
  )
  if (higher) log.warn(`The version goes down, from ${higher.version} to ${release.version}.`)
  if (changelog && added) files.write(changelog, added.text)

  const { pages } = config.prepare
  if (pages !== undefined)
    writePage(files, release, { ...context, template: posix.join(place.folder, pages), former: prepared })

  const todo = [
    set.length === 0 && `No version was set: set ${release.version} by hand, if a file holds the version`,
    left.length > 0 && `These versions were left, and may need to be ${release.version}: ${nameSome(left)}`,
    !changelog &&
      config.prepare.changelog !== false &&
      `No changelog was edited: add ${release.version} by hand`,
    fragmentReminder(files, place, log),
  ].filter((item) => item !== false)
  return { release, hasVersion: set.length > 0, hasChangelog: changelog !== null, todo }
}

/** A release pull request may have been merged, and its tag never pushed. */
const versionsOfReleaseCommits = ({ changes, tag }: Release): string[] =>
  changes
    .filter(isReleaseCommit)
    .flatMap(({ title }) => title.split(' ').flatMap((word) => parseTag(word) ?? []))
    .flatMap(({ family, version }) => (family === parseTag(tag)?.family ? version : []))

function fragmentReminder({ tracked }: Files, place: Place, log: Log): string | false {
  const fragments = tracked.filter((path) => belongsTo(place, path) && isFragmentPath(path))
  const [first] = fragments
  if (first === undefined) return false
  const reminder = `Let ${fragmentTool(first) ?? "the project's own tool"} consume the ${count(fragments.length, 'fragment')} in ${posix.dirname(first)}`
  log.warn(
    `${reminder}: prepare uses the words of fragments, but deletes none. If that tool writes the changelog, set prepare.changelog to false.`,
  )
  return reminder
}
