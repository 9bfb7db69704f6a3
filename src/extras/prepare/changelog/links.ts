import type { Span } from '../../../manifests/spans.ts'
import type { Release } from '../../../model/release.ts'
import { escapeRegExp } from '../../../text/phrases.ts'
import { isDefinition, type Line } from '../../../changelog/lines.ts'
import type { Chapter, Outline } from '../../../changelog/outline.ts'

/** `1.0.1` as a whole version, and not as a part of `11.0.1` or `1.0.10`. */
export function replaceVersion(text: string, from: string, to: string): string {
  return text.replace(new RegExp(`(?<!\\d|\\d\\.)${escapeRegExp(from)}(?!\\.?\\d)`, 'g'), () => to)
}

const COMPARISON = /(?<=\/compare\/)\S{1,255}?(\.{2,3})[^\s)>#?]+/

/** The release's own address, given that of another release. */
export function linkLike(url: string, version: string, { tag, previousTag, ...release }: Release): string {
  if (!COMPARISON.test(url)) return replaceVersion(url, version, release.version)
  if (previousTag === null) return url.replace(/\/compare\/[^\s)>]+/, () => `/releases/tag/${tag}`)
  return url.replace(COMPARISON, (_, dots: string) => previousTag + dots + tag)
}

interface NewHeading {
  title: string
  /** The release whose heading it copies. */
  model: Chapter | undefined
  /** The chapter whose heading it replaces. */
  renamed: Chapter | undefined
  /** Given where this release is the one that Unreleased now follows. */
  unreleased: Chapter | undefined
}

/** Defines the link of the release's heading as the model's is defined, and has Unreleased compare from the release. */
export function updateDefinitions(outline: Outline, release: Release, heading: NewHeading): Span[] {
  const { title, model, renamed } = heading
  const unreleased = definitionOf(outline, heading.unreleased?.heading.title)
  const old = definitionOf(outline, renamed?.heading.title)
  const sample = old ?? definitionOf(outline, model?.heading.title) ?? unreleased
  const label = labelOf(title)
  const spans: Span[] = []
  if (unreleased) {
    const text = unreleased.text.replace(/(?<=\/compare\/)\S{1,255}?(?=\.\.)/, () => release.tag)
    spans.push({ ...whole(unreleased), text })
  }
  if (label === undefined || !sample || (definitionOf(outline, title) ?? old) !== old) return spans

  const version = (old ? renamed : model)?.tag?.version ?? release.version
  const target = (line: Line): string => line.text.slice(line.text.indexOf(']:') + 2)
  // The first release had nothing to compare with, so its link is no guide to the second's.
  const isFirst = outline.chapters.filter(({ tag }) => tag).length === 1
  const guide = !old && isFirst && unreleased && COMPARISON.test(unreleased.text) ? unreleased : sample
  const text = `[${label}]:${linkLike(target(guide), version, release)}`
  if (old) return [...spans, { ...whole(old), text }]
  const at = sample === unreleased ? whole(sample).end : sample.start
  return [...spans, { start: at, end: at, text: sample === unreleased ? `\n${text}` : `${text}\n` }]
}

/** The label of `[1.0.0]` and of `[1.0.0][label]`. An inline link has none. */
function labelOf(title: string): string | undefined {
  const [, text, label] = /\[([^[\]]+)\](?:\[([^[\]]*)\])?(?!\()/.exec(title) ?? []
  return label === '' ? text : (label ?? text)
}

export function definitionOf({ lines }: Outline, title = ''): Line | undefined {
  const label = labelOf(title)?.toLowerCase()
  return label === undefined
    ? undefined
    : lines.find(
        ({ text, live }) => live && isDefinition(text) && text.toLowerCase().startsWith(`[${label}]:`),
      )
}

const whole = ({ start, text }: Line): { start: number; end: number } => ({ start, end: start + text.length })
