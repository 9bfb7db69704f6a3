import { CHECKS, type Verdicts } from '../checks/check.ts'
import { isListed, type ClassifiedChange } from '../model/change.ts'
import type { Release } from '../model/release.ts'
import { changesOf, isFurtherNote, type Notes, type Section } from '../notes/notes.ts'
import { groupBy } from '../text/collections.ts'
import { count, nameSome } from '../text/phrases.ts'
import { reasonFor } from './manifest.ts'
import { printTitle } from '../markdown/print.ts'
import { linker, type Linker, type LinkStyle } from './references.ts'

export interface Explanation {
  notes: Notes
  verdicts: Verdicts | null
  byModel: string[]
  /** The ids of the changes that are new since the last run. */
  added: string[]
  links: LinkStyle
  /** A longer table ends with a count of the rest. */
  mostRows: number
}

export interface Table {
  /** Plain text. */
  title: string
  rows: number
  markdown: string
}

/** The decisions behind the notes, as Markdown. A table with no rows is left out. */
interface Reasons {
  /** One line for each: the bump, what is new, and what a model wrote. */
  facts: string[]
  /** Changes that were classified on weak evidence. */
  guesses: Table[]
  /** The checks, who could review, and every change. */
  details: Table[]
}

const OUTCOMES = { passed: 'Passed', found: '**Found**', skipped: 'Skipped', unknown: '**Could not run**' }
const MOST_NAMED = 20

const cell = (text: string): string => printTitle(text, '|')

/** Every decision behind the notes, with its reason, as one text with nothing folded. */
export function printExplanation(explanation: Explanation): string {
  const { facts, guesses, details } = explain(explanation)
  const tables = [...guesses, ...details].flatMap(({ title, markdown }) => [`### ${title}`, markdown])
  return [printList([printRange(explanation.notes.release), ...facts]), ...tables].join('\n\n')
}

export const printList = (lines: string[]): string => lines.map((line) => `- ${line}`).join('\n')

export function explain(explanation: Explanation): Reasons {
  const { notes, verdicts, links, mostRows } = explanation
  const { release, sections } = notes
  const link = linker(release, links)
  const sectionOf = new Map<string, string>(
    sections.flatMap(({ title, entries }) =>
      entries
        .filter((entry) => !isFurtherNote(entry))
        .flatMap(changesOf)
        .map(({ id }) => [id, title]),
    ),
  )
  const row = (change: ClassifiedChange): string[] => [link.change(change.id), cell(change.title)]
  for (const { headings, changes } of release.writtenSection?.items.toReversed() ?? [])
    for (const id of changes) sectionOf.set(id, headings.at(-1) ?? 'The changelog')
  const placedRow = (change: ClassifiedChange): string[] => [
    ...row(change),
    cell(sectionOf.get(change.id) ?? ''),
    cell(reasonFor(change)),
  ]
  const table = <Item>(
    title: string,
    header: string[],
    items: Item[],
    cellsOf: (item: Item) => string[],
  ): Table[] => {
    const rows = items.slice(0, mostRows).map(cellsOf)
    const markdown = printTable(header, rows, items.length - rows.length)
    return items.length === 0 ? [] : [{ title, rows: items.length, markdown }]
  }
  const asGiven = (cells: string[]): string[] => cells

  const listed = release.changes.filter(isListed)
  const leftOut = release.changes.filter((change) => !isListed(change))
  const guessed = listed.filter(({ unsure, joins }) => unsure && joins === null)
  const checks = CHECKS.flatMap((name) => {
    const verdict = verdicts?.[name]
    return verdict
      ? [[`\`${name}\``, OUTCOMES[verdict.outcome], 'message' in verdict ? cell(verdict.message) : '']]
      : []
  })
  const reviewers = sections.flatMap((section) => reviewerRow(section, link))
  const columns = ['Change', 'Title', 'Section', 'Reason']
  return {
    facts: printFacts(explanation, link),
    guesses: table(`Worth a look (${guessed.length})`, columns, guessed, placedRow),
    details: [
      ...table('Checks', ['Check', 'Result', 'Detail'], checks, asGiven),
      ...table('Who could review', ['Section', 'Those who worked most on it'], reviewers, asGiven),
      ...table(`Left out (${leftOut.length})`, ['Change', 'Title', 'Reason'], leftOut, (change) => [
        ...row(change),
        cell(change.leftOut ?? ''),
      ]),
      ...table(`Included (${listed.length})`, columns, listed, placedRow),
    ],
  }
}

/** The job summary has this from the log. */
const printRange = ({ previousTag, previousReason }: Release): string =>
  previousTag === null
    ? `**Range:** all history, since ${previousReason}.`
    : `**Range:** from ${printTitle(`${previousTag}, since ${previousReason}`)}.`

function printFacts({ notes: { release }, added, byModel }: Explanation, link: Linker): string[] {
  const named = (ids: string[]): string => nameSome(ids.map(link.change), MOST_NAMED)
  return [
    `**Bump:** ${release.bump}${release.bumpedBy.length > 0 ? `, for ${named(release.bumpedBy)}` : ''}. ` +
      `That gives ${printTitle(release.nextVersion)}.`,
    ...(added.length > 0 ? [`**New since the last run:** ${named(added)}.`] : []),
    ...(byModel.length > 0
      ? [`**A model wrote:** ${printTitle(byModel.join('; '))}. Read it before you publish.`]
      : []),
  ]
}

function reviewerRow({ title, entries }: Section, link: Linker): string[][] {
  const people = entries.flatMap(changesOf).flatMap(({ authors, reviewers }) => [...authors, ...reviewers])
  const busiest = [
    ...groupBy(
      people.filter(({ bot }) => !bot),
      link.person,
    ),
  ].sort(([, a], [, b]) => b.length - a.length)
  const names = busiest.slice(0, 3).map(([name]) => name.replaceAll('|', ''))
  return names.length > 0 ? [[cell(title), names.join(', ')]] : []
}

function printTable(header: string[], rows: string[][], omitted: number): string {
  const lines = [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`)
  const rest = omitted > 0 ? `\n\nThe manifest has the other ${count(omitted, 'change')}.` : ''
  return lines.join('\n') + rest
}
