import { CATEGORIES, type Category } from '../../model/category.ts'
import { isListed, type ClassifiedChange } from '../../model/change.ts'
import { withoutComments } from '../../markdown/quoted-text.ts'

/** All that the model is told of a change, and so all that its words about it may draw on. */
export interface Source {
  id: string
  /** What the plain notes say of it. */
  entry: string
  scope?: string
  /** In a digest: its component, or else its scope. */
  area?: string
  category?: Category
  breaking?: boolean
  migration?: string
  description?: string
  closes?: { id: string; title: string; description: string; askedBy: string | null }[]
}

const MOST_ISSUES = 3
const FEWEST_FOR_HIGHLIGHTS = 4

/** Comments go, since what they tell the model no reviewer has seen. */
export function excerpt(text: string, length: number): string {
  const visible = withoutComments(text).trim()
  if (visible.length <= length) return visible
  // Half a word could be half an e-mail address or a number, which would no longer be known for one.
  const cut = visible.slice(0, length + 1)
  const lastGap = Math.max(cut.lastIndexOf(' '), cut.lastIndexOf('\n'))
  return `${cut.slice(0, lastGap > 0 ? lastGap : length)} …`
}

export function sourceOf(change: ClassifiedChange): Source {
  const { id, scope, note, category, breaking, migration, body, dependency } = change
  const closes = change.closes.slice(0, MOST_ISSUES).map((issue) => ({
    id: `#${issue.number}`,
    title: excerpt(issue.title, 300),
    description: excerpt(issue.body, 800),
    askedBy: issue.author?.login ?? null,
  }))
  return {
    id,
    entry: excerpt(note, 600),
    ...(scope !== null && { scope }),
    category,
    breaking,
    ...(migration !== null && { migration: excerpt(migration, 1500) }),
    // A bump's description is another project's changelog.
    description: dependency ? '' : excerpt(body, 3000),
    closes,
  }
}

/** The changes that the notes show, in the order in which the budget is spent on them. */
export function byImportance(changes: ClassifiedChange[]): ClassifiedChange[] {
  const rank = ({ breaking, category }: ClassifiedChange): number =>
    breaking ? -1 : CATEGORIES.indexOf(category)
  return changes.filter(isListed).sort((a, b) => rank(a) - rank(b))
}

/** With fewer entries that a reader would care for, highlights would only repeat the list. */
export function needsHighlights(entries: Pick<Source, 'category' | 'breaking'>[]): boolean {
  const news = entries.filter(
    ({ category, breaking }) => breaking || (category !== 'chore' && category !== 'dependencies'),
  )
  return news.length >= FEWEST_FOR_HIGHLIGHTS
}
