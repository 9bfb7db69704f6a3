import * as z from 'zod'
import { patternMistake } from '../pattern.ts'

/** A list, for which a single value will do. */
export const listOf = <Item extends z.ZodType>(item: Item) =>
  z.preprocess((value): unknown => (Array.isArray(value) ? value : [value]), z.array(item))

export const text = z.string().trim().min(1)

export const texts = listOf(text)

/** Plain text or a `/pattern/flags`, for `pattern.ts`. */
export const patternText = z
  .string()
  .trim()
  .min(1)
  .superRefine((source, context) => {
    const message = patternMistake(source)
    if (message !== null) context.addIssue({ code: 'custom', message })
  })
