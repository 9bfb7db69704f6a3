import type { Nodes, Parents, PhrasingContent } from 'mdast'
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
  heading: (node) => styled('*')({ ...node, children: node.children.flatMap(withoutBold) }),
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

const withoutBold = (node: PhrasingContent): PhrasingContent[] =>
  node.type === 'strong' ? node.children : [node]

export const toMrkdwn = (node: Nodes): string => printWith(SLACK, node)

export const printSlack = (tree: Tree): string => `${toMrkdwn(tree)}\n`
