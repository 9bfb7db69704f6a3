import type { Config } from '../../config/config.ts'
import { replaceSpans } from '../../manifests/spans.ts'
import { isPlaceholder, isUnderWay, partsOf, sameVersion } from '../../manifests/spelling.ts'
import type { Log } from '../../model/log.ts'
import type { Release } from '../../model/release.ts'
import { groupBy, unique, uniqueBy } from '../../text/collections.ts'
import { nameSome } from '../../text/phrases.ts'
import { compareVersions } from '../../versions/order.ts'
import { isStable, parseTag, respell, type VersionTag } from '../../versions/tag.ts'
import { type FoundVersion, isLeftAlone } from './find-versions.ts'
import { type Files, inFile } from './plan.ts'
import {
  copiesInGemLocks,
  copiesInLocks,
  copiesInModules,
  followRequirements,
  packagesAt,
} from './workspace.ts'

/** The versions that the package may have now. */
export interface KnownVersions {
  /** Empty before the first release. */
  released: string[]
  /** An earlier run set them, and they have no tag. */
  prepared: string[]
  target: string
}

export interface VersionsSet {
  /** With those that stated the target already. */
  set: FoundVersion[]
  /** Each as a phrase that names the file and the version. */
  left: string[]
}

/** Plans the target into the places that hold the package's own version, and warns of all others. */
export function setVersions(
  files: Files,
  found: FoundVersion[],
  known: KnownVersions,
  { config, log }: { config: Config; log: Log },
): VersionsSet {
  const leftAlone = (path: string): boolean => isLeftAlone(path, config)
  const isOwn = ownVersionTest(found, known)
  const own = found.filter(isOwn)
  const copies = own
    .flatMap((each) => [
      ...copiesInLocks(files, each, leftAlone),
      ...copiesInGemLocks(files, each),
      ...copiesInModules(files, each),
    ])
    .filter(({ path }) => !leftAlone(path))
  const all = uniqueBy([...found, ...copies], ({ path, offset }) => `${path}:${offset}`)
  const set = all.filter(isOwn)
  const left = unique(all.filter((each) => !isOwn(each)).map(({ path, version }) => `${version} in ${path}`))
  const packages = own.map((each) => ({ path: each.path, names: packagesAt(files, each) }))

  // All are worked out before any is written, since a link can give one file two names.
  const texts = [...groupBy(set, ({ path }) => path)].map(([path, places]) => {
    const spans = inFile(path, () => places.flatMap(({ restate }) => restate(known.target)))
    return { path, text: replaceSpans(files.read(path) ?? '', spans) }
  })
  for (const { path, text } of texts) files.write(path, text)
  followRequirements(files, packages, known.target, { leftAlone, log })

  const [last] = known.released
  if (left.length > 0)
    log.warn(
      `These versions were left as they are, because they are not ${last ? `that of the last release, ${last}` : "that of the package's manifest"}: ${nameSome(left)}. ` +
        'To set one, name its file in prepare.version-files. To hide this warning, name the file there with "!" in front.',
    )
  if (set.length === 0)
    log.warn(
      `No version was set to ${known.target}. If a file holds the version, name it in prepare.version-files.`,
    )
  return { set, left }
}

/** The one rule: a version that we found is the package's if it is the last release's, one under way, or the target. */
function ownVersionTest(found: FoundVersion[], known: KnownVersions): (version: FoundVersion) => boolean {
  const current = known.released.length > 0 ? known.released : unreleasedVersions(found)
  const versions = [...current, ...known.prepared, known.target]
  const isKnown = (each: FoundVersion): boolean => versions.some(each.states)
  // Something that is only kept in this repository may be a snapshot too, but hardly of our next version.
  const isSnapshot = ({ version, standing }: FoundVersion): boolean =>
    isUnderWay(version) &&
    !isPlaceholder(version) &&
    (standing === 'manifest' || versions.some((each) => isAtOrNext(version, each)))
  const fits = (each: FoundVersion): boolean => isKnown(each) || isSnapshot(each)
  // A file that the config names is always set. Of several versions in it, those that fit are meant.
  const fitting = new Set(
    found.filter((each) => each.standing === 'named' && fits(each)).map(({ path }) => path),
  )
  return (each) => fits(each) || (each.standing === 'named' && !fitting.has(each.path))
}

/** Before the first release, the version is that of the package's own manifest, or the one that all files agree on. */
function unreleasedVersions(found: FoundVersion[]): string[] {
  const real = found.filter(({ version }) => !isPlaceholder(version) || version === '0.0.0')
  for (const standing of ['manifest', 'private', 'member', 'possible']) {
    const places = uniqueBy(
      real.filter((each) => each.standing === standing),
      ({ path }) => path,
    )
    const versions = unique(places.map(({ version }) => version))
    if (versions.length > 0) return standing === 'manifest' || versions.length === 1 ? versions : []
  }
  return []
}

/** Whether the numbers are those of `base`, or of the patch, minor or major release after it. */
function isAtOrNext(version: string, base: string): boolean {
  const numbers = partsOf(base).numbers.split('.').map(Number)
  const next = [0, 1, 2].map((at) => [...[...numbers, 0].slice(0, at), (numbers[at] ?? 0) + 1])
  return [numbers, ...next].some((each) => sameVersion(partsOf(version).numbers, each.join('.')))
}

/** The tags of this tag's family, the highest first. */
export function familyOf(tag: string, tags: string[]): VersionTag[] {
  const family = parseTag(tag)?.family
  return tags
    .flatMap((name) => parseTag(name) ?? [])
    .filter((each) => each.family === family)
    .sort((a, b) => compareVersions(b, a))
}

/** The notes of a stable release start before its prereleases, so there may be more than one last release. */
export function lastReleases({ tag, previousTag }: Release, family: VersionTag[]): string[] {
  const target = parseTag(tag)
  const below = family.find((each) => target && compareVersions(each, target) < 0)
  return unique([below, parseTag(previousTag ?? ''), family[0]].flatMap((each) => each?.version ?? []))
}

/** The first of the versions stated in files that is higher than this tag's. */
export function statedAbove(tagName: string, stated: string[]): VersionTag | undefined {
  const tag = parseTag(tagName)
  return stated
    .filter((version) => !isUnderWay(version))
    .flatMap((version) => parseTag(version) ?? [])
    .find((each) => tag && each.family === '*' && compareVersions(each, tag) > 0)
}

/** The untagged versions in the package's own manifests. None if a file still has the last tag's, as none was raised then. */
export function versionsSetByHand(found: FoundVersion[], family: VersionTag[]): string[] {
  const [last] = family
  if (last && found.some(({ states }) => states(last.version))) return []
  return found
    .filter(({ standing }) => ['manifest', 'private', 'named'].includes(standing))
    .filter(({ states }) => !family.some(({ version }) => states(version)))
    .map(({ version }) => version)
}

/** Files that state a higher version with no tag yet show a person's choice, which `auto` must not undo. */
export function atLeastAsStated(release: Release, stated: string[]): Release {
  const tag = parseTag(release.tag)
  const chosen = statedAbove(release.tag, stated)
  if (!tag || !chosen) return release
  return {
    ...release,
    tag: respell(tag, chosen.version),
    version: chosen.version,
    prerelease: !isStable(chosen),
  }
}
