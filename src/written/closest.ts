import { normalise } from '../classify/meaning.ts'
import { withoutReferences } from '../merge/citations.ts'
import { similarity } from '../merge/find/similarity.ts'

/** Git takes two files for one at the same share. */
const SAME_NOTE = 0.5

export const wordSet = (text: string): Set<string> =>
  new Set(normalise(withoutReferences(text)).split(' ').filter(Boolean))

/** Of several texts, the first that is closest to these words, if it is close enough to be an earlier wording. */
export function closestTo<Item>(words: Set<string>, others: Iterable<[Item, Set<string>]>): Item | undefined {
  let best: { item: Item; score: number } | undefined
  for (const [item, theirs] of others) {
    const { score } = similarity(words, theirs)
    if (score >= SAME_NOTE && score > (best?.score ?? 0)) best = { item, score }
  }
  return best?.item
}
