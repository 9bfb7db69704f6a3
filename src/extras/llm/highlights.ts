import { hasEntry, type ClassifiedChange } from '../../model/change.ts'
import { inBatches } from '../../text/collections.ts'
import { noPassages, type Highlight } from './blocks.ts'
import { connectModel, type EditorContext } from './model.ts'
import { BATCH_SIZE, editingQuestion, revise, type Background } from './question.ts'
import { byImportance, excerpt, needsHighlights, sourceOf, type Source } from './sources.ts'
import { reportingRefusals, vetPassages } from './vet.ts'

/** Highlights for a digest. Empty if there are too few changes or the model fails, which gives a warning. */
export function highlightChanges(changes: ClassifiedChange[], context: EditorContext): Promise<Highlight[]> {
  return highlight(byImportance(changes).filter(hasEntry).map(sourceOf), context)
}

/** The same for the entries of a published body, most important first. They are cited as `entry-1` and so on. */
export function highlightEntries(entries: string[], context: EditorContext): Promise<Highlight[]> {
  return highlight(
    entries.map((entry, at) => ({ id: `entry-${at + 1}`, entry: excerpt(entry, 1500) })),
    context,
  )
}

async function highlight(sources: Source[], context: EditorContext): Promise<Highlight[]> {
  const { config, log } = context
  if (!config.editor.write.includes('highlights') || !needsHighlights(sources)) return []
  log.progress('Asking the editor for highlights')
  const ask = connectModel(context)
  const chosen = sources.slice(0, config.editor.budget)
  const grounds = { changes: new Map(chosen.map((source) => [source.id, source])), tags: [] }
  const background: Background = { config, tasks: ['highlights'], previousNotes: null }
  return reportingRefusals(log, async (refuse) => {
    let passages = noPassages()
    for (const batch of inBatches(chosen, BATCH_SIZE)) {
      const assignments = batch.map((source) => ({ source, reword: false, settle: false }))
      const answer = await ask(editingQuestion(assignments, passages, background))
      if (answer) passages = revise(passages, vetPassages(answer, grounds, refuse))
    }
    return passages.highlights
  })
}
