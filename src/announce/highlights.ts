import type { RootContent } from 'mdast'
import { outline, type Item, type OutlineSection } from '../render/formats/outline.ts'
import { wordsOf } from '../render/formats/text.ts'
import { readBody } from '../render/formats/tree.ts'
import type { Published } from './published.ts'

export interface Line {
  /** The heading that it stands under. */
  section: string | null
  content: RootContent
}

/** What a published body offers to a short message. */
export interface Gist {
  /** Its first paragraph, if it opens with one. */
  opening: RootContent | null
  /** What stands under a Highlights heading: people have chosen or approved those. */
  chosen: Line[]
  breaking: Line[]
  /** The other entries, most important first. */
  others: Line[]
}

const MOST_HIGHLIGHTS = 7
const TRANSLATION = /<!-- translation:[\w-]{1,35} -->[^]*?(?:<!-- \/translation:[\w-]{1,35} -->|$)/g
const NO_CHANGES =
  /contributors|thanks|thank you|acknowledg|sponsors|stakeholder brief|install|download|checksums/i
const MINOR = /dependenc|chore|maintenance|internal/i

const isUnder = (section: OutlineSection, titles: RegExp): boolean =>
  titles.test([...section.under, section.title].join('\n'))

const linesOf = (sections: OutlineSection[], takes: (item: Item) => boolean): Line[] =>
  sections.flatMap(({ title, items }) =>
    items.filter(takes).map(({ lead }) => ({ section: title, content: lead })),
  )

export function gistOf(release: Published): Gist {
  const all = outline(readBody(release.body.replace(TRANSLATION, ''), release))
  const first = all[0]?.title === null ? all[0].items[0] : undefined
  const sections = all.filter((section) => !isUnder(section, NO_CHANGES))
  const chosen = sections.filter((section) => isUnder(section, /highlights/i))
  const listed = sections.filter((section) => !chosen.includes(section))
  const breaking = listed.filter((section) => isUnder(section, /(?<!non-?)breaking/i))
  const rest = listed
    .filter((section) => !breaking.includes(section))
    .sort((a, b) => Number(a.folded) - Number(b.folded))
  const isEntry = (item: Item): boolean => item.type === 'entry'
  const major = linesOf(
    rest.filter((section) => !isUnder(section, MINOR)),
    isEntry,
  )
  const hasList = chosen.some((section) => section.items.some(isEntry))
  const breakingLines = linesOf(breaking, isEntry)
  return {
    opening: first?.type === 'paragraph' && !isLinkLine(first.lead) ? first.lead : null,
    chosen: linesOf(chosen, (item) =>
      hasList ? isEntry(item) : item.lead.type === 'paragraph' && !isLinkLine(item.lead),
    ),
    breaking: breakingLines,
    // Chores are news only when a release has nothing else.
    others: major.length + breakingLines.length > 0 ? major : linesOf(rest, isEntry),
  }
}

/** A banner, a row of badges or the link to the full changelog: it tells a reader nothing. */
const isLinkLine = (block: RootContent): boolean =>
  block.type === 'paragraph' &&
  block.children.some((node) => node.type === 'link') &&
  block.children.every((node) => node.type === 'link' || /^(?:full changelog)?:?$/i.test(wordsOf(node)))

/** Breaking changes are named even beside a choice that someone else made. */
export function chooseHighlights({ chosen, breaking, others }: Gist): Line[] {
  return (chosen.length > 0 ? [...chosen, ...breaking] : [...breaking, ...others]).slice(0, MOST_HIGHLIGHTS)
}
