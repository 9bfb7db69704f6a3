import { ConfigError, DraftwrightError } from '../model/errors.ts'
import { unique } from '../text/collections.ts'
import { count } from '../text/phrases.ts'

/** Keys and list positions, from the top of a file down to a value. */
export type KeyPath = readonly PropertyKey[]

export interface Mistake {
  line: number
  message: string
}

const MOST_SHOWN = 50

/** `sections[0].title`. */
export function nameKey(path: KeyPath): string {
  const steps = path.map((step) => (typeof step === 'number' ? `[${step}]` : `.${String(step)}`))
  return steps.join('').replace(/^\./, '')
}

export const describeMistake = (fileName: string, { line, message }: Mistake): string =>
  `${fileName}:${line}: ${message}`

/** One error for all the mistakes of a file, from its top to its bottom. */
export function refusal(fileName: string, mistakes: Mistake[]): DraftwrightError {
  const sorted = mistakes.toSorted((a, b) => a.line - b.line)
  const lines = unique(sorted.map((mistake) => describeMistake(fileName, mistake)))
  const rest = lines.length > MOST_SHOWN ? [`…and ${lines.length - MOST_SHOWN} more.`] : []
  const heading = `The config has ${count(lines.length, 'mistake')}:`
  return new ConfigError([heading, ...lines.slice(0, MOST_SHOWN), ...rest].join('\n'))
}
