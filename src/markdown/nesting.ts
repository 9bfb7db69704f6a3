import { DraftwrightError } from '../model/errors.ts'

/** Parsers and walks over Markdown and HTML are recursive, so thousands of nested `>` or `<div>` overflow the stack. */
export function unlessTooDeep<Result>(read: () => Result): Result {
  try {
    return read()
  } catch (error) {
    if (!(error instanceof RangeError && error.message.includes('call stack'))) throw error
    throw new DraftwrightError(
      "A release's notes nest quotes, lists or HTML too deeply to be read, so they were left as they are. Flatten that part, and run again.",
      { cause: error },
    )
  }
}
