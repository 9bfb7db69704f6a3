import { isMaintenance } from '../model/category.ts'
import { isBreakingOrSecurity, isListed, type ClassifiedChange } from '../model/change.ts'

/** Fewer notes do not show a habit. */
const FEWEST_NOTES = 5
const NEARLY_ALL = 0.75

const bringsNote = ({ noteFile, noteSource, evidence }: ClassifiedChange): boolean =>
  noteFile !== undefined || noteSource === 'author' || evidence === 'note'

/** Where nearly every user-facing change brings a note, one that brings none is most likely not meant for users. */
export function foldWithoutNote(changes: ClassifiedChange[]): ClassifiedChange[] {
  const news = changes.filter(
    (change) =>
      isListed(change) && change.folded === null && (change.breaking || !isMaintenance(change.category)),
  )
  const noted = news.filter(bringsNote).length
  const without = new Set(news.filter((change) => !bringsNote(change) && change.joins === null))
  // A change that is news only by a weak guess may as well be internal, so it counts half.
  const missing = without.size - [...without].filter(({ unsure }) => unsure).length / 2
  if (noted < FEWEST_NOTES || noted < (noted + missing) * NEARLY_ALL) return changes
  return changes.map((change) =>
    without.has(change) && !isBreakingOrSecurity(change) && change.evidence !== 'config'
      ? { ...change, folded: 'it brings no note, and nearly all other changes do', unsure: false }
      : change,
  )
}
