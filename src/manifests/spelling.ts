import { DraftwrightError } from '../model/errors.ts'

/** How an ecosystem writes a version, given the tag's way. */
export type Spelling = (version: string) => string

const PYTHON_PHASES = new Map([
  ['a', 'a'],
  ['alpha', 'a'],
  ['b', 'b'],
  ['beta', 'b'],
  ['c', 'rc'],
  ['rc', 'rc'],
  ['pre', 'rc'],
  ['preview', 'rc'],
  ['dev', '.dev'],
  ['post', '.post'],
])

export const isVersion = (text: string): boolean => /^v?(?:\d+\.\d|\d{8})[\w.+-]*$/i.test(text)

/** Something else fills it in at build time: `0.0.0-development`, `0.0.0`, `0.0.0.dev0`. */
export const isPlaceholder = (version: string): boolean =>
  /^v?0(?:\.0)+(?!\.?\d)|placeholder|semantic|managed|automated/i.test(version)

/** Work towards a release, as `1.3.0-SNAPSHOT` and `1.3.0.dev0` are. */
export const isUnderWay = (version: string): boolean => /(?:snapshot|dev|wip)[.-]?\d*$/i.test(version)

export function partsOf(version: string): { numbers: string; prerelease: string; build: string } {
  const [, numbers = '', prerelease = '', build = ''] =
    /^v?(\d+(?:\.\d+)*)[-._]?([^+]*)(.*)$/i.exec(version) ?? []
  return { numbers, prerelease, build }
}

/** However they are written: `v1.2.0-beta.1` is `1.2b1`. Build metadata does not count. */
export const sameVersion = (a: string, b: string): boolean => normalize(a) === normalize(b)

function normalize(version: string): string {
  const { numbers, prerelease } = partsOf(version)
  const trimmed = (parts: string[]): string[] =>
    parts.slice(0, Math.max(1, parts.findLastIndex((part) => part !== '0') + 1))
  const words = prerelease.toLowerCase().match(/\d+|[a-z]+/g) ?? []
  return [numbers.split('.'), words.map((word) => PYTHON_PHASES.get(word) ?? word)]
    .map((parts) => trimmed(parts.map(withoutLeadingZeros)).join('.'))
    .join('-')
}

const withoutLeadingZeros = (part: string): string => part.replace(/^0+(?=\d)/, '')

export const asTagged: Spelling = (version) => version

/** Apple takes no prerelease in the version of an app. */
export const asNumbers: Spelling = (version) => partsOf(version).numbers

export const asSemver: Spelling = (version) => {
  const { numbers, prerelease, build } = partsOf(version)
  const [major, minor = '0', patch = '0', ...more] = numbers.split('.').map(withoutLeadingZeros)
  if (more.length > 0) throw new DraftwrightError(`it takes three numbers, and ${version} has more`)
  return [major, minor, patch].join('.') + (prerelease && `-${prerelease}`) + build
}

/** PEP 440, as `1.2.0rc1`. */
export const asPython: Spelling = (version) => {
  const { numbers, prerelease, build } = partsOf(version)
  const phases = (prerelease.toLowerCase().match(/[a-z]+[-._]?\d*|\d+/g) ?? []).map((part) => {
    const phase = PYTHON_PHASES.get(part.replace(/[^a-z]/g, ''))
    if (!phase) throw new DraftwrightError(`Python has no "${prerelease}", only alpha, beta, rc and dev`)
    return phase + (part.replace(/\D/g, '') || '0')
  })
  return numbers + phases.join('') + build
}

/** RubyGems would read the hyphen of `1.2.0-rc.1` as `.pre.`, and knows no build metadata. */
export const asRuby: Spelling = (version) => {
  const { numbers, prerelease } = partsOf(version)
  return numbers + (prerelease && `.${prerelease.replaceAll('-', '.')}`)
}
