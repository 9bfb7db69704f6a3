import * as z from 'zod'
import { CATEGORIES } from '../../model/category.ts'
import { listOf, text, texts } from './fields.ts'
import { ENTRY_VARIABLES, RELEASE_VARIABLES, template } from './template.ts'

const section = z.strictObject({
  title: text.describe('The heading.'),
  categories: listOf(z.enum([...CATEGORIES, 'breaking']))
    .default([])
    .describe('Takes changes of these categories.'),
  labels: texts.default([]).describe('Takes changes with one of these labels. `*` takes all that are left.'),
  paths: texts.default([]).describe('Takes changes that touch one of these globs.'),
  exclude: z
    .strictObject({
      labels: texts.default([]).describe('Changes with one of these labels.'),
      authors: texts.default([]).describe('Changes by these logins, with or without `[bot]`.'),
    })
    .prefault({})
    .describe('Changes that this section leaves to the next.'),
  folded: z.boolean().default(false).describe('Shows the entries only on a click.'),
  hidden: z.boolean().default(false).describe('Leaves its changes out, unless they are breaking.'),
})

/** How the notes look. */
export const layoutKeys = {
  sections: listOf(section)
    .default([])
    .describe(
      'Your own sections. The first match wins. A change that matches none goes to its default section.',
    ),
  components: z
    .record(text, text)
    .default({})
    .describe('Paths, each with a name to group entries under. The longest match wins.'),
  fold: z
    .strictObject({
      docs: z.boolean().default(true).describe('Documentation, unless the release has nothing else to show.'),
      minor: z
        .boolean()
        .default(true)
        .describe('Changes that users hardly see, such as typos, translations and bookkeeping.'),
      'long-sections': z
        .boolean()
        .default(true)
        .describe(
          'The less important entries of a section with more than 60, which is also grouped by area.',
        ),
    })
    .prefault({})
    .describe('What is shown only after a click. Your own sections are not affected.'),
  join: z
    .boolean()
    .default(true)
    .describe(
      'Gives one entry to pull requests with one title, to translations, and to the commits of a ticket.',
    ),
  credit: z
    .strictObject({
      authors: z.boolean().default(true).describe('Name the authors in each entry.'),
      repeat: z.boolean().default(false).describe('Name the author in each entry even if there is only one.'),
      newcomers: z.boolean().default(true).describe('Greet first contributions.'),
      reporters: z.boolean().default(true).describe('Thank those who reported the closed issues.'),
      reviewers: z.boolean().default(false).describe('Thank reviewers.'),
      exclude: texts.default([]).describe('Logins or names never to credit.'),
    })
    .prefault({})
    .describe('Who is thanked.'),
  show: z
    .strictObject({
      opening: z.boolean().default(true).describe('The sentence that counts the changes.'),
      'first-release': z
        .boolean()
        .default(true)
        .describe('A first release says that it is the first, and folds its fixes.'),
      'other-changes': z.boolean().default(true).describe('The heading above the folded sections.'),
      references: z.boolean().default(true).describe('Numbers, SHAs and tickets in each entry.'),
      contributors: z.boolean().default(true).describe('The Contributors section.'),
      'compare-link': z.boolean().default(true).describe('The link to the full changelog.'),
    })
    .prefault({})
    .describe('Parts of the notes that can be turned off.'),
  name: template(RELEASE_VARIABLES)
    .optional()
    .describe("A template for the release's name. The default is the tag."),
  header: template(RELEASE_VARIABLES).optional().describe('A template for text above the notes.'),
  footer: template(RELEASE_VARIABLES).optional().describe('A template for text below the notes.'),
  templates: z
    .strictObject({
      entry: template([...ENTRY_VARIABLES, ...RELEASE_VARIABLES])
        .min(1)
        .optional()
        .describe('A template for each entry.'),
      heading: template(['title'])
        .min(1)
        .optional()
        .describe("A template for each section's heading. The default is `## {{title}}`."),
    })
    .prefault({})
    .describe('Templates for parts of the notes.'),
  'github-notes': z.boolean().default(false).describe("Appends GitHub's own generated notes."),
}
