import { numberAt, type VersionTag } from './tag.ts'

const isPadded = (part: string | undefined): boolean => /^0\d/.test(part ?? '')

/** Such as `20260301`, which may have a counter after it. */
export const isWholeDate = (tag: VersionTag): boolean => /^20\d\d[01]\d[0-3]\d$/.test(tag.numbers[0] ?? '')

/** `2026.3.1`, `20260301`, or `26.04` with its telling zero. */
export function isCalendar(tag: VersionTag): boolean {
  if (isWholeDate(tag)) return true
  const year = numberAt(tag, 0)
  return (
    tag.numbers.length > 1 &&
    ((year >= 1990 && year < 2200) || (year >= 10 && year < 100 && isPadded(tag.numbers[1])))
  )
}

/** Today's version in the family's scheme, or the last one counted up if today already has one. */
export function nextCalendarVersion(last: VersionTag, family: VersionTag[], today: Date): string {
  const siblings = [last, ...family.filter(isCalendar)]
  const year = today.getUTCFullYear() % (numberAt(last, 0) < 100 ? 100 : 10_000)
  const [month, day] = [today.getUTCMonth() + 1, today.getUTCDate()]
  const date = isWholeDate(last)
    ? [year * 10_000 + month * 100 + day]
    : [year, month, day].slice(0, dateParts(last, siblings))
  const ahead = date.map((part, at) => part - numberAt(last, at)).find((difference) => difference !== 0) ?? 0
  if (ahead <= 0) return [...last.numbers.slice(0, date.length), numberAt(last, date.length) + 1].join('.')

  const pads = siblings.some((tag) => tag.numbers.slice(1, 3).some(isPadded))
  const written = date.map((part) => String(part).padStart(pads ? 2 : 1, '0'))
  const alwaysCounts = siblings.every((tag) => tag.numbers.length > date.length)
  const firstCount = siblings.some((tag) => numberAt(tag, date.length) === 0) ? 0 : 1
  return [...written, ...(alwaysCounts ? [firstCount] : [])].join('.')
}

/** How many leading parts are a date. A counter starts at 0 or runs past the calendar; a month or day cannot. */
function dateParts(last: VersionTag, siblings: VersionTag[]): number {
  const within = (at: number, most: number): boolean =>
    siblings.every((tag) => numberAt(tag, at) >= 1 && numberAt(tag, at) <= most)
  if (!within(1, 12)) return 1
  const looksLikeDay = siblings.some((tag) => isPadded(tag.numbers[2]) || numberAt(tag, 2) > 3)
  return last.numbers.length > 2 && within(2, 31) && looksLikeDay ? 3 : 2
}
