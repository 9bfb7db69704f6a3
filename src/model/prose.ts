import type { RootContent } from 'mdast'

/** A passage that stands beside the list of changes, such as the editor's opening. */
export interface Prose {
  /** The same in every run, such as `highlights` or `translation:de`. */
  key: string
  position: 'opening' | 'end'
  /** Built from our own nodes, so the renderer's escaping covers its text. */
  content: RootContent[]
}

export interface Additions {
  prose: Prose[]
  /** A narrative leads, so every section but the breaking changes is folded. */
  foldList: boolean
}
