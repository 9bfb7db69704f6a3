import type { Category } from '../../model/category.ts'
import { hasNoDocument, shipsNothing } from '../file-kinds.ts'
import { findReleaseNote } from '../release-note.ts'
import type { Signals } from '../signals.ts'
import { chooseCategory, type Guess } from './questions.ts'
import { addLogOdds, type Features, type Weights } from './regression.ts'
import trained from './weights.json' with { type: 'json' }

/** Weights are stored as whole numbers, this many to one. */
export const WEIGHT_SCALE = 50

const KNOWN_WORD = /^(?:title|group) [a-z]{3,}$/

/** How likely it must be that a change is no news, for it to be folded. To fold news is worse than to show a chore. */
const FOLD_FROM = { never: Infinity, fixOrDrop: 0.7, withPast: 0.6, withoutPast: 0.5, nothingShips: 0.3 }

/** What a project's earlier releases taught. It is given the global model's log-odds for a change. */
export type Habits = (signals: Signals, features: Features, logOdds: readonly number[]) => Advice

interface Advice {
  /** Corrected for this project. */
  logOdds: readonly number[]
  /** Such as `like 12 earlier changes that you listed under Added`. Null if no similar change went that way. */
  precedent: (category: Category) => string | null
}

let shipped: Weights | undefined

/** The model that was trained on many projects. */
export const globalWeights = (): Weights => (shipped ??= new Map(Object.entries<number[]>(trained)))

export const globalLogOdds = (features: Features, weights: Weights): number[] =>
  addLogOdds([], features, weights).map((sum) => sum / WEIGHT_SCALE)

export function guessCategory(
  signals: Signals,
  features: Features,
  habits: Habits | null,
  weights = globalWeights(),
): Guess & { precedent: string | null } {
  const global = globalLogOdds(features, weights)
  const advice = habits?.(signals, features, global)
  const lacksDocument = hasNoDocument(signals.change)
  const isNews = (lacksDocument && namesProductPart(signals)) || endsSupport(signals)
  const foldFrom = isNews ? FOLD_FROM.never : foldThreshold(signals, features, advice)
  const { category, confidence } = chooseCategory(advice?.logOdds ?? global, {
    foldFrom,
    // Words alone do not make documentation of a change to other files. The project's own habit does.
    mayBeDocs: !lacksDocument || Boolean(advice?.precedent('docs')),
  })
  const precedent = advice?.precedent(category) ?? null
  // With no word that it knows, as in another language, the model gives only what is most common.
  const isInformed =
    precedent !== null ||
    shipsNothing(signals.change) ||
    [...features.keys()].some((name) => KNOWN_WORD.test(name) && weights.has(name))
  return { category, confidence: isInformed ? confidence : 0, precedent }
}

/** In `Add document sharing` or `Fix comment deletion`, the word for a kind of text only describes a part of the product. */
const PRODUCT_PART =
  /^(?:add|fix|support|allow|implement) (?:an? |the )?(?:documents?|comment(?! \w+ing)|readme|typo|spell(?:ing)?|notes?|tutorial) (?!(?:a|an|about|and|at|by|for|from|in|of|on|that|the|to|with|regarding|expla\w+|comments?|descriptions?|errors?|links?|mistakes?|typos?|wording)\b)[a-z]/i

const namesProductPart = (signals: Signals): boolean =>
  PRODUCT_PART.test(signals.title.text) && !shipsNothing(signals.change)

const ENDS_SUPPORT = /^(?:remove|drop)\w* (?:(?:\S+ ){1,3}support$|support for )/i

const endsSupport = (signals: Signals): boolean =>
  ENDS_SUPPORT.test(signals.title.text) && !shipsNothing(signals.change)

function foldThreshold(signals: Signals, features: Features, advice: Advice | undefined): number {
  // Whoever writes a release note means users to read it.
  if (findReleaseNote(signals)?.kind === 'text') return FOLD_FROM.never
  // A fix and dropped support are the worst to miss.
  const isFixOrDrop = features.has('first fix') || features.has('first drop')
  // Many titles start with "Add", so to be like an earlier feature says little of a change that ships nothing.
  const mayBeNews = advice ? advice.precedent('fix') !== null : isFixOrDrop
  if (shipsNothing(signals.change) && !mayBeNews) return FOLD_FROM.nothingShips
  if (isFixOrDrop) return FOLD_FROM.fixOrDrop
  return advice ? FOLD_FROM.withPast : FOLD_FROM.withoutPast
}
