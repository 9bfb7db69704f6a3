import type { ConfigFiles } from '../config/files.ts'
import { loadConfig } from '../config/load.ts'
import type { GitHub } from '../github/client.ts'
import { GitHubError, ifTooComplex } from '../github/errors.ts'
import { readFiles } from '../github/files.ts'
import { MissingRepositoryError } from '../github/lookup.ts'
import { readFromDisk } from '../history/disk.ts'
import { apiSources } from '../history/sources.ts'
import { HistoryError, UsageError } from '../model/errors.ts'
import { fullName } from '../model/repository.ts'
import { listReleases } from '../releases/read.ts'
import { lazy } from '../text/memoize.ts'
import type { Project } from './project.ts'

/** One request's worth. */
const LISTED_RELEASES = 100

export interface Opening extends Pick<
  Project,
  'repository' | 'history' | 'pulls' | 'github' | 'directory' | 'head' | 'setting' | 'log'
> {
  /** The config file, where one was named. */
  configPath?: string | undefined
  /** The work tree may be a sparse checkout, so a config file that it lacks is looked for in the history too. */
  partialWorkTree?: boolean
}

export function openProject({ configPath, partialWorkTree = false, ...opening }: Opening): Project {
  const { repository, history, github, directory, head, setting, log } = opening
  const files: ConfigFiles = {
    repository,
    async read(paths) {
      const onDisk = await readFromDisk(directory, paths)
      const isFinal = onDisk.size > 0 || (directory !== null && !partialWorkTree)
      return isFinal ? onDisk : history.readFiles(head.sha, paths)
    },
    readFrom: (name, ref, paths) =>
      ifTooComplex(readElsewhere(github, name, ref, paths), (error) => {
        log.warn(`A config in ${name} could not be looked for, so none is used. ${error.message}`)
        return new Map<string, Uint8Array>()
      }),
  }
  return {
    ...opening,
    config: lazy(() => loadConfig(files, configPath, log)),
    releases: lazy(async () =>
      github
        ? ifTooComplex(listReleases(github, LISTED_RELEASES), () => {
            log.warn(
              'GitHub could not list the releases, so nothing is learnt from them, and a rolling draft is not taken over.',
            )
            return []
          })
        : [],
    ),
    openOther: async (name) => {
      if (!github)
        throw new UsageError(`Reading ${name} takes GitHub's API. Set GH_TOKEN, and leave out --offline.`)
      return openRemoteProject(github.other(name), { setting, log })
    },
  }
}

/** Opens a repository at the tip of its default branch, through the API alone. */
export async function openRemoteProject(
  github: GitHub,
  rest: Pick<Opening, 'setting' | 'log'>,
): Promise<Project> {
  const { history, pulls } = apiSources(github, rest.log)
  const [branch, [sha]] = await Promise.all([history.defaultBranch(), history.resolve(['HEAD'])])
  if (!sha) throw new HistoryError(`${fullName(github.repository)} has no commits yet.`)
  return openProject({
    ...rest,
    repository: github.repository,
    history,
    pulls,
    github,
    directory: null,
    head: { sha, branch },
  })
}

async function readElsewhere(
  github: GitHub | null,
  name: string,
  ref: string | null,
  paths: string[],
): Promise<Map<string, Uint8Array>> {
  try {
    return github ? await readFiles(github.other(name), ref ?? 'HEAD', paths) : new Map()
  } catch (error) {
    // A workflow's token is not meant for other repositories, so being refused one is as good as its absence.
    if (error instanceof MissingRepositoryError || (error instanceof GitHubError && error.kind === 'refused'))
      return new Map()
    throw error
  }
}
