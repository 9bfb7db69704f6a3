import { setImmediate } from 'node:timers/promises'

/** Computes while GitHub works. A request leaves only when the event loop turns, so work done at once would hold it up. */
export async function meanwhile<Result>(compute: () => Result): Promise<Awaited<Result>> {
  await setImmediate()
  return await compute()
}
