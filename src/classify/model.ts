import type { Category } from '../model/category.ts'
import type { Change } from '../model/change.ts'
import type { Block } from './description.ts'
import { featuresOf, type Features } from './features.ts'
import { isQuiet } from './meaning.ts'
import trained from './model.json' with { type: 'json' }
import type { Title } from './title.ts'

/** The categories that the model tells apart, in the order of its weights. */
export const CLASSES = [
  'feature',
  'fix',
  'performance',
  'docs',
  'dependencies',
  'chore',
] as const satisfies Category[]

/** Weights are stored as whole numbers, this many to one. */
export const WEIGHT_SCALE = 20

/** How likely it must be that users will not care, for a change to leave the visible sections. */
const QUIET_FROM = 0.6
const SURE_FROM = 0.5

export type Weights = ReadonlyMap<string, readonly number[]>

export interface Guess {
  category: Category
  unsure: boolean
}

let shipped: Weights | undefined

export function guessCategory(title: Title, description: readonly Block[], change: Change): Guess {
  shipped ??= new Map(Object.entries<number[]>(trained))
  return guess(featuresOf(title, description, change), shipped)
}

/** Multinomial logistic regression. Unless it is fairly sure of a quiet category, it takes the best visible one. */
export function guess(features: Features, weights: Weights): Guess {
  const odds = CLASSES.map((category, at) => {
    let score = 0
    for (const [name, strength] of features) score += strength * (weights.get(name)?.[at] ?? 0)
    return { category, odds: Math.exp(score / WEIGHT_SCALE) }
  })
  const sum = (classes: typeof odds): number => classes.reduce((total, each) => total + each.odds, 0)
  const quiet = sum(odds.filter(({ category }) => isQuiet(category))) / sum(odds) >= QUIET_FROM
  const best = odds
    .filter(({ category }) => isQuiet(category) === quiet)
    .reduce((one, other) => (other.odds > one.odds ? other : one))
  return { category: best.category, unsure: best.odds / sum(odds) < SURE_FROM }
}
