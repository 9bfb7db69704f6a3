import type { Heading, Nodes, Parents } from 'mdast'
import { toString } from 'mdast-util-to-string'
import { prefixLines, printAll, printList, printTable, printWith } from './text.ts'
import type { Handlers, Tree } from './tree.ts'

const ZERO_WIDTH_SPACE = '\u200b'

const entities = (text: string): string =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;')

/**
 * The entities defuse `<!channel>`. A tool that posts our file with `link_names` would also turn a bare
 * `@channel` into a ping, so that is broken invisibly.
 */
export const escapeSlack = (text: string): string =>
  entities(text).replace(/@(?=(?:channel|here|everyone|group)\b)/gi, `@${ZERO_WIDTH_SPACE}`)

export function slackLink(url: string, label: string): string {
  const address = entities(url).replaceAll('|', '%7C')
  return label === '' || label === url ? `<${address}>` : `<${address}|${escapeSlack(oneLine(label))}>`
}

export const oneLine = (text: string): string => text.replace(/\s+/g, ' ').trim()

/** Slack's styles end with the line, and need a word right inside each mark. */
const styled = (mark: string) => (node: Parents) =>
  printAll(SLACK, node).replace(/\S(?:.*\S)?/g, (line) => mark + line + mark)

const SLACK: Handlers<string> = {
  root: (node) => printAll(SLACK, node, '\n\n'),
  heading,
  list: (node) => printList(SLACK, node, '•', '    '),
  blockquote: (node) => prefixLines(printAll(SLACK, node, '\n'), '> '),
  code: (node) => `\`\`\`\n${escapeSlack(node.value).replaceAll('```', `\`${ZERO_WIDTH_SPACE}\`\``)}\n\`\`\``,
  table: (node) => printTable(SLACK, node),
  thematicBreak: () => '———',
  break: () => '\n',
  text: (node) => escapeSlack(node.value),
  inlineCode: (node) => `\`${escapeSlack(node.value).replaceAll('`', 'ˋ')}\``,
  strong: styled('*'),
  emphasis: styled('_'),
  delete: styled('~'),
  link: (node) => slackLink(node.url, toString(node)),
}

/** Slack has no headings, so the large ones are bold, and the small ones and folds italic. */
function heading(node: Heading): string {
  const children = node.children.flatMap((child) =>
    child.type === 'strong' || child.type === 'emphasis' ? child.children : child,
  )
  return styled(node.depth <= 2 && !node.data?.folded ? '*' : '_')({ ...node, children })
}

export const toMrkdwn = (node: Nodes): string => printWith(SLACK, node)

export const printSlack = (tree: Tree): string => `${toMrkdwn(tree)}\n`
