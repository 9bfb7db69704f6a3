import type { Ticket } from '../../model/change.ts'
import { personKey } from '../../model/history.ts'
import { printDocument, type SectionPart } from '../../model/document.ts'
import { authorsOf } from '../../notes/credit.ts'
import type { Entry, Section } from '../../notes/notes.ts'
import { escapeHtml } from '../../markdown/escape.ts'
import { printTitle } from '../../markdown/print.ts'
import { printLink } from '../../render/references.ts'
import { foldOpening, sectionPart } from '../../render/section.ts'
import { unique } from '../../text/collections.ts'
import { count, joinWithAnd } from '../../text/phrases.ts'
import { GROUPINGS, type Group, type Source } from './groups.ts'
import type { Period } from './period.ts'
import type { DigestProse } from './prose.ts'
import { entriesOf } from './range-notes.ts'

export interface Digest {
  period: Period
  sources: Source[]
  prose: DigestProse[]
  /** Those done with no pull request. */
  tickets: (Ticket & { title: string | null })[]
}

export function printDigest(digest: Digest, grouping: keyof typeof GROUPINGS): string {
  const { period, sources, prose, tickets } = digest
  const under = (heading: string, blocks: string[]): string[] =>
    blocks.length > 0 ? [heading, ...blocks] : []
  const areas = prose.flatMap((each) => each.areas)
  const quiet = sources.filter(({ notes }) => notes.sections.length === 0)
  const active = sources.filter((source) => !quiet.includes(source))
  const ticketLines = tickets.map(({ id, url, title }) =>
    `- ${printLink(printTitle(id), url)} ${printTitle(title ?? '')}`.trimEnd(),
  )
  return [
    `# Digest: ${printTitle(period.label)}`,
    active.length > 0 ? totals(active, sources.length) : [],
    quiet.length > 0
      ? `Quiet, with no changes to list: ${printTitle(joinWithAnd(quiet.map(({ name }) => name)))}.`
      : [],
    under(
      '## Highlights',
      prose.flatMap(({ highlights }) => highlights),
    ),
    GROUPINGS[grouping](active).flatMap((group) => printGroup(group, areas)),
    under(
      '## Stakeholder brief',
      prose.flatMap(({ brief }) => brief),
    ),
    tickets.length > 0 ? [`## Done with no pull request (${tickets.length})`, ticketLines.join('\n')] : [],
  ]
    .flat()
    .join('\n\n')
}

function totals(active: Source[], repositories: number): string {
  const people = unique(
    active.flatMap(({ notes }) => authorsOf(entriesOf(notes), notes.config).map(personKey)),
  ).length
  const some = active.length < repositories ? `${active.length} of ` : ''
  const where =
    repositories > 1 ? some + count(repositories, 'repository', 'repositories') : (active[0]?.name ?? '')
  const changes = countChanges(active.flatMap(({ notes }) => entriesOf(notes)))
  return printTitle(`${changes} in ${where}${people > 0 ? `, from ${count(people, 'contributor')}` : ''}.`)
}

function countChanges(entries: Entry[]): string {
  const breaking = entries.filter(({ change }) => change.breaking).length
  return count(entries.length, 'change') + (breaking > 0 ? ` (${breaking} breaking)` : '')
}

function printGroup(group: Group, areas: DigestProse['areas']): string[] {
  const own = new Set(entriesOf(group).map(({ change }) => change.sha))
  const name = printTitle(group.title)
  return [
    `## ${group.url ? printLink(name, group.url) : name}: ${countChanges(entriesOf(group))}`,
    ...areas.filter(({ sha }) => own.has(sha)).map(({ markdown }) => markdown),
    printDocument(group.sections.map((section) => countedSection(section, group.print))),
  ]
}

/** A section under a third-level heading, or in a fold, with the number of its entries. */
function countedSection(section: Section, print: (entry: Entry) => string): SectionPart {
  const title = `${section.title || 'Changes'} (${section.entries.length})`
  return sectionPart(
    section,
    section.folded ? foldOpening(escapeHtml(title)) : `### ${printTitle(title)}`,
    print,
  )
}
