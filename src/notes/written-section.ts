import { isBreakingOrSecurity, type ClassifiedChange } from '../model/change.ts'
import type { WrittenSection } from '../model/release.ts'
import { changesOf, type Entry } from './notes.ts'

const coveredIds = ({ items }: WrittenSection): Set<string> =>
  new Set(items.flatMap(({ changes }) => changes))

/** What the maintainers left out of their section is no news to them, so it is folded. */
export function foldUncovered(changes: ClassifiedChange[], section: WrittenSection): ClassifiedChange[] {
  const covered = coveredIds(section)
  return changes.map((change) => {
    const isShown = covered.has(change.id) || isBreakingOrSecurity(change)
    return {
      ...change,
      folded: isShown ? null : `this version's section of ${section.path} does not cite it`,
    }
  })
}

/** The entries that stand below the section. A breaking change or a security fix must be covered itself. */
export function uncoveredEntries(entries: Entry[], section: WrittenSection): Entry[] {
  const covered = coveredIds(section)
  return entries.filter(
    (entry) =>
      !(isBreakingOrSecurity(entry.change) ? [entry.change] : changesOf(entry)).some(({ id }) =>
        covered.has(id),
      ),
  )
}
