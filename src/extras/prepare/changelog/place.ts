import { isUnderWay, sameVersion } from '../../../manifests/spelling.ts'
import { DraftwrightError } from '../../../model/errors.ts'
import { compareVersions } from '../../../versions/order.ts'
import { parseTag } from '../../../versions/tag.ts'
import type { Markup } from '../../../changelog/lines.ts'
import { pendingLineOf } from './heading.ts'
import {
  bodyOf,
  type Chapter,
  isOurs,
  type Outline,
  outlineOf,
  visibleTitle,
} from '../../../changelog/outline.ts'
import { wordsOf } from '../../../changelog/topics.ts'

export interface Chapters {
  /** The one that the release has already, perhaps under the version that an earlier run gave it. */
  own: Chapter | undefined
  unreleased: Chapter | undefined
  /** The other releases, newest first. */
  past: Chapter[]
  /** Those of them that come before this one. */
  older: Chapter[]
  oldestFirst: boolean
}

/** reStructuredText has no markers. This comment only says that we wrote in a section. */
export const RST_NOTE = '.. draftwright:prepared'

export const isPrepared = (body: string): boolean => isOurs(body) || body.includes(RST_NOTE)

/** The outline for editing: a section ends before the anchor of the next, and its first line may call it unreleased. */
export function readOutline(text: string, markup: Markup): Outline {
  const outline = outlineOf(text, markup)
  const headings = new Set(outline.headings.map(({ start }) => start))
  // Only the sections at either end are ever rewritten, and finding an anchor reads the whole file.
  const isAtAnEnd = (at: number): boolean => at < 3 || at >= outline.chapters.length - 3
  const chapters = outline.chapters.map((chapter, at) => ({
    ...chapter,
    end: isAtAnEnd(at) && headings.has(chapter.end) ? startOf(outline, chapter.end) : chapter.end,
    unreleased: chapter.unreleased || pendingLineOf(bodyOf(outline, chapter)) !== undefined,
  }))
  return { ...outline, chapters }
}

export function groupChapters(
  outline: Outline,
  version: string,
  isTagged: (version: string) => boolean,
): Chapters {
  const isComing = ({ unreleased, tag }: Chapter, at: number): boolean =>
    unreleased || (at === 0 && tag !== null && isUnderWay(tag.name) && !isTagged(tag.version))
  const dated = outline.chapters.filter((chapter, at) => !isComing(chapter, at))
  const steps = dated.flatMap(({ tag }, at) => {
    const next = dated[at + 1]?.tag
    return tag && next ? Math.sign(compareVersions(next, tag)) : []
  })
  const oldestFirst = steps.reduce((sum, step) => sum + step, 0) > 0
  const releases = oldestFirst ? dated.toReversed() : dated
  // Beyond the oldest release, an Unreleased heading is a template to copy.
  const coming = outline.chapters
    .filter(isComing)
    .filter(({ heading }) => oldestFirst || heading.start < (dated.at(-1)?.heading.start ?? Infinity))
  const unreleased = coming.find(({ tag }) => !tag)
  const own =
    outline.chapters.find(({ tag }) => tag && sameVersion(tag.version, version)) ??
    releases
      .slice(0, 1)
      .find((latest) => isPrepared(bodyOf(outline, latest)) && !isTagged(latest.tag?.version ?? '')) ??
    // Beside a plain Unreleased, "5.0.0 - TBD" is a plan for some later day.
    (unreleased ? undefined : coming[0])
  const past = releases.filter((chapter) => chapter !== own)
  const tag = parseTag(version)
  // A heading may only look like a later version, as a date does. The tag is the proof.
  const firstOlder = past.findIndex(
    (chapter) => !tag || !chapter.tag || compareVersions(chapter.tag, tag) < 0,
  )
  const later = firstOlder < 0 ? past : past.slice(0, firstOlder)
  const from = later.findLastIndex((chapter) => isTagged(chapter.tag?.version ?? '')) + 1
  return { own, unreleased, past, older: past.slice(from), oldestFirst }
}

/** Where a new release goes: in the order of versions, and below Unreleased. */
export function offsetFor(
  outline: Outline,
  { past, older: [previous], unreleased, oldestFirst }: Chapters,
): number {
  if (previous && oldestFirst) return previous.end
  if (previous)
    return startOf(outline, previous === past[0] ? firstRelease(outline, previous) : previous.heading.start)
  const afterTitle = outline.headings.find(({ level }, at) => at > 0 || level > 1)
  return (past.at(-1) ?? unreleased)?.end ?? afterTitle?.start ?? outline.text.length
}

/** Where the releases start. Above the first that was read, a heading with a number or a list below it is one too. */
function firstRelease({ text, headings, chapters }: Outline, { heading: read }: Chapter): number {
  const from = chapters.findLast(({ unreleased, end }) => unreleased && end <= read.start)?.end ?? 0
  const above = headings.filter(({ start }) => start >= from && start < read.start)
  const unread = above.find(({ title, level, start, end }, at) => {
    const isTitle =
      start === headings[0]?.start && (level < read.level || /change|history|release notes|news/i.test(title))
    const next = above.slice(at + 1).find((other) => other.level <= level) ?? read
    const hasList = /^ {0,3}[-*+] (?!\[[^\]]*\]\(#)/m.test(text.slice(end, next.start))
    return !isTitle && (level === read.level ? hasList || /\d/.test(title) : hasList && /\d/.test(title))
  })
  return (unread ?? read).start
}

export function offsetBefore(outline: Outline, title: string, path: string): number {
  const words = wordsOf(visibleTitle(title))
  const titled = outline.headings.map(({ title, start }) => ({ start, words: wordsOf(visibleTitle(title)) }))
  const heading =
    titled.find((each) => each.words === words) ?? titled.find((each) => each.words.startsWith(`${words} `))
  if (heading) return startOf(outline, heading.start)
  throw new DraftwrightError(`${path} has no heading "${title}". Add it, or correct prepare.insert-before.`)
}

/** An anchor or a label on the line above belongs to the heading. */
function startOf({ lines }: Outline, heading: number): number {
  const above = lines.findLast(({ start, text }) => start < heading && text !== '')
  return above && /^(?:<a (?:name|id)=[^<]*<\/a>|\.\. _[^:]+:|\([\w.-]+\)=)\s*$/.test(above.text)
    ? above.start
    : heading
}
