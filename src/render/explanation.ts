import { CHECKS, type Verdicts } from '../checks/check.ts'
import { isListed, type ClassifiedChange } from '../model/change.ts'
import { changesOf, type Notes, type Section } from '../notes/notes.ts'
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

const OUTCOMES = { passed: 'Passed', found: '**Found**', skipped: 'Skipped', unknown: '**Could not run**' }

const cell = (text: string): string => printTitle(text, '|')

/** Every decision behind the notes, with its reason, as Markdown. */
export function printExplanation({ notes, verdicts, byModel, added, links, mostRows }: Explanation): string {
  const { release, sections } = notes
  const link = linker(release, links)
  const named = (ids: string[]): string => nameSome(ids.map(link.change), 20)
  const sectionOf = new Map(
    sections.flatMap(({ title, entries }) => entries.flatMap(changesOf).map(({ id }) => [id, title])),
  )
  const row = (change: ClassifiedChange): string[] => [link.change(change.id), cell(change.title)]
  const placed = (change: ClassifiedChange): string[] => [
    ...row(change),
    cell(sectionOf.get(change.id) ?? ''),
    cell(reasonFor(change)),
  ]
  const table = <Item>(
    title: string,
    header: string[],
    items: Item[],
    cellsOf: (item: Item) => string[],
  ): string[] => {
    const rows = items.slice(0, mostRows).map(cellsOf)
    return items.length === 0 ? [] : [`### ${title}`, printTable(header, rows, items.length - rows.length)]
  }
  const asGiven = (cells: string[]): string[] => cells

  const shown = release.changes.filter(isListed)
  const leftOut = release.changes.filter((change) => !isListed(change))
  const facts = [
    release.previousTag === null
      ? `**Range:** all history, since ${release.previousReason}.`
      : `**Range:** from ${printTitle(`${release.previousTag}, since ${release.previousReason}`)}.`,
    `**Bump:** ${release.bump}${release.bumpedBy.length > 0 ? `, for ${named(release.bumpedBy)}` : ''}. ` +
      `That gives ${printTitle(release.nextVersion)}.`,
    ...(added.length > 0 ? [`**New since the last run:** ${named(added)}.`] : []),
    ...(byModel.length > 0
      ? [`**A model wrote:** ${printTitle(byModel.join('; '))}. Read it before you publish.`]
      : []),
  ]
  const checks = CHECKS.flatMap((name) => {
    const verdict = verdicts?.[name]
    return verdict
      ? [[`\`${name}\``, OUTCOMES[verdict.outcome], 'message' in verdict ? cell(verdict.message) : '']]
      : []
  })
  const columns = ['Change', 'Title', 'Section', 'Reason']
  return [
    facts.map((fact) => `- ${fact}`).join('\n'),
    ...table('Checks', ['Check', 'Result', 'Detail'], checks, asGiven),
    ...table(
      'Worth a look',
      columns,
      shown.filter(({ unsure, joins }) => unsure && joins === null),
      placed,
    ),
    ...table(
      'Who could review',
      ['Section', 'Those who worked most on it'],
      sections.flatMap((section) => reviewerRow(section, link)),
      asGiven,
    ),
    ...table(`Left out (${leftOut.length})`, ['Change', 'Title', 'Reason'], leftOut, (change) => [
      ...row(change),
      cell(change.leftOut ?? ''),
    ]),
    ...table(`Included (${shown.length})`, columns, shown, placed),
  ].join('\n\n')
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
