import type { Release } from '../model/release.ts'
import { pathMatcher } from '../text/globs.ts'
import { nameSome } from '../text/phrases.ts'
import { skipped, verdictOn, type Verdict } from './check.ts'

export function checkBlockers(numbers: readonly number[]): Verdict {
  const ids = numbers.toSorted((a, b) => a - b).map((number) => `#${number}`)
  return verdictOn(ids, () => `Still open, and labelled as blocking a release: ${nameSome(ids, 30)}.`)
}

/** `attached` is null where there is no draft to look at. */
export function checkAssets(
  release: Release,
  expected: readonly string[],
  attached: readonly string[] | null,
): Verdict {
  if (expected.length === 0) return skipped('The config expects no files.')
  if (!attached) return skipped('There is no draft to look at.')
  const globs = expected.map((glob) =>
    glob.replace(/\{\{ *(version|tag) *\}\}/g, (_, name: 'version' | 'tag') => release[name]),
  )
  const missing = globs.filter((glob) => !attached.some(pathMatcher([glob])))
  return verdictOn(missing, () => `The draft lacks ${nameSome(missing)}.`)
}
