import { escape, unescape } from 'node:querystring'
import { DraftwrightError } from '../model/errors.ts'
import { idOf, isInList, isOpening, TOP, type PieceKey } from './pieces.ts'

/** Raise it when an older release would misread the state. Every later release must still read format 1. */
export const FORMAT = 1

export const END_MARKER = '<!-- draftwright:end -->'

const FACTS = ['tag', 'title', 'branch', 'since', 'head', 'memory'] as const

/**
 * What a run leaves for the next, beside the pieces.
 * - `tag`: the tag that the notes were written for.
 * - `title`: the hash of the name that we gave the release. Someone else's draft has none.
 * - `branch`, `since`, `head`: a rolling draft's branch, the stable tag before it, and its last commit.
 * - `memory`: the language-model editor's.
 */
export type Facts = Partial<Record<(typeof FACTS)[number], string | null | undefined>>

/** A piece as we last left it. A list item that a person added has no ids. */
export interface StoredPiece extends PieceKey {
  status: 'ours' | 'reworded' | 'deleted'
}

export interface State {
  format: number
  facts: Facts
  /** In the order of the body. */
  stored: StoredPiece[]
  /** The hash of the body without the begin marker. Kept only while nobody has edited our part. */
  sum: string | null
}

const SIGNS = { ours: ':', reworded: '~', deleted: '!' } as const
const STATUSES = ['ours', 'reworded', 'deleted'] as const
const TOKEN = /^(.*)([:~!])([\da-z.]*)$/

export const sameFacts = (a: Facts, b: Facts): boolean =>
  FACTS.every((name) => (a[name] ?? '') === (b[name] ?? ''))

export function printBeginMarker({ facts, stored, sum }: Omit<State, 'format'>): string {
  const values = [
    ...FACTS.map((name) => [name, escape(facts[name] ?? '')] as const),
    ['sum', sum] as const,
    ['pieces', printPieces(stored)] as const,
  ]
  const attributes = values.flatMap(([name, value]) => (value ? [` ${name}=${value}`] : [])).join('')
  // Two hyphens in a row are not allowed inside a comment.
  return `<!-- draftwright:begin format=${FORMAT}${attributes.replaceAll('--', '-%2D')} -->`
}

/**
 * Null if the marker is too damaged to state its format. Of a state that is partly damaged, the rest is used.
 * A newer format is read too, for its facts: a rolling draft that we passed over would get a second one beside it.
 */
export function readBeginMarker(marker: string): State | null {
  const values = new Map(
    Array.from(marker.matchAll(/\s(\w+)=(\S*)/g), ([, name, value = '']) => [name, value]),
  )
  const format = Number.parseInt(values.get('format') ?? '')
  if (!(format >= 1)) return null
  return {
    format,
    facts: Object.fromEntries(FACTS.map((name) => [name, unescape(values.get(name) ?? '') || null])),
    stored: readPieces((values.get('pieces') ?? '').replaceAll('-%2D', '--')),
    sum: values.get('sum') ?? null,
  }
}

export function refuseIfNewer(state: State | null): void {
  if (!state || state.format <= FORMAT) return
  throw new DraftwrightError(
    `These notes were written by a newer Draftwright (format ${state.format}; this one knows format ${FORMAT}), so they are left alone. ` +
      'Upgrade Draftwright, or delete the notes with both of their markers to start from scratch.',
  )
}

/** A list's entries belong to the opening before them, unless a `/group` says otherwise. */
function printPieces(stored: StoredPiece[]): string {
  let group = TOP
  return stored
    .flatMap((held) => {
      const token = held.ids.map(printId).join('+') + SIGNS[held.status] + held.hash
      const strays = isInList(held) && held.group !== group
      if (isOpening(held)) group = idOf(held)
      else if (strays) group = held.group
      return strays ? [`/${group}`, token] : [token]
    })
    .join(',')
}

function readPieces(tokens: string): StoredPiece[] {
  let group = TOP
  return tokens.split(',').flatMap((token) => {
    if (token.startsWith('/')) {
      group = token.slice(1)
      return []
    }
    const [, ids = '', sign, hash = ''] = TOKEN.exec(token) ?? []
    const status = STATUSES.find((name) => SIGNS[name] === sign)
    if (!status) return []
    const held = { ids: ids.split('+').filter(Boolean).map(readId), group, hash, status }
    if (isOpening(held)) group = idOf(held)
    return [held]
  })
}

// A pull request is its bare number, so a short SHA needs a sign: it may be all digits.
const printId = (id: string): string => (id.startsWith('#') ? id.slice(1) : id.includes(':') ? id : `$${id}`)

const readId = (id: string): string => (id.startsWith('$') ? id.slice(1) : id.includes(':') ? id : `#${id}`)
