import { type Config, defaultConfig } from '../../config/config.ts'
import { isListed, type ClassifiedChange } from '../../model/change.ts'
import { type Document, printDocument } from '../../model/document.ts'
import type { Release } from '../../model/release.ts'
import { asPlainList, composeNotes } from '../../notes/compose.ts'
import { renderDocument } from '../../render/document.ts'
import { printTitle } from '../../markdown/print.ts'
import { printLink } from '../../render/references.ts'
import { foldOpening } from '../../render/section.ts'
import { unique, uniqueBy } from '../../text/collections.ts'
import { count, joinWithAnd, nameSome } from '../../text/phrases.ts'

/** GitHub takes 65,536 characters. The rest is room for a workflow's own lines. */
const LONGEST_BODY = 64_000
const MOST_TICKETS = 100

/** What the edits mean for the checklist. */
interface Outcome {
  /** What is left to a person, as plain text. */
  todo: string[]
  hasChangelog: boolean
}

export function pullRequestTitle(releases: Release[]): string {
  const title = `chore(release): ${joinWithAnd(releases.map(({ tag }) => tag))}`
  return title.length <= 72 ? title : 'chore(release): version packages'
}

/** Cites every change of the releases, with an entry or without, so that one merged later can be told from them. */
export function pullRequestBody(releases: Release[], config: Config, outcome: Outcome): string {
  const documents = releases.map((release) => ({ release, document: notesOf(release, config) }))
  const entries = documents
    .flatMap(({ document }) => document.flatMap((part) => (part.kind === 'section' ? part.entries : [])))
    .sort((a, b) => Number(b.importance > a.importance) - Number(b.importance < a.importance))
  const changes = releases.flatMap((release) => release.changes)
  const ids = unique(changes.map(({ id }) => id))

  const bodyWith = (entryCount: number, idCount = Infinity): string => {
    const kept = new Set(entries.slice(0, entryCount))
    const notes = documents.map(({ release, document }) => {
      const shortened = document
        .map((part) =>
          part.kind === 'section'
            ? { ...part, entries: part.entries.filter((each) => kept.has(each)) }
            : part,
        )
        .filter((part) => part.kind === 'passage' || part.entries.length > 0)
      return `## ${printTitle(release.tag)}\n\n${printDocument(shortened)}`
    })
    const cited = new Set(notes.join('\n').match(/(?<![\w&/])#\d+|\b[\da-f]{7}\b/g))
    const rest = otherChanges(
      ids.filter((id) => !cited.has(id)),
      idCount,
    )
    const body = [...notes, tickets(changes), checklist(releases, config, outcome), rest]
      .filter(Boolean)
      .join('\n\n')
    // Merging would close these issues, and one that has been reopened since should stay open.
    return body.replace(/\b(clos(?:e|es|ed)|fix(?:es|ed)?|resolve[sd]?):? (?=#\d)/gi, '$1 issue ')
  }
  const fits = (body: string): boolean => body.length <= LONGEST_BODY
  return fits(bodyWith(0))
    ? bodyWith(mostThat(entries.length, (some) => fits(bodyWith(some))))
    : bodyWith(
        0,
        mostThat(ids.length, (some) => fits(bodyWith(0, some))),
      )
}

/** In the default layout, which cites each change. Without credit, since a mention in a pull request notifies that person. */
function notesOf(release: Release, config: Config): Document {
  const notes = composeNotes(release, asPlainList(config))
  const sections = notes.sections.map((section) => ({
    ...section,
    title: section.key === 'breaking' ? '💥 Upgrade notes' : section.title,
    entries: section.entries.map((entry) => ({ ...entry, authors: [] })),
  }))
  const plain = { ...asPlainList(defaultConfig()), templates: { heading: '### {{title}}' } }
  return renderDocument({ ...notes, sections, thanks: [], config: plain }, { links: 'short' })
}

function tickets(changes: ClassifiedChange[]): string {
  const all = uniqueBy(
    changes.filter(isListed).flatMap((change) => change.tickets),
    ({ id }) => id,
  )
  const links = all.map(({ id, url }) => (url === '' ? printTitle(id) : printLink(printTitle(id), url)))
  return links.length === 0 ? '' : `## Tickets\n\n${nameSome(links, MOST_TICKETS)}`
}

function checklist(releases: Release[], config: Config, { todo, hasChangelog }: Outcome): string {
  const unguided = releases
    .flatMap(({ changes }) => changes)
    .filter((change) => isListed(change) && change.breaking && change.migration === null)
  const items = [
    ...releases.map(({ tag, previousTag, bumpedBy }) => {
      const decided = bumpedBy.length > 0 ? ` (look at ${nameSome(bumpedBy, 5)})` : ''
      return `${printTitle(tag)} is the right version ${previousTag === null ? 'to start with' : `after ${printTitle(previousTag)}${decided}`}`
    }),
    ...(unguided.length > 0
      ? [`Users are told how to upgrade for ${nameSome(unique(unguided.map(({ id }) => id)))}`]
      : []),
    ...todo.map((item) => printTitle(item)),
    ...(hasChangelog ? ['The changelog reads well: wording changed there goes into the draft'] : []),
    ...config.prepare.checklist,
    `After merging: push ${nameSome(releases.map(({ tag }) => printTitle(tag)))}, then review the draft and publish it`,
  ]
  return `## Checklist\n\n${items.map((item) => `- [ ] ${item}`).join('\n')}`
}

function otherChanges(ids: string[], most: number): string {
  if (ids.length === 0) return ''
  const more = ids.length > most ? `\n\nThere is no room to name the last ${ids.length - most}.` : ''
  const summary = foldOpening(`${count(ids.length, 'more change')}, with no entry above`)
  return `${summary}\n\n${ids.slice(0, most).join(' ')}${more}\n\n</details>`
}

/** The highest number up to `limit` that passes, by halving. */
function mostThat(limit: number, passes: (number: number) => boolean): number {
  if (passes(limit)) return limit
  let [low, high] = [0, limit]
  while (high - low > 1) {
    const middle = Math.floor((low + high) / 2)
    if (passes(middle)) low = middle
    else high = middle
  }
  return low
}
