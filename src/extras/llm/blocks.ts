import * as z from 'zod'
import { tidy } from './invention.ts'

/** The pieces of each passage. Each cites its changes by id, and stands or falls as a whole. */
export function blockSchemas(id: z.ZodType<string>, text: z.ZodType<string>) {
  const changes = z.array(id)
  return {
    highlights: z.array(z.object({ changes, title: text, text })),
    narrative: z.array(z.object({ changes, text })),
    brief: z.array(
      z.object({ changes, title: text, problem: text, text, impact: text, steps: z.array(text) }),
    ),
  }
}

export const passagesSchema = z.object(blockSchemas(z.string(), z.string().overwrite(tidy)))

export type Passages = z.output<typeof passagesSchema>
type PassageName = keyof Passages
export type PassageItem = Passages[PassageName][number]
export type Highlight = Passages['highlights'][number]
export type Topic = Passages['brief'][number]

export const PASSAGE_NAMES = ['highlights', 'narrative', 'brief'] as const

export const noPassages = (): Passages => ({ highlights: [], narrative: [], brief: [] })

export const citedIn = (passages: Partial<Passages>): string[] =>
  Object.values(passages).flatMap((blocks) => blocks.flatMap(({ changes }) => changes))

export function textsOf(block: PassageItem): string[] {
  const details = 'steps' in block ? [block.problem, block.impact, ...block.steps] : []
  return ['title' in block ? block.title : '', block.text, ...details]
}
