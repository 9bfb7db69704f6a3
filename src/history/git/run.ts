import { spawn } from 'node:child_process'
import { buffer, text } from 'node:stream/consumers'
import { DraftwrightError } from '../../model/errors.ts'

export class GitError extends DraftwrightError {}

/** Runs git with no shell. Revisions and paths go in through `input`, where none can be taken for an option. */
export type Git = (args: string[], input?: readonly string[] | Uint8Array) => Promise<Buffer>

export function gitIn(directory: string): Git {
  return async (args, input = []) => {
    const env = { ...process.env, LC_ALL: 'C', GIT_TERMINAL_PROMPT: '0', GIT_FLUSH: '0' }
    const child = spawn('git', ['-C', directory, ...args], { env })
    const exit = new Promise<number | null>((resolve, reject) => {
      child.on('close', resolve).on('error', (cause) => {
        reject(new DraftwrightError('git could not be started. Install git 2.31 or later.', { cause }))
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

/** For a question that git answers with "no" by failing. */
export async function linesOrNone(output: Promise<Buffer>): Promise<string[]> {
  try {
    return linesOf(await output)
  } catch (error) {
    if (error instanceof GitError) return []
    throw error
  }
}
