import { existsSync, readFileSync } from 'node:fs'
import { DraftwrightError } from '../model/errors.ts'

/** What we read of GitHub's webhook payloads. Each event has only some of it. */
interface Payload {
  action?: string
  deleted?: boolean
  inputs?: { version?: unknown } | null
  repository?: { default_branch?: string }
  release?: { id: number; tag_name: string; target_commitish?: string }
  workflow_run?: {
    event: string
    conclusion: string | null
    head_branch: string | null
    head_sha: string
    head_repository: { full_name: string } | null
  }
}

export interface WorkflowEvent {
  name: string
  payload: Payload
  repository: string
  ref: string
  sha: string
}

export function readEvent(): WorkflowEvent {
  const { GITHUB_EVENT_NAME: name = '', GITHUB_EVENT_PATH: path, GITHUB_REPOSITORY: repository } = process.env
  const { GITHUB_REF: ref = '', GITHUB_SHA: sha = '' } = process.env
  if (!repository) {
    throw new DraftwrightError(
      'GITHUB_REPOSITORY is not set. Outside a workflow, run "draftwright preview" instead.',
    )
  }
  const payload = path && existsSync(path) ? (JSON.parse(readFileSync(path, 'utf8')) as Payload) : {}
  return { name, payload, repository, ref, sha }
}

export const branchOf = (ref: string): string | null => /^refs\/heads\/(.+)/.exec(ref)?.[1] ?? null

export const tagOf = (ref: string): string | null => /^refs\/tags\/(.+)/.exec(ref)?.[1] ?? null

/** What someone typed for `version` when they started the workflow by hand. */
export function dispatchedVersion({ payload }: WorkflowEvent): string | undefined {
  const version = payload.inputs?.version
  return typeof version === 'string' && version.trim() !== '' ? version.trim() : undefined
}
