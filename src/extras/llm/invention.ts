import type { Source } from './sources.ts'

const REFERENCE = /(?:(?<![\w./-])[\w.-]+\/[\w.-]+#|#|\bGH-)\d+/gi
const NUMBER = /\p{Nd}+(?:[.,]\p{Nd}+)*/gu
const THOUSANDS = /(?<=\d)[.,\s](?=\d{3}(?!\d))/g
const LINK = /:\/\/|^\/\/|\]\(|\bwww\.|\bmailto:|[a-z\d]\.(?:com|org|net|io|dev|app|co|ai|xyz|info|example)\b/
const LINK_WITH_PATH = /[a-z\d]\.(?!js\/)[a-z]{2,12}\//i

/** One line with nothing invisible in it. Joiners stay, since some scripts are written with them. */
export function tidy(text: string): string {
  return text
    .replace(/(?![\s\u200c\u200d])[\p{Cc}\p{Cf}\p{Cs}]/gu, '')
    .replace(/\s+/g, ' ')
    .trim()
}

/**
 * What a text holds that its sources lack, in words that follow "it holds"; or null. Anyone can write a link or a
 * mention into a description and order the model to repeat it, so for those only the entry itself is a source.
 */
export function findInvention(text: string, sources: Source[]): string | null {
  const issues = sources.flatMap(({ closes = [] }) => closes)
  const shown = plain(sources.flatMap(({ scope = '', entry }) => [scope, entry]).join('\n'))
  const told = plain(
    [
      shown,
      ...sources.flatMap(({ description = '', migration = '' }) => [description, migration]),
      ...issues.flatMap(({ title, description }) => [title, description]),
    ].join('\n'),
  )
  const said = plain(text)

  const known = new Set([...wordsOf(shown), ...issues.map(({ askedBy }) => `@${askedBy ?? ''}`)])
  const fresh = wordsOf(said).filter((word) => !known.has(word))
  if (fresh.some((word) => LINK.test(word) || LINK_WITH_PATH.test(word) || /^www\./i.test(word)))
    return 'a link'
  if (fresh.some((word) => /@./.test(word))) return 'a mention'
  const outsideCode = wordsOf(said.replace(/`[^`]*`/g, ' ')).filter((word) => !known.has(word))
  if (fresh.some((word) => word.includes('<!--')) || outsideCode.some((word) => /<[!/a-z]/i.test(word)))
    return 'HTML'

  const ids = new Set([...sources, ...issues].map(({ id }) => id).concat(shown.match(REFERENCE) ?? []))
  if (said.match(REFERENCE)?.some((reference) => !ids.has(reference))) return 'a reference'

  const numbers = new Set([...numbersOf(told), ...numbersOf(told.replace(THOUSANDS, ''))])
  const isGrounded = (version: string): boolean => numbersOf(version).every((number) => numbers.has(number))
  return isGrounded(said) || isGrounded(said.replace(THOUSANDS, '')) ? null : 'a number or version'
}

/** Full-width and joined look-alikes are checked as what they look like. */
const plain = (text: string): string => text.normalize('NFKC').replace(/\p{Cf}/gu, '')

/** Without the punctuation around them. Scripts with no spaces end a word too. */
function wordsOf(text: string): string[] {
  return text
    .split(/[\s`"'“”‘’«»\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}、。]+/u)
    .map((word) => word.replace(/^[(*_]{1,4}|[).,;:!?*_]{1,4}$/g, ''))
}

/** Languages differ in the decimal mark. A reference's number is no source for `38% faster`. */
function numbersOf(text: string): string[] {
  return (text.replace(REFERENCE, ' ').match(NUMBER) ?? []).map((number) => number.replaceAll(',', '.'))
}
