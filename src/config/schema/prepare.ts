import * as z from 'zod'
import { listOf, text, texts } from './fields.ts'

const versionFile = z.preprocess(
  (value): unknown => (typeof value === 'string' ? { path: value } : value),
  z.strictObject({
    path: text.describe('A path or a glob. With `!` in front, files to leave alone.'),
    pattern: text
      .refine(
        (pattern) => pattern.split('{{version}}').length === 2,
        'Put {{version}} once where the version stands, as in "widget@{{version}}".',
      )
      .optional()
      .describe('The text around the version, with `{{version}}` in its place. Known formats need none.'),
  }),
)

/** The files that `prepare` edits, and its pull request. */
export const prepareKeys = {
  prepare: z
    .strictObject({
      'version-files': listOf(versionFile)
        .default([])
        .describe('Files that hold the version, beside those that are found.'),
      changelog: z
        .union(
          [text, z.boolean()],
          'Give the path of a Markdown or reStructuredText file, or false for none.',
        )
        .default(true)
        .describe("The changelog's path within each package's folder, or `false` for none. `true` finds it."),
      'insert-before': text
        .optional()
        .describe(
          'The heading of the changelog that a new release goes above. Unreleased is then left alone.',
        ),
      pages: text
        .refine(
          (path) =>
            /\{\{(?:version|tag)\}\}/.test(path) &&
            !path.replace(/\{\{(?:version|tag)\}\}/g, '').includes('{{'),
          'Use {{version}} or {{tag}} and no other variable, as in docs/releases/{{version}}.md.',
        )
        .optional()
        .describe(
          "The path of a page for each release within each package's folder, with `{{version}}` or `{{tag}}`.",
        ),
      checklist: texts.default([]).describe("More items for the release pull request's checklist."),
    })
    .prefault({})
    .describe('What `prepare` edits.'),
}
