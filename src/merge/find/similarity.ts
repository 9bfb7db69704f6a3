import { withoutReferences } from '../citations.ts'

const FILLERS = new Set(['a', 'an', 'and', 'by', 'for', 'in', 'of', 'on', 'the', 'to'])

/** The telling words of the first line that has any. An `@login` is one word, and a plural is its singular. */
export function wordsOf(markdown: string): string[] {
  const line = markdown.split('\n').find((text) => /\p{L}/u.test(text.replace('<details>', ''))) ?? ''
  const plain = withoutReferences(line.replace(/<[^<>]*>/g, ' ')).toLowerCase()
  return (plain.match(/@[\w-]+|[\p{L}\p{N}]+/gu) ?? [])
    .filter((word) => !FILLERS.has(word))
    .map((word) => word.replace(/(?<=\p{L}{3})(?:es|s|e)$/u, ''))
}

/** `score` runs from 0 to 1 (Sørensen–Dice). `contained` says that `theirs` has every word of `ours`. */
export function similarity(ours: Set<string>, theirs: Set<string>): { score: number; contained: boolean } {
  let shared = 0
  for (const word of ours) if (theirs.has(word)) shared += 1
  return { score: shared && (2 * shared) / (ours.size + theirs.size), contained: shared === ours.size }
}

/** A third of their words are the same, authors aside. */
export function sharesWords(a: string, b: string): boolean {
  const telling = (markdown: string): Set<string> =>
    new Set(wordsOf(markdown).filter((word) => !word.startsWith('@')))
  return similarity(telling(a), telling(b)).score >= 1 / 3
}
