// Our notes are Markdown. A file may need them as ASCII, as MDX or as reStructuredText.
import type { Nodes, Parent } from 'mdast'
import type { Span } from '../../manifests/spans.ts'
import { parseMarkdown } from '../../markdown/parse.ts'
import type { Document } from '../../model/document.ts'

/** Converts each piece of Markdown in the document. */
export const mapDocument = (document: Document, convert: (markdown: string) => string): Document =>
  document.map((part) =>
    part.kind === 'passage'
      ? { ...part, markdown: convert(part.markdown) }
      : {
          ...part,
          opening: convert(part.opening),
          entries: part.entries.map((entry) => ({ ...entry, markdown: convert(entry.markdown) })),
        },
  )

/** For a file in an old code page: Markdown reads `&#233;` as `é` whatever the encoding. */
export const toAscii = (markdown: string): string => markdown.replace(/\P{ASCII}/gu, entity)

const entity = (letter: string): string => `&#${letter.codePointAt(0) ?? 0};`

export const isMdx = (path: string): boolean => /\.mdx$/i.test(path)

/** MDX has no HTML comments, so our markers are JavaScript comments there. */
export const markersFromMdx = (text: string): string =>
  text.replace(/^\{\/\*( draftwright:.*)\*\/\}/gm, '<!--$1-->')
export const markersToMdx = (text: string): string => text.replace(/^<!--( draftwright:.*)-->/gm, '{/*$1*/}')

/** To MDX, `{` starts code, `<` starts a component, and so does `import` at the start of a paragraph. */
export function toMdx(markdown: string): string {
  const spans = notText(parseMarkdown(markdown), markdown)
  const between = (at: number): string => escapeMdx(markdown.slice(spans[at - 1]?.end ?? 0, spans[at]?.start))
  return spans.map(({ text }, at) => between(at) + text).join('') + between(spans.length)
}

const escapeMdx = (text: string): string =>
  text
    .replace(/\\[^]|[{}<]/g, (found) => (found.length > 1 ? found : `\\${found}`))
    .replace(/^[ie](?=[mx]port\s)/gm, entity)

/** The code, the HTML and the links in angle brackets, each as MDX needs it. */
function notText(node: Nodes, markdown: string): Span[] {
  const [start, end] = [node.position?.start.offset ?? 0, node.position?.end.offset ?? 0]
  const text = markdown.slice(start, end)
  if (node.type === 'code' || node.type === 'inlineCode') return [{ start, end, text }]
  if (node.type === 'link' && text.startsWith('<'))
    return [{ start, end, text: `[${escapeMdx(text.slice(1, -1))}](${node.url})` }]
  if (node.type !== 'html')
    return 'children' in node ? node.children.flatMap((child) => notText(child, markdown)) : []
  const jsx = text
    .replace(/<!--[^]*?-->/g, '')
    .replace(/[{}]/g, entity)
    .replace(/<((?:br|hr|img)\b[^<>]*?)\/?>/g, '<$1/>')
    // A tag that shares its line with text must be closed in that paragraph.
    .replace(/<details>(?=<)/g, '<details>\n')
  return [{ start, end, text: jsx }]
}

/** Headings get these underlines, by their level. HTML is dropped, but for the text in it. */
const UNDERLINES = '=-~^"+'

export const toRst = (markdown: string): string => printRst(parseMarkdown(markdown))

function printRst(node: Nodes): string {
  switch (node.type) {
    case 'root':
    case 'listItem':
      return blocksOf(node)
    case 'blockquote':
      return `..\n\n${indent(blocksOf(node), 3)}`
    case 'list': {
      const marker = node.ordered ? '#. ' : '- '
      const items = node.children.map((item) => marker + indent(printRst(item), marker.length).trimStart())
      return items.join(items.some((item) => item.includes('\n\n')) ? '\n\n' : '\n')
    }
    case 'heading':
      return underlined(inlineOf(node), UNDERLINES.charAt(node.depth - 1))
    case 'code':
      return `::\n\n${indent(node.value, 3)}`
    case 'table':
      return node.children.map((row) => `| ${row.children.map(inlineOf).join(', ')}`).join('\n')
    case 'html':
      return node.value.replace(/<[^<>]*>/g, '').trim()
    case 'inlineCode':
      return `\`\`${node.value.trim()}\`\``
    case 'link':
      return `\`${textOf(node).replace(/[\\`<]/g, '\\$&')} <${node.url}>\`__`
    case 'strong':
      return `**${escapeRst(textOf(node))}**`
    case 'emphasis':
      return `*${escapeRst(textOf(node))}*`
    case 'paragraph':
      // These would start a directive, a comment or a field, or announce code.
      return inlineOf(node).replace(/^(?=\.\. |:)|(?<=:)(?=:$)/g, '\\')
    default:
      return escapeRst(textOf(node))
  }
}

/** A wide letter, such as an emoji, takes two columns, and an underline may not be shorter than its title. */
export const underlined = (title: string, mark: string): string =>
  `${title}\n${mark.repeat(Math.max(3, title.replace(/[^\0-\u10ff]/gu, '  ').length))}`

const blocksOf = ({ children }: Parent): string => children.map(printRst).filter(Boolean).join('\n\n')

/** Markup may not touch a word, so an escaped space, which is not shown, goes between them. */
function inlineOf({ children }: Parent): string {
  const pieces = children.map(printRst)
  const touches = (at: number): boolean =>
    at > 0 &&
    (children[at]?.type === 'text'
      ? /^[^\s.,:;!?)\]'"/-]/.test(pieces[at] ?? '')
      : /[^\s(['"/:-]$/.test(pieces[at - 1] ?? ''))
  return pieces
    .map((piece, at) => (touches(at) ? `\\ ${piece}` : piece))
    .join('')
    .replace(/\s*\n\s*/g, ' ')
}

const textOf = (node: Nodes): string =>
  'value' in node ? node.value : 'children' in node ? node.children.map(textOf).join('') : ' '

const escapeRst = (text: string): string => text.replace(/[\\*`|]|_(?![\p{L}\d])/gu, '\\$&')

export const indent = (text: string, width: number): string => text.replace(/^(?=.)/gm, ' '.repeat(width))
