import {
  ExternalHyperlink,
  Paragraph,
  Table,
  TableCell,
  TableRow,
  TextRun,
  WidthType,
  type ILevelsOptions,
  type IParagraphOptions,
  type IRunOptions,
  type ParagraphChild,
} from 'docx'
import type * as mdast from 'mdast'
import { handle, type Handlers, type Tree } from './tree.ts'
import { INDENT, LINE, LIST_LEVELS, listLevels, SHADE, TEXT_WIDTH } from './word-styles.ts'

type WordElement = Paragraph | Table

interface Numbering {
  reference: string
  levels: ILevelsOptions[]
}

/** Where a block stands. */
interface Place {
  /** How many lists are around it. */
  depth: number
  quoted: boolean
  /** The depths of the headings in use, smallest first. Word's levels are their ranks, so none is skipped. */
  headings: number[]
  /** Gathers the numbered lists, each of which counts on its own. */
  numbering: Numbering[]
}

const HEADINGS = ['Heading1', 'Heading2', 'Heading3', 'Heading4', 'Heading5', 'Heading6'] as const
const BULLETS = 'bullets'

export function wordBlocks(tree: Tree): { blocks: WordElement[]; numbering: Numbering[] } {
  const numbering = [{ reference: BULLETS, levels: listLevels(null) }]
  const depths = tree.children.flatMap((block) => (block.type === 'heading' ? block.depth : []))
  const headings = [...new Set(depths)].sort()
  return { blocks: blocksOf(tree.children, { depth: 0, quoted: false, headings, numbering }), numbering }
}

const blocksOf = (nodes: mdast.RootContent[], place: Place): WordElement[] =>
  nodes.flatMap((node) => handle(BLOCKS, node, place) ?? [])

const runsOf = ({ children }: mdast.Parents, style: IRunOptions = {}): ParagraphChild[] =>
  children.flatMap((node: mdast.Nodes) => handle(RUNS, node, style) ?? [])

const lines = (text: string, style: IRunOptions): TextRun[] =>
  text.split('\n').map((line, at) => new TextRun({ ...style, text: line, break: at > 0 ? 1 : 0 }))

const RUNS: Handlers<ParagraphChild[], IRunOptions> = {
  text: (node, style) => lines(node.value, style),
  break: () => [new TextRun({ break: 1 })],
  inlineCode: (node, style) => lines(node.value, { style: 'Code', ...style }),
  strong: (node, style) => runsOf(node, { ...style, bold: true }),
  emphasis: (node, style) => runsOf(node, { ...style, italics: true }),
  delete: (node, style) => runsOf(node, { ...style, strike: true }),
  link: (node, style) => [
    new ExternalHyperlink({ link: node.url, children: runsOf(node, { ...style, style: 'Hyperlink' }) }),
  ],
}

const BLOCKS: Handlers<WordElement[], Place> = {
  heading: (node, { headings }) => [
    new Paragraph({
      heading: HEADINGS[headings.indexOf(node.depth)] ?? 'Heading6',
      children: runsOf(withoutEmoji(node)),
    }),
  ],
  paragraph: (node, place) => [new Paragraph({ ...placed(place), children: runsOf(node) })],
  blockquote: (node, place) => blocksOf(node.children, { ...place, quoted: true }),
  code: (node, place) => [
    new Paragraph({ ...placed(place), style: 'CodeBlock', shading: SHADE, children: lines(node.value, {}) }),
  ],
  thematicBreak: () => [new Paragraph({ border: { bottom: LINE } })],
  list,
  // Word would run two tables in a row together, and sets text hard against one.
  table: (node) => [gap(), table(node), gap()],
}

const gap = (): Paragraph => new Paragraph({ spacing: { before: 0, after: 0, line: 120, lineRule: 'exact' } })

/** A heading's emoji is an ornament, and leaves a hole where no font can draw it. */
function withoutEmoji(heading: mdast.Heading): mdast.Heading {
  const [first, ...rest] = heading.children
  if (first?.type !== 'text') return heading
  const value = first.value.replace(/^(?:\p{Extended_Pictographic}|\ufe0f|\u200d)+ +/u, '')
  return { ...heading, children: [{ ...first, value }, ...rest] }
}

function placed({ depth, quoted }: Place): IParagraphOptions {
  const indent = { left: INDENT * (depth + (quoted ? 0.5 : 0)) }
  return quoted ? { indent, style: 'Quote', border: { left: { ...LINE, size: 18, space: 8 } } } : { indent }
}

function list(node: mdast.List, place: Place): WordElement[] {
  const reference = node.ordered ? `numbers-${place.numbering.length}` : BULLETS
  if (node.ordered) place.numbering.push({ reference, levels: listLevels(node.start ?? 1) })
  const numbering = { reference, level: Math.min(place.depth, LIST_LEVELS - 1) }
  return node.children.flatMap(({ children, checked }) => {
    const lead = children[0]?.type === 'paragraph' ? children[0] : null
    const box = typeof checked === 'boolean' ? [new TextRun(checked ? '☒ ' : '☐ ')] : []
    return [
      new Paragraph({ numbering, children: [...box, ...(lead ? runsOf(lead) : [])] }),
      ...blocksOf(children.slice(lead ? 1 : 0), { ...place, depth: place.depth + 1 }),
    ]
  })
}

function table({ children: rows }: mdast.Table): Table {
  const columns = rows[0]?.children ?? []
  const cell = (node: mdast.TableCell, isHeader: boolean): TableCell =>
    new TableCell({
      ...(isHeader && { shading: SHADE }),
      children: [
        new Paragraph({ spacing: { before: 0, after: 0 }, children: runsOf(node, { bold: isHeader }) }),
      ],
    })
  return new Table({
    width: { size: TEXT_WIDTH, type: WidthType.DXA },
    columnWidths: columns.map(() => Math.floor(TEXT_WIDTH / columns.length)),
    margins: { top: 60, bottom: 60, left: 100, right: 100 },
    borders: {
      top: LINE,
      bottom: LINE,
      left: LINE,
      right: LINE,
      insideHorizontal: LINE,
      insideVertical: LINE,
    },
    rows: rows.map(
      (row, at) =>
        new TableRow({ tableHeader: at === 0, children: row.children.map((node) => cell(node, at === 0)) }),
    ),
  })
}
