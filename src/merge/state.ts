import { escape, unescape } from 'node:querystring'
import { deflateSync, inflateSync } from 'node:zlib'
import { DraftwrightError } from '../model/errors.ts'
import { SHORT_HASH_LENGTH, shortenHash } from './fingerprint.ts'
import { idOf, isInList, isOpening, lineId, TOP, type PieceKey } from './pieces.ts'

/** Raise it when an older release would misread the state. Every later release must still read formats 1 and 2. */
export const FORMAT = 2

export const END_MARKER = '<!-- draftwright:end -->'

const STATE_NOTE = 'Keep this comment: it lets the next run respect your edits.'

/** These stand in the begin marker. A release that knows only format 1 would otherwise start a second rolling draft. */
const ROLLING_FACTS = ['branch', 'since'] as const
const OTHER_FACTS = ['tag', 'former', 'title', 'head', 'memory'] as const
const FACTS = [...ROLLING_FACTS, ...OTHER_FACTS]

/**
 * What a run leaves for the next, beside the pieces.
 * - `tag`: the tag that the notes were written for. `former`: the tags that they had before, separated by spaces.
 * - `title`: the hash of the name that we gave the release. Someone else's draft has none.
 * - `branch`, `since`, `head`: a rolling draft's branch, the stable tag before it, and its last commit.
 * - `memory`: what the language model stored.
 */
export type Facts = Partial<Record<(typeof FACTS)[number], string | null | undefined>>

/** A piece as we last left it. A list item that a person added has no ids. */
export interface StoredPiece extends PieceKey {
  /** `carried` is a person's wording that we copied from a prerelease. */
  status: 'ours' | 'carried' | 'reworded' | 'deleted'
  /** The piece's `alerts` when a person last edited it, or could have. Format 1 does not have them. */
  alerts?: string | undefined
  /** The last run warned about this text. The warning is repeated until the text changes. */
  warned?: boolean | undefined
  /** For the edited entry of a direct commit: the hash of our own first line, which identifies an amended commit. */
  original?: string | undefined
}

export interface State {
  format: number
  facts: Facts
  /** In the order of the body. */
  stored: StoredPiece[]
  /** The hash of the body without the comment that holds it. Kept only while nobody has edited our part. */
  sum: string | null
}

/** Stored in place of the id of a greeting. Its text never changes, so its hash is enough to identify it. */
export const UNNAMED = lineId('')

const SIGNS = { ours: ':', carried: '^', reworded: '~', deleted: '!' } as const
const STATUSES = ['ours', 'carried', 'reworded', 'deleted'] as const
const TOKEN = /^(.*)([:^~!])([\da-z.]*)$/
/** Far above any real state, so that a crafted one cannot fill the memory. */
const LARGEST_STATE = 4_000_000

export const sameFacts = (a: Facts, b: Facts): boolean =>
  FACTS.every((name) => (a[name] ?? '') === (b[name] ?? ''))

/** What stands above our part, and what stands below it: the state and the end marker. */
export function printMarkers({ facts, stored, sum }: Omit<State, 'format'>): {
  above: string
  below: string
} {
  const escaped = (names: readonly (keyof Facts)[]): Record<string, string> =>
    Object.fromEntries(names.map((name) => [name, escape(facts[name] ?? '')]))
  const state = { ...escaped(OTHER_FACTS), sum, ...(stored.length > 0 && packPieces(stored)) }
  return {
    above: printComment(`begin format=${FORMAT}`, escaped(ROLLING_FACTS)),
    below: `${printComment(`state ${STATE_NOTE} format=${FORMAT}`, state)}\n${END_MARKER}`,
  }
}

function printComment(start: string, values: Record<string, string | null>): string {
  const attributes = Object.entries(values).flatMap(([name, value]) => (value ? ` ${name}=${value}` : []))
  // Two hyphens in a row are not allowed inside a comment.
  return `<!-- draftwright:${start}${attributes.join('').replaceAll('--', '-%2D')} -->`
}

/**
 * Reads a begin marker and its state comment, of which one may be missing. Null if neither states a format.
 * A newer format is read too, for its facts: a rolling draft that we passed over would get a second one beside it.
 */
export function readState(...comments: (string | undefined)[]): State | null {
  const attributes = comments.toReversed().flatMap((comment = '') => [...comment.matchAll(/\s(\w+)=(\S*)/g)])
  const values = new Map(attributes.map(([, name, value = '']) => [name, value]))
  const format = Number.parseInt(values.get('format') ?? '')
  if (!(format >= 1)) return null
  const pieces = values.get('pieces') ?? ''
  return {
    format,
    facts: Object.fromEntries(FACTS.map((name) => [name, unescape(values.get(name) ?? '') || null])),
    stored: format === 1 ? readFormat1(pieces) : unpackPieces(pieces, values.get('hashes') ?? ''),
    sum: values.get('sum') ?? null,
  }
}

export function refuseIfNewer(state: State | null): void {
  if (!state || state.format <= FORMAT) return
  throw new DraftwrightError(
    `These notes were written by a newer Draftwright (format ${state.format}; this one knows format ${FORMAT}), so they are left alone. ` +
      'Upgrade Draftwright, or delete the notes with all of their comments to start from scratch.',
  )
}

/**
 * One token for each piece: its ids, its status, its number of lines unless that is 1, its alerts, `w` for `warned`
 * and `o` for `original`. A pull request's number is the difference from the one before it, which compresses better.
 * Hashes and short SHAs do not compress, so they are stored apart, in the order in which the tokens need them.
 */
function packPieces(stored: StoredPiece[]): { pieces: string; hashes: string } {
  let hex = ''
  let group = TOP
  let lastNumber = 0
  const printId = (id: string): string => {
    if (id.includes(':')) return id
    if (id.startsWith('#')) {
      const step = Number(id.slice(1)) - lastNumber
      lastNumber += step
      return String(step)
    }
    if (id.length !== SHORT_HASH_LENGTH || /[^\da-f]/.test(id)) return `$${id}`
    hex += id
    return '$'
  }
  const tokens = stored.flatMap((piece) => {
    const { status, hash, alerts = '', warned, original = '' } = piece
    const isKnownByHash = status === 'ours' && idOf(piece).startsWith(lineId('newcomer:'))
    const ids = isKnownByHash ? UNNAMED : piece.ids.map(printId).join('+')
    const [firstLine = '', lineCount = hash ? '' : '0', whole = ''] = hash.split('.')
    hex += firstLine + whole + original
    const token = ids + SIGNS[status] + lineCount + alerts + (warned ? 'w' : '') + (original ? 'o' : '')
    const isElsewhere = isInList(piece) && piece.group !== group
    if (isOpening(piece)) group = idOf(piece)
    else if (isElsewhere) group = piece.group
    return isElsewhere ? [`/${group}`, token] : [token]
  })
  // A label's id names its section twice.
  const text = tokens.join(',').replace(/label:([^/,]*)\/component%3A\1%3A/g, 'label:$1//')
  return { pieces: toBase64(deflateSync(text)), hashes: toBase64(Buffer.from(`${hex}0`, 'hex')) }
}

const toBase64 = (bytes: Buffer): string => bytes.toString('base64').replaceAll('=', '')

function unpackPieces(pieces: string, hashes: string): StoredPiece[] {
  const text = inflate(pieces).replace(/label:([^/,]{0,500})\/\//g, 'label:$1/component%3A$1%3A')
  const hex = Buffer.from(hashes, 'base64').toString('hex')
  let offset = 0
  let lastNumber = 0
  const next = (): string => hex.slice(offset, (offset += SHORT_HASH_LENGTH))
  const stored = readTokens(text, (step) => (lastNumber += step)).map((piece) => {
    const ids = piece.ids.map((id) => id || next())
    const [, lineCount = '', flags = ''] = /^(\d*)(.*)/.exec(piece.hash) ?? []
    const hash = lineCount === '0' ? '' : lineCount ? `${next()}.${lineCount}.${next()}` : next()
    const original = flags.includes('o') ? next() : undefined
    return { ...piece, ids, hash, alerts: flags.replace(/[wo]/g, ''), warned: flags.includes('w'), original }
  })
  // With hashes missing, every untouched entry would count as edited. Having no state does less harm.
  return offset <= hex.length ? stored : []
}

function inflate(base64: string): string {
  try {
    return inflateSync(Buffer.from(base64, 'base64'), { maxOutputLength: LARGEST_STATE }).toString()
  } catch {
    // A damaged state counts as a lost one, which the merge warns about.
    return ''
  }
}

const readFormat1 = (pieces: string): StoredPiece[] =>
  readTokens(pieces.replaceAll('-%2D', '--'), (number) => number).map((piece) => ({
    ...piece,
    hash: piece.hash.replace(/^\w+|\w+$/g, shortenHash),
  }))

/** Entries belong to the heading before them, unless a `/group` says otherwise. `hash` is all that follows the sign. */
function readTokens(tokens: string, toPullNumber: (written: number) => number): StoredPiece[] {
  // A pull request is a bare number, so a short SHA needs a sign: it may be all digits.
  const readId = (id: string): string =>
    id.startsWith('$') ? id.slice(1) : id.includes(':') ? id : `#${toPullNumber(Number(id))}`
  let group = TOP
  return tokens.split(',').flatMap((token) => {
    if (token.startsWith('/')) {
      group = token.slice(1)
      return []
    }
    const [, ids = '', sign, hash = ''] = TOKEN.exec(token) ?? []
    const status = STATUSES.find((name) => SIGNS[name] === sign)
    if (!status) return []
    const piece = { ids: ids.split('+').filter(Boolean).map(readId), group, hash, status }
    if (isOpening(piece)) group = idOf(piece)
    return [piece]
  })
}
