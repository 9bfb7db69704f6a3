/** Computes on the first call, and gives the same result ever after. */
export function lazy<Result>(compute: () => Result): () => Result {
  let computed: { result: Result } | undefined
  return () => (computed ??= { result: compute() }).result
}

/** As `lazy`, for each list of arguments. Callers share the result, so they must not change it. */
export function memoize<Args extends (string | number | null)[], Result>(
  compute: (...args: Args) => Result,
): (...args: Args) => Result {
  const computed = new Map<string, { result: Result }>()
  return (...args) => {
    const key = JSON.stringify(args)
    const known = computed.get(key) ?? { result: compute(...args) }
    computed.set(key, known)
    return known.result
  }
}
