/** A failure that we foresaw. Its message names the cause and the cure, and it is shown with no stack trace. */
export class DraftwrightError extends Error {}

/** The command was called wrongly. The command line exits with 2. */
export class UsageError extends DraftwrightError {}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}
