import { isMaintenance } from '../model/category.ts'
import { hasEntry, type ClassifiedChange } from '../model/change.ts'
import { groupBy, unique } from '../text/collections.ts'
import { numbersIn } from './references.ts'
import { normalizeTitle } from './titles.ts'

/** Where the changes of one list stand in the release, in order. */
type Positions = number[]

export type CauseFinder = (
  fix: ClassifiedChange,
  position: number,
  report: string,
) => ClassifiedChange | undefined

/**
 * Gives a function that finds what brought in a prerelease's bug: the one earlier change that the report cites or names,
 * that shares a file or a scope with the fix, or that is new at all. Indexes keep it from being quadratic.
 */
export function causeFinder(changes: readonly ClassifiedChange[]): CauseFinder {
  const positionsBy = <Key>(
    keysOf: (change: ClassifiedChange, at: number) => Key[],
  ): ((key: Key) => Positions) => {
    const pairs = changes.flatMap((change, at) => unique(keysOf(change, at)).map((key) => ({ key, at })))
    const groups = new Map(
      [...groupBy(pairs, ({ key }) => key)].map(([key, group]) => [key, group.map(({ at }) => at)]),
    )
    return (key) => groups.get(key) ?? []
  }
  const news = changes.flatMap((change, at) => (isNews(change) ? at : []))
  const names = changes.map((change) => (isNews(change) ? tellingWords(change.note) : []))
  const byNumber = positionsBy((change) => (hasEntry(change) ? [change.pr] : []))
  const byPath = positionsBy((change) => (isNews(change) ? tellingPaths(change) : []))
  const byScope = positionsBy((change) => (isNews(change) && change.scope !== null ? [change.scope] : []))
  const byWord = positionsBy((_, at) => names[at] ?? [])
  const byRarestWord = positionsBy((_, at) =>
    (names[at] ?? []).toSorted((a, b) => byWord(a).length - byWord(b).length).slice(0, 1),
  )

  return (fix, position, report) => {
    const only = (lists: Positions[]): ClassifiedChange | undefined => {
      const [first, second] = unique(lists.flatMap((list) => list.slice(0, 2).filter((at) => at < position)))
      return first !== undefined && second === undefined ? changes[first] : undefined
    }
    const words = new Set(`${fix.title} ${report}`.toLowerCase().split(/[^\p{L}\p{N}]+/u))
    const isNamed = (at: number): boolean => names[at]?.every((word) => words.has(word)) === true
    return (
      only(numbersIn(report).map(byNumber)) ??
      only(tellingPaths(fix).map(byPath)) ??
      only(fix.scope === null ? [] : [byScope(fix.scope)]) ??
      only([...words].map((word) => byRarestWord(word).filter(isNamed))) ??
      only([news])
    )
  }
}

const isNews = (change: ClassifiedChange): boolean =>
  hasEntry(change) && change.category !== 'fix' && !isMaintenance(change.category)

/** Not those that nearly every change touches. */
const tellingPaths = ({ files }: ClassifiedChange): string[] =>
  (files ?? []).map(({ path }) => path).filter((path) => !/change|news|lock/i.test(path))

/** All but the first, which is a verb such as "add", and the smallest. */
const tellingWords = (note: string): string[] =>
  normalizeTitle(note)
    .split(' ')
    .slice(1)
    .filter((word) => !/^(?:an?|the|for|to|of|in)$/.test(word))
