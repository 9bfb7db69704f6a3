import { execFileSync } from 'node:child_process'
import { devNull } from 'node:os'

/** Git with no settings of the machine's, and no way onto the network. */
export const GIT_ENVIRONMENT = {
  PATH: process.env.PATH,
  GIT_CONFIG_GLOBAL: devNull,
  GIT_CONFIG_NOSYSTEM: '1',
  GIT_ALLOW_PROTOCOL: 'file',
}

export function gitBytes(directory: string, ...args: string[]): Buffer {
  const identity = ['-c', 'user.name=maintainer', '-c', 'user.email=maintainer@users.noreply.github.com']
  const options = { cwd: directory, env: GIT_ENVIRONMENT, stdio: 'pipe', maxBuffer: Infinity } as const
  return execFileSync('git', [...identity, ...args], options)
}

export const git = (directory: string, ...args: string[]): string =>
  gitBytes(directory, ...args)
    .toString()
    .trimEnd()
