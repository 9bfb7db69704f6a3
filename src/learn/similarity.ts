import type { Features } from '../classify/model/regression.ts'
import { groupBy } from '../text/collections.ts'

/** The cosine from which two changes count as alike. */
const ALIKE_FROM = 0.2

/** Gives a search for the items whose features are like the given ones. A rare feature counts for more than a common one. */
export function similarityIndex<Item extends { features: Features }>(
  items: readonly Item[],
): (features: Features) => Item[] {
  const holders = groupBy(
    items.flatMap((item) => [...item.features].map(([name, strength]) => ({ item, name, strength }))),
    ({ name }) => name,
  )
  const rarity = (name: string): number =>
    Math.log(1 + items.length / (holders.get(name)?.length ?? items.length))
  const lengthOf = (features: Features): number =>
    Math.hypot(...[...features].map(([name, strength]) => strength * rarity(name)))
  const lengths = new Map(items.map((item) => [item, lengthOf(item.features)]))

  return (features) => {
    const products = new Map<Item, number>()
    for (const [name, strength] of features) {
      const factor = strength * rarity(name) ** 2
      for (const holder of holders.get(name) ?? [])
        products.set(holder.item, (products.get(holder.item) ?? 0) + factor * holder.strength)
    }
    const least = ALIKE_FROM * lengthOf(features)
    return items.filter((item) => (products.get(item) ?? 0) > least * (lengths.get(item) ?? 0))
  }
}
