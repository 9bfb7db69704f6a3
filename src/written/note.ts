import type { Category } from '../model/category.ts'
import type { Change, ClassifiedChange } from '../model/change.ts'

/** What the project wrote about one change: a fragment, a line of the changelog, or a part of a message. */
export interface Note {
  /** Untrusted Markdown. Empty if it gives only a category. */
  markdown: string
  category: Category | null
  /** A category that it only suggests, as `patch` suggests a fix. It outranks a guess, but not a label or a prefix. */
  suggests?: Category
  breaking: boolean
  migration?: string
  scope?: string
  /** Where it stands, for the reason: the path of a file, or words such as `its commit override`. */
  source: string
  file?: NonNullable<ClassifiedChange['noteFile']>
}

/** The notes of each change that has some, by the change's id. */
export type NotesByChange = ReadonlyMap<string, readonly Note[]>

export interface OwnedNote {
  note: Note
  /** The changes that it speaks of. */
  changes: readonly Change[]
}
