import type { LearntHeading } from '../model/release.ts'
import { groupBy } from '../text/collections.ts'
import { inStyleOf } from './emoji.ts'
import { isRestOfSection } from './long-sections.ts'
import type { Section } from './notes.ts'
import { isOwnSection } from './sections.ts'

/**
 * Gives the default sections the titles and the order of the project's earlier releases. Breaking changes stay first, and
 * folds stay last. A section that the project never had follows the one that it follows by default.
 */
export function withLearntHeadings(sections: Section[], headings: readonly LearntHeading[]): Section[] {
  if (headings.length === 0 || sections.some(({ key }) => isOwnSection(key))) return sections
  const titles = headings.map(({ title }) => title)
  const placeOf = (key: string): number => headings.findIndex(({ category }) => category === key)
  let place = -1
  const ranked = sections.map((section) => {
    const learnt = placeOf(section.key)
    const isFold = section.folded && !isRestOfSection(section.key)
    if (learnt >= 0 && section.key !== 'breaking') place = learnt
    const title = headings[learnt]?.title ?? inStyleOf(titles, section.title)
    return { section: { ...section, title }, rank: isFold ? headings.length : place }
  })
  const ordered = ranked.sort((a, b) => a.rank - b.rank).map(({ section }) => section)
  // A project may list two categories under one heading.
  return [...groupBy(ordered, ({ title, folded }) => `${String(folded)} ${title}`).values()].flatMap(
    (same) => (same[0] ? { ...same[0], entries: same.flatMap(({ entries }) => entries) } : []),
  )
}
