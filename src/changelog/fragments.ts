import { parse } from 'yaml'
import { withoutComments } from '../markdown/quoted-text.ts'
import { MAX_SCANNED_LENGTH } from '../model/change.ts'
import type { FragmentName } from './fragment-paths.ts'

/** What a fragment says, in any tool's format. */
export interface Fragment {
  parts: FragmentPart[]
  /** The pull requests and issues that it gives as its own. */
  numbers: number[]
  /** The packages that it is for, each with its bump, such as `minor`. Empty if it names none. */
  packages: Map<string, string>
}

export interface FragmentPart {
  /** As written: Markdown or reStructuredText. It may be a list, under headings. */
  text: string
  /** The words that may name its type, the likeliest first. */
  types: string[]
  scope?: string | undefined
}

type Fields = Record<string, unknown>

const TEXT_KEYS = ['body', 'note', 'title', 'summary', 'message', 'text', 'description', 'subtext', 'details']
const TYPE_KEYS = ['kind', 'type', 'change_type', 'category', 'section']
const SCOPE_KEYS = ['component', 'scope', 'area']
const NUMBER_KEYS = ['pr', 'prs', 'pull', 'pull_request', 'merge_request', 'issue', 'issues']
/** These sections of reno and its like speak of the release, not of a change. */
const NO_CHANGE = /^(?:prelude|release_summary|(?:known_)?issues)$/
const BUMP = /^(?:major|minor|patch|none)\b/
const FRONT_MATTER = /^\s*---[ \t]*\n((?:.*\n)*?)---[ \t]*(?:\n|$)/
const TYPED_BLOCK = /^```release-note:([\w-]+)[ \t]*\n([^]*?)^```/gm

/** `text` has LF line ends. Null if it cannot be understood. */
export function parseFragment(path: string, name: FragmentName, text: string): Fragment | null {
  if (text.length > MAX_SCANNED_LENGTH || text.includes('\0')) return null
  const fragment = /\.(?:ya?ml|json)$/i.test(path) ? parseData(text) : parseText(text, name)
  return (
    fragment && {
      parts: fragment.parts.map((part) => ({ ...part, types: [...part.types, ...name.types] })),
      numbers: name.number === null ? fragment.numbers : [name.number, ...fragment.numbers],
      packages: fragment.packages,
    }
  )
}

function parseText(text: string, { tool }: FragmentName): Fragment | null {
  const [head, settings] = FRONT_MATTER.exec(text) ?? []
  if (head === undefined) {
    if (tool === 'changesets') return null
    const blocks = Array.from(text.matchAll(TYPED_BLOCK), ([, type = '', body = '']) => ({
      text: body,
      types: [type],
    }))
    const parts = blocks.length > 0 ? blocks : [{ text: withoutComments(text), types: [] }]
    return { parts, numbers: [], packages: new Map() }
  }
  const fields = parseFields(settings ?? '')
  if (!fields) return null
  const bumps = Object.entries(fields).flatMap(([name, bump]) =>
    typeof bump === 'string' && BUMP.test(bump) && !TYPE_KEYS.includes(name) ? [[name, bump] as const] : [],
  )
  const body = text.slice(head.length)
  if (tool !== 'changesets' && bumps.length === 0) return readRecord({ ...fields, details: body })
  // A changeset that names no package says that the change needs no note.
  if (bumps.length === 0 && Object.keys(fields).length > 0) return null
  return { parts: bumps.length > 0 ? [{ text: body, types: [] }] : [], numbers: [], packages: new Map(bumps) }
}

/** One note with its fields, as in changie, or lists of notes under their types, as in reno. */
function parseData(text: string): Fragment | null {
  const fields = parseFields(text)
  if (!fields) return null
  if (TEXT_KEYS.some((key) => typeof fields[key] === 'string')) return readRecord(fields)
  const sections = Object.entries(fields).filter(([key]) => !NO_CHANGE.test(key))
  const parts = sections.flatMap(([type, notes]) =>
    Array.isArray(notes) || text.includes(`${type}: |`) || text.includes(`${type}: >`)
      ? stringsIn(notes).map((note) => ({ text: note, types: [type] }))
      : [],
  )
  return parts.length > 0 || sections.length === 0 ? { parts, numbers: [], packages: new Map() } : null
}

function readRecord(record: Fields): Fragment {
  const fields = new Map(
    Object.entries({ ...(isFields(record.custom) && record.custom), ...record }).map(([key, value]) => [
      key.toLowerCase(),
      value,
    ]),
  )
  const valuesOf = (keys: string[]): string[] => keys.flatMap((key) => stringsIn(fields.get(key)))
  const isBreaking = valuesOf(['breaking']).some((value) => /^(?:true|yes)$/i.test(value))
  const part = {
    text: valuesOf(TEXT_KEYS).join('\n\n'),
    types: [...(isBreaking ? ['breaking'] : []), ...valuesOf(TYPE_KEYS)],
    scope: valuesOf(SCOPE_KEYS)[0],
  }
  return {
    parts: [part],
    numbers: valuesOf(NUMBER_KEYS).flatMap((value) => value.match(/\b\d{1,9}\b/g)?.map(Number) ?? []),
    packages: new Map(valuesOf(['project']).map((project) => [project, ''])),
  }
}

const isFields = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

const stringsIn = (value: unknown): string[] =>
  [value].flat().flatMap((each) => (typeof each === 'string' && each.trim() !== '' ? each.trim() : []))

/** YAML, and so JSON too, with every value as text. */
function parseFields(yaml: string): Fields | null {
  try {
    const value: unknown = parse(yaml, { schema: 'failsafe', logLevel: 'error', uniqueKeys: false })
    return isFields(value) ? value : value ? null : {}
  } catch {
    return null
  }
}
