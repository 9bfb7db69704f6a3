import { setTimeout as sleep } from 'node:timers/promises'
import { DraftwrightError } from '../model/errors.ts'
import { backoffMs, retryAfterMs } from './backoff.ts'
import { lastingNetworkCause, networkCause, send, TIMED_OUT, type HttpAnswer } from './http.ts'

export interface JsonRequest {
  /** By default POST with a body, else GET. */
  method?: string
  headers?: Record<string, string>
  /** Sent as JSON. */
  body?: unknown
  timeoutMs?: number
  tries?: number
  /** Whether an answer is worth another try. By default, one that tells of a passing problem is. */
  shouldRetry?: (answer: HttpAnswer) => boolean
  /** It is not sent again after a lost connection, since it may have been carried out. */
  once?: boolean
}

/** No answer came, so the request may or may not have been carried out. */
export class UnreachableError extends DraftwrightError {}

const LONGEST_WAIT_MS = 60_000

export const isTransientAnswer = ({ status }: HttpAnswer): boolean =>
  status >= 500 || [408, 409, 429].includes(status)

/**
 * Calls a service other than GitHub, and gives its last answer whatever the status. A time-out is not tried again,
 * so that a silent service holds a run up only once. No redirect is followed: it would carry the credentials to a
 * host that nobody named.
 */
export async function requestJson(url: string, request: JsonRequest = {}): Promise<HttpAnswer> {
  if (!/^https?:/i.test(url) || !URL.canParse(url))
    throw new DraftwrightError('An address is not valid. It must start with https:// or http://.')
  for (let tries = 1; ; tries++) {
    const isLast = tries >= (request.tries ?? 4)
    let wait = backoffMs(tries)
    try {
      const answer = await sendJson(url, request)
      wait = retryAfterMs(answer.headers.get('retry-after')) ?? wait
      if (isLast || !(request.shouldRetry ?? isTransientAnswer)(answer) || wait > LONGEST_WAIT_MS)
        return answer
    } catch (error) {
      const cause = networkCause(error)
      const lasting = lastingNetworkCause(error)
      if (lasting)
        throw new DraftwrightError(`${new URL(url).host} could not be reached: ${lasting}`, { cause: error })
      if (isLast || request.once || cause === TIMED_OUT) {
        throw new UnreachableError(`${new URL(url).host} could not be reached: ${cause}.`, { cause: error })
      }
    }
    await sleep(wait)
  }
}

function sendJson(
  url: string,
  { method, headers, body, timeoutMs = 15_000 }: JsonRequest,
): Promise<HttpAnswer> {
  return send(url, {
    method: method ?? (body === undefined ? 'GET' : 'POST'),
    headers: {
      accept: 'application/json',
      'content-type': 'application/json',
      'user-agent': 'draftwright',
      ...headers,
    },
    body: body === undefined ? undefined : JSON.stringify(body),
    signal: AbortSignal.timeout(timeoutMs),
  })
}
