import { kindOf, readTag, type Kind } from '../changelog/meaning.ts'
import { noteFromAuthor } from '../classify/wording.ts'
import type { Note } from './note.ts'

export type NoteKind = Kind & Pick<Note, 'suggests'>

export const NO_KIND: NoteKind = { category: null, breaking: false }

/** Types of fragments and trailers that say less, or something else, as the heading of a changelog. */
const TYPES: [RegExp, NoteKind][] = [
  [/^(?:upgrade|upgrading|remove)\b/, { category: null, breaking: true }],
  [/^critical$/, { category: 'fix', breaking: false }],
  [/^(?:major changes|improve[ds]?)$/, { category: 'feature', breaking: false }],
  [/^(?:other|notes?|housekeeping|under the hood|no ?changelog)$/, { category: 'chore', breaking: false }],
  [/^change[ds]?$/, NO_KIND],
]

const SCOPED_TAG = /^(?:\*\*|__)?[a-z]+\(([^()]{1,40})\)/i

/** What a type such as `bugfix` or `breaking_changes` says. Null for any other word. */
export function kindOfType(type: string): NoteKind | null {
  const words = type.toLowerCase().replace(/[-_]/g, ' ').trim()
  const kind = TYPES.find(([pattern]) => pattern.test(words))?.[1] ?? kindOf(words)
  return kind === NO_KIND || kind.category !== null || kind.breaking ? kind : null
}

/** Makes a note fit into a list of entries. A tag at its start, such as `fix:`, says more than its place. */
export function readNote(markdown: string, kind: NoteKind, source: string): Note {
  const tag = readTag(markdown)
  const scope = tag.rest === markdown ? undefined : SCOPED_TAG.exec(markdown)?.[1]
  const [paragraph = '', ...blocks] = tag.rest.replace(/^[-–—] /, '').split(/\n[ \t]*\n/)
  const [line = '', ...list] = unwrap(paragraph).split('\n')
  return {
    ...kind,
    markdown: [[noteFromAuthor(line), ...list].join('\n'), ...blocks].join('\n\n').trim(),
    category: tag.category ?? kind.category,
    breaking: kind.breaking || tag.breaking,
    ...(scope !== undefined && { scope }),
    source,
  }
}

function unwrap(paragraph: string): string {
  const end = paragraph.search(/\n[ \t]*(?:[-*+] |\d+[.)] |```|~~~|[>|])/)
  const prose = end < 0 ? paragraph : paragraph.slice(0, end)
  return prose.replace(/\n[ \t]*/g, ' ') + paragraph.slice(prose.length)
}
