import type { Config } from '../config/config.ts'
import { isListed, type ClassifiedChange } from '../model/change.ts'
import type { Additions } from '../model/prose.ts'
import type { Release, WrittenSection } from '../model/release.ts'
import { groupBy, uniqueBy } from '../text/collections.ts'
import { componentFinder } from './components.ts'
import { creditable, findSoleAuthor, thank } from './credit.ts'
import { inStyleOf } from './emoji.ts'
import { foldUnshipped, isFirstRelease } from './first-release.ts'
import { hostFinder } from './joins.ts'
import { withLearntHeadings } from './learnt-headings.ts'
import { splitLongSection } from './long-sections.ts'
import type { Entry, Notes, Section } from './notes.ts'
import { tallyOf } from './tally.ts'
import { orderEntries } from './order.ts'
import { leaveOutHidden, placement, withTrueFolds } from './placement.ts'
import { isOwnSection, type SectionRule } from './sections.ts'
import { foldUncovered, uncoveredEntries } from './written-section.ts'

/** Lays a release out: which entry stands where, and who is thanked. */
export function composeNotes(
  release: Release,
  config: Config,
  { prose, foldList }: Additions = { prose: [], foldList: false },
): Notes {
  const written = release.writtenSection
  const marked = written
    ? foldUncovered(release.changes, written)
    : isFirstRelease(release, config)
      ? release.changes.map(foldUnshipped)
      : release.changes
  const changes = withTrueFolds(leaveOutHidden(marked, config), config)
  const entries = toEntries(changes, config)
  const page = {
    release: { ...release, changes },
    config,
    sections: written
      ? foldsBelow(written, entries, config, release)
      : withLearntHeadings(toSections(entries, config, foldList), release.headings ?? []),
    soleAuthor: findSoleAuthor(entries, config),
  }
  const isThanked = written?.items.some(({ headings }) =>
    headings.some((title) => /\bcontributors\b/i.test(title)),
  )
  const thanks = config.show.contributors && !isThanked ? thank(entries, release.newcomers, config) : []
  const headings = written ? headingsOf(written) : page.sections.map(({ title }) => title)
  const thanksTitle = inStyleOf(written || release.headings?.length ? headings : [], '🙌 Contributors')
  return { ...page, tally: written ? null : tallyOf(page), thanks, thanksTitle, prose }
}

/** For a list that is not a release's page, such as a changelog or a digest: whole sections, and credit in each entry. */
export const asPlainList = (config: Config): Config => ({
  ...config,
  fold: { ...config.fold, 'long-sections': false },
  credit: { ...config.credit, repeat: true },
  show: { ...config.show, 'other-changes': false },
})

/** The co-authors of a bot's update are those who pressed "Update branch". */
const isRoutineBump = ({ category, authors }: ClassifiedChange): boolean =>
  category === 'dependencies' && authors[0]?.bot === true

function toEntries(changes: ClassifiedChange[], config: Config): Entry[] {
  const componentOf = componentFinder(config.components)
  const toEntry = (key: string, change: ClassifiedChange, joined: ClassifiedChange[]): Entry => {
    const authors = [change, ...joined].flatMap((each) => (isRoutineBump(each) ? [] : each.authors))
    return { key, change, joined, authors: creditable(authors, config), component: componentOf(change) }
  }
  const furtherNotes = (change: ClassifiedChange): Entry[] =>
    (change.moreNotes ?? []).map(({ key, ...note }) =>
      toEntry(`note:${change.id}:${key}`, { ...change, ...note }, []),
    )
  return [...groupBy(changes.filter(isListed), hostFinder(changes))].flatMap(([change, all]) => [
    toEntry(
      change.id,
      change,
      all.filter((other) => other !== change),
    ),
    ...all.flatMap(furtherNotes),
  ])
}

/** Below the changelog's section, only breaking changes and security fixes stay in view. */
function foldsBelow(
  written: WrittenSection,
  entries: Entry[],
  config: Config,
  { previousTag, lastStable }: Release,
): Section[] {
  // The changelog tells of these in the sections of the prereleases, and some concern only those who tried one.
  const titleOf = ({ key, title, entries }: Section): string =>
    key === 'breaking' &&
    previousTag === lastStable &&
    entries.every(({ change }) => change.inChangelog === 'covered')
      ? `${title} from the prereleases`
      : title
  return toSections(uncoveredEntries(entries, written), config, true).map((section) => ({
    ...section,
    title: inStyleOf(headingsOf(written), titleOf(section)),
    folded: section.folded && section.key !== 'security',
  }))
}

const headingsOf = ({ items }: WrittenSection): string[] => items.flatMap(({ headings }) => headings)

function toSections(entries: Entry[], config: Config, foldList: boolean): Section[] {
  const { sections, sectionOf } = placement(config)
  const placed = groupBy(entries, ({ change }) => sectionOf(change).key)
  const filled = uniqueBy(sections, ({ key }) => key).filter(({ key }) => placed.has(key))
  const isOpen = ({ key, foldAbove }: SectionRule): boolean => (placed.get(key)?.length ?? 0) <= foldAbove
  const showsDocs = !filled.some(isOpen)
  return filled.flatMap((rule, at) => {
    const { key, title } = rule
    const own = placed.get(key) ?? []
    const staysOpen = !foldList && (isOpen(rule) || (key === 'docs' && showsDocs))
    const folded = !staysOpen && !own.some(({ change }) => change.breaking)
    // With no heading, entries would read as part of the section above them.
    const needsTitle = title === '' && (at > 0 || folded)
    const section = {
      key,
      title: needsTitle ? 'Other changes' : title,
      folded,
      entries: orderEntries(own, config),
    }
    return config.fold['long-sections'] && !isOwnSection(key) ? splitLongSection(section) : section
  })
}
