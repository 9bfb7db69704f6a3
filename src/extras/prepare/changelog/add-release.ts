import type { Config } from '../../../config/config.ts'
import { mergeBody } from '../../../merge/merge.ts'
import { replaceSpans, type Span } from '../../../manifests/spans.ts'
import { sameVersion } from '../../../manifests/spelling.ts'
import type { Log } from '../../../model/log.ts'
import type { Release } from '../../../model/release.ts'
import { toLf } from '../../../text/decode.ts'
import { modelFor, printHeading, retitled, titleFor } from './heading.ts'
import { isBlank } from '../../../changelog/lines.ts'
import { updateDefinitions } from './links.ts'
import { bodyOf, type Chapter, isOurs, type Outline, outlineOf } from '../../../changelog/outline.ts'
import { type Chapters, offsetBefore, offsetFor, sortChapters } from './place.ts'
import { asciiDocument, restyledDocument, type Style, styleOf } from './restyle.ts'
import { takeOver, withTheirsApart } from './take-over.ts'
import { splitUnreleased, withoutBlankEnds } from './unreleased.ts'

interface ChangelogContext {
  path: string
  config: Config
  log: Log
  isTagged: (version: string) => boolean
  /** Only ASCII may be added. */
  legacy: boolean
}

/** Rare subheadings, such as Security, are worth looking this many releases back for. */
const MOST_SAMPLES = 30

/** The changelog with the release in it, and the version that an earlier run had given that release. */
export function addRelease(
  text: string,
  release: Release,
  context: ChangelogContext,
): { text: string; former: string | null } {
  const { path, config, log } = context
  const outline = outlineOf(text)
  const chapters = sortChapters(outline, release.version, context.isTagged)
  const { own, past, older } = chapters
  const read = (chapter?: Chapter): string =>
    chapter ? withoutBlankEnds(toLf(bodyOf(outline, chapter))) : ''
  const before = read(own)
  if (release.tagExists && own && !own.unreleased && !isOurs(before)) return { text, former: null }

  const isNewest = older.length === past.length
  if (!isNewest && !own)
    log.warn(`${path} has a later release than ${release.version} already, so this one goes below it.`)
  const anchor = config.prepare['insert-before']
  const unreleased = isNewest ? chapters.unreleased : undefined
  // What waits under Unreleased is not in a release that has been tagged.
  const { news, stays } = splitUnreleased(anchor === undefined && !release.tagExists ? read(unreleased) : '')
  const { heading, title, level, model } = headingOf(outline, chapters, release, log)
  const style = styleOf([before, news, ...past.slice(0, MOST_SAMPLES).map(read)], level)
  const body = mergedBody(before, news, release, style, context)

  const spans =
    heading === null ? [] : updateDefinitions(outline, release, { title, model, renamed: own, unreleased })
  if (unreleased && news) spans.push(withBody(outline, unreleased, stays))
  if (own && heading !== null) spans.push({ ...own.heading, text: `${heading}\n` })
  if (own && body !== before) spans.push(withBody(outline, own, body))
  if (!own) {
    const at = anchor === undefined ? offsetFor(outline, chapters) : offsetBefore(outline, anchor, path)
    spans.push(inserted(text, at, `${heading ?? ''}\n\n${body}`))
  }
  const eol = lineEndOf(text)
  return {
    text: replaceSpans(
      text,
      spans.map((span) => ({ ...span, text: span.text.replaceAll('\n', eol) })),
    ),
    former: isOurs(before) ? (own?.tag?.version ?? null) : null,
  }
}

function mergedBody(
  before: string,
  news: string,
  release: Release,
  style: Style,
  context: ChangelogContext,
): string {
  const styled = restyledDocument(release, context.config, style)
  const document = context.legacy ? asciiDocument(styled) : styled
  const taken = takeOver(before, news, document, release)
  const { body, warnings } = mergeBody(taken, withTheirsApart(document, taken), {
    repositoryUrl: release.repository?.url,
  })
  for (const warning of warnings) context.log.warn(`${context.path}: ${warning}`)
  return body
}

/** `heading` is null where the one that stands there is right. */
function headingOf(outline: Outline, { own, past, older, unreleased }: Chapters, release: Release, log: Log) {
  const model = modelFor(older.length > 0 ? older : past, release.version)
  if (own?.tag && !own.unreleased) {
    const title = retitled(own.heading.title, own.tag.version, release)
    const isRight = sameVersion(own.tag.version, release.version)
    return {
      heading: isRight ? null : printHeading(title, own.heading),
      title,
      level: own.heading.level,
      model,
    }
  }
  const { title, dateLine } = titleFor(outline, release, { past, model, log })
  const shape = (model ?? own ?? unreleased)?.heading ?? { level: 2, title, underline: null }
  const heading = [printHeading(title, shape), dateLine].filter(Boolean).join('\n\n')
  return { heading, title, level: shape.level, model }
}

/** The blank lines that end the chapter stay as they are. */
function withBody({ lines, text }: Outline, { heading, end }: Chapter, body: string): Span {
  const textEnd = lines.findLast((line) => line.end <= end && !isBlank(line.text))?.end ?? heading.end
  const gap = textEnd === end && end < text.length ? '\n' : ''
  return { start: heading.end, end: textEnd, text: (body && `\n${body}\n`) + gap }
}

/** With a blank line on either side. */
function inserted(text: string, at: number, chapter: string): Span {
  const above = text.slice(0, at)
  const breaks = above === '' ? 2 : toLf(above.slice(above.trimEnd().length)).split('\n').length - 1
  return {
    start: at,
    end: at,
    text: `${'\n'.repeat(Math.max(0, 2 - breaks))}${chapter}\n${at < text.length ? '\n' : ''}`,
  }
}

/** That of most lines. */
function lineEndOf(text: string): string {
  const ends = text.match(/\r\n?|\n/g) ?? []
  return ['\r\n', '\r'].find((kind) => ends.filter((end) => end === kind).length * 2 > ends.length) ?? '\n'
}
