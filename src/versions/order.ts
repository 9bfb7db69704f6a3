import { compareText } from '../text/collections.ts'
import { isStable, numberAt, type VersionTag } from './tag.ts'

/** Words that are not here, such as `dev` and `nightly`, come before all of them. */
const STAGES = [
  ['alpha', 'a'],
  ['beta', 'b'],
  ['milestone', 'm'],
  ['pre', 'preview', 'prerelease'],
  ['rc', 'cr', 'c'],
]

/** Zero for two spellings of one version. */
export function compareVersions(a: VersionTag, b: VersionTag): number {
  return (
    compareNumbers(a, b) ||
    compareNaturally(a.revision, b.revision) ||
    Number(isStable(a)) - Number(isStable(b)) ||
    compareNaturally(withStageRanks(a.prerelease), withStageRanks(b.prerelease)) ||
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

/** Swaps each stage's word for one that sorts by rank, after every unranked word. */
function withStageRanks(prerelease: string): string {
  return prerelease.toLowerCase().replace(/[a-z]+/g, (word) => {
    const stage = STAGES.findIndex((words) => words.includes(word))
    return stage < 0 ? word : 'zz'.padEnd(stage + 3, 'z')
  })
}

/** Numbers compare as numbers and come before words, as in SemVer; separators do not count. */
function compareNaturally(a: string, b: string): number {
  if (a === b) return 0
  const [left = [], right = []] = [a, b].map(
    (text): string[] => text.toLowerCase().match(/\d+|[a-z]+/g) ?? [],
  )
  for (const [at, token] of left.entries()) {
    const other = right[at]
    if (other === undefined) return 1
    const [isNumber, isOtherNumber] = [/^\d/.test(token), /^\d/.test(other)]
    const difference =
      isNumber && isOtherNumber
        ? Number(token) - Number(other)
        : Number(isOtherNumber) - Number(isNumber) || compareText(token, other)
    if (difference !== 0) return difference
  }
  return left.length - right.length
}
