import type { Category } from './category.ts'

/** What an entry counts as. A `minor` one is a folded feature or fix. */
export type CountedAs = Category | 'breaking' | 'minor'

/** What the opening sentence of the notes is made from. */
export interface Tally {
  /** `authors` holds the keys of the people to count, and is empty where the opening counts none. */
  entries: { key: string; section: string; countedAs: CountedAs; authors: string[] }[]
  /** The config may turn the opening off. */
  isShown: boolean
  isFirstRelease: boolean
  docsAreNews: boolean
  /** The range has changes, even if none has an entry. */
  hasChanges: boolean
  previousTag: string | null
}
