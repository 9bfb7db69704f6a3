import { createHash } from 'node:crypto'

/** The number in a fold's summary, `Chores (3)` or `3 changes`. We keep it true, so it is no part of the wording. */
export const FOLD_COUNT = /(?:\(\d[\d,]{0,6}\)|\b\d[\d,]{0,6} changes?)(?=(?:<\/\w{1,6}>){0,2}<\/summary>)/

export const BULLET = /^[-*+](?= )/

/** 31 bits: short enough to store for every entry, and an edit goes unseen once in two billion. */
export const hashOf = (text: string): string =>
  (createHash('sha256').update(text).digest().readUInt32BE() >>> 1).toString(36)

/** The lines that count as wording. What a browser or a formatter changes by itself does not. */
export function wordingLines(markdown: string): string[] {
  return markdown
    .split('\n')
    .map((line) => line.trimEnd().replace(BULLET, '-').replace(FOLD_COUNT, ''))
    .filter(Boolean)
}

/** The hash of the first line and, if there are more, their number and the hash of all. */
export function fingerprintOfLines(lines: string[]): string {
  const first = hashOf(lines[0] ?? '')
  return lines.length > 1 ? `${first}.${lines.length}.${hashOf(lines.join('\n'))}` : first
}

export const fingerprint = (markdown: string): string => fingerprintOfLines(wordingLines(markdown))

export function readFingerprint(hash: string): { firstLine: string; lineCount: number } {
  const [firstLine = '', lineCount = '1'] = hash.split('.')
  return { firstLine, lineCount: Number(lineCount) }
}

export const firstLineHash = (hash: string): string => readFingerprint(hash).firstLine
