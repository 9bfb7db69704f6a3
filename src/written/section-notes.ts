import { isRealEntry, type Item } from '../changelog/read.ts'
import type { Config } from '../config/config.ts'
import { isMaintenance } from '../model/category.ts'
import { hasEntry, isBreakingOrSecurity, type ClassifiedChange } from '../model/change.ts'
import type { Log } from '../model/log.ts'
import type { Bump, WrittenSection } from '../model/release.ts'
import { groupBy } from '../text/collections.ts'
import { nameSome } from '../text/phrases.ts'
import { numberAt, type VersionTag } from '../versions/tag.ts'
import { findCoverage } from './section-coverage.ts'
import type { VersionSection } from './section-finder.ts'

/** A config with a layout of its own takes only words and categories from the changelog. */
const hasOwnLayout = ({ sections, templates, drafter, components }: Config): boolean =>
  drafter !== undefined || sections.length > 0 || Object.keys({ ...templates, ...components }).length > 0

/** The section as the notes of the release, or null where the config's layout wins. It reports what the section misses. */
export function sectionAsNotes(
  section: VersionSection,
  all: readonly VersionSection[],
  changes: readonly ClassifiedChange[],
  config: Config,
  log: Log,
): WrittenSection | null {
  const { path } = section
  reportMissed(
    path,
    all.flatMap(({ items }) => items),
    changes,
    log,
  )
  if (hasOwnLayout(config)) return null

  log.info(`The notes are this version's section of ${path}.`)
  const { itemsOf } = findCoverage(section.items, changes)
  const changesOf = groupBy(
    [...itemsOf].flatMap(([{ id }, items]) => items.map((item) => ({ id, item }))),
    ({ item }) => item,
  )
  const items = section.items
    .filter((item) => item.type === 'prose' || isRealEntry(item))
    .map((item) => ({
      isEntry: item.type === 'entry',
      markdown: item.markdown,
      headings: item.headings.map(({ title }) => title),
      isImportant: item.breaking || item.category === 'security',
      changes: changesOf.get(item)?.map(({ id }) => id) ?? [],
    }))
  return { path, items }
}

/** The sections of its prereleases count too: the changelog does tell of those changes. */
function reportMissed(path: string, items: Item[], changes: readonly ClassifiedChange[], log: Log): void {
  const { itemsOf, resembled } = findCoverage(items, changes)
  const missed = changes.filter((change) => hasEntry(change) && !itemsOf.has(change))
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
      !resembled.has(change),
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
