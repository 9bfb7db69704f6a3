import type { Config } from '../../../config/config.ts'
import type { Document, SectionPart } from '../../../model/document.ts'
import type { Release } from '../../../model/release.ts'
import { composeNotes } from '../../../notes/compose.ts'
import type { Section } from '../../../notes/notes.ts'
import { renderDocument } from '../../../render/document.ts'
import { groupBy } from '../../../text/collections.ts'
import { linesOf } from '../../../changelog/lines.ts'
import { type Subheading, subheadingsOf, topicOf } from '../../../changelog/topics.ts'

/** How a changelog sets out the entries of a release. */
export interface Style {
  bullet: string
  /** Newest first. */
  subheadings: Subheading[]
  /** Its releases are plain lists. */
  flat: boolean
  /** Of the release's own heading. */
  level: number
}

const EMOJI = /^[\p{Extended_Pictographic}\ufe0f]+ /u
const KEEP_A_CHANGELOG = new Map([
  ['feature', 'Added'],
  ['fix', 'Fixed'],
  ['deprecation', 'Deprecated'],
  ['changed', 'Changed'],
])

/** `bodies` are the texts of its latest releases, newest first. */
export function styleOf(bodies: string[], level: number): Style {
  const listed = bodies.map((body) => ({ bullets: bulletsOf(body), subheadings: subheadingsOf(body) }))
  const latest = listed.filter(({ bullets }) => bullets.length > 0).slice(0, 4)
  const tally = [...groupBy(latest[0]?.bullets ?? [], String)]
  return {
    bullet: tally.sort(([, a], [, b]) => b.length - a.length)[0]?.[0] ?? '-',
    subheadings: listed.flatMap(({ subheadings }) => subheadings),
    flat: latest.length > 0 && latest.every(({ subheadings }) => subheadings.length === 0),
    level,
  }
}

const bulletsOf = (body: string): string[] =>
  linesOf(body).flatMap(({ text, live }) => (live ? (/^ {0,2}([-*+]) /.exec(text)?.[1] ?? []) : []))

/** The release's entries in that style. The opening, the thanks and the links at the foot are the draft's alone. */
export function restyledDocument(release: Release, config: Config, style: Style): Document {
  const notes = composeNotes(release, config)
  const news = notes.sections.filter(({ key }) => key !== 'chore' || used(style, 'chore'))
  const sections = news.length > 0 ? news : notes.sections
  const rendered = renderDocument({ ...notes, sections }, { links: 'full' })
  if (sections.length === 0) return rendered.filter(({ key }) => key === 'opening')

  const parts = sections.flatMap((section): SectionPart[] => {
    const part = rendered.find(({ key }) => key === section.key)
    if (part?.kind !== 'section') return []
    const lead = `${style.bullet} ${style.flat && section.key === 'breaking' ? '**Breaking:** ' : ''}`
    const entries = part.entries.map((entry) => ({
      ...entry,
      markdown: entry.markdown.replace(/^[-*+] /, lead),
    }))
    return [{ ...part, ...placeOf(section, style), closing: '', entries }]
  })
  return [...groupBy(parts, ({ key }) => key).values()].flatMap((same) =>
    same.slice(0, 1).map((part) => ({ ...part, entries: same.flatMap(({ entries }) => entries) })),
  )
}

/** Under the file's own word for the section where it has one. Several sections may share "Changed". */
function placeOf({ key, title }: Section, style: Style): { key: string; opening: string } {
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
  return { key: topic, opening: used(style, topic)?.text ?? subheadingLike(model, fallback, style.level) }
}

const used = ({ subheadings }: Style, topic: string): Subheading | undefined =>
  subheadings.find(({ title }) => topicOf(title) === topic)

function subheadingLike(model: Subheading | undefined, title: string, level: number): string {
  if (!model) return `${'#'.repeat(Math.min(level + 1, 6))} ${title}`
  if (model.text.includes('\n')) return `${title}\n${model.text.slice(-1).repeat(title.length)}`
  const [before = ''] = /^(?:#+ )?[*_]*/.exec(model.text) ?? []
  const [after = ''] = /[*_:]{0,5}$/.exec(model.text) ?? []
  return before + title + after
}

/** For a file in an old code page: Markdown reads `&#233;` as `é` whatever the encoding. */
export function asciiDocument(document: Document): Document {
  const ascii = (markdown: string): string =>
    markdown.replace(/\P{ASCII}/gu, (letter) => `&#${letter.codePointAt(0) ?? 0};`)
  return document.map((part) =>
    part.kind === 'passage'
      ? { ...part, markdown: ascii(part.markdown) }
      : {
          ...part,
          // A subheading that was copied from the file is in its code page already.
          opening: /[^\0-\xff]/.test(part.opening) ? ascii(part.opening) : part.opening,
          entries: part.entries.map((entry) => ({ ...entry, markdown: ascii(entry.markdown) })),
        },
  )
}
