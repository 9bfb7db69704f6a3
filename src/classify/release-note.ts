import { withoutComments } from '../markdown/quoted-text.ts'
import type { Signals } from './signals.ts'
import { normalise } from './meaning.ts'
import { findSections, isInstruction } from './description-sections.ts'

/** The author's own wording, or their word that the change needs no entry. */
type ReleaseNote = { kind: 'text'; markdown: string } | { kind: 'none' }

const HEADING =
  /^(?:proposed |suggested )?(?:release notes?|changelog entry)(?: optional| if applicable| if any)?$/
const NONE = /^(?:none|no release notes?(?: needed| required)?|release note none)$/
/** Too vague to take as a wish to be left out. */
const NO_ANSWER = /^(?:|n a|na|no|yes|not applicable|not needed)$/

export function findReleaseNote({ description, update }: Signals): ReleaseNote | null {
  const fenced = description.flatMap((block) =>
    block.kind === 'code' && /^release-notes?\b/.test(block.language) ? withoutComments(block.content) : [],
  )
  // In the update of a dependency, "Release notes" are that project's.
  const sections = update ? [] : findSections(description, HEADING).map(({ markdown }) => markdown)
  const texts = (fenced.length > 0 ? fenced : sections).map((text) => text.trim()).filter(isAnswer)
  if (texts.length === 0) return null
  const notes = texts.filter((text) => !NONE.test(normalise(text)))
  return notes.length > 0 ? { kind: 'text', markdown: notes.join('\n\n') } : { kind: 'none' }
}

const isAnswer = (text: string): boolean =>
  !NO_ANSWER.test(normalise(text)) && !isInstruction(text) && !/^https?:\S+$/.test(text)
