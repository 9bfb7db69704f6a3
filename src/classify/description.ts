/** One line of a description, or one whole fenced block. */
export type DescriptionBlock =
  | { kind: 'prose'; source: string }
  /** Quoted or folded, and so perhaps someone else's words. */
  | { kind: 'aside'; source: string }
  | { kind: 'code'; source: string; language: string; content: string }
  | { kind: 'heading'; source: string; level: number; text: string }

/** A line in bold alone serves as a heading, below all true ones. */
export const BOLD_LEVEL = 7

const FENCE = /^[ \t]{0,8}(`{3,}(?=[^`]*$)|~{3,})/
const HEADING = /^ {0,3}(#{1,6})[ \t]/
const BOLD_LINE = /^(?:[-*] )?(?:\*\*|__)([^*_]{1,120})(?:\*\*|__)[:?]?\s{0,9}$/
const UNDERLINE = /^(?:={3,}|-{3,})\s{0,9}$/
/** Review bots add their own account of a change to the end of its description. */
const BOT_SUMMARY = /^#{1,3} Summary by \w/

/**
 * Splits a description or commit message into blocks, without its HTML comments. It takes linear time, where a
 * Markdown parser would take seconds over the descriptions of a large release.
 */
export function readDescription(text: string): DescriptionBlock[] {
  const blocks: DescriptionBlock[] = []
  const lines = text.split('\n').values()
  let folds = 0
  for (const written of lines) {
    const fence = FENCE.exec(written)
    const line = fence ? written : withoutComments(written, lines)
    if (BOT_SUMMARY.test(line)) break
    if (fence) {
      const code = readCode(line, fence[0], lines)
      blocks.push(folds > 0 ? { kind: 'aside', source: code.source } : code)
      continue
    }
    const tags = line.includes('<') ? line.replace(/`[^`]*`/g, '') : ''
    const opened = folds + (tags.match(/<(?:details|blockquote)\b/gi)?.length ?? 0)
    folds = Math.max(0, opened - (tags.match(/<\/(?:details|blockquote)>/gi)?.length ?? 0))
    if (opened > 0 || /^ {0,3}>/.test(line)) blocks.push({ kind: 'aside', source: line })
    else if (!underlines(line, blocks)) blocks.push(readLine(line))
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

function readCode(opening: string, fence: string, lines: Iterator<string>): DescriptionBlock {
  const inside: string[] = []
  const mark = fence.trim()
  for (let next = lines.next(); !next.done; next = lines.next()) {
    if (next.value.trim().startsWith(mark) && /^[`~]+$/.test(next.value.trim())) break
    inside.push(next.value)
  }
  const language = opening.slice(fence.length).trim().toLowerCase()
  return {
    kind: 'code',
    source: [opening, ...inside, fence].join('\n'),
    language,
    content: inside.join('\n'),
  }
}

/** Reads on to the end of a comment that this line opens. A `<!--` in a code span opens none. */
function withoutComments(line: string, lines: Iterator<string>): string {
  let kept = ''
  let rest = line
  while (rest.includes('<!--')) {
    const [, before = '', opener] = /^((?:`[^`]*`|[^<]|<(?!!--))*)(<!--)?/.exec(rest) ?? []
    if (!opener) break
    kept += before
    rest = rest.slice(before.length + 2)
    while (!rest.includes('-->')) {
      const next = lines.next()
      if (next.done) return kept
      rest = next.value
    }
    rest = rest.slice(rest.indexOf('-->') + 3)
  }
  return kept + rest
}
