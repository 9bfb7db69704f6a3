import { isMaintenance, type Category } from '../../model/category.ts'
import type { Signals } from '../signals.ts'
import { featuresOf, type Features } from './features.ts'
import trained from './weights.json' with { type: 'json' }

/** The categories that the model tells apart, in the order of its weights. */
export const CLASSES: readonly Category[] = ['feature', 'fix', 'performance', 'docs', 'dependencies', 'chore']

/** Weights are stored as whole numbers, this many to one. */
export const WEIGHT_SCALE = 50

/** How likely the quiet categories must be together, for a change to go there. */
const QUIET_FROM = 0.6
/** It takes more for a fix, for dropped support, and for packaging, which users meet when they install. */
const CAUTION = { features: ['first fix', 'first drop', 'no source'], quietFrom: 0.8 }
/** Below this, a guess is less likely right than wrong. */
const SURE_FROM = 0.5
const KNOWN_WORD = /^(?:title|group) [a-z]{3,}$/

interface Guess {
  category: Category
  unsure: boolean
}

let shipped: Map<string, number[]> | undefined

/** With `isNews`, it only chooses among the categories that users see. */
export function guessCategory(signals: Signals, isNews: boolean): Guess {
  shipped ??= new Map(Object.entries<number[]>(trained))
  return guess(featuresOf(signals), shipped, isNews)
}

/** Multinomial logistic regression, with a lean towards keeping a change visible. */
export function guess(
  features: Features,
  weights: ReadonlyMap<string, readonly number[]>,
  isNews = false,
): Guess {
  const scores = CLASSES.map(() => 0)
  features.forEach((strength, name) => {
    weights.get(name)?.forEach((weight, at) => (scores[at] = (scores[at] ?? 0) + strength * weight))
  })
  const classes = CLASSES.map((category, at) => ({
    category,
    odds: Math.exp((scores[at] ?? 0) / WEIGHT_SCALE),
  }))
  const total = (some: typeof classes): number => some.reduce((sum, { odds }) => sum + odds, 0)
  const quietFrom = CAUTION.features.some((name) => features.has(name)) ? CAUTION.quietFrom : QUIET_FROM
  const quiet =
    !isNews && total(classes.filter(({ category }) => isMaintenance(category))) / total(classes) >= quietFrom
  const best = classes
    .filter(({ category }) => isMaintenance(category) === quiet)
    .reduce((one, other) => (other.odds > one.odds ? other : one))
  // With no word that it knows, as in another language, the model gives only what is most common.
  const understood = [...features.keys()].some((name) => KNOWN_WORD.test(name) && weights.has(name))
  return { category: best.category, unsure: !understood || best.odds / total(classes) < SURE_FROM }
}
