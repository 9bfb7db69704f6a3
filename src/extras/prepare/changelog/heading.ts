import type { Log } from '../../../model/log.ts'
import type { Release } from '../../../model/release.ts'
import { DATE, dateLike } from '../../../changelog/dates.ts'
import { isUnderWay } from '../../../manifests/spelling.ts'
import { underlined } from '../markup.ts'
import type { Heading, Markup } from '../../../changelog/lines.ts'
import { definitionOf, linkLike, replaceVersion } from './links.ts'
import { bodyOf, type Chapter, type Outline, visibleTitle } from '../../../changelog/outline.ts'

/** How many of the latest releases show a changelog's style. Older ones often show a former style. */
const RECENT = 12

/** What holds the place of a date until the release. */
const NO_DATE =
  /(?<![a-z])(?:unreleased|not (?:yet )?released(?: yet)?|in development|pending|tb[ad]|releasedate)(?![a-z])|(?:\d{4}|y{4}|[\dx]{3}x|\?{4})[-/.](?:\d\d|[mx?_]{2})[-/.][dx?_]{2}/i

const ONLY_DATE_WORDS = /^[\W_]*(?:(?:release[ds]?|date|on)[\W_]*)*$/i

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

/** The title and the date line of a section that is written already. One that has a date keeps it. */
export function withDate(
  outline: Outline,
  own: Chapter,
  release: Release,
  usual: { title: string; dateLine: string | null },
): { title: string; dateLine: string | null } {
  const version = own.tag?.version ?? release.version
  const title = retitled(own.heading.title, version, release)
  const pending = pendingLineOf(bodyOf(outline, own))
  const date = `${usual.title} ${usual.dateLine ?? ''}`.match(DATE)?.find((each) => each !== release.version)
  if (pending !== undefined) {
    const filled = pending.replace(
      NO_DATE,
      (found) =>
        (/releas/i.test(found) && !/date/i.test(pending) ? 'Released ' : '') + (date ?? release.date),
    )
    return { title, dateLine: usual.dateLine ?? filled }
  }
  const isBare = withoutExtras(own.heading.title, version) === own.heading.title
  if (NO_DATE.test(title) && date !== undefined && usual.dateLine === null)
    return { title: title.replace(NO_DATE, date), dateLine: null }
  if (own.unreleased || isUnderWay(own.tag?.name ?? '') || NO_DATE.test(title)) return usual
  if (date === undefined || dateOf(outline, own)) return { title, dateLine: null }
  if (usual.dateLine !== null) return { title, dateLine: usual.dateLine }
  return { title: isBare ? usual.title : `${title} - ${date}`, dateLine: null }
}

/** A first line such as `Unreleased` or `Release date: TBD`. */
export function pendingLineOf(body: string): string | undefined {
  const line = /\S.*/.exec(body)?.[0] ?? ''
  return NO_DATE.test(line) && !/^[-*+] |^#/.test(line) && ONLY_DATE_WORDS.test(line.replace(NO_DATE, ''))
    ? line
    : undefined
}

/** Another version's title, made the release's. `reword` is for the text outside a link's address. */
export function retitled(
  title: string,
  version: string,
  release: Release,
  reword = (text: string) => text,
): string {
  return title
    .split(/((?<=\]\()[^()]*|(?<=<)http[^<>]*)/)
    .map((piece, at) =>
      at % 2 === 1
        ? linkLike(piece, version, release)
        : replaceVersion(reword(piece), version, release.version),
    )
    .join('')
}

/** A heading like the model. An underline that was as long as its title stays so, and reStructuredText needs no less. */
export function printHeading(
  title: string,
  model: Heading | undefined,
  { text }: Outline,
  markup: Markup,
): string {
  if (!model) return markup === 'rst' ? underlined(title, '-') : `## ${title}`
  const { level, underline } = model
  if (underline === null) return `${'#'.repeat(level)} ${title}`
  const fits =
    underline.length !== model.title.length && (markup !== 'rst' || underline.length > title.length)
  const heading = fits ? `${title}\n${underline}` : underlined(title, underline.charAt(0))
  return text.startsWith(underline, model.start) ? `${heading.slice(title.length + 1)}\n${heading}` : heading
}

function dateOf(outline: Outline, chapter: Chapter): string | undefined {
  const text = `${visibleTitle(chapter.heading.title)} ${dateLineOf(outline, chapter) ?? ''}`
  return text.match(DATE)?.find((date) => date !== chapter.tag?.version)
}

/** Such as `_2026-03-11_` or `Released on 11 March 2026`. */
function dateLineOf(outline: Outline, chapter: Chapter): string | undefined {
  const line = /\S.*/.exec(bodyOf(outline, chapter))?.[0] ?? ''
  const rest = line.replace(DATE, '')
  return rest !== line && ONLY_DATE_WORDS.test(rest) ? line : undefined
}

/** Drops what was that release's alone: a code name, `[YANKED]`, a time of day. */
function withoutExtras(title: string, version: string): string {
  const plain = title.replace(/ ["“][^"”]*["”]/g, '')
  const ends = [...plain.matchAll(DATE)].map((match) => match.index + match[0].length)
  const end = Math.max(plain.indexOf(version) + version.length, ...ends)
  const closing =
    /^(?:\]\([^()]*\)|\]\[[^\]]*\]| <http[^<>]*>|<\/\w+>|[\])*_`]|[\w-]+| #+$)*/.exec(
      plain.slice(end),
    )?.[0] ?? ''
  const kept = plain.slice(0, end) + closing
  return kept.split('(').length > kept.split(')').length ? `${kept})` : kept
}
