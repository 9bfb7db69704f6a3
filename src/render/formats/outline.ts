import type { RootContent } from 'mdast'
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
  folded: boolean
  items: Item[]
}

/** The notes as a flat list of sections. A heading with nothing but smaller headings under it joins their titles. */
export function outline(tree: Tree): OutlineSection[] {
  const sections: OutlineSection[] = [{ title: null, folded: false, items: [] }]
  for (const block of tree.children) {
    if (block.type === 'heading')
      sections.push({ title: wordsOf(block), folded: block.data?.folded ?? false, items: [] })
    else sections.at(-1)?.items.push(...itemsOf(block))
  }
  return sections.filter((section) => section.items.length > 0)
}

function itemsOf(block: RootContent): Item[] {
  if (block.type !== 'list') return wordsOf(block) ? [{ type: 'paragraph', lead: block, details: [] }] : []
  return block.children.flatMap(({ children: [lead, ...details] }) =>
    lead ? [{ type: 'entry', lead, details }] : [],
  )
}
