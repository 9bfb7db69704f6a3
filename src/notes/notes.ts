import type { Config } from '../config/config.ts'
import type { ClassifiedChange } from '../model/change.ts'
import type { Person } from '../model/history.ts'
import type { Prose } from '../model/prose.ts'
import type { Release } from '../model/release.ts'
import type { Tally } from '../model/tally.ts'

/** The notes of a release as data, before any format. */
export interface Notes {
  release: Release
  config: Config
  /** Null where the changelog's section has the first word. */
  tally: Tally | null
  /** In order, and none empty. */
  sections: Section[]
  /** The person who wrote everything, and is named once instead of in each entry. */
  soleAuthor: Person | null
  thanks: Thanks[]
  thanksTitle: string
  prose: Prose[]
}

export interface Section {
  /**
   * `breaking`, a category, or `section:` and a title from the config. `minor:fix` holds the folded fixes, and
   * `more:fix` the end of a long section.
   */
  key: string
  /** Empty for entries under no heading. */
  title: string
  folded: boolean
  /** Those of one component stand together. */
  entries: Entry[]
}

export interface Entry {
  /** The id of its change, or `note:#12:name` for a further note of that change. */
  key: string
  change: ClassifiedChange
  /** Follow-ups and repeated bumps that have no entry of their own. */
  joined: ClassifiedChange[]
  /** Those to credit, for the joined changes too. */
  authors: Person[]
  /** The label that it stands under: a component from the config, or its area in a long section. */
  component: string | null
}

/** One line of the Contributors section. */
export type Thanks =
  | { role: 'newcomer' | 'reviewer'; person: Person; changes: string[] }
  | { role: 'reporter'; person: Person; issues: number[] }

export const changesOf = ({ change, joined }: Pick<Entry, 'change' | 'joined'>): ClassifiedChange[] => [
  change,
  ...joined,
]

/** The entry of a change's second or later note. Its `change` is a copy with that note's words and category. */
export const isFurtherNote = ({ key, change }: Entry): boolean => key !== change.id
