import { CONFIG_PATHS } from '../../config/load.ts'
import type { Repository } from '../../model/repository.ts'
import type { Files } from '../prepare/plan.ts'
import { compareText } from '../../text/collections.ts'
import { readFamilies } from '../../versions/families.ts'
import type { VersionTag } from '../../versions/tag.ts'
import { findPackages, findVersionFiles, type Package, type VersionFile } from './packages.ts'
import { findReleaseWorkflows, type ReleaseWorkflow } from './release-workflows.ts'

interface Clone {
  files: Files
  tags: string[]
  /** Committed or not. */
  workflowPaths: string[]
  repository: Repository | null
  defaultBranch: string | null
}

/** How a clone makes its releases today. */
export interface Survey {
  /** The largest first. */
  families: { latest: VersionTag; size: number }[]
  packages: Package[]
  versionFiles: VersionFile[]
  workflows: ReleaseWorkflow[]
  /** The first is the one that is followed. */
  configPaths: string[]
  defaultBranch: string | null
}

export function surveyClone({ files, tags, workflowPaths, repository, defaultBranch }: Clone): Survey {
  const families = [...readFamilies(tags).values()]
    .flatMap((family) => family.slice(0, 1).map((latest) => ({ latest, size: family.length })))
    .sort((a, b) => b.size - a.size || compareText(a.latest.name, b.latest.name))
  const versionFiles = findVersionFiles(files)
  const latestTags = families.map(({ latest }) => latest)
  return {
    families,
    packages: findPackages(latestTags, files, versionFiles, repository?.name ?? null),
    versionFiles,
    workflows: findReleaseWorkflows(workflowPaths, files),
    configPaths: CONFIG_PATHS.filter((path) => files.read(path) !== null),
    defaultBranch,
  }
}
