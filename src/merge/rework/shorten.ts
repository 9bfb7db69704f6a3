import { count } from '../../text/phrases.ts'
import { isInList, kindOf, passagePiece, type Piece } from '../pieces.ts'

export interface Limit {
  /** The length to keep to, as `bodyLength` counts it. */
  length: number
  /** Where all the changes can be seen. */
  link: string
}

/** As a browser counts it when it saves the body: in UTF-16 code units, with CRLF line ends. */
export const bodyLength = (body: string): number => body.replace(/\r?\n/g, '\r\n').length

/** What may be left out for length, in the order in which it goes. */
export function expendable(pieces: Piece[], limit: Limit): Piece[] {
  // A passage this long repeats the list, as GitHub's own notes or a translation do.
  const passages = pieces.filter(
    (piece) => kindOf(piece) === 'passage' && piece.markdown.length > limit.length / 4,
  )
  const entries = pieces.filter((piece) => isInList(piece) && piece.importance < Infinity)
  return [...passages, ...entries.reverse().sort((a, b) => a.importance - b.importance)]
}

/** The pieces without those that are cut, and with a line after the last section that counts them. */
export function withoutCut(pieces: Piece[], cut: Piece[], { link }: Limit): Piece[] {
  const gone = new Set(cut)
  const entries = cut.filter(isInList).length
  const more = passagePiece(
    'more',
    `…and ${count(entries, 'more', 'more')}, left out for length: [see every change](${link}).`,
  )
  const last = pieces.findLast(isInList)
  return pieces.flatMap((piece) => [
    ...(gone.has(piece) ? [] : [piece]),
    ...(piece === last && entries > 0 ? [more] : []),
  ])
}

/** A piece also takes a line end, and its id and hash in the state. Too high a guess only costs another round. */
const OVERHEAD = 10

/** The first few pieces, whose leaving out should save `excess` characters. */
export function enoughToSave(excess: number, pieces: Piece[]): Piece[] {
  let saved = 0
  const last = pieces.findIndex(({ markdown }) => (saved += bodyLength(markdown) + OVERHEAD) >= excess)
  return last < 0 ? pieces : pieces.slice(0, last + 1)
}

export function cutWarnings(cut: Piece[]): string[] {
  if (cut.length === 0) return []
  const entries = cut.filter(isInList).length
  const what = [
    entries > 0 && count(entries, 'entry', 'entries'),
    cut.length > entries && count(cut.length - entries, 'long passage'),
  ]
  return [
    `The notes are too long for a release, so they lack ${what.filter(Boolean).join(' and ')}. The notes file is whole.`,
  ]
}
