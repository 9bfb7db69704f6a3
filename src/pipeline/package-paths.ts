import { UnknownRevisionError, type History } from '../history/history.ts'
import { folderCandidates, pickPackageFolder, packageNameOf } from '../manifests/package-folder.ts'
import { isFullSha } from '../model/history.ts'
import { decodeText } from '../text/decode.ts'
import { memoize } from '../text/promises.ts'
import type { Project } from './project.ts'

/** The globs that a tag prefix's releases ship: the config's, else its package's folder. Empty where there is neither. */
export async function packagePaths(project: Project, prefix: string, head: string): Promise<string[]> {
  const { history, log, repository } = project
  const { packages } = await project.config()
  const name = packageNameOf(prefix)
  const configured = Object.entries(packages).find(([key]) => packageNameOf(key) === name)
  if (configured || name === '') return configured?.[1] ?? []

  const { names, folders } = await surveyPackages(history, head)
  const folder = pickPackageFolder(name, names, folders, repository?.name ?? null)
  log.info(
    folder
      ? `Listing only what touches ${folder}, the folder of ${name}.`
      : `No folder is the package ${name}, so nothing is filtered.`,
  )
  return folder ? [folder.replace(/[*?[\]{}()!]/g, '\\$&')] : []
}

/** The folder that holds the package's manifests and changelog: that of its first glob. Empty for the root. */
export function packageFolder(prefix: string, globs: string[]): string {
  if (packageNameOf(prefix) === '') return ''
  const glob = globs.find((each) => !each.startsWith('!')) ?? ''
  return glob.replace(/^\.?\//, '').replace(/(?:^|\/)[^/]*[*?{].*$|\/$/, '')
}

interface Packages {
  /** What each manifest calls its package, by path. */
  names: Map<string, string | null>
  folders: string[]
}

/** `prepare` asks for every package of a monorepo in turn. */
const surveys = new WeakMap<History, (head: string) => Promise<Packages>>()

function surveyPackages(history: History, head: string): Promise<Packages> {
  const survey = surveys.get(history) ?? memoize((sha: string) => readPackages(history, sha))
  surveys.set(history, survey)
  return survey(head)
}

async function readPackages(history: History, revision: string): Promise<Packages> {
  const [head] = isFullSha(revision) ? [revision] : await history.resolve([revision])
  if (!head) throw new UnknownRevisionError(revision)
  const { manifests, folders } = folderCandidates(await history.listFiles(head))
  const [contents, { packageName }] = await Promise.all([
    history.readFiles(head, manifests),
    import('../manifests/manifest.ts'),
  ])
  return {
    folders,
    names: new Map([...contents].map(([path, bytes]) => [path, packageName(path, decodeText(bytes).text)])),
  }
}
