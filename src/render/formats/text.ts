import type { Link, List, Nodes, Parents, Table } from 'mdast'
import { toString } from 'mdast-util-to-string'
import { handle, type Handlers, type Tree } from './tree.ts'

/** Prints a node by its handler. A node with none gives its text, or that of its children. */
export function printWith(handlers: Handlers<string>, node: Nodes): string {
  return handle(handlers, node, undefined) ?? ('children' in node ? printAll(handlers, node) : toString(node))
}

export const printAll = (handlers: Handlers<string>, { children }: Parents, gap = ''): string =>
  children
    .map((child: Nodes) => printWith(handlers, child))
    .filter(Boolean)
    .join(gap)

export const prefixLines = (text: string, prefix: string): string => text.replace(/^(?=.)/gm, prefix)

export function printList(handlers: Handlers<string>, list: List, bullet: string, indent: string): string {
  const items = list.children.map((item, at) => {
    const marker = list.ordered ? `${(list.start ?? 1) + at}.` : bullet
    const box = typeof item.checked === 'boolean' ? (item.checked ? '[x] ' : '[ ] ') : ''
    return `${marker} ${box}${prefixLines(printAll(handlers, item, '\n'), indent).trimStart()}`
  })
  return items.join('\n')
}

export const printTable = (handlers: Handlers<string>, table: Table): string =>
  table.children.map((row) => row.children.map((cell) => printAll(handlers, cell)).join(' | ')).join('\n')

/** `#38`, `@ada`, a SHA or a ticket: the label says all that the address would. */
const isReference = (label: string): boolean =>
  /^(?:[\w./-]*[#!]\d+|@[\w-]+|[a-f\d]{7,40}|[A-Z][A-Z\d]*-\d+)$/.test(label)

function printLink(link: Link): string {
  const label = toString(link)
  if (isReference(label)) return label
  if (link.url === `mailto:${label}`) return label
  return label === '' || /^(?:https?:\/\/|www\.)/.test(label) ? link.url : `${label} (${link.url})`
}

const TEXT: Handlers<string> = {
  root: (node) => printAll(TEXT, node, '\n\n'),
  list: (node) => printList(TEXT, node, '-', '  '),
  blockquote: (node) => prefixLines(printAll(TEXT, node, '\n\n'), '> '),
  code: (node) => prefixLines(node.value, '    '),
  table: (node) => printTable(TEXT, node),
  thematicBreak: () => '---',
  break: () => '\n',
  delete: (node) => `~${printAll(TEXT, node)}~`,
  link: printLink,
}

/** Headings have no `#`, which git would strip from a tag's message as a comment. */
export const printText = (tree: Tree): string => `${printWith(TEXT, tree)}\n`

/** The words alone, with a link's label and not its address. */
export const wordsOf = (node: Nodes): string => printWith(WORDS, node).trim()

const WORDS: Handlers<string> = {
  root: (node) => printAll(WORDS, node, '\n\n'),
  list: (node) => printList(WORDS, node, '-', '  '),
  blockquote: (node) => printAll(WORDS, node, '\n\n'),
  table: (node) => printTable(WORDS, node),
  break: () => '\n',
}
