import { folderCandidates, pickPackageFolder, packageNameOf } from '../manifests/package-folder.ts'
import { decodeText } from '../text/decode.ts'
import type { Project } from './project.ts'

/** The globs that a tag prefix's releases ship: the config's, else its package's folder. Empty where there is neither. */
export async function packagePaths(project: Project, prefix: string, head: string): Promise<string[]> {
  const { history, log, repository } = project
  const { packages } = await project.config
  const name = packageNameOf(prefix)
  const configured = Object.entries(packages).find(([key]) => packageNameOf(key) === name)
  if (configured || name === '') return configured?.[1] ?? []

  const { manifests, folders } = folderCandidates(await history.listFiles(head))
  const [contents, { packageName }] = await Promise.all([
    history.readFiles(head, manifests),
    import('../manifests/manifest.ts'),
  ])
  const names = new Map(
    [...contents].map(([path, bytes]) => [path, packageName(path, decodeText(bytes).text)]),
  )
  const folder = pickPackageFolder(name, names, folders, repository?.name ?? null)
  log.info(
    folder
      ? `Listing only what touches ${folder}, the folder of ${name}.`
      : `No folder is the package ${name}, so nothing is filtered.`,
  )
  return folder ? [folder.replace(/[*?[\]{}()!]/g, '\\$&')] : []
}
