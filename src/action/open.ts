import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { openProject } from '../pipeline/open-project.ts'
import type { OnlineProject } from '../pipeline/project.ts'
import { connect } from '../github/client.ts'
import { repositoryOn, serverOf } from '../github/server.ts'
import { cloneHistory } from '../history/git/history.ts'
import { findClone, type Clone } from '../history/git/find-clone.ts'
import type { History } from '../history/history.ts'
import { parseRemote } from '../history/git/remote.ts'
import { apiSources, cloneSources } from '../history/sources.ts'
import { DraftwrightError, UsageError } from '../model/errors.ts'
import type { Repository } from '../model/repository.ts'
import { branchOf, type WorkflowEvent } from './event.ts'
import { input, setting } from './inputs.ts'
import { log } from './runner.ts'

export async function openRepository(event: WorkflowEvent): Promise<OnlineProject> {
  const token = input('token')
  if (!token) throw new UsageError('The input token is empty. Leave it out to use the token of the workflow.')
  const server = serverOf(process.env)
  const repository = repositoryOn(server.webUrl, event.repository)
  const github = connect({ token, ...server, repository, log })
  const defaultBranch = event.payload.repository?.default_branch
  const api = apiSources(github, log, defaultBranch)

  const checkout = await findCheckout(repository, server.webUrl)
  const clone = checkout && !checkout.shallow ? cloneHistory(checkout.git, defaultBranch) : null
  const usesClone = clone !== null && (await isComplete(clone, api.history, event.sha))
  if (usesClone) log.info('Commits and files come from the checkout.')
  const project = openProject({
    repository,
    ...(usesClone
      ? cloneSources({ ...clone, tags: () => api.history.tags() }, github, repository, log)
      : api),
    github,
    directory: checkout?.workTree ?? null,
    partialWorkTree: true,
    head: { sha: event.sha, branch: branchOf(event.ref) },
    configPath: input('config'),
    setting,
    log,
  })
  return { ...project, github }
}

/** The workspace, unless it is empty or holds another repository. */
async function findCheckout(repository: Repository, webUrl: string): Promise<Clone | null> {
  const workspace = process.env.GITHUB_WORKSPACE ?? '.'
  if (!existsSync(join(workspace, '.git'))) return null
  try {
    const clone = await findClone(workspace)
    const remote = clone.remoteUrl === null ? null : parseRemote(clone.remoteUrl, webUrl)
    return !remote || remote.url.toLowerCase() === repository.url.toLowerCase() ? clone : null
  } catch (error) {
    if (!(error instanceof DraftwrightError)) throw error
    log.info(`The checkout is not used. ${error.message}`)
    return null
  }
}

/** A checkout that lacks a tag would give a wrong range. */
async function isComplete(clone: History, api: History, sha: string): Promise<boolean> {
  const [local, remote, [head]] = await Promise.all([clone.tags(), api.tags(), clone.resolve([sha])])
  const held = new Set(local)
  return Boolean(head) && remote.every((tag) => held.has(tag))
}
