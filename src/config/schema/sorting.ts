import * as z from 'zod'
import { CATEGORIES } from '../../model/category.ts'
import { listOf, patternText, text, texts } from './fields.ts'

const meaning = z.enum([...CATEGORIES, 'breaking', 'skip'])

const ticket = z.strictObject({
  key: z
    .string()
    .trim()
    .regex(
      /^[A-Za-z](?:\w|-[A-Za-z])*$/,
      'Give only the part before the hyphen and the number: SHOP finds SHOP-41.',
    )
    .describe('The part before the number: `SHOP` finds `SHOP-41`.'),
  url: z
    .string()
    .trim()
    .regex(/^https?:\/\/\S+$/, 'Give a whole address, starting with https:// and with no spaces.')
    .regex(
      /(?<!\{)\{id\}/,
      "Put {id} where the ticket's id goes, as in https://tracker.example.com/browse/{id}.",
    )
    .describe('The address of a ticket, with `{id}` in place of `SHOP-41`.'),
})

/** Which changes are listed, and what each is. */
export const sortingKeys = {
  exclude: z
    .strictObject({
      labels: texts.default([]).describe('Changes with one of these labels.'),
      authors: texts.default([]).describe('Changes by these logins, with or without `[bot]`.'),
      titles: listOf(patternText)
        .default([])
        .describe('Changes whose title holds this text, or matches this `/pattern/`.'),
      paths: texts.default([]).describe('Changes that touch nothing but these globs.'),
    })
    .prefault({})
    .describe('Changes to leave out.'),
  labels: z
    .record(text, meaning)
    .default({})
    .describe('More labels: each names a category, `breaking` or `skip`.'),
  scopes: z.record(text, meaning).default({}).describe('Scopes of title prefixes, mapped in the same way.'),
  'written-notes': z
    .boolean()
    .default(true)
    .describe("Reads this release's changelog section, changelog lines and fragments."),
  learn: z.boolean().default(true).describe('Learns categories and headings from earlier releases.'),
  packages: z
    .record(z.string(), texts)
    .default({})
    .describe('Tag prefixes, each with the globs that its releases ship.'),
  tickets: listOf(ticket).default([]).describe('Ticket keys to find and link.'),
}
