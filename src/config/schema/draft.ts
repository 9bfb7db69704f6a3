import { listOf, patternText } from './fields.ts'
import { template } from './template.ts'

/** The draft that the notes go into. */
export const draftKeys = {
  placeholder: patternText
    .optional()
    .describe(
      "Text, or a `/pattern/`, in someone else's draft that the notes replace, as `<!-- draftwright -->` does.",
    ),
  assets: listOf(template(['version', 'tag']).min(1))
    .default([])
    .describe('Files that the draft should have: globs, with `{{version}}` and `{{tag}}` filled in.'),
}
