// A small model of one project, fitted on top of the global one in each run.
import { fileKind } from '../classify/file-kinds.ts'
import { MOST_FILES, spread, TITLE_LENGTH, toFeatures } from '../classify/model/features.ts'
import { globalLogOdds, globalWeights, type Habits } from '../classify/model/guess.ts'
import { agrees, answersTo } from '../classify/model/questions.ts'
import { addLogOdds, fit, type Example, type Features } from '../classify/model/regression.ts'
import { modelFeatures } from '../classify/rules.ts'
import type { Signals } from '../classify/signals.ts'
import { groupBy } from '../text/collections.ts'
import { count } from '../text/phrases.ts'
import type { Verdict } from './lessons.ts'
import { similarityIndex } from './similarity.ts'

export interface Lesson extends Verdict {
  signals: Signals
}

/** Older changes add little, and habits change. */
export const MOST_LESSONS = 300

const FIT = { epochs: 5, learningRate: 0.07, damping: 0.05 }
/** Lets the project's overall leaning be learnt faster than any one word. */
const BIAS = 4
/** A correction by hand is rare and deliberate. */
const CORRECTION_WEIGHT = 8
const FOLDER_DEPTH = 3

export function learnHabits(lessons: readonly Lesson[], global = globalWeights()): Habits {
  const known = lessons.map((lesson) => ({ lesson, features: ownFeatures(lesson.signals) }))
  const examples = known.map(({ lesson: { signals, outcome, isCorrection }, features: own }): Example => {
    const features = modelFeatures(signals)
    const example = { answers: answersTo(outcome), offsets: globalLogOdds(features, global) }
    // Corrections are no fair sample of the changes. Ten deleted entries must not teach that everything is unlisted.
    return isCorrection
      ? { ...example, features: own, weight: CORRECTION_WEIGHT }
      : { ...example, features: allFeatures(features, own) }
  })
  const weights = fit(examples, FIT)
  const findSimilar = similarityIndex(known)

  return (signals, features, logOdds) => {
    const own = ownFeatures(signals)
    const similar = findSimilar(own).map(({ lesson }) => lesson)
    return {
      logOdds: addLogOdds(logOdds, allFeatures(features, own), weights),
      precedent: (category) => describe(similar.filter(({ outcome }) => agrees(outcome, category))),
    }
  }
}

/** What the project did with most of these changes. */
function describe(lessons: readonly Lesson[]): string | null {
  const [largest] = [...groupBy(lessons, whatWasDone)].sort(([, a], [, b]) => b.length - a.length)
  return largest ? `like ${count(largest[1].length, 'earlier change')} that you ${largest[0]}` : null
}

function whatWasDone({ outcome, heading, isCorrection }: Lesson): string {
  if (outcome === 'unlisted') return isCorrection ? 'deleted from the draft' : 'did not list'
  if (heading === null) return `listed as ${outcome}`
  return `${isCorrection ? 'moved to' : 'listed under'} ${heading}`
}

const allFeatures = (global: Features, own: Features): Features =>
  new Map([...global, ...own, ['bias', BIAS]])

/** The project's own vocabulary, which the global model leaves out: words as they are written, scopes and paths. */
function ownFeatures({ change, title }: Signals): Features {
  const words =
    change.title
      .slice(0, TITLE_LENGTH)
      .toLowerCase()
      .match(/\p{L}[\p{L}\d_]*/gu) ?? []
  const paths = (change.files ?? [])
    .slice(0, MOST_FILES)
    .map(({ path }) => path)
    .filter((path) => fileKind(path) !== 'changelog')
  const [author] = change.authors
  return toFeatures([
    spread(0.8, 0.25, 'word', words),
    [0.6, [`opening ${words.slice(0, 2).join(' ')}`]],
    [1, title.scope ? [`scope ${title.scope.toLowerCase()}`] : []],
    [1, title.prefix ? [`own prefix ${title.prefix.name.toLowerCase()}`] : []],
    [1, author?.bot ? [`bot ${author.login ?? author.name}`] : []],
    spread(1, 0.5, 'folder', paths.flatMap(foldersOf)),
    spread(0.8, 0.5, 'path', paths),
  ])
}

function foldersOf(path: string): string[] {
  const names = path.split('/').slice(0, -1).slice(0, FOLDER_DEPTH)
  return names.map((_, at) => names.slice(0, at + 1).join('/'))
}
