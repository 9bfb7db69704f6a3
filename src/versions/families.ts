import { compareText, groupBy } from '../text/collections.ts'
import { isWholeDate } from './calendar.ts'
import { isAutomaticBuild } from './next.ts'
import { compareNumbers, compareTags, compareVersions } from './order.ts'
import { isStable, parseTag, respell, type VersionTag } from './tag.ts'

/** The tags that stand for releases, by family, highest first. */
export type Families = Map<string, VersionTag[]>

export function readFamilies(names: readonly string[]): Families {
  const families = groupBy(
    names.flatMap((name) => parseTag(name) ?? []),
    (tag) => tag.family,
  )
  return new Map(
    [...families].map(([family, tags]) => [family, withoutMoving(tags).sort((a, b) => compareTags(b, a))]),
  )
}

/** `v1` beside any dotted version, and `v1.2` beside `v1.2.0`, move from release to release. */
function withoutMoving(family: VersionTag[]): VersionTag[] {
  const versions = new Set(family.map((tag) => tag.version))
  const hasDots = family.some((tag) => tag.numbers.length > 1 && !isWholeDate(tag))
  return family.filter((tag) => (tag.numbers.length === 1 ? !hasDots : !versions.has(`${tag.version}.0`)))
}

export function isMoving(tag: VersionTag, names: readonly string[]): boolean {
  const family = names.flatMap((name) => parseTag(name) ?? []).filter((other) => other.family === tag.family)
  return !withoutMoving([tag, ...family]).includes(tag)
}

/** The family meant when none is named: the one with that prefix, else the plain one, else the largest. */
export function defaultFamily(families: Families, prefix: string | null): VersionTag[] {
  const fitting = [...families].filter(([, [tag]]) => prefix === null || tag?.prefix === prefix)
  const [largest = []] = fitting
    .sort(([aKey, a], [bKey, b]) => b.length - a.length || compareText(aKey, bKey))
    .map(([, tags]) => tags)
  const plain = families.get(`${prefix ?? ''}*`) ?? []
  // A few plain tags behind many with a prefix are slips, or an older habit.
  const isOutgrown =
    plain.length * 5 < largest.length &&
    plain.every((tag) => largest.some((other) => compareVersions(other, tag) >= 0))
  return plain.length === 0 || isOutgrown ? largest : plain
}

/** The tag that a person means by `1.2.0` or `v1.2.0`: one that exists, else one spelt like its family. */
export function tagMeantBy(
  typed: VersionTag,
  families: Families,
  prefix: string | null,
): { name: string; exists: boolean } {
  const isBare = typed.family === '*'
  const own = families.get(typed.family) ?? []
  const family = isBare ? defaultFamily(families, prefix) : own
  const existing =
    own.find((tag) => tag.name === typed.name) ?? family.find((tag) => compareVersions(tag, typed) === 0)
  if (existing) return { name: existing.name, exists: true }
  const [latest] = family
  if (!latest) return { name: (isBare ? (prefix ?? '') : '') + typed.name, exists: false }
  return { name: isBare && typed.v === '' ? respell(latest, typed.version) : typed.name, exists: false }
}

/** The tags that a release may start from, best first. */
export function startCandidates(tag: VersionTag, families: Families): VersionTag[] {
  const lower = (families.get(tag.family) ?? []).filter((other) => compareVersions(other, tag) < 0)
  const earlierPrereleases = lower.filter(
    (other) => !isStable(tag) && !isStable(other) && compareNumbers(other, tag) === 0,
  )
  const stable = lower.filter(isStable)
  // A project that has only ever made prereleases goes from one to the next.
  return stable.length === 0 && !isStable(tag) ? lower : [...earlierPrereleases, ...stable]
}

/** The prereleases above `last` that people made, and whose stable version is still to come. Highest first. */
export function unfinishedPrereleases(family: VersionTag[], last: VersionTag | undefined): VersionTag[] {
  const above = family.filter((tag) => !last || compareVersions(tag, last) > 0)
  const stable = above.filter(isStable)
  return above.filter(
    (tag) =>
      !isStable(tag) && !isAutomaticBuild(tag) && !stable.some((done) => compareNumbers(done, tag) === 0),
  )
}
