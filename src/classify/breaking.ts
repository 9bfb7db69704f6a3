import { unique } from '../text/collections.ts'
import type { Signals } from './signals.ts'
import { readDescription, type DescriptionBlock } from './description.ts'
import { normalise } from './meaning.ts'
import { findSections, type DescriptionSection } from './description-sections.ts'
import { parseTitle } from './title.ts'

interface Breakage {
  /** Such as `label breaking-change`. */
  reason: string
  migration: string | null
}

const BREAKING =
  /^(?:(?:is|does|are|will|any)(?: (?:this|it|there|your|the|pr|pull request|change|introduce|contain|include|cause|have|any|an?)){0,6} )?(?:(?:api |potential )?breaking(?: api)?(?: changes?| change s)?|backwards? incompatible changes?)(?: if any| if applicable| optional| and migration(?: \w+)?)?$/
const MIGRATION =
  /^(?:migration|migrating|upgrade|upgrading|how to (?:migrate|upgrade))(?: (?:guide|notes?|steps|path|instructions))?$/

/** Matched against the first sentence, normalised. `No longer reads …` and `None of the flags …` are not here. */
const DENIALS = [
  /^(?:no|none|nope|nil|nothing|n a|na|false|not applicable|not really|无|否|なし)(?: (?:expected|known|intended|anticipated|identified|here|at all|so far|afaik|(?:that )?i (?:know|am|m|can)\b.*|(?:in|for|from) this \w+|as|because|since|this|it|only|just|all)\b.*)?$/,
  /\b(?:no|not|non|none|nothing|zero|without|(?:is|are|does|do|should|wo)n t)(?: (?:a|an|any|be|is|are|known|api|public|user|facing|introduce|contain|include|cause|really|considered|expected|of|the|these|changes)){0,5} (?:breaking(?:$| (?:changes?|api|for|in|as|since|because|but)\b)|breaks? (?:any|existing|compat|backward))/,
  /^(?:\w+ ){0,4}(?<!not |longer |t )(?:backwards? compatible|purely additive|additive only)\b/,
  /^(?:there (?:are|is|should be) none|(?:should be|hopefully|probably|i (?:believe|think)) (?:none|not?)|i don t (?:think|believe) so|not (?:that i|as far as)\b.*|no (?:public |api |user facing |behaviou?r(?:al)? )*changes?\b.*)$/,
]

/** Null if nothing says that the change breaks anything. */
export function findBreakage(signals: Signals): Breakage | null {
  const { description, messages, change } = signals
  // The title is in the entry already, and is no guidance.
  const told = messages
    .filter(mayTell)
    .map((text) => (text.startsWith(change.title) ? text.replace(/.*/, '') : text))
  const texts = [description, ...told.map(readDescription)]
  const passages = texts.flatMap((blocks) => findSections(blocks, BREAKING)).filter(affirms)
  const reason = markedBy(signals) ?? (passages.length > 0 ? "its author's breaking-change note" : null)
  return reason === null ? null : { reason, migration: migrationText(passages, description) }
}

const mayTell = (message: string): boolean => /breaking|incompatible/i.test(message)

function markedBy({ configured, labels, boxes, title, messages }: Signals): string | null {
  const label = [...configured, ...labels].find(({ meaning }) => meaning === 'breaking')
  if (label) return label.name
  if (boxes.some(({ meaning }) => meaning === 'breaking')) return 'a ticked box'
  if (title.breaking) return 'its title'
  const subjects = messages.map((message) => message.split('\n', 1).join(''))
  return subjects.some((subject) => /[!！] ?[:：(]/.test(subject) && parseTitle(subject).breaking)
    ? "a commit's title"
    : null
}

function affirms({ markdown, ticked }: DescriptionSection): boolean {
  const answers = ticked.map(normalise)
  if (answers.some((answer) => /^yes\b/.test(answer))) return true
  if (answers.some((answer) => /^no\b/.test(answer) || denies(answer))) return false
  return markdown !== '' && !denies(markdown)
}

function denies(markdown: string): boolean {
  const [sentence = ''] = markdown.slice(0, 300).split(/[.,;!:(\n—–]| - /, 1)
  const words = normalise(sentence)
  const excepts = /^.{0,80}\b(?:except|other than|apart from)\b/i.test(markdown)
  return !excepts && DENIALS.some((pattern) => pattern.test(words))
}

function migrationText(
  passages: readonly DescriptionSection[],
  description: readonly DescriptionBlock[],
): string | null {
  const guides = findSections(description, MIGRATION).filter(({ markdown }) => !denies(markdown))
  const texts = [...passages, ...guides].map(({ markdown }) =>
    markdown.replace(/^yes(?:[.,:!\n]| [-–—]|$)\s*/i, ''),
  )
  // A squashed message repeats the description, wrapped anew; a guide may stand inside the section before it.
  const kept: string[] = []
  for (const text of unique(texts).slice(0, 20))
    if (text !== '' && !kept.some((other) => normalise(other).includes(normalise(text)))) kept.push(text)
  return kept.length > 0 ? kept.join('\n\n') : null
}
