import { setTimeout as sleep } from 'node:timers/promises'
import PQueue from 'p-queue'
import type { Log } from '../model/log.ts'
import { backoffMs } from '../net/backoff.ts'
import { GitHubError, isTransient } from './errors.ts'

const MOST_AT_ONCE = 10
/** GitHub allows 60 s of query time a minute, and each request that times out uses ten of them. */
const MOST_AT_ONCE_WHEN_SLOW = 3
const TRIES = 5
const SLOW_TRIES = 2
/** GitHub itself gives up on a request after ten seconds. */
const TIMEOUT_MS = 12_000
/** A failure that took this long was GitHub's time limit. */
const SLOW_MS = 8000
const PROBE_TIMEOUT_MS = 5000
/** After this long without any answer, the run ends. */
const LONGEST_OUTAGE_MS = 24_000
/** What GitHub asks for when a secondary limit names no wait. */
const THROTTLE_WAIT_MS = 60_000
const LONGEST_WAIT_MS = 300_000

type Attempt<Result> = (signal: AbortSignal) => Promise<Result>

export interface RetryOptions {
  /** A request that fails only in an outage. It tells an outage from a request that is too much for GitHub. */
  probe: Attempt<unknown>
  /** It must not be repeated when it may have been carried out. */
  once?: boolean | undefined
  /** The caller can ask for less or do without, so a request that is too complex is given up early. */
  hasFallback?: boolean | undefined
  /** One of many pages. Other requests go first, because more may have to follow them. */
  isBulk?: boolean | undefined
  /** Asked when its turn comes: requests like it may have failed while it waited. */
  skipIf?: (() => boolean) | undefined
}

export type Scheduler = <Result>(attempt: Attempt<Result>, options: RetryOptions) => Promise<Result>

/** Decides when each request of a run goes out, and when to stop trying. */
export function createScheduler(log: Log, firstBackoffMs?: number): Scheduler {
  const queue = new PQueue({ concurrency: MOST_AT_ONCE })
  const probing = new Map<RetryOptions['probe'], Promise<boolean>>()
  let answers = 0
  let throttledUntil = 0
  /** When the first request began that failed together with its probe. Null once anything is answered. */
  let downSince: number | null = null
  const isLastingOutage = (): boolean => downSince !== null && Date.now() - downSince >= LONGEST_OUTAGE_MS

  /** Requests that fail together share one probe. Even a refusal shows that GitHub is there. */
  function isUp(probe: RetryOptions['probe']): Promise<boolean> {
    const asking =
      probing.get(probe) ??
      probe(AbortSignal.timeout(PROBE_TIMEOUT_MS))
        .then(
          () => true,
          (error: unknown) => !(error instanceof GitHubError && isTransient(error)),
        )
        .finally(() => probing.delete(probe))
    probing.set(probe, asking)
    return asking
  }

  /** `times` counts the limits that this request has met while no other was answered. */
  function holdBack(error: GitHubError, times: number): void {
    const wait = error.retryAfterMs ?? THROTTLE_WAIT_MS * 2 ** (times - 1)
    if (times === TRIES || wait > LONGEST_WAIT_MS) throw error
    if (throttledUntil <= Date.now())
      log.progress(`GitHub asks us to slow down, so we wait ${Math.ceil(wait / 1000)} s`)
    throttledUntil = Math.max(throttledUntil, Date.now() + wait)
  }

  async function retry<Result>(
    attempt: Attempt<Result>,
    { probe, once, hasFallback, skipIf }: RetryOptions,
  ): Promise<Result> {
    const failures = { all: 0, slow: 0, throttled: 0, answersThen: answers }
    for (;;) {
      if (throttledUntil > Date.now()) await sleep(throttledUntil - Date.now())
      if (skipIf?.())
        throw new GitHubError('GitHub did not answer such requests in time.', {
          kind: 'tooComplex',
          status: 0,
        })
      if (isLastingOutage())
        throw new GitHubError('GitHub has stopped answering. Run it again when GitHub is back.', {
          kind: 'transient',
          status: 0,
        })
      const startedAt = Date.now()
      try {
        const result = await attempt(AbortSignal.timeout(TIMEOUT_MS))
        answers += 1
        downSince = null
        return result
      } catch (error) {
        if (!(error instanceof GitHubError)) throw error
        if (error.kind === 'throttled') {
          failures.throttled = answers > failures.answersThen ? 1 : failures.throttled + 1
          failures.answersThen = answers
          holdBack(error, failures.throttled)
          continue
        }
        if (once || !isTransient(error)) throw error

        const isSlow = Date.now() - startedAt >= SLOW_MS
        if (isSlow) queue.concurrency = MOST_AT_ONCE_WHEN_SLOW
        failures.all += 1
        failures.slow += Number(isSlow)
        const isLast = failures.all === TRIES || failures.slow === SLOW_TRIES
        const mayFallBack = hasFallback && (error.kind === 'tooComplex' || isSlow || failures.all > 1)
        if (isLast || mayFallBack || isSlow) {
          const up = await isUp(probe)
          downSince = up ? null : (downSince ?? startedAt)
          if (up && (isLast || mayFallBack)) throw error.asTooComplex()
        }
        const wait = error.retryAfterMs ?? backoffMs(failures.all, firstBackoffMs)
        if (isLast || isLastingOutage() || wait > LONGEST_OUTAGE_MS) throw error.asOutage()
        await sleep(wait)
      }
    }
  }

  return (attempt, options) => queue.add(() => retry(attempt, options), { priority: options.isBulk ? -1 : 0 })
}
