import { readTag } from '../changelog/meaning.ts'
import type { Item } from '../changelog/read.ts'
import { topicOf } from '../changelog/topics.ts'
import { CATEGORIES, type Category } from '../model/category.ts'
import { isBreakingOrSecurity, type ClassifiedChange } from '../model/change.ts'
import { groupBy } from '../text/collections.ts'
import { repeatsTitle } from './changelog-lines.ts'
import { findCoverage } from './section-coverage.ts'
import type { VersionSection } from './section-finder.ts'
import { withoutCredit } from './without-credit.ts'

/** An entry that cites more changes sums them up, and its words fit none of them. */
const MOST_CHANGES = 5

/** Gives each change that the sections tell of their category, breaking mark and words. The config outranks them. */
export function applySections(
  changes: ClassifiedChange[],
  sections: readonly VersionSection[],
): ClassifiedChange[] {
  const path = sections[0]?.path
  if (path === undefined) return changes
  const { itemsOf, resembled } = findCoverage(
    sections.flatMap(({ items }) => items),
    changes,
  )
  const leading = new Map([...itemsOf].map(([change, items]) => [change, leadingItem(items)]))
  const sharing = groupBy(leading.keys(), (change) => leading.get(change))
  return changes.map((original) => {
    const item = leading.get(original)
    if (!item) return resembled.has(original) ? { ...original, inChangelog: 'resembled' } : original
    const change: ClassifiedChange = { ...original, inChangelog: 'covered' }
    const together = sharing.get(item) ?? []
    // A tool has copied the title, so only a heading may say something new.
    if (item.shas.length > 0 && repeatsTitle(item.markdown, change))
      return item.headings.length > 0 ? withKind(change, item, path) : change
    const classified = withKind(change, item, path)
    const hasWords = item.type === 'entry' && together.length <= MOST_CHANGES && !change.moreNotes?.length
    return hasWords ? withWords(classified, item, together, path) : classified
  })
}

/** Of several, the one in the earliest section. */
function leadingItem(items: Item[]): Item | undefined {
  const rank = ({ breaking, category }: Item): number =>
    breaking ? -1 : category ? CATEGORIES.indexOf(category) : CATEGORIES.length
  return items.toSorted((a, b) => rank(a) - rank(b))[0]
}

function withKind(change: ClassifiedChange, item: Item, path: string): ClassifiedChange {
  const breaking = change.breaking || item.breaking
  const isDecided = change.evidence === 'config' || change.category === 'security'
  const category = isDecided ? null : (item.category ?? newsCategory(change, item))
  if (category === null) {
    const marked = item.breaking && !change.breaking ? 'marks it as breaking' : 'lists it'
    return { ...change, breaking, reason: `${change.reason}; ${path} ${marked}` }
  }
  const heading = item.headings.at(-1)?.title
  const reason = `${path} lists it${heading ? ` under ${heading}` : ''}${item.breaking ? ', as breaking' : ''}`
  return { ...change, breaking, category, evidence: 'note', reason, unsure: false }
}

/** A list with no headings, or one under "Changed", says no more than that the change is news. */
function newsCategory({ category, evidence }: ClassifiedChange, { headings }: Item): Category | null {
  const isNews = headings.every(({ title }) => topicOf(title) === 'changed')
  return isNews && category === 'chore' && evidence === 'words' ? 'fix' : null
}

function withWords(
  change: ClassifiedChange,
  item: Item,
  together: ClassifiedChange[],
  path: string,
): ClassifiedChange {
  const note = withoutCredit(readTag(item.markdown).rest, together)
  const first = together.find(isBreakingOrSecurity) ?? together[0]
  if (note === '' || !first) return change
  const joins = first.id === change.id ? null : first.id
  return {
    ...change,
    note,
    scope: null,
    noteSource: 'changelog',
    noteFile: change.noteFile ?? { path, isFragment: false, namesPackage: false },
    joins,
  }
}
