import type { Config } from '../config/config.ts'
import type { Category } from '../model/category.ts'
import type { Release } from '../model/release.ts'
import { groupBy } from '../text/collections.ts'
import { count, joinWithAnd } from '../text/phrases.ts'
import { authorsOf } from './credit.ts'
import type { Entry } from './notes.ts'

type Nouns = [kind: Category | 'breaking', singular: string, plural?: string][]

const NEWS: Nouns = [
  ['breaking', 'breaking change'],
  ['security', 'security fix', 'security fixes'],
  ['feature', 'feature'],
  ['fix', 'fix', 'fixes'],
  ['performance', 'performance improvement'],
  ['deprecation', 'deprecation'],
  ['docs', 'documentation change'],
]

const UPKEEP: Nouns = [
  ['dependencies', 'dependency update'],
  ['chore', 'chore'],
]

/** A release with no entries says so even with the opening turned off, since its notes would be empty. */
export function openingLine(entries: Entry[], release: Release, config: Config): string | null {
  if (entries.length === 0) {
    const what = release.changes.length === 0 ? 'no changes' : 'no changes to list'
    return `This release has nothing new: ${what}${release.previousTag === null ? '' : ` since ${release.previousTag}`}.`
  }
  if (!config.show.opening) return null

  const kinds = groupBy(entries, ({ change }) => (change.breaking ? 'breaking' : change.category))
  const tally = (nouns: Nouns): string =>
    joinWithAnd(
      nouns.flatMap(([kind, singular, plural]) => {
        const ofKind = kinds.get(kind)
        return ofKind ? [count(ofKind.length, singular, plural)] : []
      }),
    )
  const news = tally(NEWS)
  if (news === '') return `This release has nothing new, only maintenance: ${tally(UPKEEP)}.`
  const people = config.credit.authors ? authorsOf(entries, config).length : 0
  return `This release has ${news}${people > 0 ? `, from ${count(people, 'contributor')}` : ''}.`
}
