import { compareText, groupBy } from '../text/collections.ts'
import { isCalendar, isWholeDate } from './calendar.ts'
import { isAutomaticBuild } from './next.ts'
import { compareNumbers, compareTags, compareVersions } from './order.ts'
import { isSlip, isStable, numberAt, parseTag, respell, type VersionTag } from './tag.ts'

/** The tags that stand for releases, by family, highest first. */
export type Families = Map<string, VersionTag[]>

/** `projectPrefixes` name the project itself, so their tags and the plain ones are one family, found under each name. */
export function readFamilies(names: readonly string[], projectPrefixes: readonly string[] = []): Families {
  const joined = projectPrefixes.length > 0 ? ['', ...projectPrefixes] : []
  const groups = groupBy(
    names.flatMap((name) => parseTag(name) ?? []),
    (tag) => (joined.includes(tag.prefix) ? `*${tag.suffix}` : tag.family),
  )
  return new Map(
    [...groups].flatMap(([key, tags]) => {
      const family = withoutMoving(tags).sort(
        (a, b) => compareVersions(b, a) || a.prefix.length - b.prefix.length || compareTags(b, a),
      )
      const keys = key.startsWith('*') ? [key, ...projectPrefixes.map((prefix) => prefix + key)] : [key]
      return keys.map((each) => [each, family] as const)
    }),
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

/** The stable `v1.1.x` of `v1.1`. If it is on the same commit as one of them, it is a moving tag. */
export function patchesOf(tag: VersionTag, family: readonly VersionTag[]): VersionTag[] {
  if (tag.numbers.length !== 2 || !isStable(tag) || tag.revision !== '' || isCalendar(tag)) return []
  return family.filter(
    (other) =>
      other.numbers.length > 2 &&
      isStable(other) &&
      [0, 1].every((at) => numberAt(other, at) === numberAt(tag, at)),
  )
}

/** The tag whose spelling the next one follows: this one, unless it was a slip. */
export function spellingModel(last: VersionTag, family: readonly VersionTag[]): VersionTag {
  const before = family.find((tag) => compareVersions(tag, last) < 0)
  return isSlip(last) && before ? before : last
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

/** The tag that a person means by `1.2.0` or `v1.2.0`: one that exists, else one written like its family. */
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
  return {
    name: isBare && typed.v === '' ? respell(spellingModel(latest, family), typed.version) : typed.name,
    exists: false,
  }
}

/** The tags that a release may start from, best first. */
export function startCandidates(tag: VersionTag, families: Families): VersionTag[] {
  const isSameSpelling = (other: VersionTag): number => Number(other.prefix === tag.prefix)
  const lower = (families.get(tag.family) ?? [])
    .filter((other) => compareVersions(other, tag) < 0)
    .sort((a, b) => compareVersions(b, a) || isSameSpelling(b) - isSameSpelling(a))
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
