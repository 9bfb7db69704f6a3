/** One line of Markdown, and where it stands. */
export interface Line {
  /** As written, without its line end. */
  text: string
  start: number
  /** After its line end. */
  end: number
  /** A `fence` opens or closes code. A `comment` holds nothing but an HTML comment, or a part of one. */
  kind: 'text' | 'fence' | 'code' | 'comment'
  /** The text without its HTML comments. */
  visible: string
  /** It is in a `<details>` or a `<blockquote>`, or it starts with `>`. */
  aside: boolean
}

const LINE = /([^\r\n]*)(?:\r\n?|\n)|([^\r\n]+)$/g
const FENCE = /^[ \t]*(?:[-*+] +)?(`{3,}(?=[^`]*$)|~{3,})/
/** A tag in a code span is text, so spans are matched too, and passed over. */
const SPAN_OR_COMMENT = /(?<!`)(`{1,3})(?!`).{1,1000}?(?<!`)\1(?!`)|<!--/g
const SPAN_OR_FOLD = /(?<!`)(`{1,3})(?!`).{1,1000}?(?<!`)\1(?!`)|<(\/?)(?:details|blockquote)\b/gi

/**
 * Tells code, comments and asides from other lines, in linear time. A Markdown parser would take seconds for a long
 * changelog, or for the descriptions of a large release. A comment that is never closed hides the rest, as on GitHub.
 */
export function scanLines(source: string): Line[] {
  let fence: string | null = null
  let isInList = false
  let inComment = false
  let depth = 0
  return Array.from(source.matchAll(LINE), (match): Line => {
    const text = match[1] ?? match[2] ?? ''
    const line = { text, start: match.index, end: match.index + match[0].length }
    // Code that is never closed ends with the list item that holds it.
    if (isInList && /^(?:#{1,6}|[-*+]) /.test(text)) fence = null
    const opened = fence === null && !inComment ? FENCE.exec(text)?.[1] : undefined
    if (fence !== null || opened) {
      const closes = fence !== null && text.trim().startsWith(fence) && /^(?:`+|~+)$/.test(text.trim())
      if (opened) isInList = text.indexOf(opened) >= 2
      fence = closes ? null : (opened ?? fence)
      return { ...line, kind: closes || opened ? 'fence' : 'code', visible: text, aside: depth > 0 }
    }

    const { visible, isOpen } = stripComments(text, inComment)
    const isComment = (inComment || visible !== text) && visible.trim() === ''
    inComment = isOpen
    let aside = depth > 0 || /^ {0,3}>/.test(visible)
    for (const [, span, closing] of visible.includes('<') ? visible.matchAll(SPAN_OR_FOLD) : []) {
      if (span) continue
      depth = Math.max(0, depth + (closing ? -1 : 1))
      aside ||= !closing
    }
    return { ...line, kind: isComment ? 'comment' : 'text', visible, aside }
  })
}

function stripComments(text: string, startsInComment: boolean): { visible: string; isOpen: boolean } {
  if (!startsInComment && !text.includes('<!--')) return { visible: text, isOpen: false }
  let visible = ''
  let at = 0
  for (let isOpen = startsInComment; ; isOpen = true) {
    if (isOpen) {
      const end = text.indexOf('-->', at)
      if (end < 0) return { visible, isOpen }
      at = end + 3
    }
    const opener = findComment(text, at)
    visible += text.slice(at, opener ?? text.length)
    if (opener === null) return { visible, isOpen: false }
    at = opener + 2
  }
}

function findComment(text: string, from: number): number | null {
  SPAN_OR_COMMENT.lastIndex = from
  for (let found = SPAN_OR_COMMENT.exec(text); found; found = SPAN_OR_COMMENT.exec(text))
    if (!found[1]) return found.index
  return null
}
