import * as z from 'zod'
import { listOf, text, texts } from './fields.ts'

const language = text.regex(
  /^[a-z]{2,3}(?:-[A-Z][a-z]{3})?(?:-(?:[A-Z]{2}|\d{3}))?$/,
  'must be a language tag, such as `de`, `pt-BR` or `zh-Hant`',
)

/** What a language model writes. Its address, name and key have no key here, so a repository's file cannot set them. */
export const editorKeys = {
  editor: z
    .strictObject({
      write: listOf(z.enum(['highlights', 'entries', 'narrative', 'brief', 'categories']))
        .default(['highlights'])
        .describe('What the model writes. `categories` settles those that the sorting was unsure of.'),
      audience: z.enum(['developers', 'users']).default('developers').describe('Who it writes for.'),
      translations: listOf(language).default([]).describe('Languages to add a translation in, such as `de`.'),
      focus: text.optional().describe('What matters most to your readers.'),
      rules: texts.default([]).describe('House rules for the prose.'),
      budget: z
        .int()
        .min(1)
        .max(1000)
        .default(200)
        .describe('How many changes of a release the model reads, the most important first.'),
      'max-tokens': z
        .int()
        .min(256)
        .default(8192)
        .describe('The most tokens of each answer, reasoning included.'),
      timeout: z.number().positive().max(3600).default(60).describe('Seconds to wait for each answer.'),
    })
    .prefault({})
    .describe('The optional editor. It is off until `editor-model` names a model.'),
}
