import type { Span } from '../manifests/spans.ts'
import { headingsOf, linesOf, type Markup } from './lines.ts'

/** What changelogs call each of our sections, by the section's key. `changed` takes what has no closer home. */
const TOPICS = Object.entries({
  breaking: /^(?:potentially )?(?:breaking(?: changes?)?|(?:backwards? )?incompatible changes)$/,
  security: /^security(?: fix(?:es)?| updates?)?$/,
  feature: /^(?:add(?:ed|itions)|new|(?:new )?features?|feature enhancements|enhancements?|minor changes)$/,
  fix: /^(?:fix(?:ed|es)?|bug ?fix(?:es)?|bugs(?: fixed)?|fixed bugs|patch changes)$/,
  performance: /^perf(?:ormance)?(?: improvements?)?$/,
  deprecation: /^deprecat(?:ed|ions?)$/,
  docs: /^(?:docs|documentation)(?: updates| changes)?$/,
  dependencies: /^(?:dependencies|deps|dependency (?:updates|upgrades))$/,
  chore:
    /^(?:chores?|internal(?: changes)?|maintenance|misc(?:ellaneous)?(?: chores| tasks)?|other(?: changes)?)$/,
  changed: /^(?:changed|changes|improvements|improved)$/,
  removed: /^remov(?:ed|als)$/,
})

/** The words of a title, whatever emoji, emphasis or colon it has. */
export const wordsOf = (title: string): string =>
  (
    title
      .replace(/:\w+:/g, '')
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu) ?? []
  ).join(' ')

export function topicOf(title: string): string | null {
  const words = wordsOf(title)
  return TOPICS.find(([, pattern]) => pattern.test(words))?.[0] ?? null
}

/** A line within a release that heads some of its entries. */
export interface Subheading extends Span {
  title: string
}

/** Real headings, and lines such as `**Bugfixes**` or `Bug fixes:` that do their job. */
export function subheadingsOf(body: string, markup: Markup = 'markdown'): Subheading[] {
  const lines = linesOf(body, markup)
  const headings = headingsOf(lines, markup)
  const starts = new Set(headings.map(({ start }) => start))
  const labels = lines
    .filter(({ text, live }) => live && /^(?:\*\*|__|\p{L}.*:\s*$)/u.test(text) && topicOf(text) !== null)
    .filter(({ start }) => !starts.has(start))
    .map(({ text, start, end }) => ({ title: text, start, end }))
  return [...headings, ...labels]
    .map(({ title, start, end }) => ({ title, start, end, text: body.slice(start, end).trim() }))
    .sort((a, b) => a.start - b.start)
}
