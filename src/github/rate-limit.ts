import { resetTime, type Headers } from './errors.ts'

export type Api = 'rest' | 'graphql'

export interface Quota {
  remaining: number
  /** Such as `at 2026-03-15T10:00:00Z`. */
  resets: string
}

/** Keeps track of what is left of a token's rate limits. */
export interface RateLimits {
  note(api: Api, headers: Headers): void
  /** Counts a query's points as spent from the moment that it is queued. */
  charge<Result>(points: number, query: Promise<Result>): Promise<Result>
  left: (api: Api) => Quota | null
}

export function createRateLimits(): RateLimits {
  const reported = new Map<Api, Quota>()
  let unanswered = 0
  return {
    note(api, headers) {
      const remaining = headers['x-ratelimit-remaining']
      if (remaining !== undefined)
        reported.set(api, { remaining: Number(remaining), resets: resetTime(headers) })
    },
    charge(points, query) {
      unanswered += points
      return query.finally(() => (unanswered -= points))
    },
    left(api) {
      const quota = reported.get(api)
      if (!quota) return null
      return {
        ...quota,
        remaining: Math.max(0, quota.remaining - (api === 'graphql' ? unanswered : 0)),
      }
    },
  }
}
