import type { Config } from '../config/config.ts'
import type { Document } from '../model/document.ts'
import type { Release } from '../model/release.ts'
import type { ReleaseSummary } from './read.ts'

/** What decides which draft is this run's. */
export interface DraftTarget {
  release: Release
  config: Config
  /** The releases as they were when the run began. */
  releases: ReleaseSummary[]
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
  document: Document
  /** The language-model editor's, to be stored for the next run. */
  memory: string | null
  create: boolean
  updatePublished: boolean
  dryRun: boolean
}
