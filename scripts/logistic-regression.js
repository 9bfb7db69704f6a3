// Multinomial logistic regression on sparse features, by AdaGrad. The same examples always give the same weights.
const SEED = 1
const EPOCHS = 4
const SNAPSHOTS = 40
const LEARNING_RATE = 0.1
/** Keeps the first steps of a rare feature small. */
const FIRST_SQUARE = 0.3

/**
 * Each example has `features` (a map of name to strength), a `target` below `classes`, and a `weight`.
 * Gives a map of each of `names` to its weight for each class.
 */
export function fit(examples, names, classes) {
  const offsets = new Map(names.map((name, at) => [name, at * classes]))
  const rows = examples.map(({ features, target, weight }) => {
    const known = [...features].filter(([name]) => offsets.has(name))
    return {
      target,
      weight,
      slots: known.map(([name]) => offsets.get(name)),
      strengths: known.map(([, strength]) => strength),
    }
  })
  const weights = new Float64Array(names.length * classes)
  const squares = new Float64Array(weights.length).fill(FIRST_SQUARE)

  function step({ target, weight, slots, strengths }) {
    const odds = Array.from({ length: classes }, (_, kind) =>
      Math.exp(slots.reduce((sum, slot, at) => sum + weights[slot + kind] * strengths[at], 0)),
    )
    const total = odds.reduce((sum, each) => sum + each)
    for (let kind = 0; kind < classes; kind++) {
      const error = weight * (odds[kind] / total - Number(kind === target))
      for (let at = 0; at < slots.length; at++) {
        const slot = slots[at] + kind
        const slope = error * strengths[at]
        squares[slot] += slope * slope
        weights[slot] -= (LEARNING_RATE * slope) / Math.sqrt(squares[slot])
      }
    }
  }

  const random = seededRandom(SEED)
  for (let epoch = 1; epoch < EPOCHS; epoch++) shuffled(rows, random).forEach(step)
  // The weights swing with the last few examples, so the result is their mean over the last epoch.
  const mean = new Float64Array(weights.length)
  const last = shuffled(rows, random)
  for (let part = 0; part < SNAPSHOTS; part++) {
    last.filter((_, at) => at % SNAPSHOTS === part).forEach(step)
    weights.forEach((weight, slot) => (mean[slot] += weight / SNAPSHOTS))
  }
  return new Map(names.map((name, at) => [name, [...mean.subarray(at * classes, (at + 1) * classes)]]))
}

function seededRandom(seed) {
  let state = seed
  return () => (state = (state * 48271) % 2147483647)
}

const shuffled = (items, random) =>
  items
    .map((item) => ({ item, place: random() }))
    .sort((a, b) => a.place - b.place)
    .map(({ item }) => item)
