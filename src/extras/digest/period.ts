import { Temporal } from 'temporal-polyfill'
import { UsageError } from '../../model/errors.ts'

/** From `since` up to, but not including, `until`, so that digests which follow each other share no change. */
export interface Period {
  since: Date
  until: Date
  /** Such as `2026-03-15 to 2026-03-21 (UTC)`. */
  label: string
}

export interface PeriodInput {
  since: string | undefined
  until?: string | undefined
  timeZone?: string | undefined
}

type Moment = Temporal.ZonedDateTime
type End = 'since' | 'until'

const UNITS = { h: 'hours', d: 'days', w: 'weeks' }
const FORMS = 'Write a day as 2026-03-15, a time as 2026-03-15T09:00, or a span as 24h, 7d or 2w.'

export function readPeriod(input: PeriodInput, now: Date): Period {
  if (input.since === undefined) throw new UsageError(`A digest needs \`since\`. ${FORMS}`)
  const present = presentIn(input.timeZone ?? 'UTC', now)
  const since = readMoment('since', input.since, present)
  const until = input.until === undefined ? present : readMoment('until', input.until, present)
  const isWholeDays = [since, until].every((moment) => moment.equals(moment.startOfDay()))
  const [first, last] = isWholeDays
    ? [since.toPlainDate().toString(), until.toPlainDate().subtract({ days: 1 }).toString()]
    : [toMinute(since), toMinute(until)]
  if (since.epochMilliseconds >= until.epochMilliseconds)
    throw new UsageError(
      `The digest would run from ${first} to ${last}, which is an empty period. Give an earlier \`since\`.`,
    )
  return {
    since: new Date(since.epochMilliseconds),
    until: new Date(until.epochMilliseconds),
    label: `${first === last ? first : `${first} to ${last}`} (${present.timeZoneId})`,
  }
}

const toMinute = (moment: Moment): string =>
  moment.toPlainDateTime().toString({ smallestUnit: 'minute' }).replace('T', ' ')

/** Git counts in whole seconds, and a commit of this very second belongs to the past. */
function presentIn(timeZone: string, now: Date): Moment {
  const instant = Temporal.Instant.fromEpochMilliseconds(Math.floor(now.getTime() / 1000) * 1000 + 1000)
  const unknown = `Name it as Europe/Berlin or UTC, or give an offset such as +02:00.`
  // `IST` is India, Ireland or Israel, and the runtime would choose one without a word.
  if (/^(?!utc|gmt)[a-z]{3}$/i.test(timeZone))
    throw new UsageError(`The time zone "${timeZone}" is ambiguous. ${unknown}`)
  return orRefuse(() => instant.toZonedDateTimeISO(timeZone), `"${timeZone}" is not a time zone. ${unknown}`)
}

function readMoment(end: End, written: string, present: Moment): Moment {
  const text = written.trim()
  const zone = present.timeZoneId
  const noSuchDate = `\`${end}\` is "${text}", and there is no such date. ${FORMS}`

  const [, amount, letter] = /^(\d{1,4}) ?(h|d|w)(?:ours?|ays?|eeks?)?$/i.exec(text) ?? []
  const unit = Object.entries(UNITS).find(([key]) => key === letter?.toLowerCase())?.[1]
  if (unit) return present.subtract({ [unit]: Number(amount) })

  if (/^\d{4}-\d\d-\d\d$/.test(text)) {
    const day = orRefuse(() => Temporal.PlainDate.from(text), noSuchDate)
    return day.add({ days: end === 'until' ? 1 : 0 }).toZonedDateTime(zone)
  }

  const time = /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d(?::\d\d(?:\.\d{1,9})?)?(Z|[+-]\d\d:?\d\d)?$/i.exec(text)
  if (time?.[1]) return orRefuse(() => Temporal.Instant.from(text), noSuchDate).toZonedDateTimeISO(zone)
  if (time) {
    const clock = orRefuse(() => Temporal.PlainDateTime.from(text), noSuchDate)
    return orRefuse(
      () => clock.toZonedDateTime(zone, { disambiguation: 'reject' }),
      `\`${end}\` is "${text}", which is ambiguous: the clocks change then in ${zone}. Add an offset, such as +01:00.`,
    )
  }

  // 03/04/2026 is in March or in April, and 3m is minutes or months.
  const isAmbiguous = /^\d{1,2}[-/.]\d{1,2}(?:[-/.]\d{2,4})?$|^\d+ ?m?$/i.test(text)
  throw new UsageError(
    `\`${end}\` is "${text}", which is ${isAmbiguous ? 'ambiguous' : 'no date or span'}. ${FORMS}`,
  )
}

function orRefuse<Result>(read: () => Result, message: string): Result {
  try {
    return read()
  } catch (error) {
    throw error instanceof RangeError ? new UsageError(message, { cause: error }) : error
  }
}
