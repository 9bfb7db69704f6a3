import { createTwoFilesPatch, FILE_HEADERS_ONLY } from 'diff'
import { decodeText } from '../../text/decode.ts'
import type { FileEdit } from './plan.ts'

/** The plan as a unified diff, for a person to read. */
export function diffOf(edits: FileEdit[]): string {
  const textOf = (bytes: Buffer | null): string => (bytes ? decodeText(bytes).text : '')
  return edits
    .map(({ path, before, after }) =>
      createTwoFilesPatch(
        before ? `a/${path}` : '/dev/null',
        after ? `b/${path}` : '/dev/null',
        textOf(before),
        textOf(after),
        undefined,
        undefined,
        { context: 2, headerOptions: FILE_HEADERS_ONLY },
      ),
    )
    .join('')
}
