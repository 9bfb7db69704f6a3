import type { Config } from '../../../config/config.ts'
import { mergeBody } from '../../../merge/merge.ts'
import { replaceSpans, type Span } from '../../../manifests/spans.ts'
import type { Log } from '../../../model/log.ts'
import type { Release } from '../../../model/release.ts'
import { toLf } from '../../../text/decode.ts'
import { printDocument } from '../../../model/document.ts'
import { isBlank, type Markup } from '../../../changelog/lines.ts'
import { bodyOf, type Chapter, type Outline } from '../../../changelog/outline.ts'
import { type Context, readChangelog } from '../../../changelog/read.ts'
import { isMdx, markersFromMdx, markersToMdx } from '../markup.ts'
import { modelFor, pendingLineOf, printHeading, titleFor, withDate } from './heading.ts'
import { updateDefinitions } from './links.ts'
import {
  type Chapters,
  groupChapters,
  isPrepared,
  offsetBefore,
  offsetFor,
  readOutline,
  RST_NOTE,
} from './place.ts'
import { restyledDocument, type Style, styleOf } from './restyle.ts'
import { takeOver, withoutCovered, withTheirsApart } from './take-over.ts'
import { foldInto, splitUnreleased, withoutBlankEnds } from './unreleased.ts'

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
  source: string,
  release: Release,
  context: ChangelogContext,
): { text: string; former: string | null } {
  const { path, config, log } = context
  const text = isMdx(path) ? markersFromMdx(source) : source
  const changelog = readChangelog(path, text, release.repository?.name ?? null)
  const markup = changelog.markup === 'rst' ? 'rst' : 'markdown'
  const reader: Context = { ...changelog, markup }
  const outline = readOutline(text, markup)
  const chapters = groupChapters(outline, release.version, context.isTagged)
  const { own, past, older } = chapters
  const read = (chapter?: Chapter): string =>
    chapter ? withoutBlankEnds(toLf(bodyOf(outline, chapter))) : ''
  const before = read(own)
  if (release.tagExists && own && !own.unreleased && !isPrepared(before))
    return { text: source, former: null }

  const isNewest = older.length === past.length
  if (!isNewest && !own)
    log.warn(`${path} has a later release than ${release.version} already, so this one goes below it.`)
  const anchor = config.prepare['insert-before']
  const unreleased = isNewest ? chapters.unreleased : undefined
  // What waits under Unreleased is not in a release that has been tagged.
  const { news, stays } = splitUnreleased(
    anchor === undefined && !release.tagExists ? read(unreleased) : '',
    markup,
  )
  const { heading, title, dateLine, level, model } = headingOf(outline, chapters, release, markup, log)
  const style = styleOf([before, news, ...past.slice(0, MOST_SAMPLES).map(read)], markup, {
    level,
    format: isMdx(path) ? 'mdx' : markup,
    legacy: context.legacy,
  })
  const written = withoutBlankEnds(before.replace(pendingLineOf(before) ?? '', ''))
  const body = [dateLine, mergedBody(written, news, release, style, { ...context, reader })]
    .filter(Boolean)
    .join('\n\n')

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
  const edited = replaceSpans(
    text,
    spans.map((span) => ({ ...span, text: span.text.replaceAll('\n', eol) })),
  )
  return {
    text: isMdx(path) ? markersToMdx(edited) : edited,
    former: isPrepared(before) ? (own?.tag?.version ?? null) : null,
  }
}

function mergedBody(
  before: string,
  news: string,
  release: Release,
  style: Style,
  { path, config, log, reader }: ChangelogContext & { reader: Context },
): string {
  // The further notes of a change that were read from this file stand in it already.
  const changes = release.changes.map((change) =>
    change.noteFile?.path === path ? { ...change, moreNotes: [] } : change,
  )
  const document = restyledDocument({ ...release, changes }, config, style)
  if (style.format === 'rst') {
    const theirs = foldInto(withoutBlankEnds(before.replace(RST_NOTE, '')), news, 'rst')
    const ours = printDocument(withoutCovered(document, theirs, release, reader))
    return `${foldInto(theirs, ours, 'rst')}\n\n${RST_NOTE}`
  }
  const taken = takeOver(before, news, document, release, reader)
  const { body, warnings } = mergeBody(taken, withTheirsApart(document, taken), {
    repositoryUrl: release.repository?.url,
  })
  for (const warning of warnings) log.warn(`${path}: ${warning}`)
  return body
}

/** `heading` is null where the one that stands there is right. */
function headingOf(
  outline: Outline,
  { own, past, older, unreleased }: Chapters,
  release: Release,
  markup: Markup,
  log: Log,
) {
  const model = modelFor(older.length > 0 ? older : past, release.version)
  const usual = titleFor(outline, release, { past, model, log })
  const { title, dateLine } = own?.tag ? withDate(outline, own, release, usual) : usual
  const shape = (own && !own.unreleased ? own : (model ?? own ?? unreleased))?.heading
  const heading = title === own?.heading.title ? null : printHeading(title, shape, outline, markup)
  return { heading, title, dateLine, level: shape?.level ?? 2, model }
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
