import { escape, unescape } from 'node:querystring'
import type { Document, EntryPart, SectionPart } from '../model/document.ts'
import { withoutLiveMarkers } from './blocks.ts'
import { fingerprint } from './fingerprint.ts'

/** What the state and the document have in common. */
export interface PieceKey {
  /** An entry has the ids of its changes. All else has one id that starts with its kind, such as `section:fix`. */
  ids: string[]
  /** The id of the section or label that it belongs under, or `TOP`. */
  group: string
  hash: string
}

/** The unit of the merge: a passage, a section's opening, a component's label, an entry or another line of a list. */
export interface Piece extends PieceKey {
  markdown: string
  closing: string
  importance: number
  /** What nobody should miss, one letter each: `i` breaking or security, `b` in the breaking section, `d` with details. */
  alerts: string
  /** A person's wording, from a release candidate. */
  carried: boolean
}

/** An entry as a person reworded it. It stands for several changes if they merged entries. */
export interface Wording {
  changes: string[]
  markdown: string
  /** The `alerts` that its author knew of. */
  alerts?: string | undefined
}

export const TOP = ''

const KINDS = ['passage', 'section', 'label', 'line'] as const

export const idOf = ({ ids }: PieceKey): string => ids[0] ?? ''

/** A person's own item has no id, so its hash stands in for one. */
export const warningKey = (piece: PieceKey): string => idOf(piece) || piece.hash

export const kindOf = (piece: PieceKey): (typeof KINDS)[number] | 'entry' =>
  KINDS.find((kind) => idOf(piece).startsWith(`${kind}:`)) ?? 'entry'

export const isOpening = (piece: PieceKey | undefined): boolean =>
  piece !== undefined && ['section', 'label'].includes(kindOf(piece))

export const isInList = (piece: PieceKey): boolean => ['entry', 'line'].includes(kindOf(piece))

/** A passage that is only a heading: "Other changes", or one of the changelog's that has subheadings. */
export const isHeadingOverSections = (piece: PieceKey): boolean =>
  /^passage:(?:other-changes|written-)/.test(idOf(piece))

export const isCommit = (piece: PieceKey): boolean => /^[\da-f]{7,}$/.test(idOf(piece))

export const lineId = (key: string): string => `line:${escape(key)}`

/** The id under which we remember a person's picture or code block after its entry has gone. */
export const illustrationId = (entry: PieceKey): string => lineId(`illustration:${idOf(entry)}`)

export const isIllustration = (piece: PieceKey): boolean => idOf(piece).startsWith(lineId('illustration:'))

export const hasNewAlert = ({ alerts }: Piece, known = alerts): boolean =>
  alerts.split('').some((alert) => !known.includes(alert))

export const isFolded = (opening: string): boolean => opening.includes('<details')

/** The group above a group: a label's id names its section. */
export function parentOf(group: string): string {
  const section = /^label:([^/]+)\//.exec(group)?.[1]
  return section ? `section:${section}` : TOP
}

export const sectionOf = (group: string): string => parentOf(group) || group

/** The key that the document has for a group's section. */
export const sectionKeyOf = (group: string): string => unescape(sectionOf(group).replace(/^section:/, ''))

export const passagePiece = (key: string, markdown: string): Piece =>
  newPiece([`passage:${escape(key)}`], TOP, markdown)

/** The document's pieces in reading order, with carried wording in place of ours. */
export function piecesOf(document: Document, carried: Wording[] = []): Piece[] {
  const pieces = document
    .flatMap((part) =>
      part.kind === 'passage' ? [passagePiece(part.key, part.markdown)] : sectionPieces(part),
    )
    .filter(({ markdown }) => markdown.trim() !== '')
  return carried.length > 0 ? withWording(pieces, carried) : pieces
}

function newPiece(ids: string[], group: string, text: string, importance = Infinity): Piece {
  // The renderer escapes what it is given, but a template can put anything here.
  const markdown = withoutLiveMarkers(text).trimEnd()
  return {
    ids,
    group,
    hash: fingerprint(markdown),
    markdown,
    closing: '',
    importance,
    alerts: '',
    carried: false,
  }
}

function sectionPieces({ key, opening, closing, entries }: SectionPart): Piece[] {
  const name = opening ? escape(key) : ''
  let group = opening ? `section:${name}` : TOP
  const pieces = [{ ...newPiece([group], TOP, opening), closing }]
  for (const entry of entries) {
    if (entry.key.startsWith('component:')) {
      group = `label:${name}/${escape(entry.key)}`
      pieces.push(newPiece([group], parentOf(group), entry.markdown))
    } else {
      const ids = entry.changes.length > 0 ? entry.changes : [lineId(entry.key)]
      pieces.push({ ...newPiece(ids, group, entry.markdown, entry.importance), alerts: alertsOf(entry, key) })
    }
  }
  return pieces
}

function alertsOf({ importance, markdown }: EntryPart, section: string): string {
  if (importance < Infinity) return ''
  return `i${section === 'breaking' ? 'b' : ''}${markdown.trim().includes('\n') ? 'd' : ''}`
}

/** The later of two wordings for a change wins. Entries that share a wording become one. */
function withWording(pieces: Piece[], carried: Wording[]): Piece[] {
  const byChange = new Map(carried.flatMap((wording) => wording.changes.map((id) => [id, wording] as const)))
  const shipped = new Set(pieces.flatMap(({ ids }) => ids))
  const used = new Map<Wording, Piece>()
  return pieces.flatMap((piece) => {
    const wording = piece.ids.map((id) => byChange.get(id)).find(Boolean)
    // Merged wording would still speak of a change that has since been reverted.
    if (!wording?.changes.every((id) => shipped.has(id))) return [piece]
    // Wording from before a change was known to be breaking would hide its migration text.
    if (hasNewAlert(piece, wording.alerts)) return [piece]
    const first = used.get(wording)
    if (first) {
      first.ids.push(...piece.ids)
      return []
    }
    const reworded = {
      ...newPiece([...piece.ids], piece.group, wording.markdown),
      alerts: piece.alerts,
      carried: true,
    }
    used.set(wording, reworded)
    return [reworded]
  })
}
