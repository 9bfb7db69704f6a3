import type * as z from 'zod'
import { DraftwrightError } from '../../model/errors.ts'
import type { HttpAnswer } from '../../net/http.ts'

/** A ticket as its tracker knows it. Its title, type and labels are private. */
export interface TrackedTicket {
  /** Its key today, which for a moved ticket is not the one that was asked for. */
  id: string
  title: string
  /** Linear has none. */
  type: string | null
  labels: string[]
  /** The versions that a bug was seen in. Only Jira has them. */
  affects: string[]
  parent: string | null
  /** Null while it is open, and if it was closed without the work being done. */
  doneAt: Date | null
  /** The tracker itself links it to a pull request. */
  hasPullRequest: boolean
}

/** Tickets by the id that they were asked for by. */
export type Tickets = Map<string, TrackedTicket>

export interface Period {
  since: Date
  /** The first moment that is not in the period. */
  until: Date
}

export interface Tracker {
  /** Leaves out what it does not know, or may not show. */
  lookUp(ids: string[]): Promise<Tickets>
  /** At least those with this key that were done in the period. */
  doneIn(key: string, period: Period): Promise<TrackedTicket[]>
}

/** The error never quotes the answer, which may hold private text. */
export function readAnswer<Data>(name: string, answer: HttpAnswer, schema: z.ZodType<Data>): Data {
  const setting = `${name.toLowerCase()}-url`
  if (answer.status === 429) throw new DraftwrightError(`${name}'s rate limit is used up. Run again later.`)
  if (answer.status >= 500)
    throw new DraftwrightError(`${name} is down (HTTP ${answer.status}). Run again later.`)
  const parsed = schema.safeParse(answer.json)
  if (answer.status === 200 && parsed.success) return parsed.data
  throw new DraftwrightError(`${name} gave no list of tickets (HTTP ${answer.status}). Check \`${setting}\`.`)
}
