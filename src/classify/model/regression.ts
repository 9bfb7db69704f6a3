// Yes/no logistic regressions that share their sparse features. Training and learning at run time both fit them here.

/** What the model sees of a change: each feature's name, with its strength. */
export type Features = Map<string, number>

/** For each feature, its weight in each regression. */
export type Weights = ReadonlyMap<string, readonly number[]>

export interface Example {
  features: Features
  /** One for each regression. Null where this example says nothing. */
  answers: readonly (boolean | null)[]
  /** Log-odds that are known already. The fitted weights only correct them. */
  offsets?: readonly number[]
  /** Its steps are this many times as long as others. */
  weight?: number
}

export interface FitOptions {
  epochs: number
  learningRate: number
  /** A higher value keeps the first steps of a rare feature smaller. */
  damping: number
}

const SEED = 1
const SNAPSHOTS = 10

export const sigmoid = (logOdds: number): number => 1 / (1 + Math.exp(-logOdds))

/** `start`, plus what the weights add to each regression. */
export function addLogOdds(start: readonly number[], features: Features, weights: Weights): number[] {
  const sums = [...start]
  features.forEach((strength, name) => {
    weights.get(name)?.forEach((weight, at) => (sums[at] = (sums[at] ?? 0) + strength * weight))
  })
  return sums
}

/** Fits by AdaGrad, from zero weights. The same examples always give the same weights. */
export function fit(examples: readonly Example[], { epochs, learningRate, damping }: FitOptions): Weights {
  const width = examples[0]?.answers.length ?? 0
  const starts = new Map<string, number>()
  const startOf = (name: string): number =>
    starts.get(name) ?? (starts.set(name, starts.size * width).size - 1) * width
  const rows = examples.map((example) => ({
    example,
    slots: Array.from(example.features.keys(), startOf),
    strengths: [...example.features.values()],
  }))
  const weights = new Float64Array(starts.size * width)
  const squares = new Float64Array(weights.length).fill(damping)

  function step({
    example: { answers, offsets, weight = 1 },
    slots,
    strengths,
  }: (typeof rows)[number]): void {
    answers.forEach((answer, question) => {
      if (answer === null) return
      const logOdds = slots.reduce(
        (sum, slot, at) => sum + (weights[slot + question] ?? 0) * (strengths[at] ?? 0),
        offsets?.[question] ?? 0,
      )
      const error = sigmoid(logOdds) - Number(answer)
      slots.forEach((start, at) => {
        const slot = start + question
        const slope = error * (strengths[at] ?? 0)
        const square = (squares[slot] = (squares[slot] ?? 0) + slope * slope)
        weights[slot] = (weights[slot] ?? 0) - (weight * learningRate * slope) / Math.sqrt(square)
      })
    })
  }

  const shuffle = seededShuffle(SEED)
  for (let epoch = 1; epoch < epochs; epoch++) shuffle(rows).forEach(step)
  // The weights swing with the last few examples, so the result is their mean over the last epoch.
  const mean = new Float64Array(weights.length)
  const last = shuffle(rows)
  for (let part = 0; part < SNAPSHOTS; part++) {
    last.filter((_, at) => at % SNAPSHOTS === part).forEach(step)
    weights.forEach((weight, slot) => (mean[slot] = (mean[slot] ?? 0) + weight / SNAPSHOTS))
  }
  return new Map([...starts].map(([name, start]) => [name, [...mean.subarray(start, start + width)]]))
}

function seededShuffle(seed: number): <Item>(items: readonly Item[]) => Item[] {
  let state = seed
  const random = (): number => (state = (state * 48271) % 2147483647)
  return (items) =>
    items
      .map((item) => ({ item, place: random() }))
      .sort((a, b) => a.place - b.place)
      .map(({ item }) => item)
}
