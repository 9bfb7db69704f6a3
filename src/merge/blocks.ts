import type { Nodes, RootContent } from 'mdast'
import { compilePattern } from '../config/pattern.ts'
import { parseMarkdown } from '../markdown/parse.ts'
import { unlessTooDeep } from '../markdown/nesting.ts'

/** A slice of the source: one list item, one row of a table, one line of a paragraph, one marker, or any other block whole. */
export interface Block {
  /** The white space before it. */
  gap: string
  text: string
  /** A `figure` is what illustrates an entry: a picture, an alert, a table. A `fold` opens a `<details>`. */
  kind:
    | 'item'
    | 'heading'
    | 'fold'
    | 'unfold'
    | 'figure'
    | 'code'
    | 'text'
    | 'begin'
    | 'state'
    | 'end'
    | 'placeholder'
}

export interface Blocks {
  blocks: Block[]
  /** The white space after the last block. */
  tail: string
  /** What would close a code block or comment that is still open at the end. */
  unclosed: string
}

interface Range {
  start: number
  end: number
}

type MarkerRange = Range & { kind: Block['kind'] }

export const ITEM = /^ {0,3}(?:[-*+]|\d+[.)]) /

/** Also takes a marker that has lost its `-->`, which would otherwise hide all that follows. */
export const MARKER =
  /(?<!\\)<!--[ \t]*draftwright:(begin|state|end)\b(?:[^\n<>`]*-->|(?: Keep this comment[^.\n]*\.)?(?: \w+=[^\s<>`]*)*(?: -{1,2}(?!\S))?)/g

const PLACEHOLDER = /(?<!\\)<!--[ \t]*draftwright[ \t]*-->/gi
const RAW_HTML = /^<(?:!--|pre\b|script\b|style\b|textarea\b)/i
const NODE_KINDS: Partial<Record<RootContent['type'], Block['kind']>> = {
  heading: 'heading',
  blockquote: 'figure',
  code: 'code',
}
const LINE_KINDS: [RegExp, Block['kind']][] = [
  [/^\s*<details\b(?!.*<\/details>)/i, 'fold'],
  [/^\s*<\/details>/i, 'unfold'],
  [/^(?:<h[1-6]\b|\*\*[^*]+\*\*:?\s*$)/i, 'heading'],
  [/^\s*(?:\[?!\[|<img\b|<video\b|https:\/\/\S+\s*$)/i, 'figure'],
]

/** Cuts a text with LF line ends into blocks. Joined again, they give the same bytes. */
export function readBlocks(source: string, placeholder?: string): Blocks {
  const markers = Array.from(source.matchAll(MARKER), (found) =>
    toMarkerRange(found.index, found[0], found[1] === 'end' || found[1] === 'state' ? found[1] : 'begin'),
  )
  const { nodes, unclosed } = unlessTooDeep(() => parseAround(source, markers))
  const code = new Uint8Array(source.length)
  for (const { start, end } of unlessTooDeep(() => nodes.flatMap(codeRanges))) code.fill(1, start, end)
  const isReal = ({ start, end }: Range): boolean => end > start && !code[start]

  let marks = markers.filter(isReal)
  if (marks.length === 0) marks = placeholders(source, placeholder).filter(isReal).slice(0, 1)

  const covered = new Uint8Array(source.length)
  for (const { start, end } of marks) covered.fill(1, start, end)
  const cuts = new Map(nodes.flatMap((node) => cutsOf(node, source)).filter(([at]) => !covered[at]))
  for (const { end } of marks) if (!cuts.has(end)) cuts.set(end, 'text')
  for (const { start, kind } of marks) cuts.set(start, kind)
  return { ...slice(source, cuts), unclosed }
}

const toMarkerRange = (start: number, text: string, kind: Block['kind']): MarkerRange => ({
  start,
  end: start + text.length,
  kind,
})

const rangeOf = ({ position }: Nodes): Range => ({
  start: position?.start.offset ?? 0,
  end: position?.end.offset ?? 0,
})

function placeholders(source: string, pattern: string | undefined): MarkerRange[] {
  return [
    ...Array.from(source.matchAll(PLACEHOLDER), (found) => ({ index: found.index, text: found[0] })),
    ...(pattern ? compilePattern(pattern).matches(source) : []),
  ].map(({ index, text }) => toMarkerRange(index, text, 'placeholder'))
}

function parseAround(source: string, markers: MarkerRange[]): { nodes: RootContent[]; unclosed: string } {
  const repaired = source.replace(MARKER, (marker) => `${'<!--'.padEnd(marker.length - 3)}-->`)
  const nodes = parseMarkdown(repaired).children
  const last = nodes.at(-1)
  const start = last ? rangeOf(last).start : 0
  const unclosed = last ? closerOf(last, repaired.slice(start)) : ''
  if (last?.type !== 'code' || !unclosed || !markers.some((marker) => marker.start > start))
    return { nodes, unclosed }
  // A fence that is never closed is a mistake, not a code sample: it must not swallow our markers.
  const unfenced =
    repaired.slice(0, start) + 'x'.repeat(unclosed.length) + repaired.slice(start + unclosed.length)
  return { nodes: parseMarkdown(unfenced).children, unclosed: '' }
}

function closerOf(node: RootContent, text: string): string {
  if (node.type === 'html') return text.startsWith('<!--') && !text.includes('-->') ? '-->' : ''
  const fence = (node.type === 'code' && /^(?:`{3,}|~{3,})/.exec(text)?.[0]) || ''
  const lastLine = text.trimEnd().split('\n').slice(1).at(-1)?.trim() ?? ''
  return lastLine.startsWith(fence) && /^(?:`+|~+)$/.test(lastLine) ? '' : fence
}

function codeRanges(node: Nodes): Range[] {
  if (node.type === 'code' || node.type === 'inlineCode') return [rangeOf(node)]
  return 'children' in node ? node.children.flatMap(codeRanges) : []
}

function cutsOf(node: RootContent, source: string): [number, Block['kind']][] {
  const lineStart = (of: Nodes): number => rangeOf(of).start - ((of.position?.start.column ?? 1) - 1)
  if (node.type === 'list') return node.children.map((item) => [lineStart(item), 'item'])
  if (node.type === 'table') return node.children.map((row) => [lineStart(row), 'figure'])
  const byLine = node.type === 'paragraph' || (node.type === 'html' && !RAW_HTML.test(node.value.trimStart()))
  let at = lineStart(node)
  if (!byLine) return [[at, NODE_KINDS[node.type] ?? 'text']]
  return source
    .slice(at, rangeOf(node).end)
    .split('\n')
    .flatMap((line, number): [number, Block['kind']][] => {
      const start = at
      at += line.length + 1
      if (number > 0 && /^\s*<summary\b/i.test(line)) return []
      return [[start, LINE_KINDS.find(([pattern]) => pattern.test(line))?.[1] ?? 'text']]
    })
}

function slice(source: string, cuts: Map<number, Block['kind']>): Omit<Blocks, 'unclosed'> {
  const starts = [...new Set([0, ...cuts.keys()])].sort((a, b) => a - b)
  const blocks: Block[] = []
  let done = 0
  starts.forEach((cut, at) => {
    const raw = source.slice(cut, starts[at + 1])
    if (raw.trim() === '') return
    // Indentation and trailing spaces belong to the block; only whole blank lines are a gap.
    const start = cut + raw.lastIndexOf('\n', raw.length - raw.trimStart().length) + 1
    const lineEnd = raw.indexOf('\n', raw.trimEnd().length)
    const end = cut + (lineEnd < 0 ? raw.length : lineEnd)
    blocks.push({
      gap: source.slice(done, start),
      text: source.slice(start, end),
      kind: cuts.get(cut) ?? 'text',
    })
    done = end
  })
  return { blocks, tail: source.slice(done) }
}

export const joinBlocks = (blocks: Block[]): string => blocks.map(({ gap, text }) => gap + text).join('')

export const isMarker = ({ kind }: Block): boolean => kind === 'begin' || kind === 'state' || kind === 'end'

/** Turns any marker that is not in code into plain text. */
export function withoutLiveMarkers(markdown: string): string {
  if (!markdown.includes('draftwright:')) return markdown
  const { blocks } = readBlocks(markdown)
  return joinBlocks(
    blocks.map((block) => (isMarker(block) ? { ...block, text: `&lt;${block.text.slice(1)}` } : block)),
  )
}

const KNOWN_ISSUES =
  /^[\W_]*(?:(?:known|open|outstanding) (?:issue|problem|bug|limitation|regression)s?|still broken|not (?:yet )?fixed|coming (?:soon|next))\b/i

/** The blocks that say what is still broken: those under a heading such as "Known issues", or that start with it. */
export function findKnownIssues(blocks: Block[]): Set<Block> {
  let isUnderHeading = false
  return new Set(
    blocks.filter((block) => {
      const saysSo = KNOWN_ISSUES.test(block.text.slice(0, 100).replace(/<[^<>]*>|:\w+:/g, ''))
      if (block.kind === 'heading' || block.kind === 'fold' || block.kind === 'unfold' || isMarker(block))
        isUnderHeading = saysSo
      else if (saysSo && block.kind === 'text') isUnderHeading = true
      return isUnderHeading || saysSo
    }),
  )
}
