import { DraftwrightError } from './errors.ts'

/** Where a command reports. Each front end masks secrets and defuses the text, so callers pass it as it is. */
export interface Log {
  /** What is under way. A terminal shows it until the next step. */
  progress(message: string): void
  /** A decision and its reason. */
  info(message: string): void
  /** Something was not done or not used, and nothing is wrong. */
  notice(message: string): void
  warn(message: string): void
}

/** For an extra that the notes can do without: a foreseen failure becomes a warning, and null. */
export const orWarn = forgiving('warn')

/** The same, for a loss that is worth only a notice. */
export const orNotice = forgiving('notice')

function forgiving(level: 'warn' | 'notice') {
  return async <Result>(work: Promise<Result>, log: Log, loss: string): Promise<Result | null> => {
    try {
      return await work
    } catch (error) {
      if (!(error instanceof DraftwrightError)) throw error
      log[level](`${loss}. ${error.message}`)
      return null
    }
  }
}
