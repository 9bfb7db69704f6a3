import type { Root } from 'mdast'
import { visit } from 'unist-util-visit'
import { fullName, pageUrl } from '../../model/repository.ts'
import { outline, type Item } from './outline.ts'
import { wordsOf } from './text.ts'
import type { ReleaseFacts, Tree } from './tree.ts'

/** JSON for an app's "What's new" screen. Its schema is docs/whats-new.schema.json. */
export function printWhatsNew(tree: Tree, { repository, tag, version, date }: ReleaseFacts): string {
  const whatsNew = {
    schemaVersion: 1,
    repository: repository && fullName(repository),
    tag,
    version,
    date,
    url: repository && pageUrl(repository, 'release', tag),
    sections: outline(tree).map((section) => ({ ...section, items: section.items.map(itemData) })),
  }
  return `${JSON.stringify(whatsNew, null, 2)}\n`
}

function itemData({ type, lead, details }: Item) {
  const links: { text: string; url: string }[] = []
  const whole: Root = { type: 'root', children: [lead, ...details] }
  visit(whole, 'link', (link) => {
    links.push({ text: wordsOf(link), url: link.url })
  })
  return { type, text: wordsOf(lead), details: wordsOf({ type: 'root', children: details }) || null, links }
}
