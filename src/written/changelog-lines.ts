import { citationsIn } from '../changelog/citations.ts'
import { kindOf } from '../changelog/meaning.ts'
import {
  isRealEntry,
  readItems,
  readSection,
  type Changelog,
  type ChangelogSection,
  type Item,
} from '../changelog/read.ts'
import { topicOf } from '../changelog/topics.ts'
import { normalizeTitle } from '../changes/titles.ts'
import { parseTitle } from '../classify/title.ts'
import { packageNameOf } from '../manifests/package-folder.ts'
import { withoutReferences } from '../merge/citations.ts'
import type { Change } from '../model/change.ts'
import { groupBy } from '../text/collections.ts'
import { compareVersions } from '../versions/order.ts'
import type { VersionTag } from '../versions/tag.ts'
import { lineWriters, type Edit } from './line-writers.ts'
import type { OwnedNote } from './note.ts'
import { doesWork, type Owners } from './owners.ts'
import { readNote } from './read-note.ts'
import { withoutCredit } from './without-credit.ts'

/** An entry of a changelog that may have been added in the range. */
export interface OpenEntry extends Pick<Item, 'markdown' | 'category' | 'breaking'> {
  /** Its first line, as the file has it. */
  line: string
  /** The changes and issues that it gives as its own, such as `#38` or a SHA. */
  cited: string[]
}

/** Each patch costs a request. A change that a line already cites has seldom added another line that cites nothing. */
const MOST_CITED_WRITERS = 25
/** A tool writes such a changelog from the commits. Its few other lines tell of the release, and not of one change. */
const GENERATED = { entries: 100, citing: 0.9 }
/** "A regression from #12" names another change, and does not belong to it. */
const IN_PASSING =
  /\b(?:from|of|since|after|like|reverts?|(?:introduced|started|begun|caused|added|broken?|regress\w+) (?:in|by|with)|follow[- ]?up to) (?:PR )?(?:\[[^[\]]{1,40}\]\([^\s()]{1,200}\)|#\d+|https?:\S+|[\da-f]{7,40}\b)/gi

/** The scope before a copied title, and the issues or the credit after it. */
const ADDED_BY_TOOL = /^\*\*[^*]{1,60}\*\* |(?:, closes | (?:by |- )?\(?\[?@[\w-]+(?:\]\(|\)| in |$)).*/g

/** The entries that stand above the release `previous`. The sections that `prepare` wrote are read elsewhere. */
export function openEntries(changelog: Changelog, previous: VersionTag | null): OpenEntry[] {
  const isOpen = ({ tag, unreleased, isOurs }: ChangelogSection): boolean => {
    if (isOurs || unreleased || !tag || !previous) return !isOurs
    return (
      ['', packageNameOf(previous.prefix)].includes(packageNameOf(tag.prefix)) &&
      compareVersions(tag, previous) > 0
    )
  }
  const { sections, text, home } = changelog
  // Some projects collect their entries at the top, under no heading.
  const top = sections[0] ? text.slice(0, Math.max(0, text.indexOf(sections[0].title))) : text
  return [
    readItems(top, changelog),
    ...sections.filter(isOpen).map((section) => readSection(section, changelog)),
  ]
    .flatMap((items) => [...groupBy(items, ({ headings }) => headings).values()])
    .flatMap(entriesUnderHeading)
    .map(({ markdown, category, breaking, source: [line = ''] }) => {
      const { numbers, shas } = citationsIn(markdown.replace(IN_PASSING, ''), home)
      return {
        markdown,
        category,
        breaking,
        line,
        cited: [...numbers.map((number) => `#${number}`), ...shas],
      }
    })
}

/** A large change may have a heading of its own, with prose and lists below it. All that is one entry. */
function entriesUnderHeading(items: Item[]): Item[] {
  const [first] = items
  const entries = items.filter(isRealEntry)
  const title = first?.headings.at(-1)?.title
  if (first?.type !== 'prose' || title === undefined) return entries
  if (topicOf(title) !== null)
    return entries.length > 0 ? entries : items.filter(({ type }) => type === 'prose')
  const isOneChange =
    first.headings.some((heading) => topicOf(heading.title) !== null || kindOf(heading.title).breaking) &&
    entries.every(({ numbers }) => numbers.length === 0)
  if (!isOneChange) return entries
  const blocks = items.map(({ type, markdown }) =>
    type === 'entry' ? `- ${markdown.replace(/\n(?=.)/g, '\n  ')}` : markdown,
  )
  return [{ ...first, markdown: [title, ...blocks].join('\n\n') }]
}

/** Of the changes that edit a changelog, those whose patches are needed to tell who wrote an entry. */
export function writersToRead(
  entries: readonly OpenEntry[],
  editors: readonly Change[],
  owners: Owners,
): Change[] {
  const citing = entries.filter(({ cited }) => cited.length > 0).length
  if (entries.length >= GENERATED.entries && citing >= GENERATED.citing * entries.length) return []
  const named = entries.map(({ cited }) => owners.named(cited))
  if (named.every((changes) => changes.length > 0)) return []
  const cited = new Set(named.flat())
  const others = editors.filter((change) => !cited.has(change))
  return editors.length - others.length <= MOST_CITED_WRITERS ? [...editors] : others
}

/** Gives each entry to the changes that it cites, or else to the change that added it. */
export function notesInChangelog(
  { path, text }: Changelog,
  entries: readonly OpenEntry[],
  edits: readonly Edit[],
  owners: Owners,
): OwnedNote[] {
  const writersOf = lineWriters(edits, text)
  const file = { path, isFragment: false, namesPackage: false }
  const owned = entries.flatMap((entry) => {
    const { markdown, line, cited } = entry
    const writers = owners.named(cited).length > 0 ? [] : writersOf(line)
    // A change that only edits the changelog does not own a line about a change outside the range.
    const workers = writers.filter(doesWork)
    const isAddedLater = cited.length === 0 && writers.length > 0 && workers.length === 0
    const alike = isAddedLater ? owners.titledLike(markdown) : undefined
    const changes = alike ? [alike] : owners.of(cited, cited.length > 0 ? workers : writers)
    return changes.length === 0 ? [] : { entry, changes }
  })

  const byOwner = groupBy(owned, ({ changes }) => changes[0])
  return owned.flatMap(({ entry: { markdown, category, breaking }, changes }) => {
    const [owner] = changes
    const isGenerated =
      owner &&
      changes.length === 1 &&
      byOwner.get(owner)?.length === 1 &&
      !owner.files?.some((each) => each.path === path) &&
      repeatsTitle(markdown, owner)
    if (!isGenerated)
      return {
        note: { ...readNote(withoutCredit(markdown, changes), { category, breaking }, path), file },
        changes,
      }
    // A tool has copied the title, so only the heading may say something new.
    const isNews = breaking || (category !== null && category !== parseTitle(owner.title).prefix?.category)
    return isNews ? { note: { markdown: '', category, breaking, source: path, file }, changes } : []
  })
}

/** Whether a line says no more than the title, as the lines that a tool writes from commits do. */
export function repeatsTitle(markdown: string, { title }: Change): boolean {
  const comparable = (text: string): string => normalizeTitle(withoutReferences(text))
  const said = comparable(markdown.replace(ADDED_BY_TOOL, ''))
  return said === comparable(title) || said === comparable(parseTitle(title).text)
}
