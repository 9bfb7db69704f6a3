import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { openProject } from '../pipeline/open-project.ts'
import type { OnlineProject } from '../pipeline/project.ts'
import { connect, type GitHub } from '../github/client.ts'
import { repositoryOn, serverOf } from '../github/server.ts'
import { listTagsAtOnce } from '../history/api/refs.ts'
import { cloneHistory } from '../history/git/history.ts'
import { findClone, type Clone } from '../history/git/find-clone.ts'
import type { History } from '../history/history.ts'
import { parseRemote } from '../history/git/remote.ts'
import { apiSources, cloneSources, withContentsFrom } from '../history/sources.ts'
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
  const clone = checkout && (await historyOf(checkout, github, api.history, event))
  if (clone) log.info('Commits and files come from the checkout.')
  const project = openProject({
    repository,
    ...(clone ? cloneSources(clone, github, repository, log) : api),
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

/** Null for a checkout that lacks commits or tags, since it would give a wrong range. */
async function historyOf(
  checkout: Clone,
  github: GitHub,
  api: History,
  { sha, payload }: WorkflowEvent,
): Promise<History | null> {
  if (checkout.shallow) return null
  const clone = cloneHistory(checkout.git, payload.repository?.default_branch)
  const [local, remote, [head]] = await Promise.all([
    clone.tags(),
    listTagsAtOnce(github),
    clone.resolve([sha]),
  ])
  // Where GitHub has too many tags to list at once, the checkout's are taken.
  const tags = remote ?? local
  const held = new Set(local)
  if (!head || (remote === null && local.length < 2) || !tags.every((tag) => held.has(tag))) return null
  return { ...(checkout.partial ? withContentsFrom(api, clone) : clone), tags: () => Promise.resolve(tags) }
}
