import { scanLines, type Line } from '../markdown/scan.ts'

/** One line of a description, or one whole fenced block. */
export type DescriptionBlock =
  | { kind: 'prose'; source: string }
  /** Quoted or folded, and so perhaps someone else's words. */
  | { kind: 'aside'; source: string }
  | { kind: 'code'; source: string; language: string; content: string }
  | { kind: 'heading'; source: string; level: number; text: string }

/** A line in bold alone serves as a heading, below all true ones. */
export const BOLD_LEVEL = 7

const HEADING = /^ {0,3}(#{1,6})[ \t]/
const BOLD_LINE = /^(?:[-*] )?(?:\*\*|__)([^*_]{1,120})(?:\*\*|__)[:?]?\s{0,9}$/
const UNDERLINE = /^(?:={3,}|-{3,})\s{0,9}$/
/** Review bots add their own account of a change to the end of its description. */
const BOT_SUMMARY = /^#{1,3} Summary by \w/

/** Splits a description or commit message into blocks, without its HTML comments. */
export function readDescription(text: string): DescriptionBlock[] {
  const blocks: DescriptionBlock[] = []
  const lines = scanLines(text).values()
  let afterComment = false
  for (const line of lines) {
    const { kind, visible, aside } = line
    if (BOT_SUMMARY.test(visible)) break
    // A comment of many lines leaves one blank line.
    const isSkipped = kind === 'comment' && afterComment
    afterComment = kind === 'comment'
    if (isSkipped) continue
    if (kind === 'fence') {
      const code = readCode(line, lines)
      blocks.push(aside ? { kind: 'aside', source: code.source } : code)
    } else if (aside) blocks.push({ kind: 'aside', source: visible })
    else if (!underlines(visible, blocks)) blocks.push(readLine(visible))
  }
  return blocks
}

function readLine(source: string): DescriptionBlock {
  const [, marks] = HEADING.exec(source) ?? []
  if (marks)
    return { kind: 'heading', source, level: marks.length, text: source.trim().slice(marks.length).trim() }
  const [, bold] = BOLD_LINE.exec(source) ?? []
  return bold ? { kind: 'heading', source, level: BOLD_LEVEL, text: bold } : { kind: 'prose', source }
}

/** Turns the line before into a heading if this one underlines it. A sentence above a rule is not one. */
function underlines(line: string, blocks: DescriptionBlock[]): boolean {
  const above = blocks.at(-1)
  if (!UNDERLINE.test(line) || above?.kind !== 'prose' || !/^\p{L}[\p{L} ]{0,40}$/u.test(above.source))
    return false
  if (/^(?:none|no|yes)$/i.test(above.source)) return false
  const level = line.startsWith('=') ? 1 : 2
  blocks.splice(-1, 1, { kind: 'heading', source: `${above.source}\n${line}`, level, text: above.source })
  return true
}

function readCode(opening: Line, lines: Iterator<Line>): DescriptionBlock {
  const inside: string[] = []
  for (let next = lines.next(); !next.done && next.value.kind === 'code'; next = lines.next())
    inside.push(next.value.text)
  const [, indent = '', mark = '', language = ''] = /^([^`~]*)(`+|~+)(.*)/.exec(opening.text) ?? []
  return {
    kind: 'code',
    source: [opening.text, ...inside, indent.replace(/\S/g, ' ') + mark].join('\n'),
    language: language.trim().toLowerCase(),
    content: inside.join('\n'),
  }
}
