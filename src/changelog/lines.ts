export interface Line {
  /** Without its line end. */
  text: string
  start: number
  /** After its line end. */
  end: number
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

/** A changelog can run to megabytes, which remark needs seconds for. Its lines tell all that an outline needs. */
export function linesOf(text: string): Line[] {
  const frontMatter = /^---\r?\n\w[^]*?\n---(?=\r?\n|$)/.exec(text)?.[0].length ?? 0
  let closer: RegExp | null = null
  return [...text.matchAll(/([^\r\n]*)(?:\r\n?|\n)|([^\r\n]+)$/g)].map((match) => {
    const content = match[1] ?? match[2] ?? ''
    const line = { text: content, start: match.index, end: match.index + match[0].length }
    if (line.start < frontMatter) return { ...line, live: false }
    const fence = closer ? undefined : /^[ \t]*(?:[-*+] +)?(`{3,}(?=[^`]*$)|~{3,})/.exec(content)?.[1]
    const inComment = !closer && /^ {0,3}<!--/.test(content)
    const live = !closer && !fence && !inComment
    if (inComment) closer = /-->/
    if (closer?.test(content)) closer = null
    if (fence) closer = new RegExp(`^[ \\t]*${fence}+[ \\t]*$`)
    return { ...line, live }
  })
}

export function headingsOf(lines: Line[]): Heading[] {
  return lines.flatMap(({ text, start, end, live }, at): Heading[] => {
    if (!live) return []
    const marks = /^ ?(#{1,6})[ \t]/.exec(text)
    if (marks?.[1])
      return [
        { level: marks[1].length, title: text.slice(marks[0].length).trim(), start, end, underline: null },
      ]
    const next = lines[at + 1]
    const underline = next && /^ {0,3}(={2,}|-{2,})[ \t]*$/.exec(next.text)?.[1]
    if (!next || !underline || !/^(?![-*+>] )\S/.test(text) || isDefinition(text)) return []
    return [{ level: underline.startsWith('=') ? 1 : 2, title: text.trim(), start, end: next.end, underline }]
  })
}

export const isDefinition = (line: string): boolean => /^\[[^\]^][^\]]*\]:[ \t]*\S/.test(line)

export const isBlank = (text: string): boolean => text.trim() === ''
