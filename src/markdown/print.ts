import type { InlineCode, Link, Parent, PhrasingContent, RootContent, Text } from 'mdast'
import type { Handle, Options } from 'mdast-util-to-markdown'
import { remark } from 'remark'
import remarkGfm from 'remark-gfm'
import { toLf } from '../text/decode.ts'
import { parseMarkdown } from './parse.ts'
import { escapeCode, escapeText, escapeUrl, oneLine, pairedMarks, printCodeSpan } from './escape.ts'
import { joinNeighbours, mentionsAsCode, splitCodeSpans } from './inline.ts'
import { sanitize } from './sanitize.ts'

/** Parsing takes quadratic time in marks and in lines, and overflows the stack on deep nesting. */
const MOST_LINES = 1000
const MOST_MARKS = 1000
const DEEP_NESTING = /^(?:[ \t]*(?:>|[-+*] |\d+[.)] )){20}/
const PLAIN_WORDS = /^[a-z][a-z\d ,.:;'"()/+=#!?-]*$/i

const printText: Handle = ({ value }: Text, _, state, { before, after }) => {
  const liveMarks = state.stack.includes('tableCell') ? '*_~|' : '*_~'
  return escapeText(value, { startsLine: before === '\n', after, liveMarks })
}

const printInlineCode: Handle = ({ value }: InlineCode, _, state) =>
  state.stack.includes('tableCell') ? printCodeSpan(value).replace(/\\*\|/g, '\\|') : printCodeSpan(value)

const printLink: Handle = (node: Link, _, state, info) => {
  const [only, ...others] = node.children
  const isBare = only?.type === 'text' && only.value === node.url && others.length === 0
  if (isBare && /^https?:/.test(node.url)) return `<${escapeUrl(node.url)}>`
  return `[${state.containerPhrasing(node, { ...info, before: '[', after: ']' })}](${escapeUrl(node.url)})`
}

const settings: Options = {
  bullet: '-',
  handlers: { text: printText, inlineCode: printInlineCode, link: printLink },
}
const printer = remark().data('settings', settings).use(remarkGfm, { tablePipeAlign: false }).freeze()

/** Prints nodes so that their text stays text: no mention, HTML, image, heading, marker or workflow command. */
export function printMarkdown(nodes: RootContent[]): string {
  const root = { type: 'root' as const, children: structuredClone(nodes) }
  escapeNodes(root, false)
  return printer.stringify(root).trim()
}

/** A title is plain text, but for its code spans. */
export const titleNodes = (title: string): PhrasingContent[] => splitCodeSpans(oneLine(title))

/** As `printMarkdown(titleNodes(title))`, but many times quicker. `beside` is Markdown that will share its line. */
export function printTitle(title: string, beside = ''): string {
  if (PLAIN_WORDS.test(title)) return title.trimEnd()
  const spans = mentionsAsCode(splitCodeSpans(oneLine(title)))
  const prose = spans.map(({ type, value }) => (type === 'text' ? value : '`')).join('')
  const liveMarks = pairedMarks(`${beside}\n${prose}`) + (beside.includes('|') ? '|' : '')
  const printed = spans.map(({ type, value }, at) =>
    type === 'text'
      ? escapeText(value, { startsLine: at === 0, after: at < spans.length - 1 ? '`' : '', liveMarks })
      : printCodeSpan(value),
  )
  return printed.join('')
}

/** Reads Markdown that anyone may have written. What is too intricate to parse quickly is shown as it was typed. */
export function safeBlocks(untrustedMarkdown: string): RootContent[] {
  const source = toLf(untrustedMarkdown)
  return isSafeToParse(source) ? sanitize(parseMarkdown(source).children) : [{ type: 'code', value: source }]
}

export function isSafeToParse(source: string): boolean {
  const marks = source.match(/[*~[\]<>|`\\]|\b_|_\b/g)?.length ?? 0
  const lines = source.split('\n')
  return marks <= MOST_MARKS && lines.length <= MOST_LINES && !lines.some((line) => DEEP_NESTING.test(line))
}

function escapeNodes(parent: Parent, isInLink: boolean): void {
  const children = parent.children.map((node): RootContent => {
    if (node.type === 'html') return { type: 'text', value: node.value }
    if (node.type === 'code') return { ...node, value: escapeCode(node.value) }
    if ('children' in node) escapeNodes(node, isInLink || node.type === 'link')
    return node
  })
  parent.children = isInLink ? joinNeighbours(children) : mentionsAsCode(children)
}
