import { withoutComments } from '../text/prose-lines.ts'
import type { Block } from './description.ts'
import { normalise } from './meaning.ts'
import { findPassages, isInstruction } from './passage.ts'

/** The author's own wording, or their word that the change needs no entry. */
export type ReleaseNote = { kind: 'text'; markdown: string } | { kind: 'none' }

const HEADING =
  /^(?:proposed |suggested )?(?:release notes?|changelog entry)(?: optional| if applicable| if any)?$/
const NONE = /^(?:none|no release notes?(?: needed| required)?|release note none)$/
/** Too vague to take as a wish to be left out. */
const NO_ANSWER = /^(?:|n a|na|no|yes|not applicable|not needed)$/

export function findReleaseNote(blocks: readonly Block[]): ReleaseNote | null {
  const fenced = blocks.flatMap((block) =>
    block.kind === 'code' && /^release-notes?\b/.test(block.language) ? withoutComments(block.content) : [],
  )
  const written = fenced.length > 0 ? fenced : findPassages(blocks, HEADING).map(({ markdown }) => markdown)
  const texts = written
    .map((text) => text.trim())
    .filter((text) => !NO_ANSWER.test(normalise(text)) && !isInstruction(text))
  if (texts.length === 0) return null
  const notes = texts.filter((text) => !NONE.test(normalise(text)))
  return notes.length > 0 ? { kind: 'text', markdown: notes.join('\n\n') } : { kind: 'none' }
}
