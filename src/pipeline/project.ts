import type { Config } from '../config/config.ts'
import type { GitHub } from '../github/client.ts'
import type { Sources } from '../history/sources.ts'
import type { Log } from '../model/log.ts'
import type { Repository } from '../model/repository.ts'
import type { ReleaseSummary } from '../releases/read.ts'

/** A repository, opened: all that a command needs from outside. */
export interface Project extends Sources {
  repository: Repository | null
  /** Null with git alone. */
  github: GitHub | null
  /** The work tree, where there is one. */
  directory: string | null
  /** Read on the first call. */
  config: () => Promise<Config>
  /** The newest releases, drafts too, as they were on the first call. Git alone knows of none. */
  releases: () => Promise<ReleaseSummary[]>
  /** What is checked out, or what the workflow runs on. */
  head: { sha: string; branch: string | null }
  /** An outside service's address or secret, by its input's name. `jira-url` is also `DRAFTWRIGHT_JIRA_URL`. */
  setting: (name: string) => string | undefined
  /** Opens another repository on the same GitHub, with its own config. */
  openOther: (fullName: string) => Promise<Project>
  log: Log
}

export type OnlineProject = Project & { github: GitHub }
