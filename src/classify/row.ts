import * as z from 'zod'
import { MAX_SCANNED_LENGTH, type Change } from '../model/change.ts'
import { toLf } from '../text/decode.ts'

/** A change as one line of JSON, for `draftwright classify` and for training. Other keys are ignored. */
export const rowSchema = z.object({
  title: z.string(),
  body: z.string().nullish(),
  pr: z.number().nullish(),
  bot: z.string().nullish(),
  labels: z.array(z.string()).nullish(),
  branch: z.string().nullish(),
  files: z
    .array(
      z.object({
        path: z.string(),
        status: z.enum(['added', 'modified', 'removed', 'renamed']).default('modified'),
      }),
    )
    .nullish(),
  fileCount: z.number().nullish(),
})

export function rowToChange(row: z.output<typeof rowSchema>): Change {
  const login = row.bot?.replace(/\[bot\]$/, '')
  return {
    id: '',
    pr: row.pr ?? null,
    sha: '',
    commits: [],
    title: row.title,
    body: toLf(row.body ?? '').slice(0, MAX_SCANNED_LENGTH),
    messages: [],
    labels: row.labels ?? [],
    branch: row.branch ?? null,
    baseBranch: null,
    authors: login ? [{ login, name: login, bot: true }] : [],
    reviewers: [],
    closes: [],
    reactions: 0,
    files: row.files ?? null,
    fileCount: row.fileCount ?? row.files?.length ?? 0,
    mergedAt: '',
    backport: null,
    leftOut: null,
    alreadyShipped: false,
    joins: null,
  }
}
