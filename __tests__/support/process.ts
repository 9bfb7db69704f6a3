import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { join, resolve } from 'node:path'
import { buffer, text } from 'node:stream/consumers'
import { fileURLToPath } from 'node:url'
import { GIT_ENVIRONMENT } from './git/run.ts'

export const ROOT = fileURLToPath(new URL('../..', import.meta.url))
export const DIST = resolve(process.env.DRAFTWRIGHT_DIST ?? join(ROOT, 'dist'))

/** Undefined removes a variable. */
export type Environment = Record<string, string | undefined>

export interface ProcessOptions {
  cwd: string
  env?: Environment
  stdin?: string | Uint8Array
  /** A command that runs the process, such as `time`. */
  wrapper?: string[]
  nodeFlags?: string[]
  timeoutMs?: number
}

export interface Exit {
  /** Null if it was killed. */
  code: number | null
  stdout: string
  stderr: string
  /** `stdout`, for a binary format. */
  bytes: Buffer
}

/** Runs a script with none of this machine's tokens, proxies or git settings. */
export async function runScript(script: string, args: string[], options: ProcessOptions): Promise<Exit> {
  const { cwd, env, stdin, wrapper = [], nodeFlags = [], timeoutMs = 55_000 } = options
  const guard = fileURLToPath(new URL('loopback-only.cjs', import.meta.url))
  const [command, ...rest] = [...wrapper, process.execPath, ...nodeFlags, '--require', guard, script, ...args]
  const child = spawn(command, rest, {
    cwd,
    env: { ...GIT_ENVIRONMENT, LANG: 'C.UTF-8', TZ: 'UTC', ...env },
    timeout: timeoutMs,
  })
  // A process may well end before it has read its input.
  child.stdin.on('error', () => undefined).end(stdin)
  const [bytes, stderr, [code]] = await Promise.all([
    buffer(child.stdout),
    text(child.stderr),
    once(child, 'close'),
  ])
  return { code, stdout: bytes.toString(), stderr, bytes }
}

export const runCli = (args: string[], options: ProcessOptions): Promise<Exit> =>
  runScript(join(DIST, 'cli.js'), args, options)
