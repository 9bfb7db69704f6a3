import type { ClassifiedChange } from '../model/change.ts'
import { compareText, groupBy } from '../text/collections.ts'
import { pathMatcher } from '../text/globs.ts'

/** Each file belongs to the longest path that matches it, and a change to the component with most of its files. */
export function componentFinder(
  components: Record<string, string>,
): (change: ClassifiedChange) => string | null {
  const rules = Object.entries(components)
    .sort(([a], [b]) => fixedLength(b) - fixedLength(a))
    .map(([path, name]) => ({ name, matches: pathMatcher([path]) }))
  return ({ files }) => {
    const names = (files ?? []).flatMap(({ path }) => rules.find(({ matches }) => matches(path))?.name ?? [])
    const tally = [...groupBy(names, (name) => name)]
    return tally.sort(([a, ofA], [b, ofB]) => ofB.length - ofA.length || compareText(a, b))[0]?.[0] ?? null
  }
}

/** `src/**` is no longer a match than `src/a`. */
const fixedLength = (glob: string): number => glob.replace(/\/?\*+/g, '').length
