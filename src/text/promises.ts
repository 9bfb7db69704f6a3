/** Computes on the first call, and gives the same result ever after. */
export function once<Result>(compute: () => Result): () => Result {
  let computed: { result: Result } | undefined
  return () => (computed ??= { result: compute() }).result
}

/** For work that is started early and awaited later, or never: until then, its failure is nobody's business. */
export function inBackground<Result>(work: Promise<Result>): Promise<Result> {
  work.catch(() => undefined)
  return work
}
