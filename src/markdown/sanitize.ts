import type { BlockContent, Definition, Nodes, PhrasingContent, RootContent } from 'mdast'
import { withoutComments } from './quoted-text.ts'

/** The addresses of link definitions, by their label. */
type Addresses = Map<string, string>

/**
 * Keeps the paragraphs, lists, quotations, tables, code and web links of someone's Markdown, and nothing that
 * could act outside it. HTML becomes text, an image a link, a heading bold; a definition moves into its links.
 */
export function sanitize(nodes: RootContent[]): BlockContent[] {
  const definitions = nodes.flatMap(definitionsIn).toReversed()
  return sanitizeBlocks(nodes, new Map(definitions.map(({ identifier, url }) => [identifier, url])))
}

function definitionsIn(node: Nodes): Definition[] {
  if (node.type === 'definition') return [node]
  return 'children' in node ? node.children.flatMap(definitionsIn) : []
}

function sanitizeBlocks(nodes: RootContent[], addresses: Addresses): BlockContent[] {
  const blocks = (children: RootContent[]) => sanitizeBlocks(children, addresses)
  const inline = (children: PhrasingContent[]) => sanitizeInline(children, addresses)
  return nodes.flatMap((node): BlockContent[] => {
    switch (node.type) {
      case 'paragraph':
        return paragraph(inline(node.children))
      case 'heading':
        return paragraph(inline([{ type: 'strong', children: node.children }]))
      case 'html':
        return paragraph(inline([node]))
      case 'code':
        return [{ type: 'code', lang: /^[\w+#.-]+/.exec(node.lang ?? '')?.[0], value: node.value }]
      case 'blockquote':
        return [{ ...node, children: blocks(node.children) }]
      case 'footnoteDefinition':
        return blocks(node.children)
      case 'list':
        return [
          { ...node, children: node.children.map((item) => ({ ...item, children: blocks(item.children) })) },
        ]
      case 'table': {
        const rows = node.children.map((row) => ({
          ...row,
          children: row.children.map((cell) => ({ ...cell, children: inline(cell.children) })),
        }))
        return [{ ...node, children: rows }]
      }
      default:
        return []
    }
  })
}

function sanitizeInline(nodes: PhrasingContent[], addresses: Addresses): PhrasingContent[] {
  return nodes.flatMap((node): PhrasingContent[] => {
    switch (node.type) {
      case 'html':
        return [
          { type: 'text', value: node.value.includes('-->') ? withoutComments(node.value) : node.value },
        ]
      case 'image':
      case 'imageReference': {
        const url = node.type === 'image' ? node.url : addresses.get(node.identifier)
        return link(url, [{ type: 'text', value: node.alt?.trim() ? node.alt : 'image' }])
      }
      case 'link':
      case 'linkReference': {
        const url = node.type === 'link' ? node.url : addresses.get(node.identifier)
        return link(url, sanitizeInline(node.children, addresses).flatMap(unlink))
      }
      case 'strong':
      case 'emphasis':
      case 'delete': {
        const children = sanitizeInline(node.children, addresses)
        return children.every(isBlank) ? children : [{ type: node.type, children }]
      }
      case 'footnoteReference':
        return []
      default:
        return [node]
    }
  })
}

const isBlank = (node: PhrasingContent): boolean => node.type === 'text' && node.value.trim() === ''

const paragraph = (children: PhrasingContent[]): BlockContent[] =>
  children.every(isBlank) ? [] : [{ type: 'paragraph', children }]

const link = (url: string | undefined, children: PhrasingContent[]): PhrasingContent[] =>
  url !== undefined && /^https?:\/\//i.test(url) ? [{ type: 'link', url, children }] : children

function unlink(node: PhrasingContent): PhrasingContent[] {
  if (!('children' in node)) return [node]
  const children = node.children.flatMap(unlink)
  return node.type === 'link' ? children : [{ ...node, children }]
}
