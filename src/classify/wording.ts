import type { Change } from '../model/change.ts'
import { parseTitle, type Title } from './title.ts'

const KEYWORD = String.raw`(?:fix(?:e[sd])?|close[sd]?|resolve[sd]?):? (?:issue )?`
const NUMBERS = String.raw`#\d{1,9}(?:(?:,| and|,? ${KEYWORD}) ?#\d{1,9}){0,5}`
const CLOSING_AT_END = new RegExp(
  String.raw`(?: [([](?:${KEYWORD})?${NUMBERS}[)\]]|(?:[,.;]| -)? ${KEYWORD}${NUMBERS})$`,
  'i',
)
const CLOSING_AT_START = new RegExp(String.raw`^(${KEYWORD})?${NUMBERS}([:,.]| -| |$) ?`, 'i')

/** A plain word, or one with a hyphen that a package's name would not have. */
const ORDINARY_WORD =
  /^(?:\p{Ll}+(?:['’]\p{Ll}+)?|(?:re|de|un|pre|non|auto|co|cross|self|hard|soft|short|fast|lazy|multi|tree|type|double|force|opt)-\p{Ll}+|\p{Ll}+-(?:up|in|out|off|only|based))[,:;]?(?: |$)/u
const LOWER_CASE_NAME =
  /^(?:npm|pnpm|npx|pip|uv|esbuild|webpack|tsconfig|tsc|kubectl|rustc|gcc|glibc|musl|stdin|stdout|stderr)\b/

/** The entry's text, made from the title. */
export function noteFromTitle(title: Title, change: Change): string {
  const bare = withoutFullStop(title.text.replace(/ \[security\]$/i, ''))
  const note = capitalise(withoutFullStop(withoutClosedIssues(bare, change)) || title.text)
  return title.reverts ? `Revert "${note}"` : note
}

/** An author's note stays as written, except that one line is made to sit in a list like the others. */
export function noteFromAuthor(markdown: string): string {
  if (markdown.includes('\n')) return markdown
  const line = markdown.replace(/^[-*+] +/, '')
  const { text, prefix, scope } = parseTitle(line)
  return capitalise(withoutFullStop(prefix && scope === null ? text : line))
}

const withoutFullStop = (text: string): string => text.replace(/(?<!\.|\betc)[.。]$/, '')

const capitalise = (text: string): string =>
  ORDINARY_WORD.test(text) && !LOWER_CASE_NAME.test(text)
    ? text.replace(/^./u, (letter) => letter.toUpperCase())
    : text

/** The entry names the issues that a change closes, so the title need not. */
function withoutClosedIssues(text: string, { closes }: Change): string {
  const issuesIn = (phrase: string) =>
    (phrase.match(/\d+/g) ?? []).map((number) => closes.find((issue) => issue.number === Number(number)))
  const [start, keyword = '', pause] = CLOSING_AT_START.exec(text) ?? []
  if (start && issuesIn(start).every(Boolean))
    return start === text ? text : (pause === ' ' ? keyword : '') + text.slice(start.length)
  return text.replace(CLOSING_AT_END, (phrase) => (issuesIn(phrase).every(Boolean) ? '' : phrase))
}
