import { kindOf, readTag, type Kind } from '../changelog/meaning.ts'
import { noteFromAuthor } from '../classify/wording.ts'
import type { Note } from './note.ts'

export type NoteKind = Kind & Pick<Note, 'suggests'>

export const NO_KIND: NoteKind = { category: null, breaking: false }

/** Types of fragments and trailers that say less, or something else, as the heading of a changelog. */
const TYPES: [RegExp, NoteKind][] = [
  [/^(?:upgrade|upgrading|remove)\b/, { category: null, breaking: true }],
  [/^critical$/, { category: 'fix', breaking: false }],
  [/^(?:major changes|improve[ds]?|headline|highlights?)$/, { category: 'feature', breaking: false }],
  [/^(?:other|notes?|housekeeping|under the hood|no ?changelog)$/, { category: 'chore', breaking: false }],
  [/^change[ds]?$/, NO_KIND],
]

const SCOPED_TAG = /^(?:\*\*|__)?[a-z]+\(([^()]{1,40})\)/i

/** What a type such as `bugfix` or `breaking_changes` says. Null for any other word. */
export function kindOfType(type: string): NoteKind | null {
  const words = type.toLowerCase().replace(/[-_]/g, ' ').trim()
  const kind = kindOf(words)
  return (
    TYPES.find(([pattern]) => pattern.test(words))?.[1] ??
    (kind.category !== null || kind.breaking ? kind : null)
  )
}

/** Makes a note fit into a list of entries. A tag at its start, such as `fix:`, says more than its place. */
export function readNote(markdown: string, kind: NoteKind, source: string): Note {
  const tag = readTag(markdown)
  const scope = tag.rest === markdown ? undefined : SCOPED_TAG.exec(markdown)?.[1]
  const [lead, details] = splitLead(tag.rest.replace(/^[-–—] /, ''))
  // The number and the authors follow the first line, and must not come between "For example:" and the example.
  const cut = lead.endsWith(':') && details !== '' ? lead.lastIndexOf('. ') + 1 : 0
  const [line, leadIn] = cut > 0 ? [lead.slice(0, cut), `\n\n${lead.slice(cut).trim()}`] : [lead, '']
  return {
    ...kind,
    markdown: (noteFromAuthor(line) + leadIn + details).trim(),
    category: tag.category ?? kind.category,
    breaking: kind.breaking || tag.breaking,
    ...(scope !== undefined && { scope }),
    source,
  }
}

/** The first paragraph as one line, and all that follows it. */
export function splitLead(markdown: string): [string, string] {
  const end = markdown.search(/\n[ \t]*(?:\n|[-*+] |\d+[.)] |```|~~~|[>|])/)
  const lead = end < 0 ? markdown : markdown.slice(0, end)
  const lines = lead.split('\n').map((line) => line.trim())
  return [lines.join(' '), markdown.slice(lead.length)]
}
