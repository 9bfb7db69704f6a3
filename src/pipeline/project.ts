import type { Config } from '../config/config.ts'
import type { GitHub } from '../github/client.ts'
import type { History } from '../history/history.ts'
import type { PullSource } from '../history/pull-source.ts'
import type { Log } from '../model/log.ts'
import type { Repository } from '../model/repository.ts'

/** A repository, opened: all that a command needs from outside. */
export interface Project {
  repository: Repository | null
  history: History
  pulls: PullSource
  /** Null with git alone. */
  github: GitHub | null
  /** The work tree, where there is one. */
  directory: string | null
  /** A promise, so that history is read while the config loads. */
  config: Promise<Config>
  /** What is checked out, or what the workflow runs on. */
  head: { sha: string; branch: string | null }
  /** An outside service's address or secret, by its input's name. `jira-url` is also `DRAFTWRIGHT_JIRA_URL`. */
  setting: (name: string) => string | undefined
  /** Opens another repository on the same GitHub, with its own config. */
  openOther: (fullName: string) => Promise<Project>
  log: Log
}

export type OnlineProject = Project & { github: GitHub }
