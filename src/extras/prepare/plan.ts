import { DraftwrightError } from '../../model/errors.ts'

/** The checkout as the plan has it so far. Paths start at its root. Nothing here reaches the disk. */
export interface Files {
  /** Those that git tracks. */
  tracked: string[]
  /** Without a byte-order mark, and with its own line ends. Null if there is no such file. */
  read(path: string): string | null
  /** It is in an old code page, where only ASCII is safe to add. */
  isLegacy(path: string): boolean
  /** Null removes the file. */
  write(path: string, text: string | null): void
}

/** One step of the plan. Null stands for no file. */
export interface FileEdit {
  path: string
  before: Buffer | null
  after: Buffer | null
}

/** Puts the file's name before a cause that a reader of its text gave. */
export function inFile<Result>(path: string, work: () => Result): Result {
  try {
    return work()
  } catch (error) {
    if (!(error instanceof DraftwrightError)) throw error
    throw new DraftwrightError(
      `Cannot set the version in ${path}: ${error.message}. Fix that, or add "!${path}" to prepare.version-files.`,
      { cause: error },
    )
  }
}

/** A file that only may hold the version, such as a template, must not stop the run. */
export function unlessBroken<Result>(read: () => Result): Result | null {
  try {
    return read()
  } catch (error) {
    if (error instanceof DraftwrightError) return null
    throw error
  }
}
