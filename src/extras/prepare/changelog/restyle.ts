import type { Config } from '../../../config/config.ts'
import type { Document, SectionPart } from '../../../model/document.ts'
import type { Release } from '../../../model/release.ts'
import { asPlainList, composeNotes } from '../../../notes/compose.ts'
import type { Section } from '../../../notes/notes.ts'
import { indent, mapDocument, toAscii, toMdx, toRst, underlined } from '../markup.ts'
import { renderDocument } from '../../../render/document.ts'
import { groupBy } from '../../../text/collections.ts'
import { linesOf, type Markup } from '../../../changelog/lines.ts'
import { type Subheading, subheadingsOf, topicOf } from '../../../changelog/topics.ts'

/** How a changelog sets out the entries of a release. */
export interface Style {
  /** What stands before the words of an entry: its indent, its bullet and the space after it. */
  marker: string
  /** Newest first. */
  subheadings: Subheading[]
  /** Its releases are plain lists. */
  flat: boolean
  /** Of the release's own heading. */
  level: number
  format: 'markdown' | 'mdx' | 'rst'
  /** Only ASCII may be added. */
  legacy: boolean
}

const EMOJI = /^[\p{Extended_Pictographic}\ufe0f]+ /u
const KEEP_A_CHANGELOG = new Map([
  ['feature', 'Added'],
  ['fix', 'Fixed'],
  ['deprecation', 'Deprecated'],
  ['changed', 'Changed'],
])

/** `bodies` are the texts of its latest releases, newest first. */
export function styleOf(
  bodies: string[],
  markup: Markup,
  file: Pick<Style, 'level' | 'format' | 'legacy'>,
): Style {
  const listed = bodies.map((body) => ({
    markers: markersOf(body, markup),
    subheadings: subheadingsOf(body, markup),
  }))
  const latest = listed.filter(({ markers }) => markers.length > 0).slice(0, 4)
  const tally = [...groupBy(latest[0]?.markers ?? [], String)]
  return {
    ...file,
    marker: tally.sort(([, a], [, b]) => b.length - a.length)[0]?.[0] ?? '- ',
    subheadings: listed.flatMap(({ subheadings }) => subheadings),
    flat: latest.length > 0 && latest.every(({ subheadings }) => subheadings.length === 0),
  }
}

/** Of the outermost list, and not of the sub-items. */
function markersOf(body: string, markup: Markup): string[] {
  const markers = linesOf(body, markup).flatMap(({ text, live }) =>
    live ? (/^ {0,3}[-*+] {1,4}(?=\S)/.exec(text)?.[0] ?? []) : [],
  )
  return markers.filter((marker) => marker.search(/\S/) === markers[0]?.search(/\S/))
}

function inFormat(markdown: string, { format, legacy }: Style): string {
  // reStructuredText has no way to write a letter by its number.
  if (format === 'rst') return legacy ? toRst(markdown).replace(/\P{ASCII}/gu, '?') : toRst(markdown)
  const escaped = format === 'mdx' ? toMdx(markdown) : markdown
  return legacy ? toAscii(escaped) : escaped
}

function restyledEntry(markdown: string, prefix: string, style: Style): string {
  const text = inFormat(markdown.replace(/^[-*+] /, `- ${prefix}`), style)
  return text.startsWith('- ')
    ? style.marker + indent(text, style.marker.length - 2).slice(style.marker.length)
    : text
}

/** The release's entries in that style. The opening, the thanks and the links at the foot are the draft's alone. */
export function restyledDocument(release: Release, config: Config, style: Style): Document {
  const notes = composeNotes(release, asPlainList(config))
  const news = notes.sections.filter(({ key }) => key !== 'chore' || used(style, 'chore'))
  const sections = news.length > 0 ? news : notes.sections
  const rendered = renderDocument({ ...notes, sections }, { links: 'full' })
  if (sections.length === 0)
    return mapDocument(
      rendered.filter(({ key }) => key === 'opening'),
      (markdown) => inFormat(markdown, style),
    )

  const parts = sections.flatMap((section): SectionPart[] => {
    const part = rendered.find(({ key }) => key === section.key)
    if (part?.kind !== 'section') return []
    const prefix = style.flat && section.key === 'breaking' ? '**Breaking:** ' : ''
    const entries = part.entries.map((entry) => ({
      ...entry,
      markdown: restyledEntry(entry.markdown, prefix, style),
    }))
    return [{ ...part, ...placeOf(section, style), closing: '', entries }]
  })
  return [...groupBy(parts, ({ key }) => key).values()].flatMap((same) =>
    same.slice(0, 1).map((part) => ({ ...part, entries: same.flatMap(({ entries }) => entries) })),
  )
}

/** Under the file's own word for the section where it has one. Several sections may share "Changed". */
function placeOf(section: Section, style: Style): { key: string; opening: string } {
  // A changelog has no folds, so a minor change stands with the others of its category.
  const key = section.key.replace(/^minor:/, '')
  const { title } = section
  if (style.flat || title === '') return { key: 'changes', opening: '' }
  const keepsAChangelog = style.subheadings.some((each) =>
    /^\W*(?:added|fixed|changed)\W*$/i.test(each.title),
  )
  const isChanged =
    keepsAChangelog && ['performance', 'docs', 'dependencies'].includes(key) && !used(style, key)
  const topic = isChanged ? 'changed' : key
  const hasEmoji = style.subheadings.slice(0, 5).some((each) => EMOJI.test(each.title))
  const ours = hasEmoji || key.startsWith('section:') ? title : title.replace(EMOJI, '')
  const fallback = (keepsAChangelog ? KEEP_A_CHANGELOG.get(topic) : undefined) ?? ours
  const model = style.subheadings.find((each) => topicOf(each.title) !== null) ?? style.subheadings[0]
  return {
    key: topic,
    opening:
      used(style, topic)?.text ?? subheadingLike(model, style.legacy ? toAscii(fallback) : fallback, style),
  }
}

const used = ({ subheadings }: Style, topic: string): Subheading | undefined =>
  subheadings.find(({ title }) => topicOf(title) === topic)

function subheadingLike(model: Subheading | undefined, title: string, { level, format }: Style): string {
  if (!model) return format === 'rst' ? `**${title}**` : `${'#'.repeat(Math.min(level + 1, 6))} ${title}`
  if (model.text.includes('\n')) return underlined(title, model.text.slice(-1))
  const [before = ''] = /^(?:#+ )?[*_]*/.exec(model.text) ?? []
  const [after = ''] = /[*_:]{0,5}$/.exec(model.text) ?? []
  return before + title + after
}
