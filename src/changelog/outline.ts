import { parseTag, type VersionTag } from '../versions/tag.ts'
import { isDefinition, isBlank, type Heading, headingsOf, type Line, linesOf, type Markup } from './lines.ts'
import { DATE } from './dates.ts'
import { kindOf } from './meaning.ts'
import { topicOf } from './topics.ts'

/** The heading of a release, or of what is not released yet, and all that stands under it. */
export interface Chapter {
  heading: Heading
  /** The version in the heading. */
  tag: VersionTag | null
  /** Such as `Unreleased`, and also `2.0.0 (Next)`. */
  unreleased: boolean
  /** Link definitions that close the file lie beyond it. */
  end: number
}

type Version = Pick<Chapter, 'tag' | 'unreleased'>

export interface Outline {
  text: string
  lines: Line[]
  headings: Heading[]
  chapters: Chapter[]
}

const UNRELEASED =
  /^\W*(?:unreleased|upcoming|next|vnext|dev|development|in development|pending|wip|x\.y\.z|\S+ \(development version|tbd|head|main|master|not yet released|latest(?= changes))(?: (?:changes|release|version))?(?:\W+(?:releasedate|tbd|unreleased|date|yyyy.mm.dd|x[x./-]*))?\W*$/i
const NOT_YET = /\b(?:unreleased|next|tbd|tba|upcoming|in development|in progress|not (?:yet )?released)\W*$/i
const OF_A_RELEASE =
  /\b(?:highlights|what.s (?:new|changed)|contributors|migrat\w+|upgrad\w+|known issues)\b/i
/** A longer line is no heading of a release, and the patterns above stay quick. */
const LONGEST_TITLE = 400

/** A line that stands for a heading in a file that has none: `Version 1.2.0 (date)`, `**1.2.0**`, `2026-01-05 v1.2.0:`. */
const VERSION_LINE =
  /^(?:\* (?=\p{L}+ changes|changes|version|release)|[*-] (?=v?\d+\.\d[\w.-]*[ :()]*$)|\*\*|\[)?(?:\p{L}[\p{L}'’-]*,? (?:-+ )?){0,5}\(?v?\d+\.\d/iu
const LONGEST_VERSION_LINE = 100

export function outlineOf(text: string, markup: Markup = 'markdown'): Outline {
  const lines = linesOf(text, markup)
  const headings = headingsOf(lines, markup)
  const outline = outlineBy(headings, lines, text)
  if (outline.chapters.some(({ tag }) => tag)) return outline
  const below = headings.map((heading) => ({ ...heading, level: heading.level + 1 }))
  const all = [...below.filter((heading) => topicOf(heading.title) !== null), ...versionLines(lines)]
  const plain = outlineBy(
    all.sort((a, b) => a.start - b.start),
    lines,
    text,
  )
  return plain.chapters.length > outline.chapters.length ? plain : outline
}

function versionLines(lines: Line[]): Heading[] {
  return lines.flatMap(({ text, start, end, live }, at) => {
    const undated = text.replace(DATE, '').replace(/^[\s,:-]+(?=\S)/, text.startsWith(' ') ? '$&' : '')
    const isTitle =
      text.length <= LONGEST_VERSION_LINE && VERSION_LINE.test(undated) && !/[a-z]\.$/.test(text)
    const standsApart = isBlank(lines[at - 1]?.text ?? '') || /^\s/.test(lines[at + 1]?.text ?? '')
    return live && isTitle && standsApart ? [{ level: 1, title: text, start, end, underline: null }] : []
  })
}

function outlineBy(headings: Heading[], lines: Line[], text: string): Outline {
  const ours = ourParts(lines)
  const textEnd =
    lines.findLast((line) => !isBlank(line.text) && !isDefinition(line.text) && !isUnseen(line.text))?.end ??
    0
  const firstClosing = lines.find((line) => line.start >= textEnd && line.live && isDefinition(line.text))

  // A comment or an anchor directly above a heading, such as `<!-- next-header -->`, is not part of the release before it.
  const leadIns = new Map(lines.filter(({ text }) => isUnseen(text)).map(({ start, end }) => [end, start]))

  // `v22` is a release beside `v22.1`, and only a group of them above it.
  const releaseLevel = headings.find((heading) => asChapter(heading, null)?.tag)?.level

  const chapters: Chapter[] = []
  let open: Chapter | null = null
  for (const heading of headings) {
    if (ours.some(([from, to]) => heading.start > from && heading.start < to)) continue
    const isBesideReleases = heading.level === (releaseLevel ?? heading.level)
    const chapter: Version | null =
      asChapter(heading, open) ?? (isBesideReleases ? asWholeNumber(heading) : null)
    if (open && (chapter || endsChapter(heading, open, text))) {
      open.end = leadIns.get(heading.start) ?? heading.start
      open = null
    }
    if (!chapter) continue
    open = { ...chapter, heading, end: firstClosing?.start ?? text.length }
    chapters.push(open)
  }
  return { text, lines, headings, chapters }
}

export const bodyOf = ({ text }: Outline, { heading, end }: Chapter): string => text.slice(heading.end, end)

export const isOurs = (body: string): boolean => /^<!-- draftwright:begin /m.test(body)

/** Another tool's comment, or an anchor. */
const isUnseen = (line: string): boolean =>
  /^<!--(?! draftwright:)|^<a (?:name|id)=[^<>]*>(?:<\/a>)?$/.test(line)

/** Whatever people write between our markers belongs to that release. */
function ourParts(lines: Line[]): [number, number][] {
  const markers = lines.filter(({ text }) => text.startsWith('<!-- draftwright:'))
  return markers.flatMap((marker, at): [number, number][] => {
    const next = markers[at + 1]
    return isOurs(marker.text) && next && !isOurs(next.text) ? [[marker.start, next.start]] : []
  })
}

/** What a reader sees of a title: no link targets, and no tags. */
export const visibleTitle = (title: string): string => title.replace(/(?<=\])\([^()]*\)|<[^<>]*>/g, '')

function asChapter({ title, level }: Heading, within: Chapter | null): Version | null {
  if (title.length > LONGEST_TITLE) return null
  const visible = visibleTitle(title)
  const nested = within !== null && level > within.heading.level
  if (UNRELEASED.test(visible)) return nested ? null : { tag: null, unreleased: true }
  const undated = visible.replace(DATE, '').replace(/(?<=^changes )(?:between|from) v?\d\S* (?:and|to) /i, '')
  // A calendar version reads as a date too.
  const found = versionIn(undated) ?? versionIn(visible)
  if (!found) return null
  // "Python 3.8" and "Upgrading from 1.0.0" are topics of the release above them.
  const isLikeTheLast = firstWordOf(title) === firstWordOf(within?.heading.title ?? '')
  if (found.afterWords && !isLikeTheLast && undated === visible && (nested || found.tag.numbers.length < 3))
    return null
  return { tag: found.tag, unreleased: NOT_YET.test(visible) }
}

/** `v22` or `Version 22`, perhaps with a date. A bare number is more often a year. */
function asWholeNumber({ title }: Heading): Version | null {
  const undated = visibleTitle(title.slice(0, LONGEST_TITLE)).replace(DATE, '')
  const number = /^\W*(?:v|version |release )(\d{1,4})\W*$/i.exec(undated)?.[1]
  return number === undefined ? null : { tag: parseTag(`v${number}`), unreleased: false }
}

const firstWordOf = (title: string): string | undefined => title.split(' ', 1)[0]

const FILLER = /^(?:changes?|changelog|what|s|new|in|for|of|notes|noteworthy|overview)$/i

function versionIn(title: string): { tag: VersionTag; afterWords: boolean } | null {
  const words = (
    title.replace(/(?<=\d)\/(?=\d+\.)/g, ' ').match(/[\p{L}\d@][\p{L}\w@/.+-]*(?<![_/.+-])/gu) ?? []
  ).filter((word) => !/^(?:v|version|release)$/i.test(word))
  const telling = words.filter((word) => !FILLER.test(word))
  // A project's name may have many words, each with a capital.
  const nameLength = telling.findIndex((word) => !/^\p{Lu}\D*$/u.test(word))
  const tags = telling.slice(0, Math.max(3, nameLength + 1)).map((word) => parseTag(word))
  const tag = tags.find((each) => each && each.numbers.length > 1)
  return tag ? { tag, afterWords: tag.name !== words[0] } : null
}

/** People and tools often give a release's own headings, such as "Bug Fixes" or "Highlights", the level of the release. */
function endsChapter({ level, title, start }: Heading, chapter: Chapter, text: string): boolean {
  if (level > chapter.heading.level) return false
  const { category, breaking } = kindOf(title)
  const isFirst = isBlank(
    text.slice(chapter.heading.end, Math.min(start, chapter.heading.end + LONGEST_TITLE)),
  )
  const isOwn =
    category !== null || breaking || OF_A_RELEASE.test(title) || (isFirst && level === chapter.heading.level)
  return topicOf(title) === null && !(isOwn && chapter.tag !== null && !/\d\.\d/.test(title))
}
