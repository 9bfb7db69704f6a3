import { DraftwrightError } from '../model/errors.ts'
import { count } from '../text/phrases.ts'
import type { GitHub } from './client.ts'

const UNITS = { rest: 'REST request', graphql: 'GraphQL point' }
/** For the last look-ups of a run, and for the reads around its write. */
const RESERVED_POINTS = 10

class QuotaError extends DraftwrightError {
  override readonly manualEntry = 'troubleshooting.md#github-refuses-or-does-not-answer'
}

/** Refuses work that the hour's quota cannot cover, before any of it is used. */
export function requireQuota(
  github: GitHub,
  api: keyof typeof UNITS,
  needed: number,
  work: string,
  hint: string,
): void {
  const quota = github.quota(api)
  if (!quota || needed <= quota.remaining) return
  throw new QuotaError(
    `${work} takes about ${count(needed, UNITS[api])}, but the token's rate limit has ${quota.remaining} left ` +
      `and resets ${quota.resets}. ${hint}`,
  )
}

/** As `requireQuota`, for work that must leave enough to finish the run. */
export function requireSpareQuota(github: GitHub, points: number): void {
  const hint = 'Run it again then, or use a token with a larger limit.'
  requireQuota(github, 'graphql', points + RESERVED_POINTS, 'With this, the rest of the run', hint)
}
