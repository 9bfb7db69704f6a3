import type { Change } from '../model/change.ts'
import { proseOf, type Block } from './description.ts'
import { fileKind } from './file-kinds.ts'
import type { Title } from './title.ts'

/** Each feature of a change, with its strength. */
export type Features = Map<string, number>

export function featuresOf(
  title: Title,
  description: readonly Block[],
  change: Pick<Change, 'files' | 'fileCount'>,
): Features {
  const features: Features = new Map([['bias', 1]])
  const words =
    title.text
      .slice(0, 300)
      .toLowerCase()
      .match(/[a-z]+/g) ?? []
  features.set(`first ${words[0] ?? ''}`, 1)
  for (const word of words) features.set(`title ${word}`, 0.5)
  for (const word of proseOf(description)
    .slice(0, 400)
    .toLowerCase()
    .match(/[a-z]+/g) ?? [])
    features.set(`body ${word}`, 0.2)
  for (const { path, status } of change.files?.slice(0, 30) ?? [])
    features.set(`file ${status} ${fileKind(path)}`, 0.5)
  return features
}
