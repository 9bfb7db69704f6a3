import { isBlank, type Line, linesOf, type Markup } from '../../../changelog/lines.ts'
import { subheadingsOf, wordsOf } from '../../../changelog/topics.ts'

const PLACEHOLDER =
  /^(?:(?:none|nothing|n a|tbd|todo|empty|no (?:unreleased )?changes)(?: (?:here|yet|so far|new))*|your contribution here|short description of .*|unreleased changes release notes have not yet been written)$/

/** A subheading and its text. The text before any subheading has an empty one. */
interface Group {
  subheading: string
  text: string
}

/** Splits the text under Unreleased into the news, and what stays for next time: placeholders and empty subheadings. */
export function splitUnreleased(body: string, markup: Markup): { news: string; stays: string } {
  const news: Group[] = []
  const stays: Group[] = []
  const groups = groupsOf(body, markup)
  for (const [at, group] of groups.entries()) {
    const lines = linesOf(group.text, markup)
    const placeholders = lines.filter(
      (line, index) => line.live && PLACEHOLDER.test(wordsOf(line.text)) && standsAlone(lines, index),
    )
    const rest = lines.filter((line) => !placeholders.includes(line))
    const says = rest.some(({ text, live }) => (live ? /[\p{L}\d]/u.test(text) : /^(?:```|~~~)/.test(text)))
    if (says || depthOf(groups[at + 1]) > depthOf(group)) {
      news.push({ ...group, text: rest.map(({ text }) => text).join('\n') })
      if (placeholders.length > 0)
        stays.push({ ...group, text: `\n${placeholders.map(({ text }) => text).join('\n')}\n` })
    } else stays.push(group)
  }
  return { news: print(news), stays: print(stays) }
}

/** Whether a line is a whole entry or paragraph. "None." may as well end a wrapped entry, or be a sub-item. */
function standsAlone(lines: Line[], at: number): boolean {
  const indentOf = (line: Line | undefined): number => line?.text.search(/\S/) ?? -1
  const isItem = (line: Line | undefined): boolean => /^\s*[-*+] /.test(line?.text ?? '')
  const hasText = (line: Line | undefined): boolean => indentOf(line) >= 0 && line?.kind !== 'comment'
  const [line, first, next] = [lines[at], lines.find(hasText), lines.slice(at + 1).find(hasText)]
  const starts = isItem(line)
    ? indentOf(line) <= indentOf(first)
    : !hasText(lines[at - 1]) && indentOf(line) === 0
  const continues =
    next !== undefined && (indentOf(next) > indentOf(line) || (next === lines[at + 1] && !isItem(next)))
  return starts && !continues
}

/** Adds each piece of `news` under the same subheading of `body`, or else at the end. Loose text goes first. */
export function foldInto(body: string, news: string, markup: Markup = 'markdown'): string {
  if (isBlank(body)) return news
  const groups = groupsOf(body, markup)
  for (const group of groupsOf(news, markup).filter(({ subheading, text }) => !isBlank(subheading + text))) {
    const home = groups.find(({ subheading }) => wordsOf(subheading) === wordsOf(group.subheading))
    if (!home) groups.push(group)
    else
      home.text = [withoutBlankTail(home.text), withoutBlankEnds(group.text)].join(
        /^\s*[-*+] /.test(group.text) && endsInList(home.text) ? '\n' : '\n\n',
      )
  }
  return print(groups)
}

/** reStructuredText needs a blank line between a paragraph and a list. */
const endsInList = (text: string): boolean => /^(?:$|\s|[-*+] )/.test(text.trimEnd().split('\n').at(-1) ?? '')

/** Keeps the indentation of the first line, and the spaces that end the last. */
export const withoutBlankEnds = (text: string): string => withoutBlankTail(text).replace(/^\s*\n/, '')

function withoutBlankTail(text: string): string {
  const lineEnd = isBlank(text) ? 0 : text.indexOf('\n', text.trimEnd().length)
  return lineEnd < 0 ? text : text.slice(0, lineEnd)
}

function groupsOf(body: string, markup: Markup): Group[] {
  const subheadings = subheadingsOf(body, markup)
  return [{ text: '', end: 0 }, ...subheadings].map(({ text, end }, at) => ({
    subheading: text,
    text: body.slice(end, subheadings[at]?.start),
  }))
}

/** Only a subheading with deeper ones below it is less deep than the next. */
const depthOf = (group: Group | undefined): number =>
  group ? (/^#+/.exec(group.subheading)?.[0].length ?? NaN) : NaN

const print = (groups: Group[]): string =>
  groups
    .map(({ subheading, text }) => withoutBlankEnds(`${subheading}\n${text}`))
    .filter(Boolean)
    .join('\n\n')
