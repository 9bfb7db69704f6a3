const MONTHS = 'January February March April May June July August September October November December'.split(
  ' ',
)
const MONTH = `\\b(?:${MONTHS.map((name) => `${name.slice(0, 3)}(?:${name.slice(3)})?`).join('|')}|Sept)\\b`
const DAY = '\\d\\d?(?:st|nd|rd|th)?'
const YEAR = '(?:19|20)\\d\\d'
const FORMS = [
  `${YEAR}[-/.]\\d\\d?[-/.]\\d\\d?`,
  `\\d\\d?[-/.]\\d\\d?[-/.]${YEAR}`,
  `${DAY}[ -](?:of )?${MONTH}\\.?,?[ -]${YEAR}`,
  `${MONTH}\\.?(?: ${DAY})?,? ${YEAR}`,
  `${YEAR}[ -]${MONTH}[ -]${DAY}`,
  `${YEAR}年\\d\\d?月\\d\\d?日`,
]

/** A date in any of the forms that changelogs use. */
export const DATE = new RegExp(`(?<![\\d.])(?:${FORMS.join('|')})(?!\\.?\\d)`, 'gi')

/**
 * Writes a `YYYY-MM-DD` day as the first of the samples is written. The others settle what that one leaves open.
 * Null where none of them tells the day from the month.
 */
export function dateLike(samples: string[], date: string): string | null {
  const [model = date] = samples
  const [year = '', month = '', day = ''] = date.split('-')
  const named = /[a-z]/i.test(model)
  const kin = samples.filter((sample) => /[a-z]/i.test(sample) === named)
  const order = named ? ['day'] : numberOrder(model, kin)
  if (!order) return null
  const oneDigit = kin.map((sample) => /(?<!\d)0?\d(?!\d)/.exec(sample)?.[0]).find(Boolean)
  const padded = oneDigit ? oneDigit.length === 2 : !named

  let at = 0
  return model.replace(
    new RegExp(`${MONTH}|\\d+(st|nd|rd|th)?`, 'gi'),
    (token, ordinal: string | undefined) => {
      if (!/^\d/.test(token)) return monthLike(kin, MONTHS[Number(month) - 1] ?? '')
      if (/^\d{4}$/.test(token)) return year
      const number = order[at++] === 'month' ? month : day
      return (padded ? number : String(Number(number))) + (ordinal ? ordinalOf(Number(number)) : '')
    },
  )
}

function numberOrder(model: string, samples: string[]): string[] | null {
  if (/^\d{4}/.test(model)) return ['month', 'day']
  for (const sample of samples.filter((each) => !/^\d{4}/.test(each))) {
    const [first = 0, second = 0] = sample.split(/\D/).map(Number)
    if (first > 12) return ['day', 'month']
    if (second > 12) return ['month', 'day']
  }
  // Those who write dots put the day first.
  return model.includes('.') ? ['day', 'month'] : null
}

/** "May" does not tell whether the file shortens its months. */
function monthLike(samples: string[], name: string): string {
  const telling = samples
    .map((sample) => new RegExp(MONTH, 'i').exec(sample)?.[0])
    .find((each) => each !== 'May')
  return !telling || MONTHS.some((month) => month.toLowerCase() === telling.toLowerCase())
    ? name
    : name.slice(0, 3)
}

const ordinalOf = (day: number): string =>
  day > 10 && day < 14 ? 'th' : (['th', 'st', 'nd', 'rd'][day % 10] ?? 'th')
