import { CATEGORIES } from '../../model/category.ts'
import type { Log } from '../../model/log.ts'
import { inBatches } from '../../text/collections.ts'
import { citedIn, noPassages } from './blocks.ts'
import { fingerprint, fits, hasRoom, type Memory, type Reading } from './memory.ts'
import type { Ask } from './model.ts'
import {
  BATCH_SIZE,
  editingQuestion,
  revise,
  type Assignment,
  type Background,
  type EditingAnswer,
} from './question.ts'
import type { Source } from './sources.ts'
import { vetPassages, vetText, withoutCitation, type Grounds, type Refuse } from './vet.ts'

/** What one run of the editor works with. */
export interface Desk extends Background {
  ask: Ask
  grounds: Grounds
  refuse: Refuse
  log: Log
}

const LONGEST_ENTRY = 300

/** A new label moves an entry, but is no reason to pay for its words again. */
const fingerprintOf = (source: Source): string => fingerprint({ ...source, category: undefined })

/** What still holds of an earlier run's work: its changes are as they were, and its words pass the checks again. */
export function recall(memory: Memory, grounds: Grounds): Memory {
  const ignore = (): void => undefined
  const valid = memory.readings.flatMap((reading) => {
    const source = grounds.changes.get(reading.id)
    return source && fingerprintOf(source) === reading.fingerprint ? [{ reading, source }] : []
  })
  const changes = new Map(valid.map(({ source }) => [source.id, source]))
  const passages = vetPassages(memory.passages, { ...grounds, changes }, ignore)
  const [before, now] = [new Set(citedIn(memory.passages)), new Set(citedIn(passages))]
  const readings = valid.map(({ reading, source }) => ({
    ...reading,
    entry: vetText(reading.entry ?? '', LONGEST_ENTRY, [source], ignore),
    again: reading.again || (before.has(source.id) && !now.has(source.id)),
  }))
  return { ...memory, readings, passages }
}

/** Has the model read the changes that it has not read yet, a batch at a time. */
export async function readChanges(assignments: Assignment[], recalled: Memory, desk: Desk): Promise<Memory> {
  const earlier = new Map(recalled.readings.map((reading) => [reading.id, reading]))
  const unread = assignments.flatMap((assignment) => {
    const reading = earlier.get(assignment.source.id)
    if (!reading) return [assignment]
    return reading.again ? [{ ...assignment, reword: false, settle: false }] : []
  })
  let memory = recalled
  for (const batch of inBatches(unread, BATCH_SIZE)) {
    if (!hasRoom(memory, desk.log)) break
    const answer = await desk.ask(editingQuestion(batch, memory.passages, desk))
    if (!answer) continue
    const next = take(answer, batch, memory, desk)
    if (!fits(next)) desk.refuse('an answer', 'is too long')
    memory = fits(next) ? next : take({ ...noPassages(), entries: [], categories: [] }, batch, memory, desk)
  }
  return memory
}

function take(answer: EditingAnswer, batch: Assignment[], memory: Memory, { grounds, refuse }: Desk): Memory {
  const assigned = new Map(batch.map((assignment) => [assignment.source.id, assignment]))
  if (answer.entries.some(({ id }) => !assigned.get(id)?.reword)) refuse('an entry', 'was not asked for')
  if (answer.categories.some(({ id }) => !assigned.get(id)?.settle)) refuse('a category', 'was not asked for')

  const readings = new Map(memory.readings.map((reading) => [reading.id, reading]))
  for (const assignment of batch) {
    const { id } = assignment.source
    readings.set(id, { ...(readings.get(id) ?? readingOf(assignment, answer, refuse)), again: false })
  }
  // The model cannot know a change that it has not been sent, so it may not cite one.
  const changes = new Map([...grounds.changes].filter(([id]) => readings.has(id)))
  const passages = revise(memory.passages, vetPassages(answer, { ...grounds, changes }, refuse))
  return { ...memory, readings: [...readings.values()], passages }
}

function readingOf({ source, reword, settle }: Assignment, answer: EditingAnswer, refuse: Refuse): Reading {
  const text = answer.entries.find(({ id }) => reword && id === source.id)?.text ?? ''
  const named = answer.categories.find(({ id }) => settle && id === source.id)?.category
  const category = CATEGORIES.find((known) => known === named) ?? null
  if (named !== undefined && category === null) refuse(`the category of ${source.id}`, 'does not exist')
  const entry = vetText(withoutCitation(text, [source.id]), LONGEST_ENTRY, [source], (why) => {
    refuse(`the entry of ${source.id}`, why)
  })
  return { id: source.id, fingerprint: fingerprintOf(source), entry, category, again: false }
}
