import * as z from 'zod'
import { CATEGORIES } from '../../model/category.ts'
import { listOf, text, texts } from './fields.ts'

const meaning = z.enum([...CATEGORIES, 'breaking', 'skip'])

/** Which changes are listed, and what each is. */
export const sortingKeys = {
  exclude: z
    .strictObject({
      labels: texts.default([]).describe('Changes with one of these labels.'),
      authors: texts.default([]).describe('Changes by these logins, with or without `[bot]`.'),
      titles: texts.default([]).describe('Changes whose title holds this text, or matches this `/pattern/`.'),
      paths: texts.default([]).describe('Changes that touch nothing but these globs.'),
    })
    .prefault({})
    .describe('Changes to leave out.'),
  labels: z
    .record(text, meaning)
    .default({})
    .describe('More labels: each names a category, `breaking` or `skip`.'),
  scopes: z.record(text, meaning).default({}).describe('Scopes of title prefixes, mapped in the same way.'),
  packages: z
    .record(text, texts)
    .default({})
    .describe('Tag prefixes, each with the globs that its releases ship.'),
  tickets: listOf(
    z.strictObject({
      key: text.describe('The part before the number: `SHOP` finds `SHOP-41`.'),
      url: text.describe('The address of a ticket, with `{id}` in place of `SHOP-41`.'),
    }),
  )
    .default([])
    .describe('Ticket keys to find and link.'),
}
