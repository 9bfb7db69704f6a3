import type { Change, ClassifiedChange } from '../../model/change.ts'
import { unique } from '../../text/collections.ts'
import type { Signals } from '../signals.ts'
import type { DescriptionBlock } from '../description.ts'
import { fileKind } from '../file-kinds.ts'
import { BOX, isInstruction } from '../description-sections.ts'
import type { Title } from '../title.ts'
import type { Features } from './regression.ts'
import { groupOf, partsOf, wordsOf } from './words.ts'

/** Names that share one strength. */
export type FeatureSet = [strength: number, names: string[]]

// The model was trained on no more than this, and one page of files always holds as many.
export const TITLE_LENGTH = 300
const OPENING_LENGTH = 400
export const MOST_FILES = 30

/** `ruled` is what the rules would say of the change. It explains an outcome that the words would otherwise be blamed for. */
export function featuresOf(
  { title, description, change }: Signals,
  ruled: Pick<ClassifiedChange, 'category' | 'evidence'> | null,
): Features {
  return toFeatures([
    [1, change.pr === null ? ['bias', 'direct commit'] : ['bias']],
    [1, change.authors[0]?.bot ? ['bot'] : []],
    [1.5, [ruled ? `rule ${ruled.evidence} ${ruled.category}` : 'rule none']],
    [1.5, title.prefix ? [`prefix ${title.prefix.category}`] : []],
    ...titleFeatures(title),
    ...descriptionFeatures(description),
    ...fileFeatures(change),
  ])
}

export function toFeatures(sets: readonly FeatureSet[]): Features {
  const features: Features = new Map()
  for (const [strength, names] of sets) for (const name of names) features.set(name, strength)
  return features
}

/** Many words say little more than few, so the strength of each falls with their number. */
export function spread(
  strength: number,
  falloff: number,
  prefix: string,
  words: readonly string[],
): FeatureSet {
  const names = unique(words).map((word) => `${prefix} ${word}`)
  return [strength / names.length ** falloff, names]
}

function titleFeatures({ text, scope }: Title): FeatureSet[] {
  // "Fixes #12" after a sentence is how any issue is closed, a wish as well as a bug.
  const bounded = text.slice(0, TITLE_LENGTH).replace(/(?!^)\b(?:clos|fix|resolv)e?[sd]? #\d.*/i, '')
  const words = wordsOf(bounded)
  const [first = '', ...others] = words
  const opening = groupOf(first)
  const groups = words.flatMap((word) => groupOf(word) ?? [])
  const pairs = others.map((word, at) => `${words[at] ?? ''} ${word}`)
  const parts = partsOf(bounded).filter((part) => !words.includes(part))
  return [
    [0.8, [`first ${first}`]],
    [0.4, others.slice(0, 1).map((word) => `second ${word}`)],
    spread(0.8, 0.25, 'title', words),
    spread(0.4, 0.25, 'title', pairs),
    spread(0.5, 0.25, 'name', parts),
    spread(0.5, 0, 'title', partsOf(scope ?? '')),
    [0.6, opening ? [`first group ${opening.group}`, `first family ${opening.family}`] : []],
    [0.6, groups.flatMap(({ group, family }) => [`group ${group}`, `family ${family}`])],
    [0.4, groups.slice(opening ? 1 : 0).map(({ group }) => `groups ${opening?.group ?? 'none'} ${group}`)],
  ]
}

/** Only the author's opening sentences: the rest of a description is mostly its template. */
function descriptionFeatures(description: readonly DescriptionBlock[]): FeatureSet[] {
  let opening = ''
  for (const { kind, source } of description) {
    if (opening.length >= OPENING_LENGTH) break
    if (kind === 'prose' && source !== '' && !BOX.test(source) && !isInstruction(source))
      opening += ` ${source}`
  }
  const words = wordsOf(opening.slice(0, OPENING_LENGTH))
  const groups = words.flatMap((word) => groupOf(word) ?? [])
  return [
    spread(1, 0.5, 'body', words),
    [0.25, groups.flatMap(({ group, family }) => [`body group ${group}`, `body family ${family}`])],
  ]
}

/** Kinds and counts, never names, which tell projects apart. The changelog is ignored: many projects have none. */
function fileFeatures({ files }: Change): FeatureSet[] {
  if (files === null) return [[1, ['files unknown']]]
  const all = files.slice(0, MOST_FILES).map(({ path, status }) => ({ status, kind: fileKind(path) }))
  const seen = all.filter(({ kind }) => kind !== 'changelog')
  const kinds = unique(seen.map(({ kind }) => kind)).sort()
  const countOf = (wanted: string): number => seen.filter(({ kind }) => kind === wanted).length
  const size = (count: number): number => Math.ceil(Math.log2(count + 0.5))
  return [
    [0.4, seen.map(({ status, kind }) => `${status} ${kind}`)],
    [0.3, [`kinds ${kinds.join(' ')}`, `files ${size(seen.length)}`, `sources ${size(countOf('source'))}`]],
    [1, kinds.includes('source') ? [] : ['no source']],
    ...kinds.map((kind): FeatureSet => [(0.7 * countOf(kind)) / seen.length, [`share ${kind}`]]),
  ]
}
