import { hasEntry, type ClassifiedChange } from '../model/change.ts'

/** Direct commits that say the very same, such as "Fix typo", share one entry: a second would tell nothing more. */
export function joinRepeats(changes: readonly ClassifiedChange[]): ClassifiedChange[] {
  const firsts = new Map<string, string>()
  return changes.map((change) => {
    if (!hasEntry(change) || change.pr !== null || change.breaking) return change
    const key = [change.category, change.scope, change.note].join('\n')
    const first = firsts.get(key)
    if (first === undefined) firsts.set(key, change.id)
    return first === undefined ? change : { ...change, joins: first }
  })
}
