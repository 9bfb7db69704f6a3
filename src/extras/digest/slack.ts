import type { List } from 'mdast'
import { toMrkdwn } from '../../render/formats/slack.ts'
import { readTree } from '../../render/formats/tree.ts'
import { count } from '../../text/phrases.ts'

/** Slack cuts a message off at 40,000 characters, without a word. */
const LONGEST_MESSAGE = 39_000
const LIST_LENGTHS = [50, 25, 10, 5, 2, 1]

export const digestMrkdwn = (markdown: string): string => toMrkdwn(readTree(markdown))

/** One message. The longest lists give way first, so that every repository keeps its place. */
export function digestMessage(markdown: string): string {
  const tree = readTree(markdown)
  let message = toMrkdwn(tree)
  for (const most of LIST_LENGTHS) {
    if (message.length <= LONGEST_MESSAGE) return message
    const children = tree.children.map((block) => (block.type === 'list' ? shortList(block, most) : block))
    message = toMrkdwn({ ...tree, children })
  }
  if (message.length <= LONGEST_MESSAGE) return message
  return `${message.slice(0, message.lastIndexOf('\n', LONGEST_MESSAGE))}\n\n… and more than Slack can show.`
}

function shortList(list: List, most: number): List {
  if (list.children.length <= most) return list
  const value = `… and ${count(list.children.length - most, 'more', 'more')}`
  return {
    ...list,
    children: [
      ...list.children.slice(0, most),
      { type: 'listItem', children: [{ type: 'paragraph', children: [{ type: 'text', value }] }] },
    ],
  }
}
