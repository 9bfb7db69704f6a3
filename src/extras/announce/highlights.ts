import type { RootContent } from 'mdast'
import { outline, type Item, type OutlineSection } from '../../render/formats/outline.ts'
import { readBody } from '../../render/formats/tree.ts'
import { groupBy } from '../../text/collections.ts'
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

/** What a section holds, by its heading or one above it. The first match wins. */
const KINDS = {
  aside:
    /\b(?:contributors|thanks|thank you|acknowledge?ments|sponsors|stakeholder brief|install(?:ation|ing)?|downloads|checksums|how to|getting started)\b/i,
  chosen: /\bhighlights\b/i,
  breaking: /(?<!non-?)\bbreaking\b/i,
  minor: /\b(?:dependenc(?:y|ies)|chores?|maintenance|internal)\b/i,
}

function kindOf({ under, title }: OutlineSection): string {
  const titles = [...under, title].join('\n')
  return Object.entries(KINDS).find(([, pattern]) => pattern.test(titles))?.[0] ?? 'news'
}

export function gistOf(release: Published): Gist {
  const sections = outline(readBody(release.body.replace(TRANSLATION, ''), release))
  const byKind = groupBy(
    sections.toSorted((a, b) => Number(a.folded) - Number(b.folded)),
    kindOf,
  )
  const lines = (kind: keyof typeof KINDS | 'news', takes = isEntry): Line[] =>
    (byKind.get(kind) ?? []).flatMap(({ title, items }) =>
      items.filter(takes).map(({ lead }) => ({ section: title, content: lead })),
    )
  const [chosen, breaking, news] = [lines('chosen'), lines('breaking'), lines('news')]
  const [first] = sections
  const opening =
    first && kindOf(first) === 'news' && first.items.find((item) => isEntry(item) || isProse(item))
  return {
    opening: opening && !isEntry(opening) ? opening.lead : null,
    chosen: chosen.length > 0 ? chosen : lines('chosen', isProse),
    breaking,
    // Chores are news only when a release has nothing else.
    others: breaking.length + news.length > 0 ? news : lines('minor'),
  }
}

const isEntry = ({ type }: Item): boolean => type === 'entry'

/** A paragraph that says something: not a banner, a row of badges, a bold label or the link to the full changelog. */
const isProse = ({ lead }: Item): boolean =>
  lead.type === 'paragraph' && lead.children.some((node) => node.type === 'text' && /\p{L}/u.test(node.value))

/** Breaking changes are named even beside a choice that someone else made. */
export function chooseHighlights({ chosen, breaking, others }: Gist): Line[] {
  return (chosen.length > 0 ? [...chosen, ...breaking] : [...breaking, ...others]).slice(0, MOST_HIGHLIGHTS)
}
