import { UsageError } from '../model/errors.ts'
import { suggestSpelling } from '../text/spelling.ts'

export const CHECKS = [
  'version',
  'version-files',
  'blockers',
  'reverted-later',
  'late-changes',
  'assets',
  'migration',
] as const

export type CheckName = (typeof CHECKS)[number]

export type Verdict =
  | { outcome: 'passed' }
  | { outcome: 'found'; message: string }
  /** There is nothing for it to look at. */
  | { outcome: 'skipped'; message: string }
  /** What it needs could not be read. */
  | { outcome: 'unknown' }

export type Verdicts = Record<CheckName, Verdict>

export const skipped = (message: string): Verdict => ({ outcome: 'skipped', message })

/** Passed when there is nothing to report. */
export function verdictOn<Item>(
  findings: readonly Item[],
  describe: (findings: readonly Item[]) => string,
): Verdict {
  return findings.length === 0 ? { outcome: 'passed' } : { outcome: 'found', message: describe(findings) }
}

export function readCheckNames(text: string): CheckName[] {
  const words = text
    .toLowerCase()
    .split(/[\s,]+/)
    .filter((word) => word !== '' && word !== 'none')
  return words.map((word) => {
    const name = CHECKS.find((check) => check === word)
    if (!name) throw new UsageError(`There is no check "${word}". ${suggestSpelling(word, CHECKS)}`)
    return name
  })
}

/** A gate that could not look is not open. */
export const failedAmong = (names: readonly CheckName[], verdicts: Verdicts): CheckName[] =>
  names.filter((name) => ['found', 'unknown'].includes(verdicts[name].outcome))
