import { scanLines, type Line as ScannedLine } from '../markdown/scan.ts'

/** How a changelog is written. Plain text is read as Markdown that has no HTML. */
export type Markup = 'markdown' | 'rst' | 'text'

export interface Line extends ScannedLine {
  /** It is not in front matter, fenced code or an HTML comment. */
  live: boolean
}

export interface Heading {
  level: number
  title: string
  start: number
  /** After its line end, and its underline if it has one. */
  end: number
  underline: string | null
}

export const withoutFrontMatter = (text: string): string =>
  text.replace(/^---\r?\n\w[^]*?\n---(?=\r?\n|$)/, '')

export function linesOf(text: string, markup: Markup = 'markdown'): Line[] {
  const frontMatter = text.length - withoutFrontMatter(text).length
  // Outside Markdown, `~~~` underlines a heading and `<!--` is text.
  const scanned = scanLines(markup === 'markdown' ? text : text.replace(/[~<]/g, ' '))
  return scanned.map((line) => {
    const written = text.slice(line.start, line.start + line.text.length)
    return {
      ...line,
      ...(markup !== 'markdown' && { text: written, visible: written }),
      live: line.start >= frontMatter && line.kind === 'text',
    }
  })
}

const MARKED = /^ ?(#{1,6}|={1,6})[ \t]+(\S.*)|^<h([1-6])\b[^>]*>(.*)<\/h\d>/
const UNDERLINES = { markdown: /^ {0,3}(={2,}|-{2,})[ \t]*$/, other: /^(([=~^*+#"'_`-])\2{2,})[ \t]*$/ }

/** Headings after `#` or `=`, in HTML, or above an underline. */
export function headingsOf(lines: Line[], markup: Markup = 'markdown'): Heading[] {
  const underlineOf = (line: Line | undefined): string | undefined =>
    UNDERLINES[markup === 'markdown' ? markup : 'other'].exec(line?.text ?? '')?.[1]
  // In reStructuredText, each style of underline has the level at which it first appears.
  const styles = markup === 'markdown' ? ['=', '-'] : []
  return lines.flatMap(({ text, start, end, live }, at): Heading[] => {
    if (!live) return []
    const [, marks, title, tagLevel, tagTitle] = (markup === 'rst' ? null : MARKED.exec(text)) ?? []
    if (marks ?? tagLevel)
      return [
        {
          level: marks?.length ?? Number(tagLevel),
          title: (title ?? tagTitle ?? '').trim(),
          start,
          end,
          underline: null,
        },
      ]

    const [above, next] = [lines[at - 1], lines[at + 1]]
    const underline = underlineOf(next)
    const isOverlined =
      markup !== 'markdown' && underlineOf(above) === underline && isBlank(lines[at - 2]?.text ?? '')
    if (!next || !underline || underlineOf(lines[at]) || isDefinition(text)) return []
    if (!/^(?![-*+>] )\S/.test(isOverlined ? text.trim() : text)) return []
    const style = underline.charAt(0).repeat(isOverlined ? 2 : 1)
    if (!styles.includes(style)) styles.push(style)
    const from = isOverlined && above ? above.start : start
    return [{ level: styles.indexOf(style) + 1, title: text.trim(), start: from, end: next.end, underline }]
  })
}

export const isDefinition = (line: string): boolean => /^\[[^\]^][^\]]*\]:[ \t]*\S/.test(line)

export const isBlank = (text: string): boolean => text.trim() === ''
