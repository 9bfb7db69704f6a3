import type { Drafted } from '../commands/draft.ts'
import { printTitle } from '../markdown/print.ts'
import { printExplanation } from '../render/explanation.ts'
import { printLink } from '../render/references.ts'

/** With the longest notes, this many rows a table still fit the runner's limit. */
const MOST_ROWS = 400

const OUTCOMES = {
  created: 'The draft was created.',
  updated: 'The draft was updated.',
  unchanged: 'The draft was up to date.',
  skipped: 'Nothing was written.',
  previewed: 'This was a dry run, so nothing was written.',
}

/** The job summary: what was done, the notes, and the reasons. */
export function draftSummary(drafted: Drafted): string {
  const { notes, saved, refusal } = drafted
  const outcome = [
    OUTCOMES[saved.status],
    refusal && printTitle(refusal.message),
    saved.release && printLink('Open the release', saved.release.url),
  ]
  return [
    `# ${printTitle(notes.release.tag)}`,
    outcome.filter(Boolean).join(' '),
    '---',
    saved.body,
    '---',
    '## Before you publish',
    printExplanation({ ...drafted, added: saved.added, links: 'full', mostRows: MOST_ROWS }),
  ].join('\n\n')
}
