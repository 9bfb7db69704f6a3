import { CATEGORIES, type Category } from '../model/category.ts'
import { groupBy } from '../text/collections.ts'
import { count, joinWithAnd } from '../text/phrases.ts'
import { authorsOf } from './credit.ts'
import { isFirstRelease } from './first-release.ts'
import type { Entry, Notes } from './notes.ts'
import { isMinorSection } from './sections.ts'

type Kind = Category | 'breaking' | 'minor'

type Nouns = [kind: Kind, singular: string, plural?: string][]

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

/** The key of the section that a person moved an entry to. Null if they deleted it, undefined if they left it. */
type MovedTo = (entry: Entry) => string | null | undefined

/** A release with no entries says so even with the opening turned off, since its notes would be empty. */
export function openingLine(
  { release, config, sections, soleAuthor }: Pick<Notes, 'release' | 'config' | 'sections' | 'soleAuthor'>,
  movedTo: MovedTo = () => undefined,
): string | null {
  const counted = sections.flatMap(({ key, entries }) =>
    entries.flatMap((entry) => {
      const moved = movedTo(entry)
      return moved === null ? [] : { entry, kind: kindOfMoved(moved, key) ?? kindOf(entry, key) }
    }),
  )
  if (counted.length === 0) {
    const what = release.changes.length === 0 ? 'no changes' : 'no changes to list'
    return `This release has nothing new: ${what}${release.previousTag === null ? '' : ` since ${release.previousTag}`}.`
  }
  if (!config.show.opening) return null

  const kinds = groupBy(counted, ({ kind }) => kind)
  const tally = (nouns: Nouns): string =>
    joinWithAnd(
      nouns.flatMap(([kind, singular, plural]) => {
        const ofKind = kinds.get(kind)
        return ofKind ? [count(ofKind.length, singular, plural)] : []
      }),
    )
  const news = tally(config.fold.docs ? NEWS : [...NEWS, ...DOCS])
  const entries = counted.map(({ entry }) => entry)
  const people = config.credit.authors && !soleAuthor ? authorsOf(entries, config).length : 0
  const from = people > 0 ? `, from ${count(people, 'contributor')}` : ''
  if (isFirstRelease(release, config)) return `This is the first release.${news && ` It has ${news}${from}.`}`
  const shown = news || tally([...DOCS, ...MINOR])
  return shown
    ? `This release has ${shown}${from}.`
    : `This release has nothing new, only maintenance: ${tally(MAINTENANCE)}.`
}

function kindOf({ change }: Entry, section: string): Kind {
  if (change.breaking) return 'breaking'
  return isMinorSection(section) ? 'minor' : change.category
}

/** One of the config's sections, or a person's own, does not tell what an entry is. */
function kindOfMoved(moved: string | undefined, from: string): Kind | undefined {
  if (moved === undefined || moved === from) return undefined
  if (isMinorSection(moved)) return 'minor'
  return [...CATEGORIES, 'breaking' as const].find((kind) => kind === moved || `more:${kind}` === moved)
}
