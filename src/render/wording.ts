import type { RootContent, Text } from 'mdast'
import type { ClassifiedChange } from '../model/change.ts'
import { changesOf, type Entry } from '../notes/notes.ts'
import { unique } from '../text/collections.ts'
import { printMarkdown, printTitle, safeBlocks } from '../markdown/print.ts'

/** What an entry says, as Markdown. */
interface Wording {
  /** One line, which references and credit follow. */
  line: string
  /** The blocks below that line: the rest of a long release note, and migration text. */
  details: string[]
}

const HAS_MARKUP = /[\n*~[<\\&]|\b_|^(?![\p{L}`])|^```/u

export function wordingOf(entry: Entry, beside = ''): Wording {
  const { line, details } = printNote(entry.change, beside)
  const guidance = changesOf(entry).flatMap(({ migration }) => migration ?? [])
  const fresh = unique(guidance).filter((text) => text.trim() !== entry.change.note.trim())
  return { line, details: [...details, ...fresh.map(printUntrusted)].filter(Boolean) }
}

export const printUntrusted = (markdown: string): string => printMarkdown(safeBlocks(markdown))

/** Indents all but the first line, so that they belong to the list item that it starts. */
export function asOneItem(blocks: string[]): string {
  const markdown = blocks.join('\n\n')
  const marker = /^(?:[-*+]|\d+[.)]) +/.exec(markdown)?.[0] ?? ''
  return markdown.replace(/\n(?!\n)/g, `\n${' '.repeat(marker.length)}`)
}

function printNote({ note, noteSource, title }: ClassifiedChange, beside: string): Wording {
  const isMarkdown = (noteSource === 'author' || noteSource === 'changelog') && HAS_MARKUP.test(note)
  if (!isMarkdown) return { line: printTitle(note, beside), details: [] }
  const blocks = safeBlocks(note)
  const [first, ...rest] = blocks
  if (first?.type !== 'paragraph')
    return { line: printTitle(title, beside), details: [printMarkdown(blocks)] }
  const line = printMarkdown([{ ...first, children: first.children.map(unwrapLines) }])
  return { line, details: [printMarkdown(noteSource === 'changelog' ? rest.map(unwrapLines) : rest)] }
}

/** A file is wrapped, and a release page would break the line wherever the file does. */
function unwrapLines<Node extends RootContent>(node: Node): Node | Text {
  if (node.type === 'break') return { type: 'text', value: ' ' }
  if (node.type === 'text') return { ...node, value: node.value.replaceAll('\n', ' ') }
  return 'children' in node ? { ...node, children: node.children.map(unwrapLines) } : node
}
