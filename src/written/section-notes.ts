import { isRealEntry, type Item } from '../changelog/read.ts'
import { shipsNothing } from '../classify/file-kinds.ts'
import type { Config } from '../config/config.ts'
import { isMaintenance } from '../model/category.ts'
import { hasEntry, isBreakingOrSecurity, type ClassifiedChange } from '../model/change.ts'
import type { Log } from '../model/log.ts'
import type { Bump, WrittenSection } from '../model/release.ts'
import { groupBy } from '../text/collections.ts'
import { nameSome } from '../text/phrases.ts'
import { numberAt, type VersionTag } from '../versions/tag.ts'
import { findCoverage, type Coverage } from './section-coverage.ts'
import type { VersionSection } from './section-finder.ts'

/** A config with a layout of its own takes only words and categories from the changelog. */
const hasOwnLayout = ({ sections, templates, drafter, components }: Config): boolean =>
  drafter !== undefined || sections.length > 0 || Object.keys({ ...templates, ...components }).length > 0

const isImportant = ({ breaking, category }: Item): boolean => breaking || category === 'security'

const PREFIXED = /^[a-z]+(?:\([^()]*\))?!?: /

/** A tool copied the subjects of the commits, unsorted and with their prefixes. */
const isCommitLog = ({ items }: VersionSection): boolean =>
  items.length > 1 &&
  items.every(
    ({ markdown, headings, shas }) => headings.length === 0 && shas.length > 0 && PREFIXED.test(markdown),
  )

/** A bare list of what came after the last prerelease. The sections of the prereleases hold the rest of the news. */
function isLastStep(
  { items }: VersionSection,
  { itemsOf }: Coverage,
  changes: readonly ClassifiedChange[],
): boolean {
  const onlyEarlier = changes.filter(
    (change) => change.inChangelog === 'covered' && !itemsOf.has(change) && !isMaintenance(change.category),
  )
  return items.every(({ type }) => type === 'entry') && onlyEarlier.length > itemsOf.size / 2
}

/** The section as the notes of the release, or null where it gives only words. It reports what the section misses. */
export function sectionAsNotes(
  section: VersionSection,
  changes: readonly ClassifiedChange[],
  config: Config,
  log: Log,
): WrittenSection | null {
  const { path } = section
  reportMissed(path, changes, log)
  const coverage = findCoverage(section.items, changes)
  if (hasOwnLayout(config) || isCommitLog(section) || isLastStep(section, coverage, changes)) {
    reportUnshown(section, coverage, log)
    return null
  }

  log.info(`The notes are this version's section of ${path}.`)
  const changesOf = groupBy(
    [...coverage.itemsOf].flatMap(([{ id }, items]) => items.map((item) => ({ id, item }))),
    ({ item }) => item,
  )
  const items = section.items
    .filter((item) => item.type === 'prose' || isRealEntry(item))
    .map((item) => ({
      isEntry: item.type === 'entry',
      markdown: item.markdown,
      headings: item.headings.map(({ title }) => title),
      isImportant: isImportant(item),
      changes: changesOf.get(item)?.map(({ id }) => id) ?? [],
    }))
  return { path, items }
}

/** Where the section gives only words, an entry that tells of no change has no place in the notes. */
function reportUnshown({ path, items }: VersionSection, { itemsOf }: Coverage, log: Log): void {
  const shown = new Set([...itemsOf.values()].flat())
  const lost = items.filter((item) => isRealEntry(item) && isImportant(item) && !shown.has(item))
  if (lost.length > 0)
    log.warn(
      `These breaking or security entries of ${path} cite no change of this release, so the notes lack them: ${nameSome(lost.map(({ markdown }) => `"${markdown.slice(0, 80)}"`))}. Add them to the draft, or cite their pull requests.`,
    )
}

/** The sections of its prereleases count too: the changelog does tell of those changes. */
function reportMissed(path: string, changes: readonly ClassifiedChange[], log: Log): void {
  const missed = changes.filter((change) => hasEntry(change) && change.inChangelog !== 'covered')
  const named = (some: ClassifiedChange[]): string =>
    nameSome(
      some.map(({ id, title }) => `${id} (${title.slice(0, 80)})`),
      20,
    )

  const important = missed.filter(isBreakingOrSecurity)
  if (important.length > 0)
    log.warn(
      `${path} does not cite these breaking or security changes, so the notes add them: ${named(important)}.`,
    )
  const likely = missed.filter(
    (change) =>
      !isBreakingOrSecurity(change) &&
      !isMaintenance(change.category) &&
      !change.unsure &&
      change.folded === null &&
      !shipsNothing(change) &&
      change.inChangelog !== 'resembled',
  )
  if (likely.length > 0) log.notice(`${path} may miss these features and fixes: ${named(likely)}.`)
}

/** What the section calls for, also where no change could be matched to its entries. */
export function bumpOfSection(section: VersionSection | undefined, last: VersionTag | null): Bump {
  const entries = section?.items.filter(isRealEntry) ?? []
  if (entries.some(({ breaking }) => breaking)) return last && numberAt(last, 0) > 0 ? 'major' : 'minor'
  return entries.some(({ category }) => category === 'feature' || category === 'deprecation')
    ? 'minor'
    : 'none'
}
