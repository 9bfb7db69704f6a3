import { isBlank, linesOf } from '../../../changelog/lines.ts'
import { subheadingsOf, wordsOf } from '../../../changelog/topics.ts'

const STAND_IN =
  /^(?:(?:none|nothing|n a|tbd|todo|empty|no (?:unreleased )?changes)(?: (?:here|yet|so far|new))*|your contribution here|short description of .*|unreleased changes release notes have not yet been written)$/

/** A subheading and its text. The text before any subheading has an empty one. */
interface Group {
  subheading: string
  text: string
}

/** Parts the text under Unreleased into the news, and what stays for next time: stand-ins and empty subheadings. */
export function splitUnreleased(body: string): { news: string; stays: string } {
  const news: Group[] = []
  const stays: Group[] = []
  const groups = groupsOf(body)
  for (const [at, group] of groups.entries()) {
    const lines = linesOf(group.text)
    const standIns = lines.filter(({ text, live }) => live && STAND_IN.test(wordsOf(text)))
    const rest = lines.filter((line) => !standIns.includes(line))
    const says = rest.some(({ text, live }) => (live ? /[\p{L}\d]/u.test(text) : /^(?:```|~~~)/.test(text)))
    if (says || depthOf(groups[at + 1]) > depthOf(group)) {
      news.push({ ...group, text: rest.map(({ text }) => text).join('\n') })
      if (standIns.length > 0)
        stays.push({ ...group, text: `\n${standIns.map(({ text }) => text).join('\n')}\n` })
    } else stays.push(group)
  }
  return { news: print(news), stays: print(stays) }
}

/** Adds each piece of `news` under the same subheading of `body`, or else at the end. Loose text goes first. */
export function foldInto(body: string, news: string): string {
  if (isBlank(body)) return news
  const groups = groupsOf(body)
  for (const group of groupsOf(news).filter(({ subheading, text }) => !isBlank(subheading + text))) {
    const home = groups.find(({ subheading }) => wordsOf(subheading) === wordsOf(group.subheading))
    if (!home) groups.push(group)
    else
      home.text = [home.text.trimEnd(), withoutBlankEnds(group.text)].join(
        /^\s*[-*+] /.test(group.text) ? '\n' : '\n\n',
      )
  }
  return print(groups)
}

/** Keeps the indentation of the first line. */
export const withoutBlankEnds = (text: string): string => text.trimEnd().replace(/^\s*\n/, '')

function groupsOf(body: string): Group[] {
  const subheadings = subheadingsOf(body)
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
