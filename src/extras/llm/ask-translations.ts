import * as z from 'zod'
import { inBatches, unique } from '../../text/collections.ts'
import { translatingInstructions } from './instructions.ts'
import { fingerprint, fits, hasRoom, type Memory } from './memory.ts'
import type { Desk } from './read-changes.ts'
import { vetText } from './vet.ts'

const BATCH_SIZE = 40

const translationsOf = (id: z.ZodType<string>) =>
  z.object({ translations: z.array(z.object({ id, text: z.string() })) })

export const translationKey = (language: string, text: string): string => fingerprint([language, text])

/** Memory with a translation of each text into each language, as far as the model gives them, and with no others. */
export async function askTranslations(texts: string[], recalled: Memory, desk: Desk): Promise<Memory> {
  const known = new Map(recalled.translations)
  const languages = unique(desk.config.editor.translations)
  const originals = new Map(
    languages.flatMap((language) => texts.map((text) => [translationKey(language, text), text])),
  )
  const memory: Memory = { ...recalled, translations: [] }
  for (const [key, translation] of known) {
    const original = originals.get(key)
    if (original !== undefined)
      memory.translations.push([key, vet(translation ?? '', original, () => undefined)])
  }
  for (const language of languages) {
    const missing = texts.filter((text) => !known.has(translationKey(language, text)))
    for (const batch of inBatches(missing, BATCH_SIZE)) {
      if (!hasRoom(memory, desk.log)) return memory
      const added = await translateBatch(batch, language, desk)
      const isKept = fits({ ...memory, translations: [...memory.translations, ...added] })
      if (!isKept) desk.refuse('an answer', 'is too long')
      for (const [key, text] of added) memory.translations.push([key, isKept ? text : null])
    }
  }
  return memory
}

async function translateBatch(
  batch: string[],
  language: string,
  desk: Desk,
): Promise<Memory['translations']> {
  const texts = batch.map((text, at) => ({ id: `text-${at + 1}`, text }))
  const answer = await desk.ask({
    instructions: translatingInstructions(language, desk.config),
    material: { texts },
    asked: translationsOf(z.enum(texts.map(({ id }) => id))),
    accepted: translationsOf(z.string()),
  })
  if (!answer) return []
  return texts.map(({ id, text }) => {
    const refuse = (why: string): void => {
      desk.refuse(`a line of the translation into ${language}`, why)
    }
    const translation = answer.translations.find((candidate) => candidate.id === id)
    if (!translation) refuse('is missing')
    return [translationKey(language, text), vet(translation?.text ?? '', text, refuse)]
  })
}

function vet(translation: string, original: string, refuse: (why: string) => void): string | null {
  return vetText(translation, original.length * 4 + 100, [{ id: '', entry: original }], refuse)
}
