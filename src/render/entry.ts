import type { ENTRY_VARIABLES } from '../config/schema/template.ts'
import { shortSha } from '../model/history.ts'
import { changesOf, type Entry, type Notes } from '../notes/notes.ts'
import { compareText, unique, uniqueBy } from '../text/collections.ts'
import { count, joinWithAnd } from '../text/phrases.ts'
import { printTitle } from '../markdown/print.ts'
import { printLink, type Linker } from './references.ts'
import { address, printed, type Value } from './slots.ts'
import { releaseValues, renderTemplate } from './template.ts'
import { asOneItem, wordingOf } from './wording.ts'

const MOST_JOINED_COMMITS = 3

/** An entry is one list item under any template, with the author's migration text below it. */
export function printEntry(entry: Entry, { release, config }: Notes, link: Linker): string {
  const template = config.templates.entry
  const { line, details } = wordingOf(entry, template?.replace(/^\* /, ''))
  if (template === undefined) {
    const scope = entry.change.scope === null ? '' : `**${printTitle(`${entry.change.scope}:`, '*_~')}** `
    const references = config.show.references ? ` (${printReferences(entry, link)})` : ''
    const credit = config.credit.authors && entry.authors.length > 0 ? ` by ${printAuthors(entry, link)}` : ''
    return asOneItem([`- ${scope}${line}${references}${credit}`, ...details])
  }
  const filled = renderTemplate(template, { ...releaseValues(release), ...entryValues(entry, line, link) })
  const item = /^(?:[-*+]|\d+[.)]) /.test(filled) ? filled : `- ${filled}`
  return asOneItem([item, ...details])
}

/** `#38, #44`: the change, those that joined it and their backports, oldest first. A long row of commits is counted. */
export function printNumbers(entry: Entry, link: Linker): string {
  const ids = unique(
    changesOf(entry)
      .sort((a, b) => compareText(a.mergedAt, b.mergedAt) || (a.pr ?? 0) - (b.pr ?? 0))
      .flatMap(({ id, backport }) => (backport !== null && isNumber(backport) ? [id, backport] : [id])),
  )
  const commits = ids.filter((id) => !isNumber(id) && id !== entry.change.id)
  if (commits.length <= MOST_JOINED_COMMITS) return ids.map(link.change).join(', ')
  const named = ids.filter((id) => isNumber(id) || id === entry.change.id)
  return `${named.map(link.change).join(', ')} and ${count(commits.length, 'other commit')}`
}

const isNumber = (id: string): boolean => /^[#!]/.test(id)

function printReferences(entry: Entry, link: Linker): string {
  const verb = ['fix', 'security'].includes(entry.change.category) ? 'fixes' : 'closes'
  const issues = unique(changesOf(entry).flatMap(({ closes }) => closes.map(({ number }) => number)))
  const closed = issues.length > 0 ? `${verb} ${joinWithAnd(issues.map(link.issue))}` : ''
  return [printTickets(entry), printNumbers(entry, link), closed].filter(Boolean).join(', ')
}

function printTickets(entry: Entry): string {
  const tickets = changesOf(entry).flatMap((change) => change.tickets)
  return uniqueBy(tickets, ({ id }) => id)
    .map(({ id, url }) => (url === '' ? printTitle(id) : printLink(printTitle(id), url)))
    .join(', ')
}

const printAuthors = ({ authors }: Entry, link: Linker): string => joinWithAnd(authors.map(link.person))

function entryValues(
  entry: Entry,
  line: string,
  link: Linker,
): Record<(typeof ENTRY_VARIABLES)[number], Value> {
  const { change } = entry
  return {
    note: { markdown: line, text: change.note },
    title: change.title,
    scope: change.scope ?? '',
    references: printed(printReferences(entry, link)),
    number: String(change.pr ?? ''),
    sha: shortSha(change.sha),
    url: address(link.changeUrl(change)),
    tickets: printed(printTickets(entry)),
    authors: printed(printAuthors(entry, link)),
    category: change.category,
    component: entry.component ?? '',
    breaking: change.breaking ? 'breaking' : '',
  }
}
