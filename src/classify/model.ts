import type { Category } from '../model/category.ts'
import type { Clues } from './clues.ts'
import { featuresOf, type Features } from './features.ts'
import { isQuiet } from './meaning.ts'
import trained from './model.json' with { type: 'json' }

/** The categories that the model tells apart, in the order of its weights. */
export const CLASSES: readonly Category[] = ['feature', 'fix', 'performance', 'docs', 'dependencies', 'chore']

/** Weights are stored as whole numbers, this many to one. */
export const WEIGHT_SCALE = 50

/** How likely the quiet categories must be together, for a change to go there. */
const QUIET_FROM = 0.6
/** Below this, a guess is less likely right than wrong. */
const SURE_FROM = 0.5

interface Guess {
  category: Category
  unsure: boolean
}

let shipped: Map<string, number[]> | undefined

export function guessCategory(clues: Clues): Guess {
  shipped ??= new Map(Object.entries<number[]>(trained))
  return guess(featuresOf(clues), shipped)
}

/** Multinomial logistic regression, with a lean towards keeping a change visible. */
export function guess(features: Features, weights: ReadonlyMap<string, readonly number[]>): Guess {
  const scores = CLASSES.map(() => 0)
  features.forEach((strength, name) => {
    weights.get(name)?.forEach((weight, at) => (scores[at] = (scores[at] ?? 0) + strength * weight))
  })
  const classes = CLASSES.map((category, at) => ({
    category,
    odds: Math.exp((scores[at] ?? 0) / WEIGHT_SCALE),
  }))
  const total = (some: typeof classes): number => some.reduce((sum, { odds }) => sum + odds, 0)
  const quiet = total(classes.filter(({ category }) => isQuiet(category))) / total(classes) >= QUIET_FROM
  const best = classes
    .filter(({ category }) => isQuiet(category) === quiet)
    .reduce((one, other) => (other.odds > one.odds ? other : one))
  return { category: best.category, unsure: best.odds / total(classes) < SURE_FROM }
}
