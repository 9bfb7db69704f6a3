import type { GitHub } from '../github/client.ts'
import type { Log } from '../model/log.ts'
import type { Repository } from '../model/repository.ts'
import { apiHistory } from './api/history.ts'
import { apiPulls } from './api/pulls.ts'
import type { History } from './history.ts'
import { messagePulls, type PullSource } from './pull-source.ts'

/** Where a repository's commits and pull requests are read. */
export interface Sources {
  history: History
  pulls: PullSource
}

export const apiSources = (github: GitHub, log: Log, defaultBranch?: string): Sources => ({
  history: apiHistory(github, log, defaultBranch),
  pulls: apiPulls(github, true, log),
})

/** The clone supplies the files, so GitHub is not asked for them. */
export const cloneSources = (
  history: History,
  github: GitHub | null,
  repository: Repository | null,
  log: Log,
): Sources => ({
  history,
  pulls: github ? apiPulls(github, false, log) : messagePulls(repository),
})

/** A partial clone lacks the contents of files, so GitHub supplies them. */
export const withContentsFrom = (api: History, clone: History): History => ({
  ...clone,
  readFiles: (revision, paths) => api.readFiles(revision, paths),
  readVersions: (files) => api.readVersions(files),
  patches: (shas, path) => api.patches(shas, path),
})
