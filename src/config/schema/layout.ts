import * as z from 'zod'
import { CATEGORIES } from '../../model/category.ts'
import { listOf, text, texts } from './fields.ts'

const section = z.strictObject({
  title: text.describe('The heading.'),
  categories: listOf(z.enum([...CATEGORIES, 'breaking']))
    .default([])
    .describe('Takes changes of these categories.'),
  labels: texts.default([]).describe('Takes changes with one of these labels.'),
  paths: texts.default([]).describe('Takes changes that touch one of these globs.'),
  folded: z.boolean().default(false).describe('Shows the entries only on a click.'),
  hidden: z.boolean().default(false).describe('Leaves its changes out.'),
})

/** How the notes look. */
export const layoutKeys = {
  sections: listOf(section)
    .default([])
    .describe('Your own sections. The first match wins; what none takes goes to its default section.'),
  components: z
    .record(text, text)
    .default({})
    .describe('Paths, each with a name to group entries under. The longest match wins.'),
  credit: z
    .strictObject({
      authors: z.boolean().default(true).describe('Name the authors in each entry.'),
      newcomers: z.boolean().default(true).describe('Greet first contributions.'),
      reporters: z.boolean().default(true).describe('Thank those who reported the closed issues.'),
      reviewers: z.boolean().default(false).describe('Thank reviewers.'),
      exclude: texts.default([]).describe('Logins never to credit.'),
    })
    .prefault({})
    .describe('Who is thanked.'),
  name: text.optional().describe("A template for the release's name. The default is the tag."),
  header: z.string().optional().describe('A template for text above the notes.'),
  footer: z.string().optional().describe('A template for text below the notes.'),
  templates: z
    .strictObject({ entry: text.optional().describe('A template for each entry.') })
    .prefault({})
    .describe('Templates for parts of the notes.'),
  'github-notes': z.boolean().default(false).describe("Appends GitHub's own generated notes."),
}
