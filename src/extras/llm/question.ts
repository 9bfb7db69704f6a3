import * as z from 'zod'
import type { Config } from '../../config/config.ts'
import { CATEGORIES } from '../../model/category.ts'
import { unique } from '../../text/collections.ts'
import { blockSchemas, citedIn, PASSAGE_NAMES, passagesSchema, type Passages } from './blocks.ts'
import { editingInstructions, type Task } from './instructions.ts'
import type { Question } from './model.ts'
import type { Source } from './sources.ts'

/** One change for the model to read. */
export interface Assignment {
  source: Source
  reword: boolean
  settle: boolean
}

export interface Background {
  config: Config
  tasks: Task[]
  previousNotes: string | null
  /** The narrative has a paragraph for each area, as in a digest. */
  byArea?: boolean
}

export const BATCH_SIZE = 20

const editingAnswer = passagesSchema.extend({
  entries: z.array(z.object({ id: z.string(), text: z.string() })),
  categories: z.array(z.object({ id: z.string(), category: z.string() })),
})

export type EditingAnswer = z.output<typeof editingAnswer>

/** The model sees the passages so far in place of the changes behind them, so that no change is paid for twice. */
export function editingQuestion(
  batch: Assignment[],
  passages: Passages,
  background: Background,
): Question<EditingAnswer> {
  const { config, previousNotes } = background
  const idsOf = (some: Assignment[]): string[] => some.map(({ source }) => source.id)
  const reword = idsOf(batch.filter((assignment) => assignment.reword))
  const settle = idsOf(batch.filter((assignment) => assignment.settle))
  const isIdle = (task: Task): boolean =>
    (task === 'entries' && reword.length === 0) || (task === 'categories' && settle.length === 0)
  const tasks = unique(background.tasks).filter((task) => !isIdle(task))
  const soFar = Object.fromEntries(
    PASSAGE_NAMES.filter((name) => tasks.includes(name)).map((name) => [name, passages[name]]),
  )

  const fields = {
    ...blockSchemas(z.enum(unique([...idsOf(batch), ...citedIn(passages)])), z.string()),
    entries: z.array(z.object({ id: z.enum(reword), text: z.string() })),
    categories: z.array(z.object({ id: z.enum(settle), category: z.enum(CATEGORIES) })),
  }
  return {
    instructions: editingInstructions(tasks, config, background.byArea),
    material: { changes: batch.map(({ source }) => source), reword, settle, soFar, previousNotes },
    asked: z.object(Object.fromEntries(tasks.map((task) => [task, fields[task]]))),
    // What was not asked for is not read.
    accepted: z
      .record(z.string(), z.unknown())
      .transform((answer): unknown =>
        Object.fromEntries(
          editingAnswer.keyof().options.map((task) => [task, tasks.includes(task) ? answer[task] : []]),
        ),
      )
      .pipe(editingAnswer),
  }
}

/** An empty answer keeps a passage. A topic gives way only to one that covers all its changes. */
export function revise(passages: Passages, answer: Passages): Passages {
  const kept = passages.brief.filter(
    (topic) => !answer.brief.some(({ changes }) => topic.changes.every((id) => changes.includes(id))),
  )
  return {
    highlights: answer.highlights.length > 0 ? answer.highlights : passages.highlights,
    narrative: answer.narrative.length > 0 ? answer.narrative : passages.narrative,
    brief: [...kept, ...answer.brief],
  }
}
