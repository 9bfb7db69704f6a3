import { distance } from 'fastest-levenshtein'

const bare = (word: string): string => word.toLowerCase().replace(/[\s_-]/g, '')
const letters = (word: string): string => Array.from(word).sort().join('')

/** The choice that was probably meant, or null when none is close. */
export function nearestSpelling(word: string, choices: readonly string[]): string | null {
  const typed = bare(word)
  const close = choices
    .map((choice) => ({ choice, edits: distance(typed, bare(choice)) }))
    .filter(({ choice, edits }) => isClose(typed, bare(choice), edits))
  return close.sort((a, b) => a.edits - b.edits)[0]?.choice ?? null
}

/** The sentence that follows an unknown name: the nearest spelling, or else every choice. */
export function suggestSpelling(word: string, choices: readonly string[]): string {
  const nearest = nearestSpelling(word, choices)
  return nearest === null ? `The choices are: ${choices.join(', ')}.` : `Did you mean "${nearest}"?`
}

function isClose(typed: string, right: string, edits: number): boolean {
  const hasSwappedLetters = edits <= 2 && letters(typed) === letters(right)
  const sharesStem =
    Math.min(typed.length, right.length) >= 3 &&
    (right.startsWith(typed) || typed.startsWith(right) || typed.endsWith(right))
  return edits <= Math.max(1, right.length / 3) || hasSwappedLetters || sharesStem
}
