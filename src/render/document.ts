import type { Document, EntryPart, Part } from '../model/document.ts'
import { personKey } from '../model/history.ts'
import type { Prose } from '../model/prose.ts'
import { isRestOfSection } from '../notes/long-sections.ts'
import type { Entry, Notes, Section, Thanks } from '../notes/notes.ts'
import { openingLine } from '../text/opening.ts'
import { count, joinWithAnd } from '../text/phrases.ts'
import { drafterLayout } from './drafter-layout.ts'
import { printEntry } from './entry.ts'
import { escapeHtml, escapeUrl } from '../markdown/escape.ts'
import { printMarkdown, printTitle } from '../markdown/print.ts'
import { compareUrl, linker, printLink, type Linker, type LinkStyle } from './references.ts'
import { foldOpening, sectionPart, type Layout } from './section.ts'
import { releaseValues, renderTemplate } from './template.ts'
import { writtenParts } from './written-section.ts'

const MOST_REVIEWS_NAMED = 5

/** The notes as Markdown, in the keyed pieces that a rerun merges. */
export function renderDocument(notes: Notes, { links }: { links: LinkStyle }): Document {
  const link = linker(notes.release, links)
  const { drafter } = notes.config
  const { above, sections, below } = drafter
    ? drafterLayout(notes, drafter, link)
    : ownLayout(notes, link, links)
  const passages = (texts: Record<string, string>): Part[] =>
    Object.entries(texts).flatMap(([key, markdown]) => (markdown ? [{ kind: 'passage', key, markdown }] : []))
  const prose = (at: Prose['position']): Part[] =>
    notes.prose
      .filter(({ position }) => position === at)
      .flatMap((each) => passages({ [each.key]: printProse(each) }))
  const withTally = (part: Part): Part =>
    part.kind === 'passage' && part.key === 'opening' && notes.tally && !drafter
      ? { ...part, tally: notes.tally }
      : part
  return [
    ...passages(above).map(withTally),
    ...prose('opening'),
    ...sections,
    ...passages(below),
    ...prose('end'),
  ]
}

function ownLayout(notes: Notes, link: Linker, style: LinkStyle): Layout {
  const { release, config } = notes
  const { header = '', footer = '', templates } = config
  const heading = (title: string): string => renderTemplate(templates.heading ?? '## {{title}}', { title })
  const opening = ({ title, folded, entries }: Section): string =>
    folded ? foldOpening(`${escapeHtml(title)} (${entries.length})`) : heading(title)

  const print = (entry: Entry): string =>
    printEntry(notes.soleAuthor ? { ...entry, authors: [] } : entry, notes, link)

  const sections: Part[] = notes.sections.map((section) => sectionPart(section, opening(section), print))
  const firstFold = notes.sections.findLastIndex(({ folded, key }) => !folded || isRestOfSection(key)) + 1
  const written = release.writtenSection ? writtenParts(release.writtenSection, release) : []
  if (config.show['other-changes'] && written.length + firstFold > 0 && firstFold < sections.length)
    sections.splice(firstFold, 0, {
      kind: 'passage',
      key: 'other-changes',
      markdown: heading('Other changes'),
    })
  if (notes.thanks.length > 0) {
    const entries = notes.thanks.map((thanks) => thanksPart(thanks, link))
    sections.push({
      kind: 'section',
      key: 'contributors',
      opening: heading(notes.thanksTitle),
      closing: '',
      entries,
    })
  }
  return {
    above: {
      header: renderTemplate(header, releaseValues(release)),
      opening: printTitle((notes.tally && openingLine(notes.tally)) ?? ''),
    },
    sections: [...written, ...sections],
    below: {
      author: printSoleAuthor(notes, link),
      compare: printCompareLink(notes, style),
      footer: renderTemplate(footer, releaseValues(release)),
    },
  }
}

/** A translation stands between markers, so that other tools can cut it out. */
function printProse({ key, content }: Prose): string {
  const markdown = printMarkdown(content)
  return key.startsWith('translation:') ? `<!-- ${key} -->\n\n${markdown}\n\n<!-- /${key} -->` : markdown
}

function thanksPart(thanks: Thanks, link: Linker): EntryPart {
  const markdown = `- ${link.person(thanks.person)} ${describeWork(thanks, link)}`
  return { key: `${thanks.role}:${personKey(thanks.person)}`, changes: [], markdown, importance: 0 }
}

function describeWork(thanks: Thanks, link: Linker): string {
  if (thanks.role === 'reporter') return `reported ${joinWithAnd(thanks.issues.map(link.issue))}`
  const changes = joinWithAnd(thanks.changes.map(link.change))
  if (thanks.role === 'newcomer') return `made their first contribution in ${changes}`
  return `reviewed ${thanks.changes.length > MOST_REVIEWS_NAMED ? count(thanks.changes.length, 'change') : changes}`
}

/** A line under Contributors may have named them already. */
function printSoleAuthor({ soleAuthor, thanks }: Notes, link: Linker): string {
  if (!soleAuthor || thanks.some(({ person }) => personKey(person) === personKey(soleAuthor))) return ''
  return `**Author**: ${link.person(soleAuthor)}`
}

function printCompareLink({ release, config }: Notes, style: LinkStyle): string {
  const url = compareUrl(release)
  const isWritten = release.writtenSection?.items.some(({ markdown }) => markdown.includes(url))
  if (url === '' || isWritten || !config.show['compare-link']) return ''
  const range = [release.previousTag, release.tag].filter(Boolean).join('...')
  return `**Full changelog**: ${style === 'full' ? printLink(printTitle(range), url) : escapeUrl(url)}`
}
