import type { Change } from '../model/change.ts'
import type { Repository } from '../model/repository.ts'
import { groupBy } from '../text/collections.ts'
import { meaningOf } from './meaning.ts'

const FEWEST_TITLES = 5
const LEAST_SHARE = 0.8
const LEADING_WORDS = /^([\w.-]{1,40}): ([\w./-]{1,40}: )?/

/**
 * What the project calls itself. A word that opens nearly every title and stands before other scopes, as in
 * `widget: mkfs: …`, is its name. Otherwise it is the name of its repository.
 */
export function findProjectName(
  repository: Repository | null,
  changes: readonly Change[],
): string | undefined {
  const byWord = groupBy(
    changes.map(({ title }) => LEADING_WORDS.exec(title) ?? []),
    ([, word]) => word,
  )
  const isName = (word: string | undefined, titles: (string | undefined)[][]): boolean =>
    word !== undefined &&
    meaningOf(word) === null &&
    titles.length >= Math.max(FEWEST_TITLES, changes.length * LEAST_SHARE) &&
    titles.filter(([, , scope]) => scope !== undefined).length > 1
  return [...byWord].find(([word, titles]) => isName(word, titles))?.[0] ?? repository?.name
}
