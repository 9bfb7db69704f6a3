import type { Drafted } from '../commands/draft.ts'
import { escapeHtml } from '../markdown/escape.ts'
import { printTitle } from '../markdown/print.ts'
import { isListed } from '../model/change.ts'
import { explain, printList, type Table } from '../render/explanation.ts'
import { printLink } from '../render/references.ts'
import { foldOpening } from '../render/section.ts'
import { unique } from '../text/collections.ts'
import { logged } from './runner.ts'

/** With the longest notes, this many rows a table still fit the runner's limit. */
const MOST_ROWS = 400
const MOST_OPEN_ROWS = 10

export const OUTCOMES = {
  created: 'The draft was created.',
  updated: 'The draft was updated.',
  unchanged: 'The draft was up to date.',
  skipped: 'Nothing was written.',
  previewed: 'This was a dry run, so nothing was written.',
}

/** The job summary: what needs attention, what the run did, the notes, and the reasons. */
export function draftSummary(drafted: Drafted): string {
  const { notes, saved, refusal } = drafted
  const { facts, guesses, details } = explain({
    ...drafted,
    added: isFirstRun(drafted) ? [] : saved.added,
    links: 'full',
    mostRows: MOST_ROWS,
  })
  // A check that found something has logged a warning.
  const warnings = printMessages([...(refusal ? [refusal.message] : []), ...logged.warnings])
  const attention = [printList(warnings), ...guesses.map(printTable)].filter(Boolean)
  const link = saved.release ? ` ${printLink('Open the release', saved.release.url)}` : ''
  return [
    `# ${printTitle(notes.release.tag)}`,
    ...(attention.length > 0 ? ['## Needs your attention', ...attention] : []),
    '## What this run did',
    OUTCOMES[saved.status] + link,
    printList([...facts, ...printMessages([...logged.notices, ...logged.decisions])]),
    '---',
    saved.body,
    '---',
    '## Details',
    ...details.map(printTable),
  ].join('\n\n')
}

/** A first run may also find a draft that a person or another tool began. */
function isFirstRun({ notes, saved }: Drafted): boolean {
  const added = new Set(saved.added)
  return saved.status === 'created' || notes.release.changes.filter(isListed).every(({ id }) => added.has(id))
}

const printMessages = (messages: string[]): string[] => unique(messages).map((message) => printTitle(message))

const printTable = ({ title, rows, markdown }: Table): string =>
  rows > MOST_OPEN_ROWS
    ? `${foldOpening(escapeHtml(title))}\n\n${markdown}\n\n</details>`
    : `### ${title}\n\n${markdown}`
