// The model is six yes/no questions about a change. Each has a regression of its own.
import { isMaintenance, type Category } from '../../model/category.ts'
import { sigmoid } from './regression.ts'

/** What a project did with a change. `listed` is for notes that name it under no telling heading. */
export type Outcome = Category | 'listed' | 'unlisted'

/** The outcomes that answer each question with yes, and with no. The order is that of the weights. */
const QUESTIONS: Record<string, [yes: Outcome[], no: Outcome[]]> = {
  maintenance: [
    ['docs', 'dependencies', 'chore'],
    ['security', 'feature', 'fix', 'performance', 'deprecation'],
  ],
  unlisted: [
    ['unlisted'],
    ['listed', 'security', 'feature', 'fix', 'performance', 'deprecation', 'docs', 'dependencies', 'chore'],
  ],
  fix: [
    ['security', 'fix'],
    ['feature', 'performance', 'deprecation'],
  ],
  performance: [['performance'], ['feature']],
  docs: [['docs'], ['dependencies', 'chore']],
  dependencies: [['dependencies'], ['chore']],
}

export const QUESTION_NAMES = Object.keys(QUESTIONS)

/** Many projects leave out real news, so looking unlisted counts for less than looking like maintenance. */
const UNLISTED_WEIGHT = 0.15

export const answersTo = (outcome: Outcome): (boolean | null)[] =>
  Object.values(QUESTIONS).map(([yes, no]) => yes.includes(outcome) || (no.includes(outcome) ? false : null))

/** What is known of a change apart from the model. */
export interface Limits {
  /** How likely it must be that the change is no news, for it to be folded. */
  foldFrom: number
  mayBeDocs: boolean
}

export interface Guess {
  category: Category
  /** From 0 to 1. Of news, that it is news of this kind. Of maintenance, that it is no news. */
  confidence: number
}

/** The category that the log-odds of the six questions point to. */
export function chooseCategory(logOdds: readonly number[], { foldFrom, mayBeDocs }: Limits): Guess {
  const [maintenance = 0, unlisted = 0, fix = 0, performance = 0, docs = 0, dependencies = 0] = logOdds
  const odds = Math.exp(maintenance) + UNLISTED_WEIGHT * Math.exp(unlisted) * (1 + Math.exp(maintenance))
  const noNews = sigmoid(Math.log(odds))
  if (noNews >= foldFrom) {
    const category = mayBeDocs && docs > 0 ? 'docs' : dependencies > 0 ? 'dependencies' : 'chore'
    return { category, confidence: noNews }
  }
  const category = fix > 0 ? 'fix' : performance > 0 ? 'performance' : 'feature'
  const isNews = foldFrom > 1 ? 1 : 1 - noNews
  return { category, confidence: isNews * sigmoid(Math.abs(fix)) }
}

/** Whether a project that did this with a change would agree with the category. */
export const agrees = (outcome: Outcome, category: Category): boolean =>
  outcome === category || (outcome === 'unlisted' && isMaintenance(category))
