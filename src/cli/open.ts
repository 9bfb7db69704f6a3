import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import { openProject, openRemoteProject } from '../pipeline/open-project.ts'
import type { Project } from '../pipeline/project.ts'
import { settingIn } from '../pipeline/settings.ts'
import type { GitHub } from '../github/client.ts'
import { repositoryOn, serverOf } from '../github/server.ts'
import { cloneHistory } from '../history/git/history.ts'
import { findClone } from '../history/git/find-clone.ts'
import { parseRemote } from '../history/git/remote.ts'
import { apiSources, cloneSources } from '../history/sources.ts'
import { HistoryError, UsageError } from '../model/errors.ts'
import type { Log } from '../model/log.ts'
import type { Repository } from '../model/repository.ts'

export interface CliOpening {
  configPath: string | undefined
  offline: boolean
  log: Log
}

const variable = (name: string): string | undefined => process.env[name]?.trim() || undefined

function settingsFor(offline: boolean): Project['setting'] {
  return (name) => (offline ? undefined : settingIn(process.env, name))
}

export async function openFolder(
  directory: string,
  { configPath, offline, log }: CliOpening,
): Promise<Project> {
  const { git, workTree, shallow, head, branch, remoteUrl } = await findClone(directory)
  if (!head)
    throw new HistoryError(
      `${directory} has no commit on its current branch. Commit something, or check out another.`,
    )
  const repository = remoteUrl === null ? null : parseRemote(remoteUrl, serverOf(process.env).webUrl)
  const github = repository && !offline ? await connectIfAble(repository, log) : null
  if (shallow && !github) {
    throw new HistoryError(
      `${directory} is a shallow clone, so its history has gaps. Run "git fetch --unshallow --tags" first.`,
    )
  }
  return openProject({
    repository,
    ...(shallow && github
      ? apiSources(github, log)
      : cloneSources(cloneHistory(git), github, repository, log)),
    github,
    directory: workTree,
    head: { sha: head, branch },
    // A path is read from where the command was typed, or else from the repository's root.
    configPath: configPath !== undefined && existsSync(configPath) ? resolve(configPath) : configPath,
    setting: settingsFor(offline),
    log,
  })
}

export async function openByName(fullName: string, { offline, log }: CliOpening): Promise<Project> {
  const github = offline
    ? null
    : await connectIfAble(repositoryOn(serverOf(process.env).webUrl, fullName), log)
  if (!github)
    throw new UsageError(`Reading ${fullName} takes GitHub's API. Set GH_TOKEN, and leave out --offline.`)
  return openRemoteProject(github, { setting: settingsFor(offline), log })
}

/** The token goes only to the server that the environment names, never to one that a remote does. */
async function connectIfAble(repository: Repository, log: Log): Promise<GitHub | null> {
  const token = variable('GH_TOKEN') ?? variable('GITHUB_TOKEN')
  const server = serverOf(process.env)
  if (!token || !repository.url.startsWith(`${server.webUrl}/`)) return null
  const { connect } = await import('../github/client.ts')
  return connect({ token, ...server, repository, log })
}
