import { escapeCode, escapeHtml, escapeUrl, oneLine } from '../markdown/escape.ts'
import { printTitle } from '../markdown/print.ts'

/** Plain text, or Markdown that we printed, with the text to use where Markdown has no meaning. */
export type Value = string | { markdown: string; text: string }

/** A noncharacter, which no template holds. */
const EDGE = '\ufdd0'
const SLOT = /\ufdd0([^\ufdd0]*)\ufdd0/g
const PLACES = new RegExp(
  [
    /(?<code>^ *(?<fence>```|~~~)[^]*?^ *\k<fence>|`[^`\n]+`)/,
    /(?<html>^ *<(?:summary|details|div|p|h\d|li|ul|table|tr|td|!--)(?![a-z]).*|<[a-z]+ [^<>\n]*>)/,
    /(?<url>https?:\/\/[^\s<>)`]*|(?<=\]\()[^\s)]*)/,
    SLOT,
  ]
    .map(({ source }) => source)
    .join('|'),
  'gm',
)

/** Holds a variable's place while a template is expanded, so that its value is never read as a template. */
export const slot = (name: string): string => EDGE + name + EDGE

export const printed = (markdown: string): Value => ({ markdown, text: markdown })

export const address = (url: string): Value => ({ markdown: escapeUrl(url), text: url })

export const textOf = (value: Value): string => (typeof value === 'string' ? value : value.text)

/** Puts the values in, each escaped for where it stands: in prose, code, an address or HTML. */
export function fillSlots(expanded: string, valueOf: (name: string) => Value): string {
  const beside = expanded.replace(SLOT, 'x').replace(/^ *\* /gm, '')
  const fill = (piece: string, escape: (text: string) => string): string =>
    piece.replace(SLOT, (_, name: string) => escape(textOf(valueOf(name))))

  let filled = ''
  let done = 0
  for (const { 0: piece, index, groups = {} } of expanded.matchAll(PLACES)) {
    filled += expanded.slice(done, index)
    done = index + piece.length
    if (groups.code) filled += fill(piece, (text) => escapeCode(oneLine(text).replace(/`|~~~/g, "'")))
    else if (groups.html) filled += fill(piece, escapeHtml)
    else if (groups.url !== undefined) filled += fill(piece, escapeUrl)
    else filled += inProse(valueOf(piece.slice(1, -1)), beside)
  }
  return (filled + expanded.slice(done)).trim()
}

const inProse = (value: Value, beside: string): string =>
  typeof value === 'string' ? printTitle(value, beside) : value.markdown
