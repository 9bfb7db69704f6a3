import { manualUrl } from './address.ts'

/** A failure that we foresaw. Its message names the cause and what to do, and it is shown with no stack trace. */
export class DraftwrightError extends Error {
  /** Where the manual explains it. Null if the page of the command does. */
  readonly manualEntry: string | null = null
}

/** The command was called wrongly. The command line exits with 2. */
export class UsageError extends DraftwrightError {
  override readonly manualEntry = 'troubleshooting.md#a-wrong-input-or-argument'
}

export class ConfigError extends DraftwrightError {
  override readonly manualEntry = 'troubleshooting.md#a-mistake-in-the-config'
}

/** The tags or the commits of a release cannot be found or read. */
export class HistoryError extends DraftwrightError {
  override readonly manualEntry = 'troubleshooting.md#the-tags-or-commits-cannot-be-read'
}

const COMMAND_PAGES = new Map([
  ['draft', 'troubleshooting.md#the-draft-was-not-written'],
  ...['prepare', 'announce', 'digest', 'init'].map((name) => [name, `extras/${name}.md`] as const),
])

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}

/** What the user is told when `command` fails. */
export function describeFailure(error: unknown, command: string): string {
  const withLink = (text: string, entry: string): string =>
    `${text}${text.includes('\n') ? '\n' : ' '}See ${manualUrl(entry)}`
  if (error instanceof DraftwrightError)
    return withLink(
      error.message,
      error.manualEntry ?? COMMAND_PAGES.get(command) ?? 'troubleshooting.md#errors',
    )
  const details = (error instanceof Error && error.stack) || messageOf(error)
  return withLink(
    `An unexpected error. Please report it.\n${details}`,
    'troubleshooting.md#an-unexpected-error',
  )
}
