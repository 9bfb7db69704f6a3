import { patternText, texts } from './fields.ts'

/** The draft that the notes go into. */
export const draftKeys = {
  placeholder: patternText
    .optional()
    .describe(
      "Text, or a `/pattern/`, in someone else's draft that the notes replace, as `<!-- draftwright -->` does.",
    ),
  assets: texts
    .default([])
    .describe('Files that the draft should have: globs, with `{{version}}` and `{{tag}}` filled in.'),
}
