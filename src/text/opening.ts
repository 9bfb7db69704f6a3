import type { CountedAs, Tally } from '../model/tally.ts'
import { groupBy } from './collections.ts'
import { count, joinWithAnd } from './phrases.ts'

type Nouns = [countedAs: CountedAs, singular: string, plural?: string][]

const NEWS: Nouns = [
  ['breaking', 'breaking change'],
  ['security', 'security fix', 'security fixes'],
  ['feature', 'feature'],
  ['fix', 'fix', 'fixes'],
  ['performance', 'performance improvement'],
  ['deprecation', 'deprecation'],
]
const DOCS: Nouns = [['docs', 'documentation change']]
const MINOR: Nouns = [['minor', 'minor change']]
const MAINTENANCE: Nouns = [
  ['dependencies', 'dependency update'],
  ['chore', 'chore'],
]

/** A release with no entries says so even with the opening turned off, since its notes would be empty. */
export function openingLine(tally: Tally): string | null {
  const { entries, previousTag } = tally
  if (entries.length === 0) {
    const what = tally.hasChanges ? 'no changes to list' : 'no changes'
    return `This release has nothing new: ${what}${previousTag === null ? '' : ` since ${previousTag}`}.`
  }
  if (!tally.isShown) return null

  const groups = groupBy(entries, ({ countedAs }) => countedAs)
  const phrase = (nouns: Nouns): string =>
    joinWithAnd(
      nouns.flatMap(([countedAs, singular, plural]) => {
        const group = groups.get(countedAs)
        return group ? [count(group.length, singular, plural)] : []
      }),
    )
  const news = phrase(tally.docsAreNews ? [...NEWS, ...DOCS] : NEWS)
  const people = new Set(entries.flatMap(({ authors }) => authors)).size
  const from = people > 0 ? `, from ${count(people, 'contributor')}` : ''
  if (tally.isFirstRelease) return `This is the first release.${news && ` It has ${news}${from}.`}`
  const shown = news || phrase([...DOCS, ...MINOR])
  return shown
    ? `This release has ${shown}${from}.`
    : `This release has nothing new, only maintenance: ${phrase(MAINTENANCE)}.`
}
