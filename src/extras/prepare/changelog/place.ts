import { sameVersion } from '../../../manifests/spelling.ts'
import { DraftwrightError } from '../../../model/errors.ts'
import { compareVersions } from '../../../versions/order.ts'
import { parseTag } from '../../../versions/tag.ts'
import { bodyOf, type Chapter, isOurs, type Outline, visibleTitle } from '../../../changelog/outline.ts'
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

export function sortChapters(
  outline: Outline,
  version: string,
  isTagged: (version: string) => boolean,
): Chapters {
  const unreleased = outline.chapters.find(({ tag }) => !tag)
  const dated = outline.chapters.filter((chapter) => !chapter.unreleased)
  const steps = dated.flatMap(({ tag }, at) => {
    const next = dated[at + 1]?.tag
    return tag && next ? Math.sign(compareVersions(next, tag)) : []
  })
  const oldestFirst = steps.reduce((sum, step) => sum + step, 0) > 0
  const releases = oldestFirst ? dated.toReversed() : dated
  const own =
    outline.chapters.find(({ tag }) => tag && sameVersion(tag.version, version)) ??
    releases
      .slice(0, 1)
      .find((latest) => isOurs(bodyOf(outline, latest)) && !isTagged(latest.tag?.version ?? '')) ??
    // Beside a plain Unreleased, "5.0.0 - TBD" is a plan for some later day.
    (unreleased ? undefined : outline.chapters.find((chapter) => chapter.unreleased))
  const past = releases.filter((chapter) => chapter !== own)
  const tag = parseTag(version)
  const from = past.findIndex((chapter) => !tag || !chapter.tag || compareVersions(chapter.tag, tag) < 0)
  return { own, unreleased, past, older: from < 0 ? [] : past.slice(from), oldestFirst }
}

/** Where a new release goes: in the order of versions, and below Unreleased. */
export function offsetFor(
  outline: Outline,
  { past, older: [previous], unreleased, oldestFirst }: Chapters,
): number {
  if (previous) return oldestFirst ? previous.end : startOf(outline, previous.heading.start)
  const afterTitle = outline.headings.find(({ level }, at) => at > 0 || level > 1)
  return (past.at(-1) ?? unreleased)?.end ?? afterTitle?.start ?? outline.text.length
}

export function offsetBefore(outline: Outline, title: string, path: string): number {
  const words = wordsOf(visibleTitle(title))
  const titled = outline.headings.map(({ title, start }) => ({ start, words: wordsOf(visibleTitle(title)) }))
  const heading =
    titled.find((each) => each.words === words) ?? titled.find((each) => each.words.startsWith(`${words} `))
  if (heading) return startOf(outline, heading.start)
  throw new DraftwrightError(`${path} has no heading "${title}". Add it, or correct prepare.insert-before.`)
}

/** An anchor on the line above belongs to the heading. */
function startOf({ lines }: Outline, heading: number): number {
  const above = lines.findLast(({ start, text }) => start < heading && text !== '')
  return above && /^<a (?:name|id)=[^<]*<\/a>\s*$/.test(above.text) ? above.start : heading
}
