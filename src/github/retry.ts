import { setTimeout as sleep } from 'node:timers/promises'
import PQueue from 'p-queue'
import type { Log } from '../model/log.ts'
import { backoffMs } from '../net/backoff.ts'
import { GitHubError, isTransient } from './errors.ts'

const MOST_AT_ONCE = 10
const TRIES = 5
/** GitHub itself gives up on a request after ten seconds. */
const TIMEOUT_MS = 12_000
/** So that a lasting outage ends the run within half a minute. */
const LONGEST_SILENCE_MS = 24_000
/** What a request gets once others have used that time up: it may be that only they are down. */
const LAST_CHANCE_MS = 3000
/** What GitHub asks for when a secondary limit names no wait. */
const THROTTLE_WAIT_MS = 60_000
const LONGEST_WAIT_MS = 300_000

export interface RetryOptions {
  /** Whether a fault other than a secondary limit is worth another try. */
  retries: (fault: GitHubError) => boolean
  /** When the work that this request is part of began. */
  since?: number | undefined
  /** It jumps the queue. */
  urgent?: boolean | undefined
}

type Attempt<Result> = (signal: AbortSignal) => Promise<Result>

export type Patiently = <Result>(attempt: Attempt<Result>, persistence: RetryOptions) => Promise<Result>

/** Decides when each request of a run goes out, and when to stop trying. */
export function createPatience(log: Log, firstBackoffMs?: number): Patiently {
  const queue = new PQueue({ concurrency: MOST_AT_ONCE })
  let lastAnswerAt = 0
  let throttledUntil = 0
  /** When the first try began that has failed since the last answer. */
  let failingSince = Infinity

  function waitAfter(fault: GitHubError, tries: number): number {
    if (fault.kind !== 'throttled') return fault.retryAfterMs ?? backoffMs(tries, firstBackoffMs)
    const wait = fault.retryAfterMs ?? THROTTLE_WAIT_MS * 2 ** (tries - 1)
    if (wait > LONGEST_WAIT_MS) throw fault
    log.info(`GitHub asks us to slow down: waiting ${Math.ceil(wait / 1000)} s.`)
    throttledUntil = Math.max(throttledUntil, Date.now() + wait)
    return wait
  }

  async function persist<Result>(
    attempt: Attempt<Result>,
    retries: RetryOptions['retries'],
    since: number,
  ): Promise<Result> {
    const timeLeft = (): number => {
      const silentSince = Math.max(Math.min(since, failingSince), lastAnswerAt, throttledUntil)
      return Math.max(silentSince + LONGEST_SILENCE_MS, since + LAST_CHANCE_MS) - Date.now()
    }
    for (let tries = 1; ; tries++) {
      if (throttledUntil > Date.now()) await sleep(throttledUntil - Date.now())
      if (timeLeft() <= 0) {
        throw new GitHubError('GitHub has stopped answering. Run it again when GitHub is back.', {
          kind: 'transient',
          status: 0,
        })
      }
      const startedAt = Date.now()
      try {
        const result = await attempt(AbortSignal.timeout(Math.max(1, Math.min(TIMEOUT_MS, timeLeft()))))
        lastAnswerAt = Date.now()
        failingSince = Infinity
        return result
      } catch (fault) {
        if (!(fault instanceof GitHubError)) throw fault
        if (isTransient(fault)) failingSince = Math.min(failingSince, startedAt)
        if (tries === TRIES) throw fault
        if (fault.kind !== 'throttled' && !retries(fault)) throw fault
        const wait = waitAfter(fault, tries)
        if (wait >= timeLeft()) throw fault
        await sleep(wait)
      }
    }
  }

  return (attempt, { retries, since = Date.now(), urgent }) =>
    queue.add(() => persist(attempt, retries, since), { priority: urgent ? 1 : 0 })
}
