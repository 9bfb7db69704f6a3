// The one reader of changelogs and release bodies.
import { unique } from '../text/collections.ts'
import { toLf } from '../text/decode.ts'
import type { VersionTag } from '../versions/tag.ts'
import { citationsIn, homeOf, type Citations } from './citations.ts'
import { headingsOf, isBlank, isDefinition, linesOf, type Line, type Markup } from './lines.ts'
import { kindOf, readTag, type Kind } from './meaning.ts'
import { bodyOf, isOurs, outlineOf } from './outline.ts'
import { markupOf } from './paths.ts'
import { convertRole, dedent, rstToMarkdown, type LinkTargets } from './rst.ts'
import { topicOf } from './topics.ts'

/** What is needed to read any part of one file. */
export interface Context {
  markup: Markup
  targets: LinkTargets
  /** The definition of each footnote, by its mark, such as `[^1]`. */
  footnotes: ReadonlyMap<string, string>
  /** The name of the repository that its links cite. */
  home: string | null
}

export interface Changelog extends Context {
  path: string
  text: string
  sections: ChangelogSection[]
}

/** The part of a changelog for one version. `readSection` reads its body. */
export interface ChangelogSection {
  title: string
  tag: VersionTag | null
  unreleased: boolean
  /** `prepare` wrote it. */
  isOurs: boolean
  body: string
}

/** A list item, or the prose between list items. */
export interface Item extends Kind, Citations {
  type: 'entry' | 'prose'
  /** Its lines as they are written in the file. */
  source: string[]
  /** With links spelled out. An entry has no bullet, and its other lines are not indented for one. */
  markdown: string
  /** The headings above it, the outermost first. Their kind is its own, unless a tag on its line says more. */
  headings: SubHeading[]
}

export interface SubHeading {
  /** Markdown. */
  title: string
  /** Only the order counts. A line in bold, or one that ends in a colon, is below every true heading. */
  level: number
}

/** A line that does the job of a heading. */
type Label = SubHeading & { end: number }

const LABEL_LEVEL = 7
const BULLET = /^( *)(\*\)|[-*+•]|o(?= \p{Lu}| {2})|\d{1,3}[.)]|#\.) +(?=\S)/u
const TABS_BEFORE_BULLET = /^\t+(?=[-*+] |\d{1,3}[.)] )/gm
const STARTS_WITH_CITATION = /^(?=#\d+: |\[[A-Z][A-Z\d]{1,9}-\d+\] )/gm
const RULE = /^ {0,3}([-*_=~])(?: ?\1){2,} *$/
const TARGET =
  /^(?: {0,3}\[([^\]^][^\]]{0,200})\]:[ \t]*<?([^\s>]+)|\.\. _`?([^`:\n]{1,200})`?:\s+(\S+)|\.\. (\|[^|\n]{1,60}\|) replace:: (.{1,300}))/gm
const FOOTNOTE = /^(\[\^[^\]\s]{1,40}\]):.*(?:\n +\S.*)*/gm
const LONGEST_PLACEHOLDER = 100
const PLACEHOLDER =
  /^[^\p{L}\p{N}]*(?:|tb[ad]|todo|n\/a|none(?: yet)?|nothing(?: yet| here)?|no (?:\w+ )?changes(?: yet)?|your (?:contribution|change) here)[^\p{L}\p{N}]*$/iu

export function readChangelog(path: string, content: string, repositoryName: string | null): Changelog {
  // MDX has comments of its own.
  const text = toLf(content).replace(/^\{\/\*(.*)\*\/\}$/gm, '<!--$1-->')
  const context = contextOf(text, markupOf(path, text), repositoryName)
  const outline = outlineOf(text, context.markup)
  const sections = outline.chapters.map((chapter) => {
    const body = bodyOf(outline, chapter)
    return {
      title: chapter.heading.title,
      tag: chapter.tag,
      unreleased: chapter.unreleased,
      isOurs: isOurs(body),
      body,
    }
  })
  return { ...context, path, text, sections }
}

const itemsRead = new WeakMap<ChangelogSection, Item[]>()

/** Several steps look at the same sections, so each is read once, when it is first needed. */
export function readSection(section: ChangelogSection, context: Context): Item[] {
  const items =
    itemsRead.get(section) ?? readItems(withFootnotes(withBullets(section.body), context), context)
  itemsRead.set(section, items)
  return items
}

export function readReleaseBody(body: string, repositoryName: string | null): Item[] {
  const text = toLf(body)
  return readItems(text, contextOf(text, 'markdown', repositoryName))
}

function contextOf(text: string, markup: Markup, repositoryName: string | null): Context {
  const pairs = Array.from(text.matchAll(TARGET), (match) => {
    const [name = '', value = ''] = match.slice(1).filter(Boolean)
    return [name.toLowerCase(), value] as const
  })
  const footnotes = new Map(Array.from(text.matchAll(FOOTNOTE), ([whole, mark = '']) => [mark, whole]))
  // Of two definitions of one name, the first counts.
  return { markup, targets: new Map(pairs.reverse()), footnotes, home: homeOf(text, repositoryName) }
}

/** An entry such as "Nothing yet" is not one. */
export const isRealEntry = ({ type, markdown }: Item): boolean =>
  type === 'entry' && (markdown.length > LONGEST_PLACEHOLDER || !PLACEHOLDER.test(markdown))

/** Some files have no bullets. They only indent their entries, one to a line, or start each with its number or ticket. */
function withBullets(body: string): string {
  const lines = body.split('\n')
  if (lines.every((line) => isBlank(line) || /^\s+\p{Lu}/u.test(line)))
    return body.replace(/^[ \t]+(?=\S)/gm, '- ')
  return lines.some((line) => /^[-*+] /.test(line)) ? body : body.replace(STARTS_WITH_CITATION, '- ')
}

/** A footnote that is defined elsewhere in the file comes along, as prose at the end. */
function withFootnotes(body: string, { footnotes }: Context): string {
  const used = unique(body.match(/\[\^[^\]\s]{1,40}\]/g) ?? []).filter((mark) => !body.includes(`\n${mark}:`))
  return [body, ...used.flatMap((mark) => footnotes.get(mark) ?? [])].join('\n\n')
}

export function readItems(body: string, context: Context): Item[] {
  const { markup } = context
  const lines = linesOf(
    markup === 'markdown'
      ? body.replace(TABS_BEFORE_BULLET, (tabs) => '    '.repeat(tabs.length))
      : dedent(body.replaceAll('\t', '        ').split('\n')),
    markup,
  )
  const headings = new Map(headingsOf(lines, markup).map((heading) => [heading.start, heading]))
  const isAmongLabels = isListOfLists(lines)
  const items: Item[] = []
  let above: SubHeading[] = []
  let open: { indent: number | null; lines: Line[] } | null = null
  let headingEnd = 0
  let lastHeading = ''
  const close = (): void => {
    const item = open && toItem(open.lines, open.indent !== null, above, context)
    if (item && item.markdown !== '') items.push(item)
    open = null
  }

  for (const [at, line] of lines.entries()) {
    if (line.start < headingEnd || line.kind === 'comment' || (line.live && isDefinition(line.text))) continue
    const isPlain = line.live && !line.aside
    const afterBlank = isBlank(lines[at - 1]?.text ?? '')
    const indent = line.text.search(/\S/)
    const isInside = open?.indent != null && (indent < 0 || indent > open.indent || line.kind === 'code')
    const heading =
      isPlain && !isInside
        ? (headings.get(line.start) ??
          labelAt(line, afterBlank, lines[at + 1]) ??
          siblingLabelAt(line, afterBlank && lastHeading.endsWith(':')) ??
          listLabelAt(line, lines[at + 1], isAmongLabels))
        : undefined
    if (heading) {
      close()
      headingEnd = heading.end
      lastHeading = line.text.trimEnd()
      const title = toMarkdown(heading.title.replace(/ #+$| =+$/, ''), context)
      above = [...above.filter(({ level }) => level < heading.level), { title, level: heading.level }]
      continue
    }
    const bullet = isPlain && !RULE.test(line.text) && BULLET.test(line.text)
    const isNested = isInside && indent > (open?.indent ?? 0) + 1
    // A line right below an entry continues it, indented or not.
    const continues = isInside || (!afterBlank && !line.aside) || open?.indent === null
    if (!open || (bullet && !isNested) || !continues) {
      close()
      open = { indent: bullet ? indent : null, lines: [] }
    }
    if (!(isPlain && afterBlank && RULE.test(line.text))) open.lines.push(line)
  }
  close()
  return items
}

/** `**Bug fixes**`, `Fixed:`, or one word right above a list do the job of a heading. */
function labelAt({ visible, end }: Line, afterBlank: boolean, next: Line | undefined): Label | undefined {
  const [, bold, beforeColon, bare] =
    /^ ?(?:(?:\*\*|__)([^*_]{1,60}?):?(?:\*\*|__):?|([^\s*+-][^:.]{0,40}):|([\p{Lu}][\p{L} ]{0,30}))\s*$/u.exec(
      visible,
    ) ?? []
  const title = bold ?? beforeColon ?? bare ?? ''
  const { category, breaking } = kindOf(title)
  const namesKind = (category !== null || breaking) && title.split(' ').length <= 4
  const isLabel =
    topicOf(title) !== null ||
    (bare === undefined ? namesKind : !bare.trim().includes(' ') && BULLET.test(next?.text ?? '')) ||
    (bold !== undefined && afterBlank && !/[.!]$/.test(bold))
  return isLabel && (afterBlank || bare === undefined) ? { title, level: LABEL_LEVEL, end } : undefined
}

/** After a label such as `New grammars:`, the next line of that form is one too, whatever it names. */
function siblingLabelAt({ text, end }: Line, followsLabel: boolean): Label | undefined {
  const title = followsLabel ? /^(\p{Lu}[\p{L}-]*(?: [\p{L}&-]+){0,2}):\s*$/u.exec(text)?.[1] : undefined
  return title === undefined || /example|before|after|note/i.test(title)
    ? undefined
    : { title, level: LABEL_LEVEL, end }
}

const hasSubItems = ({ text }: Line, next: Line | undefined): boolean =>
  (BULLET.exec(next?.text ?? '')?.[1]?.length ?? 0) > text.search(/\S/) + 1

/** Every outer item has sub-items, and one of them names a kind of change. */
function isListOfLists(lines: Line[]): boolean {
  const outer = lines.flatMap((line, at) =>
    line.live && BULLET.exec(line.text)?.[1] === '' ? { line, next: lines[at + 1] } : [],
  )
  return (
    outer.every(({ line, next }) => hasSubItems(line, next)) &&
    outer.some(({ line, next }) => listLabelAt(line, next, false))
  )
}

/** `* Bug fixes`, with the fixes as its sub-items. Beside such a label, `* UI` is one too. */
function listLabelAt(line: Line, next: Line | undefined, isAmongLabels: boolean): Label | undefined {
  const { text, end } = line
  const bullet = BULLET.exec(text)?.[0]
  const title = text
    .slice(bullet?.length)
    .replace(/\*\*|:\s*$/g, '')
    .trim()
  const isShort = /^\p{L}[\p{L}\d .]{1,30}$/u.test(title) && title.split(' ').length <= 2
  const namesKind = isShort && /^\p{Lu}/u.test(title) && kindOf(title).category !== null
  const isLabel =
    topicOf(title) !== null ||
    (hasSubItems(line, next) ? namesKind || (isShort && isAmongLabels) : namesKind && / Changes$/.test(title))
  return bullet && isLabel ? { title, level: LABEL_LEVEL, end } : undefined
}

function toItem(lines: Line[], isEntry: boolean, headings: SubHeading[], context: Context): Item {
  const [first = '', ...rest] = lines.map(({ visible }) => visible)
  const bullet = isEntry ? (BULLET.exec(first)?.[0] ?? '') : ''
  const unindented = rest.map((line) => line.replace(new RegExp(`^(?: {0,${bullet.length}}|\\t)`), ''))
  const markdown = toMarkdown([first.slice(bullet.length), ...unindented].join('\n'), context)
  // Changesets lists breaking changes right under "Major Changes". Above prose or subheadings, "major" only means large.
  const telling = headings.filter(
    ({ title }, at) => !/^major\b/i.test(title) || (isEntry && at === headings.length - 1),
  )
  const kinds = [
    ...(isEntry ? [readTag(markdown)] : []),
    ...telling.toReversed().map(({ title }) => kindOf(title)),
  ]
  return {
    type: isEntry ? 'entry' : 'prose',
    source: lines.map(({ text }) => text).filter((text) => !isBlank(text)),
    markdown,
    headings,
    category: kinds.find(({ category }) => category !== null)?.category ?? null,
    breaking: kinds.some(({ breaking }) => breaking),
    ...citationsIn(markdown, context.home),
  }
}

const CODE = /^ *(```|~~~)[^]*?^ *\1|`[^`\n]*`/.source
const MYST_ROLE = new RegExp(
  String.raw`\{([\w:-]{1,30})\}\x60([^\x60\n]{1,300})\x60|${CODE.replace('\\1', '\\3')}`,
  'gm',
)
const REFERENCE = new RegExp(
  String.raw`${CODE}|(?<!\\)\[((?:[^[\]\x60]|\x60[^\x60\n]*\x60){1,300})\](?:\[([^[\]]{0,200})\]|(?!\())`,
  'gm',
)

/** A part of a file as Markdown that needs nothing else of that file. */
export function toMarkdown(source: string, { markup, targets }: Context): string {
  if (markup === 'rst') return rstToMarkdown(source, targets)
  // Plain text knows no HTML, and its indents make no code.
  const text =
    markup === 'text'
      ? source.replace(/<(?!https?:)(?=[^`]*$)/gm, '&lt;').replace(/^ {4,}(?=[-*+] )/gm, '  ')
      : source
  return text
    .replace(MYST_ROLE, (written, role?: string, content?: string) =>
      role && content ? convertRole(role, content) : written,
    )
    .replace(REFERENCE, (written, _, label?: string, name?: string) => {
      const url = label === undefined ? undefined : targets.get((name || label).toLowerCase())
      return url ? `[${label ?? ''}](${url})` : written
    })
    .trim()
}
