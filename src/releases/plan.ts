import type { Config } from '../config/config.ts'
import type { Document } from '../model/document.ts'
import type { Release } from '../model/release.ts'
import type { ReleaseSummary } from './read.ts'

/** What decides which draft is this run's. */
export interface DraftTarget {
  release: Release
  config: Config
  defaultBranch: string
  /** All git tags. */
  tags: string[]
  /** A branch push, which keeps a rolling draft. */
  rolling: boolean
  /** The run's branch, if it has one. */
  branch: string | null
  /** From a `release` event. */
  releaseId: number | null
}

export interface SavePlan extends DraftTarget {
  name: string
  /** Not needed before the first look at the releases is back. */
  document: () => Document
  /** The language-model editor's, to be stored for the next run. */
  memory: string | null
  survey: ReleaseList
  create: boolean
  updatePublished: boolean
  dryRun: boolean
  branchContains: (branch: string, sha: string) => Promise<boolean>
}

/** The releases as they were when the run began. */
export interface ReleaseList {
  releases: ReleaseSummary[]
}
