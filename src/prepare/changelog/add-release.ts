import type { Config } from '../../config/config.ts'
import { mergeBody } from '../../draft/merge.ts'
import { replaceSpans, type Span } from '../../manifests/spans.ts'
import { sameVersion } from '../../manifests/spelling.ts'
import type { Log } from '../../model/log.ts'
import type { Release } from '../../model/release.ts'
import { toLf } from '../../text/decode.ts'
import { modelFor, printHeading, retitled, titleFor } from './heading.ts'
import { updateDefinitions } from './links.ts'
import { bodyOf, type Chapter, isOurs, type Outline, outlineOf } from './outline.ts'
import { type Chapters, offsetBefore, offsetFor, sortChapters } from './place.ts'
import { asciiDocument, restyledDocument, styleOf } from './restyle.ts'
import { takeOver } from './take-over.ts'
import { splitUnreleased, withoutBlankEnds } from './unreleased.ts'

export interface ChangelogContext {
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
  const outline = outlineOf(text)
  const chapters = sortChapters(outline, release.version, context.isTagged)
  const { own, past } = chapters
  const anchor = context.config.prepare['insert-before']
  // What waits under Unreleased is not in a release that has been tagged.
  const unreleased = anchor === undefined && !release.tagExists ? chapters.unreleased : undefined
  const { news, stays } = splitUnreleased(unreleased ? toLf(bodyOf(outline, unreleased)) : '')
  const eol = lineEndOf(text)

  const { heading, title, level, model } = headingOf(outline, chapters, release, context.log)
  const before = own ? withoutBlankEnds(toLf(bodyOf(outline, own))) : ''
  const samples = [
    before,
    news,
    ...past.slice(0, MOST_SAMPLES).map((chapter) => toLf(bodyOf(outline, chapter))),
  ]
  const styled = restyledDocument(release, context.config, styleOf(samples, level))
  const document = context.legacy ? asciiDocument(styled) : styled
  const merged = mergeBody(takeOver(before, news, document, release), document, {
    repositoryUrl: release.repository?.url,
  })
  for (const warning of merged.warnings) context.log.warn(`${context.path}: ${warning}`)

  const spans: Span[] = []
  const put = (start: number, end: number, lines: string): void => {
    spans.push({ start, end, text: lines.replaceAll('\n', eol) })
  }
  if (unreleased && news) put(unreleased.heading.end, textEnd(outline, unreleased), stays && `\n${stays}\n`)
  if (!own) {
    const at =
      anchor === undefined
        ? offsetFor(outline, chapters, release.version)
        : offsetBefore(outline, anchor, context.path)
    put(
      at,
      at,
      `${gapAbove(text.slice(0, at))}${heading ?? ''}\n\n${merged.body}\n${at < text.length ? '\n' : ''}`,
    )
  } else {
    if (heading !== null) put(own.heading.start, own.heading.end, `${heading}\n`)
    if (merged.body !== before) put(own.heading.end, textEnd(outline, own), `\n${merged.body}\n`)
  }
  if (heading !== null)
    spans.push(...updateDefinitions(outline, release, { title, model, renamed: own, eol }))
  return {
    text: replaceSpans(text, spans),
    former: own && isOurs(before) ? (own.tag?.version ?? null) : null,
  }
}

/** `heading` is null where the one that stands there is right. */
function headingOf(outline: Outline, { own, past, unreleased }: Chapters, release: Release, log: Log) {
  const model = modelFor(past, release.version)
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

/** After the chapter's last line that is not blank. */
function textEnd({ lines }: Outline, { heading, end }: Chapter): number {
  return lines.findLast((line) => line.end <= end && line.text.trim() !== '')?.end ?? heading.end
}

function gapAbove(above: string): string {
  if (above === '') return ''
  const breaks = toLf(above.slice(above.trimEnd().length)).split('\n').length - 1
  return '\n'.repeat(Math.max(0, 2 - breaks))
}

/** That of most lines. */
function lineEndOf(text: string): string {
  const ends = text.match(/\r\n?|\n/g) ?? []
  return ['\r\n', '\r'].find((kind) => ends.filter((end) => end === kind).length * 2 > ends.length) ?? '\n'
}
