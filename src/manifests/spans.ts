/** A stretch of a file's text: as it was found, or as it is to be. */
export interface Span {
  start: number
  end: number
  text: string
}

/** The spans must not overlap. All other characters stay. */
export function replaceSpans(text: string, spans: readonly Span[]): string {
  const ordered = spans.toSorted((a, b) => a.start - b.start)
  const pieces = ordered.map((span, at) => text.slice(ordered[at - 1]?.end ?? 0, span.start) + span.text)
  return pieces.join('') + text.slice(ordered.at(-1)?.end ?? 0)
}

/** What the first group of the pattern captures, at each match. */
export function captures(text: string, pattern: RegExp): Span[] {
  return [...text.matchAll(new RegExp(pattern, `dgm${pattern.flags}`))].flatMap((match) => {
    const [start, end] = match.indices?.[1] ?? []
    return start === undefined || end === undefined ? [] : [{ start, end, text: text.slice(start, end) }]
  })
}

export const lineAt = (text: string, offset: number): number => text.slice(0, offset).split(/\r\n?|\n/).length
