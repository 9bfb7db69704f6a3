import type { Tally } from './tally.ts'

/** Our part of a release body or changelog section: rendered Markdown, in keyed pieces that a rerun can merge. */
export type Document = Part[]

export type Part = Passage | SectionPart

/** Text that a person keeps or changes as a whole: the opening, a footer, a translation. */
export interface Passage {
  kind: 'passage'
  /** The same in every run, such as `opening`. */
  key: string
  /** One or more blocks. */
  markdown: string
  /** For the opening: what it counts, so that the merge can count again after people's edits. */
  tally?: Tally
}

export interface SectionPart {
  kind: 'section'
  /** The same in every run, such as `feature`. */
  key: string
  /**
   * What stands above the entries: a heading, `<details><summary>Title (3)</summary>` for a fold, or both.
   * Empty for entries under no heading.
   */
  opening: string
  /** `</details>` for a fold, else empty. */
  closing: string
  /** Never empty. */
  entries: EntryPart[]
}

export interface EntryPart {
  /** The id of its change. Other lines have a key of their own, such as `newcomer:ada` or `component:editor`. */
  key: string
  /** The ids of the changes that it stands for. Empty for a line that is no change's entry. */
  changes: string[]
  /** One list item, marker included. A template or a component's label may make it any other block. */
  markdown: string
  /** When the body is too long, the lowest go first. Breaking changes and security fixes have `Infinity`. */
  importance: number
}

/** The document as it reads before anyone has edited it. */
export function printDocument(document: Document): string {
  return joinPieces(
    document.map((part) => (part.kind === 'passage' ? part.markdown : printSection(part))),
    gapBetweenBlocks,
  )
}

/** A blank line, unless `below` is a further row of the table that `above` ends with, as a template can make it. */
export function gapBetweenBlocks(above: string, below: string): string {
  const isRow =
    above.startsWith('|', above.lastIndexOf('\n') + 1) && below.startsWith('|') && !/\n\|[ :]*-/.test(below)
  return isRow ? '\n' : '\n\n'
}

/** List items with no blank line in them stand close. */
export function gapBetweenEntries(above: string, below: string): string {
  const isItem = (markdown: string): boolean => /^ {0,3}(?:[-*+]|\d+[.)]) /.test(markdown)
  return isItem(above) && isItem(below) && !above.includes('\n\n') ? '\n' : gapBetweenBlocks(above, below)
}

function printSection({ opening, entries, closing }: SectionPart): string {
  const list = joinPieces(
    entries.map(({ markdown }) => markdown),
    gapBetweenEntries,
  )
  return joinPieces([opening, list, closing].filter(Boolean), gapBetweenBlocks)
}

function joinPieces(pieces: string[], gapBetween: (above: string, below: string) => string): string {
  return pieces
    .map((piece, at) => (at === 0 ? piece : gapBetween(pieces[at - 1] ?? '', piece) + piece))
    .join('')
}
