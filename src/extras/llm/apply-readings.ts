import type { Config } from '../../config/config.ts'
import { hasEntry, type ClassifiedChange } from '../../model/change.ts'
import { placement } from '../../notes/placement.ts'
import type { Reading } from './memory.ts'

/** A breaking change keeps its author's words, as does an entry that a person wrote for the notes. */
export function mayReword(change: ClassifiedChange): boolean {
  const isTitle = change.noteSource === 'title' || change.noteSource === 'tracker'
  return hasEntry(change) && isTitle && !change.breaking && change.dependency === null
}

export const maySettle = (change: ClassifiedChange): boolean =>
  hasEntry(change) && change.unsure && change.category !== 'security'

export function applyReadings(
  changes: ClassifiedChange[],
  readings: Reading[],
  config: Config,
): ClassifiedChange[] {
  const { write } = config.editor
  const { sectionOf } = placement(config)
  const byId = new Map(readings.map((reading) => [reading.id, reading]))
  return changes.map((change) => {
    const { entry, category } = byId.get(change.id) ?? {}
    const worded: ClassifiedChange =
      entry && write.includes('entries') && mayReword(change)
        ? { ...change, note: entry, noteSource: 'editor' }
        : change
    if (!category || !write.includes('categories') || !maySettle(change)) return worded
    const settled: ClassifiedChange = {
      ...worded,
      category,
      evidence: 'editor',
      reason: 'settled by the editor',
      unsure: false,
    }
    // In a hidden section, a category would be a way for the model to drop a change.
    return sectionOf(settled).hidden ? worded : settled
  })
}
