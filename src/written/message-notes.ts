import { readDescription } from '../classify/description.ts'
import { isInstruction } from '../classify/description-sections.ts'
import { meaningOf, normalise } from '../classify/meaning.ts'
import { parseTitle } from '../classify/title.ts'
import { stripQuotedText } from '../markdown/quoted-text.ts'
import type { Change } from '../model/change.ts'
import type { Note } from './note.ts'
import { kindOfType, NO_KIND, readNote } from './read-note.ts'

/** `Changelog: fixed`, `Changelog: Some words` and `Changelog-Fixed: Some words`. */
interface Trailer {
  type: string
  value: string
}

const MAY_TELL = /change[ _-]?log|release[ _-]?notes?|\bnews\b|user.facing/i
const TRAILER = /^change-?log(?:-([a-z]{3,20}))?(?::[ \t]*(.*))?$/i
const ANY_TRAILER = /^(?:[\w-]{1,40}: |(?:clos|fix|resolv)e?[sd]? \S*\d$|\(cherry picked )/i
const SKIP = /^(?:skip(?:ped)?|none|no|ignored?|omit|exclude|hid(?:e|den)|false|n a|not needed|no entry)$/
/** Says where the notes are, or that there are some. */
const NO_WORDS = /^(?:\S*$|(?:see|updated?|https?)\b|\[[^\]]*\]\(\S*\)$)/i
const MARK = /\[[^[\]]{4,40}\]|\([^()]{4,40}\)|#[a-z_-]{4,40}/gi
const BREAKING_FOOTER = /^BREAKING[ -]CHANGE: */
const FOOTER = /^(?:[\w]+(?:-\w+)+|refs?): /i

/** The notes in a change's description and commit messages: release-please's override block, else its trailers. */
export function readMessageNotes(change: Change): Note[] {
  const overrides = readOverrides(change.body)
  if (overrides.length > 0) return overrides
  return [change.body, ...change.messages.map(bodyOf)].flatMap(trailersIn).flatMap(({ type, value }) => {
    const source = 'its Changelog trailer'
    if (isSkip({ type, value })) return []
    const kind = type || /^\S+(?: changes?)?$/.test(value) ? kindOfType(type || normalise(value)) : null
    if (kind && type === '') return { ...kind, markdown: '', source }
    // A bot links to the changelog of what it updates.
    const hasWords = !NO_WORDS.test(value) && !isInstruction(value) && change.authors[0]?.bot !== true
    return hasWords && (kind || type === '') ? readNote(value, kind ?? NO_KIND, source) : []
  })
}

/** Why the author's mark leaves a change out, if it does. The mark of one commit does not speak for the others. */
export function skipMarkOf({ title, body, messages, pr }: Change): string | null {
  const isLanding = (message: string): boolean =>
    message.startsWith('Merge ') || subjectOf(message).endsWith(`(#${pr ?? ''})`)
  const wholes = [`${title}\n\n${body}`, ...messages.filter(isLanding)]
  const squashed = wholes.map(squashedMessages)
  const own = messages.filter((message) => !isLanding(message))
  const groups = [...wholes.map((whole, at) => squashed[at] ?? [whole]), own, [title]]
  const marks = groups
    .map((group) => group.map(markIn))
    .find((found) => found.length > 0 && found.every(Boolean))
  return marks?.[0] ? `it is marked "${marks[0]}"` : null
}

export const withoutSkipMark = (text: string): string =>
  text.replace(MARK, (mark) => (meaningOf(mark) === 'skip' ? '' : mark)).trim()

const subjectOf = (message: string): string => message.split('\n', 1).join('')
const bodyOf = (message: string): string => message.slice(subjectOf(message).length)

/** The messages that a squashed one lists, if it lists several. */
function squashedMessages(message: string): string[] | null {
  const [before = '', ...listed] = bodyOf(message).split(/\n\n\* /)
  return before.trim() === '' && listed.length > 1 ? listed : null
}

function markIn(message: string): string | null {
  if (!MAY_TELL.test(message)) return null
  // In the middle of a sentence, a mark is only talked about.
  const [, start = '', end = ''] =
    /^((?:\[[^[\]]{1,40}\] ?){0,4}).*?((?: ?(?:\[[^[\]]{1,40}\]|#[\w-]{1,40}|\([^()]{1,40}\))){0,4})$/.exec(
      subjectOf(message).slice(0, 300),
    ) ?? []
  const lines = stripQuotedText(bodyOf(message))
    .split('\n')
    .map((line) => line.slice(line.lastIndexOf('. ') + 1))
    .filter((end) => end.replace(MARK, '').trim() === '')
  const mark = [start, end, ...lines]
    .flatMap((text) => text.match(MARK) ?? [])
    .find((each) => meaningOf(each) === 'skip')
  const trailer = trailersIn(bodyOf(message)).find(isSkip)
  return mark ?? (trailer ? `Changelog: ${trailer.type || trailer.value}` : null)
}

const isSkip = ({ type, value }: Trailer): boolean => SKIP.test(normalise(type || value.replace(/\(.*/, '')))

function trailersIn(body: string): Trailer[] {
  if (!/^change-?log[:-]/im.test(body)) return []
  const trailers: Trailer[] = []
  let open: Trailer | null = null
  let previous = ''
  for (const line of stripQuotedText(body).split('\n')) {
    const match = TRAILER.exec(line.trimEnd())
    // A wrapped sentence may happen to put the word first.
    const standsApart =
      previous.trim() === '' || open !== null || ANY_TRAILER.test(previous) || /^C/.test(line)
    if (match && standsApart) trailers.push((open = { type: match[1] ?? '', value: match[2] ?? '' }))
    else if (open?.value.includes(' ') && line.trim() !== '' && !ANY_TRAILER.test(line))
      open.value += ` ${line.trim()}`
    else open = null
    previous = line
  }
  return trailers
}

/** Each line of the block that starts like a conventional commit is a note. */
function readOverrides(body: string): Note[] {
  if (!body.includes('BEGIN_COMMIT_OVERRIDE')) return []
  const lines = readDescription(body).flatMap(({ kind, source }) =>
    kind === 'aside' ? [] : source.split('\n'),
  )
  const [begin = -1, end = -1] = ['BEGIN', 'END'].map((word) =>
    lines.findIndex((line) => line.trim() === `${word}_COMMIT_OVERRIDE`),
  )
  if (begin < 0) return []

  const notes: Note[] = []
  let broken: Note | undefined
  for (const line of lines.slice(begin + 1, Math.max(end, 0)).map((each) => each.trim())) {
    const last = notes.at(-1)
    if (last && BREAKING_FOOTER.test(line)) {
      broken = Object.assign(last, { breaking: true, migration: line.replace(BREAKING_FOOTER, '') })
    } else if (
      /^[a-z]+(?:\([^()]*\))?!?: /.test(line) ? parseTitle(line).prefix : !last && /^\p{L}/u.test(line)
    ) {
      notes.push(readNote(line, NO_KIND, 'its commit override'))
      broken = undefined
    } else if (broken && line !== '' && !FOOTER.test(line))
      broken.migration = `${broken.migration ?? ''}\n${line}`
    else broken = undefined
  }
  return notes
}
