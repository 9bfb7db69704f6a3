import { citationsIn } from '../changelog/citations.ts'
import type { Item } from '../changelog/read.ts'
import { indexChanges } from '../changes/change-index.ts'
import { ADVISORY } from '../classify/security.ts'
import { isListed, type ClassifiedChange } from '../model/change.ts'
import { groupBy, unique, uniqueBy } from '../text/collections.ts'
import { lazy } from '../text/memoize.ts'

/** Which items of a changelog's section tell of which change. */
export interface Coverage {
  /** The items that cite it, or else the one that says the same in nearly the same words. */
  itemsOf: Map<ClassifiedChange, Item[]>
  /** An item shares many of its words, or a name from the code. That is too little to count on, and too much to call it missing. */
  resembled: Set<ClassifiedChange>
}

const SAME = { share: 0.8, words: 2 }
const SIMILAR = 0.5
const MOST_WORDS = 30
const FILLER = new Set(
  'a an the and or of to in on for with when is are be it its that this by as at from now add added adds fix fixed fixes support'.split(
    ' ',
  ),
)

/** Without their endings, so that "drop" is "dropped". */
function stemsOf(text: string): string[] {
  const words =
    text
      .replace(/\]\([^)]*\)|https?:\S+/g, '')
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu) ?? []
  const stems = words
    .filter((word) => !FILLER.has(word))
    .map((word) => word.replace(/(?<=\p{L}{3})(?:ing|e[ds]?|s)$/u, '').replace(/(\p{L})\1$/u, '$1'))
  return unique(stems)
}

/** Such as `tls_options` or `readAll`. */
const codeNamesIn = (text: string): string[] =>
  text.match(/\w+/g)?.filter((word) => /^[a-z][a-z\d]+(?:_[a-z]|[A-Z][a-z])/.test(word)) ?? []

export function findCoverage(items: readonly Item[], changes: readonly ClassifiedChange[]): Coverage {
  const listed = changes.filter(isListed)
  const itemsOf = citingItems(items, listed)
  const cited = new Set([...itemsOf.values()].flat())
  const amongAll = lazy(() => closestFinder(items))
  const amongUncited = lazy(() => closestFinder(items.filter((item) => !cited.has(item))))
  const names = lazy(
    () => new Set(items.flatMap((item) => (cited.has(item) ? [] : codeNamesIn(item.markdown)))),
  )

  const resembled = new Set<ClassifiedChange>()
  for (const change of listed.filter((each) => !itemsOf.has(each))) {
    // An item that cites another change tells of that one, unless this change wrote its words.
    const closest = change.noteFile ? amongAll() : amongUncited()
    const matches = [change, ...(change.moreNotes ?? [])].flatMap(({ note }) => closest(note) ?? [])
    const same = matches.filter(({ share, words }) => share >= SAME.share && words >= SAME.words)
    if (same.length > 0) itemsOf.set(change, unique(same.map(({ item }) => item)))
    else if (
      matches.some(({ share }) => share >= SIMILAR) ||
      codeNamesIn(change.note).some((name) => names().has(name))
    )
      resembled.add(change)
  }
  return { itemsOf, resembled }
}

/** `share` is the part of a text's words that the item has, and `words` is their number. */
type ClosestFinder = (text: string) => { item: Item; share: number; words: number } | undefined

function closestFinder(items: readonly Item[]): ClosestFinder {
  if (items.length === 0) return () => undefined
  // A story about one change says what it is in its heading.
  const stories = uniqueBy(
    items.filter(({ type }) => type === 'prose'),
    ({ headings }) => headings.at(-1),
  )
  const texts = [
    ...items.flatMap((item) =>
      (item.type === 'prose' ? item.markdown.split('\n\n') : [item.markdown]).map((text) => ({ item, text })),
    ),
    ...stories.map((item) => ({ item, text: item.headings.at(-1)?.title ?? '' })),
  ]
  const byWord = groupBy(
    texts.flatMap((written) => stemsOf(written.text).map((word) => ({ word, written }))),
    ({ word }) => word,
  )
  return (text) => {
    const words = stemsOf(text).slice(0, MOST_WORDS)
    const hits = groupBy(
      words.flatMap((word) => byWord.get(word) ?? []),
      ({ written }) => written,
    )
    // A long text holds any few words by chance.
    const fitting = [...hits].filter(([written]) => written.text.length < 10 * text.length + 200)
    const [written, shared] = fitting.sort(([, a], [, b]) => b.length - a.length)[0] ?? []
    return (
      written && shared && { item: written.item, share: shared.length / words.length, words: shared.length }
    )
  }
}

const advisoriesIn = (text: string): string[] => text.toUpperCase().match(ADVISORY) ?? []

/** An item may cite the change itself, an issue that it closes, its ticket or its advisory. */
function citingItems(
  items: readonly Item[],
  changes: readonly ClassifiedChange[],
): Map<ClassifiedChange, Item[]> {
  const index = indexChanges(changes)
  const byIssue = groupBy(
    changes.flatMap((change) =>
      [
        ...change.closes.map(({ number }) => number),
        ...citationsIn(change.title, null).numbers.filter((number) => !index.byNumber(number)),
        ...change.tickets.map(({ id }) => id),
        ...advisoriesIn(`${change.title} ${change.note}`),
      ].map((issue) => ({ issue, change })),
    ),
    ({ issue }) => issue,
  )
  const pairs = items.flatMap((item) => {
    const issues = [
      ...item.numbers,
      ...advisoriesIn(item.markdown),
      ...(item.markdown.match(/\b[A-Z][A-Z\d]{1,9}-\d{1,7}\b/g) ?? []),
    ]
    const cited = [
      ...item.numbers.flatMap((number) => index.byNumber(number) ?? []),
      ...item.shas.flatMap((sha) => index.bySha(sha) ?? []),
      ...issues.flatMap((issue) => byIssue.get(issue) ?? []).map(({ change }) => change),
    ]
    return unique(cited).map((change) => ({ change, item }))
  })
  return new Map(
    [...groupBy(pairs, ({ change }) => change)].map(([change, own]) => [change, own.map(({ item }) => item)]),
  )
}
