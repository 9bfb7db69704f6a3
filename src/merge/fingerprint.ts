import { createHash } from 'node:crypto'

/** The number in a fold's summary, `Chores (3)` or `3 changes`. We keep it true, so it is no part of the wording. */
export const FOLD_COUNT = /(?:\(\d[\d,]{0,6}\)|\b\d[\d,]{0,6} changes?)(?=(?:<\/\w{1,6}>){0,2}<\/summary>)/

export const BULLET = /^[-*+](?= )/

/** 31 bits, in base 36. */
export const hashOf = (text: string): string =>
  (createHash('sha256').update(text).digest().readUInt32BE() >>> 1).toString(36)

export const SHORT_HASH_LENGTH = 7

/** 28 bits, in hex: short enough to store for every entry, and an edit leaves it the same once in 268 million. */
export const shortenHash = (hash: string): string =>
  (Number.parseInt(hash, 36) % 16 ** SHORT_HASH_LENGTH).toString(16).padStart(SHORT_HASH_LENGTH, '0')

export const shortHashOf = (text: string): string => shortenHash(hashOf(text))

/** The lines that count as wording. What a browser or a formatter changes by itself does not. */
export function wordingLines(markdown: string): string[] {
  return markdown
    .split('\n')
    .map((line) => line.trimEnd().replace(BULLET, '-').replace(FOLD_COUNT, ''))
    .filter(Boolean)
}

/** The hash of the first line and, if there are more, their number and the hash of all. */
export function fingerprintOfLines(lines: string[]): string {
  const first = shortHashOf(lines[0] ?? '')
  return lines.length > 1 ? `${first}.${lines.length}.${shortHashOf(lines.join('\n'))}` : first
}

export const fingerprint = (markdown: string): string => fingerprintOfLines(wordingLines(markdown))

export function readFingerprint(hash: string): { firstLine: string; lineCount: number } {
  const [firstLine = '', lineCount = '1'] = hash.split('.')
  return { firstLine, lineCount: Number(lineCount) }
}

export const firstLineHash = (hash: string): string => readFingerprint(hash).firstLine
