import * as z from 'zod'
import { listOf, patternText } from './fields.ts'
import { template } from './template.ts'

/** The draft that the notes go into. */
export const draftKeys = {
  placeholder: patternText
    .optional()
    .describe(
      "Text, or a `/pattern/`, in someone else's draft that the notes replace, as `<!-- draftwright -->` does.",
    ),
  placement: z
    .enum(['below', 'above', 'opening-above'])
    .default('below')
    .describe(
      "Where the notes go in someone else's draft that has no placeholder. With `opening-above`, only the language model's opening is written, above their text.",
    ),
  assets: listOf(template(['version', 'tag']).min(1))
    .default([])
    .describe('Files that the draft should have: globs, with `{{version}}` and `{{tag}}` filled in.'),
}
