/** Computes on the first call, and gives the same result ever after. */
export function once<Result>(compute: () => Result): () => Result {
  let computed: { result: Result } | undefined
  return () => (computed ??= { result: compute() }).result
}

/** As `once`, for each list of arguments. */
export function oncePer<Args extends (string | null)[], Result>(
  compute: (...args: Args) => Result,
): (...args: Args) => Result {
  const computed = new Map<string, () => Result>()
  return (...args) => {
    const key = JSON.stringify(args)
    const result = computed.get(key) ?? once(() => compute(...args))
    computed.set(key, result)
    return result()
  }
}

/** For work that is started early and awaited later, or never: until then, its failure is nobody's business. */
export function inBackground<Result>(work: Promise<Result>): Promise<Result> {
  work.catch(() => undefined)
  return work
}
