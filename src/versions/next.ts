import semver from 'semver'
import type { Bump } from '../model/release.ts'
import { isCalendar, nextCalendarVersion } from './calendar.ts'
import { compareNumbers } from './order.ts'
import { isStable, numberAt, parseTag, type VersionTag } from './tag.ts'

export const BUMP_WORDS = ['auto', 'patch', 'minor', 'major'] as const

/** The stable version after `last`, with as many parts as `last` has where they are enough. */
export function nextVersion(last: VersionTag | null, bump: Bump, family: VersionTag[], today: Date): string {
  if (!last) return bump === 'major' ? '1.0.0' : '0.1.0'
  if (isCalendar(last)) return nextCalendarVersion(last, family, today)
  if (last.numbers.length === 1) return String(numberAt(last, 0) + 1)
  const core = [0, 1, 2].map((at) => numberAt(last, at)).join('.')
  const next = (
    semver.inc(isStable(last) ? core : `${core}-0`, bump === 'none' ? 'patch' : bump) ?? core
  ).split('.')
  const length = next[2] === '0' ? last.numbers.length : Math.max(last.numbers.length, 3)
  return Array.from({ length }, (_, at) => next[at] ?? '0').join('.')
}

/** `1.2.0-rc.1` gives `1.2.0-rc.2`, and `1.2.0-beta` gives `1.2.0-beta.1`. */
export function nextPrerelease({ numbers, prerelease }: VersionTag): string {
  const counted = prerelease.replace(/\d+$/, (digits) =>
    String(Number(digits) + 1).padStart(digits.length, '0'),
  )
  return numbers.join('.') + (counted === prerelease ? `${prerelease}.1` : counted)
}

/** Builds that a machine tags are no series for a person to continue. */
export const isAutomaticBuild = (tag: VersionTag): boolean =>
  /nightly|snapshot|canary|dev/i.test(tag.prerelease)

/** What going from one version to the other tells users. Null where the numbers promise nothing. */
export function promisedBump(from: VersionTag, to: VersionTag): Bump | null {
  if (isCalendar(to) || to.numbers.length === 1) return null
  if (numberAt(to, 0) !== numberAt(from, 0)) return 'major'
  return numberAt(to, 1) === numberAt(from, 1) ? 'patch' : 'minor'
}

/**
 * The next version on a branch other than the default one. A branch that is named after its line, or whose next version
 * has already been released from elsewhere, only makes patches.
 */
export function nextOnBranch(
  branch: string,
  last: VersionTag,
  bump: Bump,
  family: VersionTag[],
  today: Date,
): string {
  const wanted = parseTag(nextVersion(last, bump, family, today))
  const line = /(?:^|\D)(\d+\.\d+)(?:\D|$)/.exec(branch)?.[1]
  const isOvertaken = family.some((tag) => isStable(tag) && wanted && compareNumbers(tag, wanted) === 0)
  const isMaintenance = line === last.numbers.slice(0, 2).join('.') || isOvertaken
  if (!isMaintenance || isCalendar(last)) return nextVersion(last, bump, family, today)
  const newestOfLine = family.find(
    (tag) => isStable(tag) && [0, 1].every((at) => numberAt(tag, at) === numberAt(last, at)),
  )
  return nextVersion(newestOfLine ?? last, 'patch', family, today)
}
