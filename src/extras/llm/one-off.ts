// Passages for a digest or an announcement. Unlike a draft's, they are not remembered between runs.
import { hasEntry, type ClassifiedChange } from '../../model/change.ts'
import { componentFinder } from '../../notes/components.ts'
import { inBatches } from '../../text/collections.ts'
import { noPassages, PASSAGE_NAMES, type Highlight, type Passages } from './blocks.ts'
import type { Task } from './instructions.ts'
import { connectModel, type EditorContext } from './model.ts'
import { BATCH_SIZE, editingQuestion, revise, type Background } from './question.ts'
import { byImportance, excerpt, needsHighlights, sourceOf, type Source } from './sources.ts'
import { reportingRefusals, vetPassages } from './vet.ts'

/** What `editor.write` asks for, for a digest. A model that fails gives a warning, and no passages. */
export function digestPassages(changes: ClassifiedChange[], context: EditorContext): Promise<Passages> {
  const componentOf = componentFinder(context.config.components)
  const sources = byImportance(changes)
    .filter(hasEntry)
    .map((change) => {
      const area = componentOf(change) ?? change.scope
      return { ...sourceOf(change), ...(area !== null && { area }) }
    })
  return writePassages(sources, PASSAGE_NAMES, context)
}

/** Highlights of the entries of a published body, which come most important first. They are cited as `entry-1` and so on. */
export async function highlightEntries(entries: string[], context: EditorContext): Promise<Highlight[]> {
  const sources = entries.map((entry, at) => ({ id: `entry-${at + 1}`, entry: excerpt(entry, 1500) }))
  return (await writePassages(sources, ['highlights'], context)).highlights
}

async function writePassages(
  sources: Source[],
  offered: readonly Task[],
  context: EditorContext,
): Promise<Passages> {
  const { config, log } = context
  const tasks = offered.filter(
    (task) => config.editor.write.includes(task) && (task !== 'highlights' || needsHighlights(sources)),
  )
  if (tasks.length === 0 || sources.length === 0) return noPassages()
  log.progress('Asking the language model')
  const ask = connectModel(context)
  const chosen = sources.slice(0, config.editor.budget)
  const grounds = { changes: new Map(chosen.map((source) => [source.id, source])), tags: [] }
  const background: Background = { config, tasks, previousNotes: null, byArea: true }
  return reportingRefusals(log, async (refuse) => {
    let passages = noPassages()
    for (const batch of inBatches(chosen, BATCH_SIZE)) {
      const assignments = batch.map((source) => ({ source, reword: false, settle: false }))
      const answer = await ask(editingQuestion(assignments, passages, background))
      if (answer) passages = revise(passages, vetPassages(answer, grounds, refuse))
    }
    return passages
  })
}
