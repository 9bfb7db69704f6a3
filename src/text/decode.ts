import { isUtf8 } from 'node:buffer'

export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'utf-32le' | 'utf-32be' | 'latin1'

export interface DecodedText {
  /** Without its byte-order mark, and with its own line ends. */
  text: string
  /** `latin1` stands for any legacy code page: its bytes survive a round trip, but its letters are a guess. */
  encoding: Encoding
  bom: boolean
}

const BOM = '\ufeff'
const MARKED: Encoding[] = ['utf-32le', 'utf-32be', 'utf-8', 'utf-16le', 'utf-16be']

/** Reads a file as people save it. */
export function decodeText(bytes: Uint8Array): DecodedText {
  const buffer = Buffer.from(bytes)
  const marked = MARKED.find((encoding) => {
    const mark = encodeText({ text: '', encoding, bom: true })
    return buffer.subarray(0, mark.length).equals(mark)
  })
  const encoding = marked ?? guessEncoding(buffer)
  const text = decode(buffer, encoding)
  return { text: marked && text.startsWith(BOM) ? text.slice(1) : text, encoding, bom: marked !== undefined }
}

/** What Windows-1252 has from 0x80 on, where Latin-1 has no letters. Node 20's decoder does not know them. */
const WINDOWS_SIGNS = '€ ‚ƒ„…†‡ˆ‰Š‹Œ Ž  ‘’“”•–—˜™š›œ žŸ'

/** For text that is shown and never written back. Old lines in a legacy code page do not spoil the lines in UTF-8. */
export function decodeProse(bytes: Uint8Array): DecodedText {
  const decoded = decodeText(bytes)
  if (decoded.encoding !== 'latin1') return decoded
  const text = decoded.text.replace(/[^\n]+/g, (line) => {
    const original = Buffer.from(line, 'latin1')
    return isUtf8(original)
      ? original.toString()
      : line.replace(/[\x80-\x9f]/g, (sign) => WINDOWS_SIGNS.charAt(sign.charCodeAt(0) - 0x80))
  })
  return { ...decoded, text }
}

/** The inverse of `decodeText`. With `latin1`, the caller must keep to characters below U+0100. */
export function encodeText({ text, encoding, bom }: DecodedText): Buffer {
  const whole = bom ? BOM + text : text
  if (encoding === 'utf-16be') return Buffer.from(whole, 'utf-16le').swap16()
  if (encoding !== 'utf-32le' && encoding !== 'utf-32be') return Buffer.from(whole, encoding)
  const points = Array.from(whole, (character) => character.codePointAt(0) ?? 0)
  const buffer = Buffer.alloc(points.length * 4)
  points.forEach((point, at) => buffer.writeUInt32LE(point, at * 4))
  return encoding === 'utf-32be' ? buffer.swap32() : buffer
}

export const toLf = (text: string): string => text.replace(/\r\n?/g, '\n')

function guessEncoding(buffer: Buffer): Encoding {
  // Our formats all start with an ASCII character, which in UTF-16 has a zero byte beside it.
  if (buffer[0] === 0 && buffer[1] !== 0) return 'utf-16be'
  if (buffer[0] !== 0 && buffer[1] === 0) return 'utf-16le'
  return isUtf8(buffer) ? 'utf-8' : 'latin1'
}

function decode(buffer: Buffer, encoding: Encoding): string {
  if (encoding === 'utf-8' || encoding === 'latin1') return buffer.toString(encoding)
  if (encoding === 'utf-16le' || encoding === 'utf-16be')
    return new TextDecoder(encoding, { ignoreBOM: true }).decode(buffer)
  return Array.from({ length: Math.floor(buffer.length / 4) }, (_, at) => {
    const point = encoding === 'utf-32le' ? buffer.readUInt32LE(at * 4) : buffer.readUInt32BE(at * 4)
    return point > 0x10ffff ? '\ufffd' : String.fromCodePoint(point)
  }).join('')
}
