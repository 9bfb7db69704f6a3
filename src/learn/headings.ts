// The headings that a project's recent releases agree on.
import { kindOf } from '../changelog/meaning.ts'
import { isRealEntry, type Item } from '../changelog/read.ts'
import { topicOf } from '../changelog/topics.ts'
import { CATEGORIES } from '../model/category.ts'
import type { LearntHeading } from '../model/release.ts'
import { groupBy, unique, uniqueBy } from '../text/collections.ts'

const RECENT_RELEASES = 6
const FEWEST_AGREEING = 2
const PLAIN_TITLE =
  /^(?:[\p{L}\p{M}\p{Extended_Pictographic}\d ,&/'’:+-]|\u200d|(?<=[a-z])_(?=[a-z])){1,50}$/u
/** "Tests" and "New grammars" hold a part of their category, and cannot stand for all of it. */
const GENERAL_WORD: Partial<Record<LearntHeading['category'], RegExp>> = {
  breaking: /breaking|incompatib/i,
  feature: /feat|add|enhanc|improve|minor|function|^\W*new\W*$/i,
  docs: /\bdoc/i,
  chore: /chore|internal|maintenance|housekeeping|misc/i,
}

/** A heading without its emphasis and colon. Null if it holds a link, HTML or anything else that is not plain. */
export function plainTitle(markdown: string): string | null {
  const bare = markdown
    .slice(0, 200)
    .replace(/\*|__|<\/?(?:b|strong)>/g, '')
    .trim()
  const title = /:[\w+-]+:$/.test(bare) ? bare : bare.replace(/:$/, '').trim()
  return PLAIN_TITLE.test(title) ? title : null
}

/** The heading that gave an entry its category. */
export function headingOf({ headings, category }: Item): string | null {
  const heading = headings.findLast(({ title }) => kindOf(title).category === category)
  return heading ? plainTitle(heading.title) : null
}

/** In the project's order. `pages` are the notes of its releases, newest first. */
export function learnHeadings(pages: readonly (readonly Item[])[]): LearntHeading[] {
  const recent = pages.filter((items) => items.length > 0).slice(0, RECENT_RELEASES)
  const layouts = recent.map(layoutOf).filter((layout) => layout.length > 0)
  if (layouts.length * 2 <= recent.length) return []

  const agreed = [...groupBy(layouts.flat(), ({ category }) => category).values()].flatMap((uses) => {
    const majority = [...groupBy(uses, ({ title }) => title).values()].find(
      ({ length }) => length >= FEWEST_AGREEING && length * 2 > uses.length,
    )
    return majority?.[0] ?? []
  })
  return inAgreedOrder(agreed, layouts)
}

/** One heading for each category that a page has a general one for, from the top down. */
function layoutOf(items: readonly Item[]): LearntHeading[] {
  const titles = unique(
    items.filter(isRealEntry).flatMap(({ headings }) => headings.map(({ title }) => title)),
  )
  const headings = titles.flatMap((written): LearntHeading[] => {
    const title = plainTitle(written)
    const kind = kindOf(written)
    const category = kind.breaking ? 'breaking' : kind.category
    return title && category && GENERAL_WORD[category]?.test(title) !== false ? [{ category, title }] : []
  })
  // Of "Windows fixes" and "Linux fixes", neither is the heading for fixes.
  const byCategory = groupBy(headings, ({ category }) => category)
  return uniqueBy(
    headings.filter(
      ({ category, title }) => byCategory.get(category)?.length === 1 || topicOf(title) === category,
    ),
    ({ category }) => category,
  )
}

/** Takes next the heading that the fewest of the others usually stand above. Releases need not have every section. */
function inAgreedOrder(headings: LearntHeading[], layouts: readonly LearntHeading[][]): LearntHeading[] {
  const timesAbove = (upper: LearntHeading, lower: LearntHeading): number =>
    layouts.filter((layout) => {
      const placeOf = (heading: LearntHeading): number =>
        layout.findIndex(({ category }) => category === heading.category)
      return placeOf(upper) >= 0 && placeOf(upper) < placeOf(lower)
    }).length
  const othersAbove = (heading: LearntHeading): number =>
    headings.filter((other) => timesAbove(other, heading) > timesAbove(heading, other)).length
  const rank = ({ category }: LearntHeading): number => CATEGORIES.findIndex((each) => each === category)
  const [next] = headings.toSorted((a, b) => othersAbove(a) - othersAbove(b) || rank(a) - rank(b))
  return next
    ? [
        next,
        ...inAgreedOrder(
          headings.filter((heading) => heading !== next),
          layouts,
        ),
      ]
    : []
}
