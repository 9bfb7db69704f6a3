import semver, { type SemVer } from 'semver'
import { compareText } from '../text/collections.ts'
import { memoize } from '../text/memoize.ts'
import { numberAt, type VersionTag } from './tag.ts'

/** The stages by their full names, which SemVer's alphabetical order puts in the right sequence. */
const STAGES = new Map(
  [
    ['alpha', 'a'],
    ['beta', 'b'],
    ['milestone', 'm'],
    ['pre', 'preview', 'prerelease'],
    ['rc', 'cr', 'c'],
  ].flatMap((names) => names.map((name) => [name, names[0]])),
)
/** semver refuses a version of more than 256 characters. */
const LONGEST_PRERELEASE = 200

/** Zero for two spellings of one version. */
export function compareVersions(a: VersionTag, b: VersionTag): number {
  return (
    compareNumbers(a, b) ||
    compareNaturally(a.revision, b.revision) ||
    toSemVer(a.prerelease).comparePre(toSemVer(b.prerelease)) ||
    compareNaturally(a.build, b.build)
  )
}

/** A total order: names settle what versions cannot. */
export const compareTags = (a: VersionTag, b: VersionTag): number =>
  compareVersions(a, b) || compareText(a.name, b.name)

export function compareNumbers(a: VersionTag, b: VersionTag): number {
  for (let at = 0; at < Math.max(a.numbers.length, b.numbers.length); at++) {
    const difference = numberAt(a, at) - numberAt(b, at)
    if (difference !== 0) return difference
  }
  return 0
}

/**
 * Every prerelease is compared as SemVer, so the order is total. What SemVer cannot read (`2.4.0b1`), or would read as
 * one word (`rc10`, which it puts before `rc9`), is first written as SemVer: `beta.1`, `rc.10`.
 */
const toSemVer = memoize((prerelease: string): SemVer => {
  const hasNumberInWord = /[a-z]-?\d|\d-?[a-z]|\d-\d/i.test(prerelease)
  const valid = prerelease.startsWith('-') && !hasNumberInWord && semver.parse(`0.0.0${prerelease}`)
  if (valid) return valid
  const tokens = tokensOf(prerelease).map((token) => STAGES.get(token.toLowerCase()) ?? token)
  // In Python, `1.0.dev1` comes before `1.0a1`. A number comes before every word.
  if (/^[._]?dev/i.test(prerelease)) tokens.unshift('0')
  const written = tokens.join('.').slice(0, LONGEST_PRERELEASE).replace(/\.$/, '')
  return new semver.SemVer(written ? `0.0.0-${written}` : '0.0.0')
})

/** Words, and numbers without their leading zeros. Separators do not count. */
const tokensOf = (text: string): string[] =>
  (text.match(/\d+|[a-z]+/gi) ?? []).map((token) => token.replace(/^0+(?=\d)/, ''))

/** For revisions and build metadata, which SemVer does not order: `+k3s2` comes before `+k3s10`. */
function compareNaturally(a: string, b: string): number {
  const [left, right] = [tokensOf(a.toLowerCase()), tokensOf(b.toLowerCase())]
  const differences = left
    .slice(0, right.length)
    .map((token, at) => semver.compareIdentifiers(token, right[at]))
  return differences.find((difference) => difference !== 0) ?? left.length - right.length
}
