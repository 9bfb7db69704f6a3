import { DraftwrightError, messageOf } from '../model/errors.ts'
import { retryAfterMs } from '../net/backoff.ts'
import { networkCause, TIMED_OUT } from '../net/http.ts'

/**
 * - `passing`: a server error or no answer. The request may have been carried out.
 * - `heavy`: the same, but a smaller query may get through.
 * - `throttled`: a secondary rate limit. Nothing was done, and waiting cures it.
 * - `spent`: the hour's allowance is gone.
 * - `refused`: asking again will not help.
 */
export type ErrorKind = 'transient' | 'tooComplex' | 'throttled' | 'rateLimited' | 'refused'

export class GitHubError extends DraftwrightError {
  readonly kind: ErrorKind
  /** The HTTP status, or 0 when no answer came. */
  readonly status: number
  readonly retryAfterMs: number | null

  constructor(
    message: string,
    facts: { kind: ErrorKind; status: number; retryAfterMs?: number | null; cause?: unknown },
  ) {
    super(message, { cause: facts.cause })
    this.kind = facts.kind
    this.status = facts.status
    this.retryAfterMs = facts.retryAfterMs ?? null
  }
}

export const isTransient = ({ kind }: GitHubError): boolean => kind === 'transient' || kind === 'tooComplex'

export type Headers = Record<string, string | number | undefined>

export interface QueryError {
  type?: string
  message: string
  path?: (string | number)[]
}

/** What Octokit throws for an answer that is no success. */
interface HttpFailure extends Error {
  response: { status: number; headers: Headers }
}

const PERMISSIONS =
  'The token needs `contents: write`, `pull-requests: read` and `issues: read` under `permissions:`.'
const TRY_LATER = 'Run it again when GitHub is back.'

const isHttpFailure = (error: unknown): error is HttpFailure =>
  error instanceof Error && 'response' in error && error.response !== undefined

export function requestError(error: unknown, isQuery: boolean): GitHubError {
  if (error instanceof GitHubError) return error
  if (!isHttpFailure(error)) {
    const cause = networkCause(error)
    const kind = isQuery && cause === TIMED_OUT ? 'tooComplex' : 'transient'
    return new GitHubError(`GitHub could not be reached: ${cause}. ${TRY_LATER}`, {
      kind,
      status: 0,
      cause: error,
    })
  }
  const { status, headers } = error.response
  const message = messageOf(error)
    .replace(/ - https:\S+$/, '')
    .replace(/\s+/g, ' ')
    .slice(0, 300)
  const limit = status === 403 || status === 429 ? limitFault(message, status, headers) : null
  if (limit) return limit
  const fault = (kind: ErrorKind, cure: string): GitHubError =>
    new GitHubError(`GitHub answered ${status}: ${message.replace(/\.$/, '')}. ${cure}`.trim(), {
      kind,
      status,
      retryAfterMs: retryAfterMs(headers['retry-after']),
      cause: error,
    })
  if (status >= 500 || status === 408)
    return fault(isQuery && [502, 504].includes(status) ? 'tooComplex' : 'transient', TRY_LATER)
  if (status === 401) return fault('refused', 'Check that the token is right and has not expired.')
  return fault('refused', status === 403 ? PERMISSIONS : '')
}

/** The errors inside a GraphQL answer, whose status is 200. */
export function queryError(errors: QueryError[], headers: Headers): GitHubError {
  const message = [...new Set(errors.map((error) => error.message))].join(' ').slice(0, 300)
  const has = (pattern: RegExp): boolean =>
    errors.some((error) => pattern.test(`${error.type ?? ''} ${error.message}`))
  const fault = (kind: ErrorKind, cure: string): GitHubError =>
    new GitHubError(`GitHub could not answer a query: ${message} ${cure}`.trim(), { kind, status: 200 })
  const limit = has(/RATE_LIMIT|rate limit/) ? limitFault(`rate limit: ${message}`, 200, headers) : null
  if (limit) return limit
  if (has(/RESOURCE_LIMITS_EXCEEDED|MAX_NODE_LIMIT|went wrong|time[d ]*out/i))
    return fault('tooComplex', TRY_LATER)
  if (has(/^(?:INTERNAL|SERVICE_UNAVAILABLE)/)) return fault('transient', TRY_LATER)
  return fault('refused', has(/^FORBIDDEN|not accessible/) ? PERMISSIONS : '')
}

function limitFault(message: string, status: number, headers: Headers): GitHubError | null {
  const wait = retryAfterMs(headers['retry-after'])
  const isSecondary = /secondary rate|abuse/i.test(message)
  const isSpent =
    String(headers['x-ratelimit-remaining']) === '0' || (/rate limit/i.test(message) && wait === null)
  if (isSpent && !isSecondary) {
    const cure = `It resets ${resetTime(headers)}: run it again then, or use another token.`
    return new GitHubError(`The token's GitHub rate limit is spent. ${cure}`, { kind: 'rateLimited', status })
  }
  if (!isSecondary && wait === null && status !== 429) return null
  return new GitHubError("GitHub's secondary rate limit did not lift. Run it again in a few minutes.", {
    kind: 'throttled',
    status,
    retryAfterMs: wait,
  })
}

export function resetTime(headers: Headers): string {
  const reset = new Date(Number(headers['x-ratelimit-reset']) * 1000)
  return Number.isNaN(reset.getTime()) ? 'within the hour' : `at ${reset.toISOString().replace('.000', '')}`
}
