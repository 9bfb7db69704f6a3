import { createHash } from 'node:crypto'
import { deflateRawSync, inflateRawSync } from 'node:zlib'
import * as z from 'zod'
import { CATEGORIES } from '../../model/category.ts'
import type { Log } from '../../model/log.ts'
import { noPassages, passagesSchema } from './blocks.ts'

const FORMAT = '1'
/** No request starts once the packed memory is this long. */
const FULL_LENGTH = 20_000
/** No answer is kept that would take it past this. */
const MAX_LENGTH = 32_000
const MAX_INFLATED_BYTES = 1_000_000

const reading = z.object({
  id: z.string(),
  /** Of the change as the model saw it. */
  fingerprint: z.string(),
  entry: z.string().nullable(),
  category: z.enum(CATEGORIES).nullable(),
  /** A passage that told of it has fallen, so it is to be read again. */
  again: z.boolean(),
})

const memorySchema = z.object({
  /** The fingerprint of the model's name and of what it was told to write. */
  settings: z.string(),
  readings: z.array(reading),
  passages: passagesSchema,
  /** By the fingerprint of language and text. Null where the translation was refused. */
  translations: z.array(z.tuple([z.string(), z.string().nullable()])),
})

export type Reading = z.output<typeof reading>
export type Memory = z.output<typeof memorySchema>

export const fingerprint = (value: unknown): string =>
  createHash('sha256').update(JSON.stringify(value)).digest('base64url').slice(0, 8)

export function pack(memory: Memory): string {
  return FORMAT + deflateRawSync(JSON.stringify(memory)).toString('base64url')
}

/** Anyone who can edit the draft can write this, so its words are still to be vetted. What is unreadable is blank. */
export function unpack(packed: string | null, settings: string): Memory {
  const blank = { settings, readings: [], passages: noPassages(), translations: [] }
  if (!packed?.startsWith(FORMAT) || packed.length > MAX_LENGTH) return blank
  try {
    const bytes = Buffer.from(packed.slice(FORMAT.length), 'base64url')
    const json = inflateRawSync(bytes, { maxOutputLength: MAX_INFLATED_BYTES }).toString()
    const memory = memorySchema.parse(JSON.parse(json))
    return memory.settings === settings ? memory : blank
  } catch {
    return blank
  }
}

/** A rerun stops where this run did, since it starts from the same memory. */
export function hasRoom(memory: Memory, log: Log): boolean {
  if (pack(memory).length < FULL_LENGTH) return true
  log.warn("The draft has no room for more of the editor's words, so the rest keeps its plain wording.")
  return false
}

export const fits = (memory: Memory): boolean =>
  pack(memory).length <= MAX_LENGTH && Buffer.byteLength(JSON.stringify(memory)) <= MAX_INFLATED_BYTES
