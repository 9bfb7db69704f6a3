import { raw } from 'hast-util-raw'
import { toMdast, type Handle } from 'hast-util-to-mdast'
import type { Blockquote, Heading, Nodes, PhrasingContent, Root, RootContent } from 'mdast'
import { toHast } from 'mdast-util-to-hast'
import { toString } from 'mdast-util-to-string'
import { visit } from 'unist-util-visit'
import type { Release } from '../../model/release.ts'
import type { Repository } from '../../model/repository.ts'
import { parseMarkdown } from '../../markdown/parse.ts'
import { unlessTooDeep } from '../../markdown/nesting.ts'
import { portableBody } from './portable.ts'

declare module 'mdast' {
  interface HeadingData {
    /** What follows was shown only on a click. */
    folded?: boolean
  }
}

/**
 * Markdown with no HTML, pictures, definitions or control characters in it, and with only links that lead to
 * the web or to e-mail. Every format starts from this.
 */
export type Tree = Root

/** What a format says about the release, beside its notes. */
export type ReleaseFacts = Pick<Release, 'repository' | 'tag' | 'version' | 'date'>

/** A small handler for each type of node that a format treats in its own way. */
export type Handlers<Result, Context = void> = {
  [Node in Nodes as Node['type']]?: (node: Node, context: Context) => Result
}

export function handle<Result, Context>(
  handlers: Handlers<Result, Context>,
  node: Nodes,
  context: Context,
): Result | undefined {
  // TypeScript cannot see that the handler found by a node's type takes that very node.
  const handler = handlers[node.type] as ((node: Nodes, context: Context) => Result) | undefined
  return handler?.(node, context)
}

const ONE_DEEPER = { 1: 2, 2: 3, 3: 4, 4: 5, 5: 6, 6: 6 } as const

/** Reads a release's body as its page shows it, with `#38` and `@ada` as links. */
export function readBody(markdown: string, release: { repository: Repository | null; tag: string }): Tree {
  const { repository, tag } = release
  return readTree(repository ? portableBody(markdown, { repository, tag }) : markdown)
}

export const readTree = (markdown: string): Tree => unlessTooDeep(() => byWayOfHtml(markdown))

/** As GitHub does, so that `<h2>` and `##` come out the same. */
function byWayOfHtml(markdown: string): Tree {
  const html = raw(
    toHast(parseMarkdown(markdown), { allowDangerousHtml: true, footnoteBackContent: () => [] }),
  )
  const converted = toMdast(html, {
    newlines: true,
    handlers: { summary, a: link, img: picture, video: picture },
    nodeHandlers: { comment: () => undefined },
  })
  const tree: Root = converted.type === 'root' ? converted : { type: 'root', children: [converted] }
  visit(tree, (node) => {
    // A terminal would obey them, and Word would refuse the file.
    if ('value' in node) node.value = node.value.replace(/[^\P{Cc}\t\n]|[\ufffe\uffff]/gu, '')
    if (node.type === 'blockquote') nameAlert(node)
  })
  levelFolds(tree.children)
  return tree
}

const summary: Handle = (state, element) => ({
  type: 'heading',
  depth: 2,
  data: { folded: true },
  children: [{ type: 'text', value: toString(state.all(element)).trim() }],
})

const link: Handle = (state, element) => {
  const children = state.all(element) as PhrasingContent[]
  if ('dataFootnoteRef' in element.properties) return { type: 'text', value: `[${toString(children)}]` }
  // A picture inside a link, such as a badge, is a link by now.
  return linkTo(
    element.properties.href,
    children.flatMap((child) => (child.type === 'link' ? child.children : child)),
  )
}

const picture: Handle = (_, { tagName, properties: { alt, src } }) => {
  const label = typeof alt === 'string' && alt !== '' ? alt : tagName === 'img' ? 'Picture' : 'Video'
  return linkTo(src, [{ type: 'text', value: label }])
}

/** Any other address could run a script in an app, or ping a channel in Slack. */
function linkTo(url: unknown, children: PhrasingContent[]): PhrasingContent[] {
  const safe = typeof url === 'string' && /^(?:https?:\/\/|mailto:)/i.test(url) && URL.canParse(url)
  return safe ? [{ type: 'link', url: new URL(url).href, children }] : children
}

/** `[!NOTE]` becomes a bold "Note:". */
function nameAlert({ children: [paragraph] }: Blockquote): void {
  if (paragraph?.type !== 'paragraph') return
  const [first] = paragraph.children
  if (first?.type !== 'text') return
  const [mark, kind] = /^\[!(note|tip|important|warning|caution)\]\s*/i.exec(first.value) ?? []
  if (!mark || !kind) return
  first.value = ` ${first.value.slice(mark.length)}`
  const value = `${kind.charAt(0).toUpperCase()}${kind.slice(1).toLowerCase()}:`
  paragraph.children.unshift({ type: 'strong', children: [{ type: 'text', value }] })
}

/** A fold stands level with the section before it, or one below a heading that it follows at once. */
function levelFolds(blocks: RootContent[]): void {
  let level: Heading['depth'] = 2
  for (const [at, block] of blocks.entries()) {
    if (block.type !== 'heading') continue
    if (!block.data?.folded) level = block.depth
    else if (blocks[at - 1]?.type !== 'heading') block.depth = level
    else block.depth = ONE_DEEPER[level]
  }
}
