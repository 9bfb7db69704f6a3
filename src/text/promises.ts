import { uniqueBy } from './collections.ts'

/** Computes on the first call, and gives the same result ever after. */
export function lazy<Result>(compute: () => Result): () => Result {
  let computed: { result: Result } | undefined
  return () => (computed ??= { result: compute() }).result
}

/** As `lazy`, for each list of arguments. */
export function memoize<Args extends (string | number | null)[], Result>(
  compute: (...args: Args) => Result,
): (...args: Args) => Result {
  const computed = new Map<string, () => Result>()
  return (...args) => {
    const key = JSON.stringify(args)
    const result = computed.get(key) ?? lazy(() => compute(...args))
    computed.set(key, result)
    return result()
  }
}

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
