import { citedIds } from '../merge/citations.ts'
import type { Change } from '../model/change.ts'
import { shortSha } from '../model/history.ts'
import { splitLead } from './read-note.ts'

/** A longer line is left as it is, so that the patterns stay quick. */
const LONGEST_LINE = 1500
const MOST_PIECES = 5

const TOKEN =
  /`[^`]*`|\[[^[\]]{1,80}\](?:\([^\s()]{1,200}\)|\[\])|<?https?:\/\/[^\s<>()[\]]*[\w/]>?|(?<![\w/])(?:#|GH-)\d+\b|(?<![\w/])@[\w-]+|\b[\da-f]{7,40}\b|[§¤]/g

// These patterns read a line in which `§` stands for a reference to the change, and `¤` for a person.
const WORD = String.raw`(?:by|in|and|via|from|see|prs?|pull request|issues?|fix(?:es)?|closes|refs?|thanks?|to|contributed)`
const LIST = (mark: string): string => String.raw`${mark}+(?:(?:, and |, ?| and | & | )${mark}+){0,30}`
const AT_END = [
  String.raw`(?<=\)), closes ${LIST('§')}`,
  String.raw` ?[(\[](?=[^()]*[§¤])(?:${WORD}\b|[§¤,;:&! ])+[)\]]`,
  String.raw`(?:,| [-–—]+)? (?:(?:contributed |fixed )?by|thanks(?: to|,)?|[-–—]) ${LIST('¤')}(?:,? in ${LIST('§')})?`,
  String.raw`(?:,| [-–—]+)?(?<!\b(?:${WORD}|of|since|after|reverts?)) ${LIST('§')}`,
].map((piece) => new RegExp(`${piece}[.!]?$`, 'i'))
const AT_START = new RegExp(
  String.raw`^(?:[(\[]?${LIST('§')}[)\]]?(?: thanks ${LIST('¤')}!)?(?::| [-–—])? (?=\S)|${LIST('§')}: )`,
  'i',
)
/** With a number that is not known as the change's, only the name goes. */
const SIGNED = /[.,]? by @[\w-]{1,40} in (#\d{1,9}|\[#\d{1,9}\]\([^\s()]{1,200}\))\.?$/i

/** An entry gets the numbers and authors of its changes, so a note need not repeat them. Other references stay. */
export function withoutCredit(markdown: string, owners: readonly Change[]): string {
  const ids = new Set(
    owners.flatMap(({ id, sha, backport, closes, commits }) => [
      ...[id, backport, shortSha(sha)],
      ...commits.map((commit) => shortSha(commit.sha)),
      ...closes.map(({ number }) => `#${number}`),
    ]),
  )
  const markOf = (token: string): string => {
    if (/^\[?@[\w-]+(?:$|\])/.test(token)) return '¤'
    // Only a link whose text is a number can go without taking words with it.
    if (/^\[(?!(?:PR ?|GH-)?#?`?[\da-f]+`?\])/i.test(token)) return 'x'
    const [cited] = citedIds(token.replace('/issues/', '/pull/'))
    return cited !== undefined && ids.has(cited) ? '§' : 'x'
  }
  const masked = (line: string): string => line.replace(TOKEN, (token) => markOf(token).repeat(token.length))

  const trimEnd = (line: string): string => {
    // With a space in front, a line that is nothing but credit goes too.
    let mask = ` ${masked(line)}`
    for (let pieces = 0; pieces < MOST_PIECES && mask.length < LONGEST_LINE; pieces++) {
      const short = shortened(mask)
      const piece = AT_END.map((pattern) => pattern.exec(short)?.[0]).find(Boolean)
      if (piece === undefined) break
      mask = mask.slice(0, lengthIn(mask, short.length - piece.length))
    }
    return line.slice(0, Math.max(0, mask.length - 1))
  }

  const [lead, details] = splitLead(markdown)
  const start = masked(lead)
  const opening = AT_START.exec(shortened(start))?.[0] ?? ''
  const lastLine = details.lastIndexOf('\n') + 1
  const words = trimEnd(lead.slice(lengthIn(start, opening.length))).replace(SIGNED, ' ($1)')
  return (words + details.slice(0, lastLine) + trimEnd(details.slice(lastLine))).trim()
}

const shortened = (mask: string): string => mask.replace(/([§¤])\1+/g, '$1')

/** How long the first `length` characters are in a mask whose runs of marks have not been shortened. */
const lengthIn = (mask: string, length: number): number =>
  (mask.match(/§+|¤+|[^]/g) ?? []).slice(0, length).join('').length
