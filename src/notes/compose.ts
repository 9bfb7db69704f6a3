import type { Config } from '../config/config.ts'
import { isListed, type ClassifiedChange } from '../model/change.ts'
import type { Additions } from '../model/prose.ts'
import type { Release } from '../model/release.ts'
import { groupBy, uniqueBy } from '../text/collections.ts'
import { componentFinder } from './components.ts'
import { creditable, thank } from './credit.ts'
import { hostFinder } from './joins.ts'
import type { Entry, Notes, Section } from './notes.ts'
import { openingLine } from './opening.ts'
import { orderEntries } from './order.ts'
import { leaveOutHidden, placement } from './placement.ts'

/** Lays a release out: which entry stands where, and who is thanked. */
export function composeNotes(
  release: Release,
  config: Config,
  { prose, foldList }: Additions = { prose: [], foldList: false },
): Notes {
  const entries = toEntries(leaveOutHidden(release.changes, config), config)
  return {
    release,
    config,
    opening: openingLine(entries, release, config),
    sections: toSections(entries, config, foldList),
    thanks: config.show.contributors ? thank(entries, release.newcomers, config) : [],
    prose,
  }
}

/** The co-authors of a bot's update are those who pressed "Update branch". */
const isRoutineBump = ({ category, authors }: ClassifiedChange): boolean =>
  category === 'dependencies' && authors[0]?.bot === true

function toEntries(changes: ClassifiedChange[], config: Config): Entry[] {
  const componentOf = componentFinder(config.components)
  return [...groupBy(changes.filter(isListed), hostFinder(changes))].map(([change, all]) => {
    const joined = all.filter((other) => other !== change)
    const authors = [change, ...joined].flatMap((each) => (isRoutineBump(each) ? [] : each.authors))
    return { change, joined, authors: creditable(authors, config), component: componentOf(change) }
  })
}

function toSections(entries: Entry[], config: Config, foldList: boolean): Section[] {
  const { sections, sectionOf } = placement(config)
  const placed = groupBy(entries, ({ change }) => sectionOf(change).key)
  const filled = uniqueBy(sections, ({ key }) => key).filter(({ key }) => placed.has(key))
  return filled.map(({ key, title, foldAbove }, at) => {
    const own = placed.get(key) ?? []
    const folded = (foldList || own.length > foldAbove) && !own.some(({ change }) => change.breaking)
    // With no heading, entries would read as part of the section above them.
    const needsTitle = title === '' && (at > 0 || folded)
    return { key, title: needsTitle ? 'Other changes' : title, folded, entries: orderEntries(own, config) }
  })
}
