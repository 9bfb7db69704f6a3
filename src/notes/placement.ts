import type { Config } from '../config/config.ts'
import { meansBreaking } from '../config/means-breaking.ts'
import { drafterRules } from '../config/release-drafter/rules.ts'
import { CATEGORIES } from '../model/category.ts'
import type { ClassifiedChange } from '../model/change.ts'
import { hostFinder } from './joins.ts'
import { defaultSection, isMinorSection, minorSection, ownSections, type SectionRule } from './sections.ts'

interface Placement {
  /** Every section that a change can go to, in the order of the notes. */
  sections: SectionRule[]
  sectionOf: (change: ClassifiedChange) => SectionRule
}

export function placement(config: Config): Placement {
  const own = ownSections(config)
  const visible = own.filter(({ hidden }) => !hidden)
  // The config's "Features" also takes the features that its rules miss, so that no heading stands twice.
  const standIn = (section: SectionRule): SectionRule =>
    visible.find(({ title }) => letters(title) === letters(section.title)) ?? section
  const breaking = visible.find(({ title }) => meansBreaking(title)) ?? defaultSection('breaking', config)
  const defaults = new Map(
    CATEGORIES.map((category) => [category, standIn(defaultSection(category, config))]),
  )

  // A config that names `breaking` has thought of them, so what that section excludes may go to another.
  const alsoForBreaking = config.sections.some(({ categories }) => categories.includes('breaking'))
    ? visible
    : []

  function sectionOf(change: ClassifiedChange): SectionRule {
    const takes = (section: SectionRule): boolean => section.takes(change)
    if (change.breaking)
      return own.find((section) => section.takesAsBreaking(change)) ?? alsoForBreaking.find(takes) ?? breaking
    const minor = change.folded !== null && config.fold.minor ? minorSection(change.category) : null
    return (
      own.find(takes) ?? minor ?? defaults.get(change.category) ?? defaultSection(change.category, config)
    )
  }

  // Folds at the end of the config's list stay below the open default sections.
  const lastOpen = visible.findLastIndex(({ foldAbove }) => foldAbove > 0)
  const rest = [...defaults.values()].filter((section) => !own.includes(section))
  const folds = rest.filter(({ foldAbove }) => foldAbove === 0)
  const sections = [
    ...(own.includes(breaking) ? [] : [breaking]),
    ...visible.slice(0, lastOpen + 1),
    ...rest.filter(({ foldAbove }) => foldAbove > 0),
    ...visible.slice(lastOpen + 1),
    // Documentation leads the folds, because it opens when nothing else is in view.
    ...folds.filter(({ key }) => key === 'docs'),
    ...CATEGORIES.flatMap((category) => minorSection(category) ?? []),
    ...folds.filter(({ key }) => key !== 'docs'),
  ]
  return { sections, sectionOf }
}

/** Marks what the layout leaves out or gives an entry after all, so that the manifest agrees with the notes. */
export function leaveOutHidden(changes: ClassifiedChange[], config: Config): ClassifiedChange[] {
  const { sectionOf } = placement(config)
  const kept = changes.map((change) =>
    leaveOut(change, config.drafter ? drafterRules(config.drafter).leftOut(change) : null),
  )
  const hostOf = hostFinder(kept)
  return kept.map((change) => {
    const host = hostOf(change)
    const { hidden, title } = sectionOf(host)
    const standsAlone = host === change && change.joins !== null
    return leaveOut(
      standsAlone ? { ...change, joins: null } : change,
      hidden ? `in the hidden section ${title}` : null,
    )
  })
}

/** Takes the mark off what the layout does not fold for it, so that the manifest agrees with the notes. */
export function withTrueFolds(changes: ClassifiedChange[], config: Config): ClassifiedChange[] {
  const { sectionOf } = placement(config)
  return changes.map((change) =>
    change.folded === null || isMinorSection(sectionOf(change).key) ? change : { ...change, folded: null },
  )
}

export const layoutNeedsFiles = ({ sections, components, drafter }: Config): boolean =>
  sections.some(({ paths }) => paths.length > 0) ||
  Object.keys(components).length > 0 ||
  (drafter !== undefined && drafterRules(drafter).needsFiles)

const leaveOut = (change: ClassifiedChange, reason: string | null): ClassifiedChange =>
  change.leftOut === null && reason !== null ? { ...change, leftOut: reason } : change

const letters = (title: string): string => title.toLowerCase().replace(/:\w+:|\P{L}/gu, '')
