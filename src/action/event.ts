import { existsSync, readFileSync } from 'node:fs'
import * as z from 'zod'
import { DraftwrightError } from '../model/errors.ts'

/** Payloads differ by event, and a part that is not as expected is as good as absent. */
const part = <Type extends z.ZodType>(type: Type) => type.optional().catch(undefined)

const payloadSchema = z.looseObject({
  action: part(z.string()),
  deleted: part(z.boolean()),
  inputs: part(z.looseObject({ version: part(z.string()) })),
  repository: part(z.looseObject({ default_branch: part(z.string()) })),
  release: part(z.looseObject({ id: z.number(), tag_name: z.string(), target_commitish: part(z.string()) })),
  workflow_run: part(
    z.looseObject({
      event: z.string(),
      conclusion: part(z.string()),
      head_branch: part(z.string()),
      head_sha: z.string(),
      head_repository: part(z.looseObject({ full_name: z.string() })),
    }),
  ),
})

export interface WorkflowEvent {
  name: string
  payload: z.output<typeof payloadSchema>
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
  const payload: unknown = path && existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : {}
  return { name, payload: payloadSchema.parse(payload), repository, ref, sha }
}

export const branchOf = (ref: string): string | null => /^refs\/heads\/(.+)/.exec(ref)?.[1] ?? null
