/** Where a piece of text will stand. */
export interface Surroundings {
  startsLine: boolean
  /** The character that follows it. */
  after: string
  /** Those of `*`, `_`, `~` and `|` that could act here. A `*` with no partner needs no backslash. */
  liveMarks: string
}

/** Two dollar signs would make a formula. */
const SPECIAL = /\\(?=[!-/:-@[-`{-~\n]|$)|[`[\]|$]|\*+|_+|~+|<(?!\s|[=\d][^\s<@]*(?:\s|$))|&(?=#?\w+;)/g
const ENTITIES: Record<string, string> = { '<': '&lt;', '>': '&gt;', '&': '&amp;', '"': '&quot;' }
const STARTS_BLOCK = /^(?:(?:#{1,6}|[-+*]|\[[ xX]\])(?:\s|$)|>|~~~|::|\[[^\]]*\]:|[-=:|*_][-=:|*_ ]*$)/
const AUTOLINK = /(?<=https?|ftp):(?=\/\/)|(?<=www)\./gi
const WORKFLOW_COMMAND = /^(\s*:)(?=:(?:error|warning|notice|debug|echo|group|endgroup|\w+-[\w-]+)(?: |::))/i
const WORD_JOINER = '\u2060'

/** Markdown that reads as `text`, with a backslash only where one is needed. Mentions are the caller's concern. */
export function escapeText(text: string, { startsLine, after, liveMarks }: Surroundings): string {
  const lines = text.split('\n').map((line, at, all) => {
    const isAtStart = startsLine || at > 0
    const isLast = at === all.length - 1
    const start = isAtStart ? spaceControls(line).trimStart() : spaceControls(line)
    const escaped = breakAutolinks(
      escapeInline(isLast ? start : start.trimEnd(), liveMarks),
      isLast ? after : '',
    )
    return isAtStart ? escapeLineStart(escaped) : escaped
  })
  const joined = lines.join('\n').replace(/\n{2,}/g, '\n')
  // Before a link, `!` would make it an image and `##` a workflow command.
  return after === '[' ? joined.replace(/!$/, '\\!').replace(/##$/, '#&#35;') : joined
}

/** Those of `*`, `_` and `~` that could find a partner within `text`. */
export function pairedMarks(text: string): string {
  const runs = Array.from(text.matchAll(/\*+|_+|~+/g)).filter((run) => canEmphasise(text, run.index, run[0]))
  const marks = runs.map((run) => run[0].charAt(0))
  return ['*', '_', '~'].filter((mark) => marks.indexOf(mark) !== marks.lastIndexOf(mark)).join('')
}

/** Code knows no escapes, so an invisible character parts what would be a marker or a workflow command. */
export function escapeCode(code: string): string {
  const lines = code
    .split('\n')
    .map((line) => spaceControls(line).replace(WORKFLOW_COMMAND, `$1${WORD_JOINER}`))
  return lines.join('\n').replace(/<(?=!--\s*draftwright)|##(?=\[)/gi, `$&${WORD_JOINER}`)
}

export function printCodeSpan(code: string): string {
  const content = escapeCode(code.replaceAll('\n', ' '))
  const runs = new Set(content.match(/`+/g))
  let fence = '`'
  while (runs.has(fence)) fence += '`'
  const isPadded = content.startsWith(' ') && content.endsWith(' ') && /[^ ]/.test(content)
  const pad = isPadded || runs.size > 0 ? ' ' : ''
  return fence + pad + content + pad + fence
}

/** For text within HTML, such as a `<summary>`, where Markdown's escapes mean nothing. */
export const escapeHtml = (text: string): string =>
  escapeCode(oneLine(text).replace(/[<>&"]/g, (character) => ENTITIES[character] ?? character))
    .replace(/[`[*]/g, (character) => `&#${character.charCodeAt(0)};`)
    .replace(/(?<![a-z\d])@/gi, `@${WORD_JOINER}`)

/** An address that cannot end the link it stands in. */
export const escapeUrl = (url: string): string =>
  url.replace(/[\s\p{Cc}<>()[\]`"'\\|]/gu, (character) =>
    Buffer.from(character).toString('hex').toUpperCase().replace(/../g, '%$&'),
  )

export const oneLine = (text: string): string => text.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ').trim()

const spaceControls = (line: string): string => line.replace(/(?!\t)[\p{Cc}\u2028\u2029]/gu, ' ')

function escapeInline(text: string, liveMarks: string): string {
  const hasLiveBrackets = /\]\(|!\[|##\[/.test(text) || /[[\]]/.test(text.replace(/\[[^[\]]*\]/g, ''))
  return text.replace(SPECIAL, (found, at: number) => {
    const mark = found.charAt(0)
    if ('[]'.includes(mark) && !hasLiveBrackets) return found
    if ('*_~|'.includes(mark) && !liveMarks.includes(mark)) return found
    if ('*_~'.includes(mark) && !canEmphasise(text, at, found)) return found
    return ENTITIES[mark] ?? `\\${mark}`.repeat(found.length)
  })
}

/** Not between spaces, nor as the underscore of `snake_case`. */
function canEmphasise(text: string, at: number, run: string): boolean {
  const sides = text.charAt(at - 1) + text.charAt(at + run.length)
  return sides !== '  ' && !(run.startsWith('_') && /^[\p{L}\p{N}]{2}$/u.test(sides))
}

/** A bare address runs to the next space, and would swallow the backslash or backtick that keeps what follows harmless. */
function breakAutolinks(escaped: string, after: string): string {
  if (escaped.search(AUTOLINK) < 0) return escaped
  return escaped.replace(/[^ \t]+/g, (word, at: number) => {
    const touchesMarkup = at + word.length === escaped.length && /[`<[]/.test(after)
    return touchesMarkup || /\\|&(?:lt|amp);/.test(word) ? word.replace(AUTOLINK, '\\$&') : word
  })
}

const escapeLineStart = (line: string): string =>
  STARTS_BLOCK.test(line) ? `\\${line}` : line.replace(/^(\d{1,9})(?=[.)](?:\s|$))/, '$1\\')
