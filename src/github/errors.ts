import { DraftwrightError, messageOf } from '../model/errors.ts'
import { retryAfterMs } from '../net/backoff.ts'
import { lastingNetworkCause, networkCause, PROXY_LOGIN } from '../net/http.ts'

/**
 * - `transient`: a server error or no answer. The request may have been carried out.
 * - `tooComplex`: GitHub works, but cannot answer this request. A smaller one may get through.
 * - `throttled`: a secondary rate limit. Nothing was done, and waiting helps.
 * - `rateLimited`: the hour's quota is used up.
 * - `refused`: asking again will not help.
 */
export type ErrorKind = 'transient' | 'tooComplex' | 'throttled' | 'rateLimited' | 'refused'

export class GitHubError extends DraftwrightError {
  override readonly manualEntry = 'troubleshooting.md#github-refuses-or-does-not-answer'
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

  /** The same failure, once a small request has shown that GitHub is up. */
  asTooComplex(): GitHubError {
    const message = `${this.message.replace(TRY_LATER, '').trim()} GitHub answers other requests, so this one seems too heavy for it.`
    return new GitHubError(message, { kind: 'tooComplex', status: this.status, cause: this })
  }

  /** The same failure, once it is clear that asking for less would not help. */
  asOutage(): GitHubError {
    return new GitHubError(this.message, {
      kind: 'transient',
      status: this.status,
      retryAfterMs: this.retryAfterMs,
      cause: this,
    })
  }
}

export const isTooComplex = (error: unknown): error is GitHubError =>
  error instanceof GitHubError && error.kind === 'tooComplex'

/** Gives another result in place of a request that is too much for GitHub. */
export async function ifTooComplex<Result>(
  request: Promise<Result>,
  otherwise: (error: GitHubError) => Result | Promise<Result>,
): Promise<Result> {
  try {
    return await request
  } catch (error) {
    if (!isTooComplex(error)) throw error
    return otherwise(error)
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
const DIFF_TOO_LARGE = /diff is (?:taking too long|too large)|not_available|too_large/
const TRY_LATER = 'Run it again when GitHub is back.'

const isHttpFailure = (error: unknown): error is HttpFailure =>
  error instanceof Error && 'response' in error && error.response !== undefined

export const brokenAnswer = (): GitHubError =>
  new GitHubError(
    "GitHub's answer was not JSON. Check the address of the API and any proxy, and run it again.",
    { kind: 'transient', status: 200 },
  )

export function requestError(error: unknown): GitHubError {
  // Octokit wraps what the transport throws.
  if (error instanceof Error && error.cause instanceof GitHubError) return error.cause
  if (!isHttpFailure(error)) {
    const lasting = lastingNetworkCause(error)
    const message = `GitHub could not be reached: ${lasting ?? `${networkCause(error)}. ${TRY_LATER}`}`
    return new GitHubError(message, { kind: lasting ? 'refused' : 'transient', status: 0, cause: error })
  }
  const { status, headers } = error.response
  const message = messageOf(error)
    .replace(/ - https:\S+$/, '')
    .replace(/\s+/g, ' ')
    .slice(0, 300)
  const limit = status === 403 || status === 429 ? limitError(message, status, headers) : null
  if (limit) return limit
  const failure = (kind: ErrorKind, hint: string): GitHubError =>
    new GitHubError(`GitHub answered ${status}: ${message.replace(/\.$/, '')}. ${hint}`.trim(), {
      kind,
      status,
      retryAfterMs: retryAfterMs(headers['retry-after']),
      cause: error,
    })
  if (status === 407)
    return new GitHubError(`GitHub could not be reached: ${PROXY_LOGIN}`, { kind: 'refused', status })
  if (DIFF_TOO_LARGE.test(message)) return failure('tooComplex', '')
  if (status >= 500 || status === 408) return failure('transient', TRY_LATER)
  if (status === 401) return failure('refused', 'Check that the token is right and has not expired.')
  return failure('refused', status === 403 ? PERMISSIONS : '')
}

/** The errors inside a GraphQL answer, whose status is 200. */
export function queryError(errors: QueryError[], headers: Headers): GitHubError {
  const message = [...new Set(errors.map((error) => error.message))].join(' ').slice(0, 300)
  const has = (pattern: RegExp): boolean =>
    errors.some((error) => pattern.test(`${error.type ?? ''} ${error.message}`))
  const failure = (kind: ErrorKind, hint: string): GitHubError =>
    new GitHubError(`GitHub could not answer a query: ${message} ${hint}`.trim(), { kind, status: 200 })
  const limit = has(/RATE_LIMIT|rate limit/) ? limitError(`rate limit: ${message}`, 200, headers) : null
  if (limit) return limit
  if (has(/RESOURCE_LIMITS_EXCEEDED|MAX_NODE_LIMIT|went wrong|time[d ]*out/i))
    return failure('tooComplex', TRY_LATER)
  if (has(/^(?:INTERNAL|SERVICE_UNAVAILABLE)/)) return failure('transient', TRY_LATER)
  return failure('refused', has(/^FORBIDDEN|not accessible/) ? PERMISSIONS : '')
}

function limitError(message: string, status: number, headers: Headers): GitHubError | null {
  const wait = retryAfterMs(headers['retry-after'])
  const isSecondary = /secondary rate|abuse/i.test(message)
  const isUsedUp =
    String(headers['x-ratelimit-remaining']) === '0' || (/rate limit/i.test(message) && wait === null)
  if (isUsedUp && !isSecondary) {
    const hint = `It resets ${resetTime(headers)}: run it again then, or use another token.`
    return new GitHubError(`The token's GitHub rate limit is used up. ${hint}`, {
      kind: 'rateLimited',
      status,
    })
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
