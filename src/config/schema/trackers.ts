import * as z from 'zod'
import { texts } from './fields.ts'

/** What is done with tickets. Addresses and credentials have no key here, so a repository's file cannot redirect them. */
export const trackersKeys = {
  trackers: z
    .strictObject({
      titles: z
        .boolean()
        .default(false)
        .describe(
          "Lets a ticket's title into the notes, as the wording of its entry. It is private otherwise.",
        ),
      group: z
        .enum(['parent', 'ticket', 'none'])
        .default('parent')
        .describe('Makes one entry of the changes under one parent issue, or under one ticket.'),
      'internal-labels': texts.default(['internal']).describe('Ticket labels that leave a change out.'),
      source: z
        .enum(['changes', 'parents'])
        .default('changes')
        .describe(
          'With `parents`, the notes list parent issues by their titles, and no change without a ticket.',
        ),
    })
    .prefault({})
    .describe('How Jira and Linear tickets shape the notes.'),
}
