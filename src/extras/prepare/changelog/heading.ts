import type { Log } from '../../../model/log.ts'
import type { Release } from '../../../model/release.ts'
import { DATE, dateLike } from '../../../changelog/dates.ts'
import type { Heading } from '../../../changelog/lines.ts'
import { definitionOf, linkLike, replaceVersion } from './links.ts'
import { bodyOf, type Chapter, type Outline, visibleTitle } from '../../../changelog/outline.ts'

/** How many of the latest releases show a changelog's style. Older ones often show a former style. */
const RECENT = 12

/** The past release whose heading the new one copies. `past` is newest first. */
export function modelFor(past: Chapter[], version: string): Chapter | undefined {
  const isPatch = (each = ''): boolean => /^\d+\.\d+\.0*[1-9]/.test(each)
  const shape = ({ heading }: Chapter): string => `${heading.level} ${String(heading.title.startsWith('<'))}`
  const [latest] = past
  const at = past.findIndex(({ tag }) => isPatch(tag?.version) === isPatch(version))
  const [kin, ...older] = at < 0 ? [] : past.slice(at, at + RECENT)
  // Some tools set patch releases smaller than the others, which shows as two shapes that alternate.
  const alternates =
    latest && kin && shape(kin) !== shape(latest) && older.some((each) => shape(each) === shape(latest))
  return alternates ? kin : latest
}

/** The title of the release's heading, and the line of its date where that stands below it. */
export function titleFor(
  outline: Outline,
  release: Release,
  { past, model, log }: { past: Chapter[]; model: Chapter | undefined; log: Log },
): { title: string; dateLine: string | null } {
  if (!model?.tag) {
    const linked = definitionOf(outline, outline.chapters[0]?.heading.title)
    return { title: `${linked ? `[${release.version}]` : release.version} - ${release.date}`, dateLine: null }
  }
  const samples = [model, ...past].flatMap((chapter) => dateOf(outline, chapter) ?? [])
  const date = dateLike(samples, release.date)
  if (date === null && dateOf(outline, model))
    log.warn(
      `The changelog's dates, such as ${samples[0] ?? ''}, do not tell day from month, so ${release.date} is used.`,
    )

  const { version } = model.tag
  const dated = (text: string): string =>
    text.replace(DATE, (found) => (found === version ? found : (date ?? release.date)))
  const dateLine = dateLineOf(outline, model)
  return {
    title: retitled(withoutExtras(model.heading.title, version), version, release, dated),
    dateLine: dateLine === undefined ? null : dated(dateLine),
  }
}

/** Another version's title, made the release's. `reword` is for the text outside a link's address. */
export function retitled(
  title: string,
  version: string,
  release: Release,
  reword = (text: string) => text,
): string {
  return title
    .split(/((?<=\]\()[^()]*)/)
    .map((piece, at) =>
      at % 2 === 1
        ? linkLike(piece, version, release)
        : replaceVersion(reword(piece), version, release.version),
    )
    .join('')
}

/** An underline that was as long as its title stays so. */
export function printHeading(
  title: string,
  { level, underline, title: former }: Omit<Heading, 'start' | 'end'>,
): string {
  if (underline === null) return `${'#'.repeat(level)} ${title}`
  return `${title}\n${underline.length === former.length ? underline.charAt(0).repeat(title.length) : underline}`
}

function dateOf(outline: Outline, chapter: Chapter): string | undefined {
  const text = `${visibleTitle(chapter.heading.title)} ${dateLineOf(outline, chapter) ?? ''}`
  return text.match(DATE)?.find((date) => date !== chapter.tag?.version)
}

/** Such as `_2026-03-11_` or `Released on 11 March 2026`. */
function dateLineOf(outline: Outline, chapter: Chapter): string | undefined {
  const line = /\S.*/.exec(bodyOf(outline, chapter))?.[0] ?? ''
  const rest = line.replace(DATE, '')
  return rest !== line && /^[\W_]*(?:(?:release[ds]?|date|on)[\W_]*)*$/i.test(rest) ? line : undefined
}

/** Drops what was that release's alone: a code name, `[YANKED]`, a time of day. */
function withoutExtras(title: string, version: string): string {
  const plain = title.replace(/ ["“][^"”]*["”]/g, '')
  const ends = [...plain.matchAll(DATE)].map((match) => match.index + match[0].length)
  const end = Math.max(plain.indexOf(version) + version.length, ...ends)
  const closing =
    /^(?:\]\([^()]*\)|\]\[[^\]]*\]|<\/\w+>|[\])*_`]|[\w-]+| #+$)*/.exec(plain.slice(end))?.[0] ?? ''
  const kept = plain.slice(0, end) + closing
  return kept.split('(').length > kept.split(')').length ? `${kept})` : kept
}
