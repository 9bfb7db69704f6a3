import { loadExtra } from '../extras/load.ts'
import { parseRemote } from '../history/git/remote.ts'
import { DraftwrightError, HistoryError } from '../model/errors.ts'
import type { Prose } from '../model/prose.ts'
import type { Release } from '../model/release.ts'
import { fullName, type Repository } from '../model/repository.ts'
import { pathMatcher } from '../text/globs.ts'
import { parseTag, tagRef } from '../versions/tag.ts'
import { collectChanges } from './collect-changes.ts'
import { packagePaths } from './package-paths.ts'
import type { Project } from './project.ts'

interface Move {
  path: string
  url: string
  base: string
  head: string
}

/** A passage for each GitHub submodule that the release moves within its package, if the config asks for them. */
export async function submoduleProse(project: Project, release: Release): Promise<Prose[]> {
  if (!(await project.config()).submodules || release.previousTag === null) return []
  const moves = await findMoves(project, release.previousTag, release.head)
  const own = moves.length > 0 ? await withinPackage(project, release, moves) : []
  const passages = await Promise.all(own.map((move) => describeMove(project, move)))
  return passages.filter((passage) => passage !== null)
}

async function withinPackage(project: Project, { tag, head }: Release, moves: Move[]): Promise<Move[]> {
  const quiet = { ...project, log: { ...project.log, info: () => undefined } }
  const globs = await packagePaths(quiet, parseTag(tag)?.prefix ?? '', head)
  const matches = pathMatcher(globs)
  return globs.length > 0 ? moves.filter(({ path }) => matches(path)) : moves
}

/** One that was added or removed has no range. */
async function findMoves({ history }: Project, previous: string, head: string): Promise<Move[]> {
  const [tagged] = await history.resolve([tagRef(previous)])
  const [before, after] = await Promise.all([
    history.submodules(tagged ?? previous),
    history.submodules(head),
  ])
  return [...after].flatMap(([path, { sha, url }]) => {
    const base = before.get(path)?.sha
    return base && base !== sha ? [{ path, url, base, head: sha }] : []
  })
}

async function describeMove(project: Project, { path, url, base, head }: Move): Promise<Prose | null> {
  const { github, log } = project
  if (!github) {
    log.warn(
      `The submodule ${path} moved, but its changes can be listed only through GitHub's API. Set GH_TOKEN.`,
    )
    return null
  }
  const repository = neighbourAt(url, github.repository)
  if (!repository) {
    log.info(`The submodule ${path} is not on this GitHub, so its changes are not listed.`)
    return null
  }
  try {
    // Its config may be a stranger's, which must not decide what leaves this project's trackers.
    const other = { ...(await project.openOther(fullName(repository))), setting: () => undefined }
    const [changes, config] = await Promise.all([collectChanges(other, { base, head }), other.config()])
    const { submodulePassage } = await loadExtra.submodules()
    return submodulePassage(path, { repository, base, head, changes }, config)
  } catch (error) {
    if (!(error instanceof DraftwrightError)) throw error
    throw new HistoryError(
      `The changes of the submodule ${path} could not be listed. ${error.message} Use a token that can read ${fullName(repository)}, or turn \`submodules\` off.`,
      { cause: error },
    )
  }
}

/** The repository at a submodule's address, if it is on the same server. Git reads `../lib.git` from the remote. */
function neighbourAt(url: string, home: Repository): Repository | null {
  const repository = parseRemote(/^\.\.?\//.test(url) ? new URL(url, `${home.url}/`).href : url, home.url)
  return repository && new URL(repository.url).host === new URL(home.url).host ? repository : null
}
