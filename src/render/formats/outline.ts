import type { Heading, RootContent } from 'mdast'
import { wordsOf } from './text.ts'
import type { Tree } from './tree.ts'

export interface Item {
  /** An entry is a list item. Any other block is a paragraph. */
  type: 'entry' | 'paragraph'
  lead: RootContent
  /** What stands under an entry's first paragraph, such as a migration guide. */
  details: RootContent[]
}

export interface OutlineSection {
  /** Null for what comes before the first heading. */
  title: string | null
  /** The titles of the larger headings above it, outermost first. */
  under: string[]
  folded: boolean
  items: Item[]
}

/** The notes as a flat list of the sections that hold something. */
export function outline(tree: Tree): OutlineSection[] {
  const sections: OutlineSection[] = [{ title: null, under: [], folded: false, items: [] }]
  let above: Heading[] = []
  for (const block of tree.children) {
    if (block.type !== 'heading') {
      sections.at(-1)?.items.push(...itemsOf(block))
      continue
    }
    above = above.filter((heading) => heading.depth < block.depth)
    const folded = [...above, block].some((heading) => heading.data?.folded)
    sections.push({ title: wordsOf(block), under: above.map(wordsOf), folded, items: [] })
    above.push(block)
  }
  return sections.filter((section) => section.items.length > 0)
}

function itemsOf(block: RootContent): Item[] {
  if (block.type !== 'list') return wordsOf(block) ? [{ type: 'paragraph', lead: block, details: [] }] : []
  return block.children.flatMap(({ children: [lead, ...details] }) =>
    lead ? [{ type: 'entry', lead, details }] : [],
  )
}
