import { spawn } from 'node:child_process'
import { buffer, text } from 'node:stream/consumers'
import { HistoryError } from '../../model/errors.ts'
import { inBatches } from '../../text/collections.ts'

export class GitError extends HistoryError {}

/** Runs git with no shell. Revisions and paths go in through `input`, where none can be taken for an option. */
export type Git = (args: string[], input?: readonly string[] | Uint8Array) => Promise<Buffer>

/** A partial clone would fetch each missing file on its own. The second setting stops that in older versions of git. */
const NO_FETCH = { GIT_NO_LAZY_FETCH: '1', GIT_ALLOW_PROTOCOL: 'none' }

export function gitIn(directory: string): Git {
  return async (args, input = []) => {
    const env = { ...process.env, LC_ALL: 'C', GIT_TERMINAL_PROMPT: '0', GIT_FLUSH: '0', ...NO_FETCH }
    const child = spawn('git', ['-C', directory, ...args], { env })
    const exit = new Promise<number | null>((resolve, reject) => {
      child.on('close', resolve).on('error', (cause) => {
        reject(new HistoryError('git could not be started. Install git 2.31 or later.', { cause }))
      })
    })
    // A git that fails early closes its input, and its exit code says why.
    child.stdin.on('error', () => undefined)
    child.stdin.end(input instanceof Uint8Array ? input : input.map((line) => `${line}\n`).join(''))
    const [output, errors, code] = await Promise.all([buffer(child.stdout), text(child.stderr), exit])
    if (code === 0) return output
    throw new GitError(`git ${args[0] ?? ''} failed in ${directory}: ${errors.trim().split('\n')[0] ?? ''}`)
  }
}

export const linesOf = (output: Buffer): string[] => output.toString().split('\n').filter(Boolean)

/** Halvings after which a part that still fails is given up. In a clone without any file contents, every part does. */
const MOST_HALVINGS = 4

/** Reads what can be read of some objects. One that the clone lacks fails the whole command, so the rest is asked in halves. */
export async function skippingMissing<Key, Value>(
  keys: Key[],
  read: (keys: Key[]) => Promise<Map<Key, Value>>,
  halvings = 0,
): Promise<Map<Key, Value>> {
  try {
    return await read(keys)
  } catch (error) {
    if (!(error instanceof GitError)) throw error
    if (keys.length < 2 || halvings === MOST_HALVINGS) return new Map()
    const parts = await Promise.all(
      inBatches(keys, Math.ceil(keys.length / 2)).map((half) => skippingMissing(half, read, halvings + 1)),
    )
    return new Map(parts.flatMap((part) => [...part]))
  }
}

/** For a question that git answers with "no" by failing. */
export async function linesOrNone(output: Promise<Buffer>): Promise<string[]> {
  try {
    return linesOf(await output)
  } catch (error) {
    if (error instanceof GitError) return []
    throw error
  }
}
