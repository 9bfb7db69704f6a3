import type { Project } from '../pipeline/project.ts'
import type { Log } from '../model/log.ts'

export interface CliOption {
  short?: string
  /** What the help calls its value, such as `DATE`. A flag has none. */
  value?: string
  description: string
}

export interface CliContext {
  positionals: string[]
  /** The last value given. */
  option: (name: string) => string | undefined
  /** Every value given. */
  options: (name: string) => string[]
  flag: (name: string) => boolean
  /** The folder of `-C`, else the current one. */
  directory: string
  /** Opens the repository in that folder or in another, following `--config` and `--offline`. */
  openProject: (directory?: string) => Promise<Project>
  /** Opens a repository by `owner/name` through the API alone. */
  openRemote: (fullName: string) => Promise<Project>
  log: Log
}

export interface CliCommand {
  /** What follows the command's name in the help, such as `[VERSION]`. */
  arguments: string
  maxPositionals: number
  /** Which of the shared options it takes. */
  shared: ('directory' | 'config' | 'offline')[]
  options: Record<string, CliOption>
  /** Gives what goes to stdout. */
  run: (context: CliContext) => Promise<string | Uint8Array>
}
