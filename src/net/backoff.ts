const FIRST_BACKOFF_MS = 500

/** Doubles with each try. The jitter keeps requests that failed together from returning together. */
export function backoffMs(failedTries: number, firstMs = FIRST_BACKOFF_MS): number {
  return firstMs * 2 ** (failedTries - 1) * (0.8 + Math.random() * 0.4)
}

/** A `retry-after` header holds seconds or a date. */
export function retryAfterMs(header: string | number | null | undefined): number | null {
  if (header === null || header === undefined || header === '') return null
  const ms = Number.isNaN(Number(header)) ? Date.parse(String(header)) - Date.now() : Number(header) * 1000
  return Number.isNaN(ms) ? null : Math.max(0, ms)
}
