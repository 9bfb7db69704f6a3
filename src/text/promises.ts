import { uniqueBy } from './collections.ts'

/** Wraps a look-up of many items, so that no item is looked up twice. Answers come in the order of the items. */
export function batchLoader<Item, Answer>(
  keyOf: (item: Item) => string,
  lookUp: (items: Item[]) => Promise<Answer[]>,
): (items: readonly Item[]) => Promise<(Answer | undefined)[]> {
  const answers = new Map<string, Promise<Answer | undefined>>()
  return (items) => {
    const fresh = uniqueBy(items, keyOf).filter((item) => !answers.has(keyOf(item)))
    const found = fresh.length > 0 ? lookUp(fresh) : Promise.resolve([])
    fresh.forEach((item, at) =>
      answers.set(
        keyOf(item),
        found.then((all) => all[at]),
      ),
    )
    return Promise.all(items.map(async (item) => answers.get(keyOf(item))))
  }
}

/** For work that is started early and awaited later, or never: until then, its failure is nobody's business. */
export function ignoreUnhandled<Result>(work: Promise<Result>): Promise<Result> {
  work.catch(() => undefined)
  return work
}
