import { normalise } from '../classify/meaning.ts'
import { ADVISORY } from '../classify/security.ts'
import { CATEGORIES, type Category } from '../model/category.ts'
import { isGuess, isListed, type ClassifiedChange, type ExtraNote } from '../model/change.ts'
import { uniqueBy } from '../text/collections.ts'
import { closestTo, wordSet } from './closest.ts'
import { readMessageNotes, skipMarkOf, withoutSkipMark } from './message-notes.ts'
import type { Note, NotesByChange } from './note.ts'
import { withoutCredit } from './without-credit.ts'

/** The first word of a note that has no type often tells it. */
const OPENINGS: [Category, RegExp][] = [
  ['fix', /^fix(?:e[sd])?\b/i],
  ['feature', /^(?:add(?:s|ed)?|introduce[sd]?|new)\b/i],
  ['deprecation', /^deprecate[sd]?\b/i],
]

/**
 * Gives each change the words, category and breaking mark of the notes that came with it. Notes in files come before
 * those in messages. Changes that have the same note share its entry.
 */
export function applyNotes(changes: readonly ClassifiedChange[], inFiles: NotesByChange): ClassifiedChange[] {
  const hosts = new Map<string, string>()
  const sharingKey = ({ markdown, file }: Note): string => (file ? markdown : '')
  return changes.map((change) => {
    if (!isListed(change)) return change
    const inMessages = readMessageNotes(change).map((note) => ({
      ...note,
      markdown: withoutCredit(note.markdown, [change]),
    }))
    const notes = combine(inFiles.get(change.id) ?? [], inMessages)
    const mark = skipMarkOf(change)
    if (notes.length === 0) {
      if (mark === null) return change
      return change.breaking
        ? { ...change, note: withoutSkipMark(change.note) }
        : { ...change, leftOut: mark }
    }

    const own = notes.filter((note) => !hosts.has(sharingKey(note)))
    for (const words of own.map(sharingKey).filter(Boolean)) hosts.set(words, change.id)
    if (own.length > 0) return withNotes(change, own)
    const [host = null] = notes.flatMap((note) => hosts.get(sharingKey(note)) ?? [])
    return { ...withNotes(change, notes.slice(0, 1)), joins: host }
  })
}

const hasWords = ({ markdown }: Note): boolean => markdown !== ''

/** A weaker source gives no words, but it can still mark the change as breaking. */
function combine(inFiles: readonly Note[], inMessages: Note[]): Note[] {
  const sources = [inFiles, inMessages]
  const best = sources.find((notes) => notes.some(hasWords)) ?? sources.flat()
  const [first, ...others] = uniqueBy(best, ({ markdown }) => normalise(markdown))
  if (!first) return []
  const isUnmarked = !first.breaking && !others.some(({ breaking }) => breaking)
  return [
    { ...first, breaking: first.breaking || (isUnmarked && sources.flat().some(({ breaking }) => breaking)) },
    ...others,
  ]
}

function withNotes(change: ClassifiedChange, notes: readonly Note[]): ClassifiedChange {
  const worded = notes.filter(hasWords)
  const rank = ({ breaking, category }: Pick<ExtraNote, 'breaking' | 'category'>): number =>
    CATEGORIES.indexOf(category) - (breaking ? CATEGORIES.length : 0)
  const [first, ...others] = (worded.length > 0 ? worded : notes)
    .map((note, at) => {
      const stated = change.evidence === 'config' ? null : categoryOf(note, change)
      const scope = note.scope ?? change.scope
      const entry: ExtraNote = {
        key: `${note.file?.path ?? 'message'}:${at}`,
        note: withoutScope(note.markdown, scope),
        category: stated ?? change.category,
        breaking: note.breaking,
        migration: note.migration ?? null,
        scope,
      }
      return { note, entry, isStated: stated !== null }
    })
    .sort((a, b) => rank(a.entry) - rank(b.entry))
    .slice(0, worded.length > 0 ? undefined : 1)
  if (!first) return change

  const { note, entry } = first
  const breaking = change.breaking || notes.some((each) => each.breaking)
  // No note hides that a change fixes a vulnerability.
  const staysSecurity = change.category === 'security' && entry.category !== 'security'
  const isStated = first.isStated && !staysSecurity
  const reason = isStated ? `the note in ${note.source}` : `${change.reason}; the note in ${note.source}`
  return {
    ...change,
    ...(isStated && { category: entry.category, evidence: 'note', unsure: false }),
    ...(hasWords(note) && {
      note: entry.note,
      noteSource: note.file ? 'changelog' : 'author',
      scope: entry.scope,
    }),
    ...(note.file && { noteFile: note.file }),
    ...(others.length > 0 && { moreNotes: others.map((other) => other.entry) }),
    breaking,
    migration: entry.migration ?? (repeatsNote(change, note) ? null : change.migration),
    reason: entry.breaking
      ? `${reason}, which marks it as breaking`
      : breaking && isStated
        ? `${reason}; otherwise ${change.reason}`
        : reason,
  }
}

/** A squashed commit named `breaking: …` reads as migration text, and only says the note or the title again. */
function repeatsNote({ migration, title }: ClassifiedChange, { markdown, breaking }: Note): boolean {
  const said = [markdown, title].map((text): [string, Set<string>] => [text, wordSet(text)])
  return breaking && markdown !== '' && closestTo(wordSet(migration ?? ''), said) !== undefined
}

/** The entry shows the scope before the words. */
function withoutScope(markdown: string, scope: string | null): string {
  const [lead = '', name = ''] = /^([^:\]\n]{1,60})(?::|\]:?)(?:\*\*)? /.exec(markdown) ?? []
  return scope !== null && normalise(name) === normalise(scope) ? markdown.slice(lead.length) : markdown
}

/** Null if the note leaves the category to the other evidence. */
function categoryOf(note: Note, change: ClassifiedChange): Category | null {
  const category = note.category ?? suggestedBy(note, change)
  return category === 'fix' && note.markdown.match(ADVISORY) ? 'security' : category
}

function suggestedBy({ suggests, markdown }: Note, change: ClassifiedChange): Category | null {
  const isBuried = change.category === 'chore' || (change.category === 'docs' && change.evidence === 'words')
  const isOpen = isBuried || (isGuess(change) && ['feature', 'fix'].includes(change.category))
  if (!isOpen || markdown === '') return null
  const opening = OPENINGS.find(([, pattern]) => pattern.test(markdown))?.[0]
  // Whoever writes a note means users to read it, so it is no chore unless its type says so.
  return suggests ?? opening ?? (change.category === 'chore' ? 'feature' : null)
}
