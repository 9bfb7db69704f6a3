import * as z from 'zod'

/** A list, for which a single value will do. */
export const listOf = <Item extends z.ZodType>(item: Item) =>
  z.preprocess((value): unknown => (Array.isArray(value) ? value : [value]), z.array(item))

export const text = z.string().trim().min(1)

export const texts = listOf(text)
