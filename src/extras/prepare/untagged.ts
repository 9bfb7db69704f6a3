import { isUnderWay, sameVersion } from '../../manifests/spelling.ts'
import type { Release } from '../../model/release.ts'
import { compareVersions } from '../../versions/order.ts'
import { isStable, parseTag, respell, type VersionTag } from '../../versions/tag.ts'

/** Tells whether a version has a tag in this tag's family. */
export function taggedLike(tag: string, tags: string[]): (version: string) => boolean {
  const family = parseTag(tag)?.family
  const kin = tags.flatMap((name) => parseTag(name) ?? []).filter((each) => each.family === family)
  return (version) => kin.some((each) => sameVersion(each.version, version))
}

/** The first of the versions stated in files that is higher than this tag's. */
export function statedAbove(tagName: string, stated: string[]): VersionTag | undefined {
  const tag = parseTag(tagName)
  return stated
    .filter((version) => !isUnderWay(version))
    .flatMap((version) => parseTag(version) ?? [])
    .find((each) => tag && each.family === '*' && compareVersions(each, tag) > 0)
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
