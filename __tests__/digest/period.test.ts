import { describe, expect, it } from '@jest/globals'
import { readPeriod } from '../../src/extras/digest/period.ts'
import { UsageError } from '../../src/model/errors.ts'

const NOW = new Date('2026-04-02T10:30:00.400Z')
const read = (since, until, timeZone) => readPeriod({ since, until, timeZone }, NOW)

describe("a digest's period", () => {
  it.each([
    ['2026-03-15', '2026-03-21', undefined, '2026-03-15T00:00Z', '2026-03-22T00:00Z'],
    ['2026-03-15', undefined, undefined, '2026-03-15T00:00Z', '2026-04-02T10:30:01Z'],
    ['7d', undefined, undefined, '2026-03-26T10:30:01Z', '2026-04-02T10:30:01Z'],
    ['2 weeks', '24H', undefined, '2026-03-19T10:30:01Z', '2026-04-01T10:30:01Z'],
    ['2026-03-15', '2026-03-15', 'Asia/Tokyo', '2026-03-14T15:00Z', '2026-03-15T15:00Z'],
    ['2026-03-15', '2026-03-15', '-05:00', '2026-03-15T05:00Z', '2026-03-16T05:00Z'],
    // The clocks go forward that night, so the day has 23 hours.
    ['2026-03-29', '2026-03-29', 'Europe/Berlin', '2026-03-28T23:00Z', '2026-03-29T22:00Z'],
    [
      '2026-03-15 09:00',
      '2026-03-16T09:00:00-08:00',
      'Europe/Berlin',
      '2026-03-15T08:00Z',
      '2026-03-16T17:00Z',
    ],
  ])('from %s until %s in %s runs from %s to %s', (since, until, zone, start, end) => {
    expect(read(since, until, zone)).toMatchObject({ since: new Date(start), until: new Date(end) })
  })

  it.each([
    ['2026-03-15', '2026-03-21', undefined, '2026-03-15 to 2026-03-21 (UTC)'],
    ['2026-03-15', '2026-03-15', 'asia/tokyo', '2026-03-15 (Asia/Tokyo)'],
    ['7d', undefined, undefined, '2026-03-26 10:30 to 2026-04-02 10:30 (UTC)'],
  ])('from %s until %s in %s is called %s', (since, until, zone, label) => {
    expect(read(since, until, zone).label).toBe(label)
  })

  it.each([
    [undefined, undefined, undefined, 'needs `since`'],
    ['03/04/2026', undefined, undefined, 'ambiguous'],
    ['3.4.26', undefined, undefined, 'ambiguous'],
    ['3m', undefined, undefined, 'ambiguous'],
    ['7', undefined, undefined, 'ambiguous'],
    ['2025-10-26T02:30', undefined, 'Europe/Berlin', 'the clocks change'],
    ['7d', undefined, 'IST', 'ambiguous'],
    ['7d', undefined, 'Europe/Atlantis', 'not a time zone'],
    ['7d', 'last friday', undefined, '`until` is "last friday", which is no date or span'],
    ['2026-02-30', undefined, undefined, 'no such date'],
    ['2026-03-15T25:00Z', undefined, undefined, 'no such date'],
    ['2026-03-15', '2026-03-14', undefined, 'an empty period'],
    ['2027-01-01', undefined, undefined, 'an empty period'],
  ])('from %s until %s in %s is refused: %s', (since, until, zone, message) => {
    expect(() => read(since, until, zone)).toThrow(message)
    expect(() => read(since, until, zone)).toThrow(UsageError)
  })
})
