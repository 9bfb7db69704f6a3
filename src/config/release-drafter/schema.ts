import * as z from 'zod'
import { listOf } from '../schema/fields.ts'

const text = z.string().optional()
const texts = listOf(z.string()).optional()
const mode = z.enum(['any', 'all', 'only', 'exactly']).optional()
const step = z.enum(['major', 'minor', 'patch']).optional()
const labelled = z.strictObject({ label: texts, labels: texts }).optional()

const conventional = z.strictObject({
  type: texts,
  types: texts,
  scope: texts,
  scopes: texts,
  breaking: z.boolean().optional(),
})

const condition = z.strictObject({
  label: texts,
  labels: texts,
  'labels-mode': mode,
  path: texts,
  paths: texts,
  'paths-mode': mode,
  conventional: z.union([z.boolean(), conventional]).optional(),
})

const category = z.strictObject({
  type: z.enum(['changelog', 'pre-include', 'pre-exclude', 'version-resolver']).default('changelog'),
  title: text,
  when: listOf(condition).optional(),
  label: texts,
  labels: texts,
  exclusive: z.boolean().optional(),
  'collapse-after': z.number().optional(),
  'semver-increment': step,
})

const parent = z.strictObject({
  from: z.string(),
  strategy: z.record(z.string(), z.enum(['override', 'append', 'prepend'])).optional(),
})

/** The keys that we honour. None has a default here, since a missing one is inherited through `_extends`. */
export const drafterSchema = z.strictObject({
  _extends: z.union([z.string(), parent]).optional(),
  template: text,
  header: text,
  footer: text,
  'name-template': text,
  'tag-template': text,
  'tag-prefix': text,
  'version-template': text,
  'category-template': text,
  'change-template': text,
  'change-author-template': text,
  'change-authors-separator': text,
  'change-authors-final-separator': text,
  // Titles are escaped whatever this lists.
  'change-title-escapes': z.unknown().optional(),
  'no-changes-template': text,
  'new-contributor-template': text,
  'no-new-contributor-template': text,
  'no-contributors-template': text,
  'exclude-contributors': texts,
  categories: listOf(category).optional(),
  replacers: listOf(
    z.strictObject({ search: z.string().default(''), replace: z.string().default('') }),
  ).optional(),
  'sort-by': z.enum(['merged_at', 'title']).optional(),
  'sort-direction': z.enum(['ascending', 'descending']).optional(),
  autolabeler: listOf(
    z.strictObject({ label: texts, files: texts, branch: texts, title: texts, body: texts }),
  ).optional(),
  'exclude-labels': texts,
  'include-labels': texts,
  'exclude-paths': texts,
  'include-paths': texts,
  'version-resolver': z
    .strictObject({ major: labelled, minor: labelled, patch: labelled, default: step })
    .optional(),
})

export type DrafterFile = z.output<typeof drafterSchema>
export type FileCategory = z.output<typeof category>
export type Condition = z.output<typeof condition>
