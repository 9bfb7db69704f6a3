import { MAX_SCANNED_LENGTH } from '../model/change.ts'
import { toLf } from '../text/decode.ts'

/** A shorter line is seldom wrapped. */
const SHORTEST_WRAPPED_LINE = 40
const USUAL_MARGIN = 72
const MOST_SUBJECT_LINES = 3
const ENDS_SUBJECT = /^Merge |(?:[.!?:]|\(#\d+\))$/
/** Such a line can only be the middle of a sentence, so the next one may start with a capital. */
const BREAKS_OFF = /(?:,|\b(?:an?|and|as|at|by|for|from|in|of|on|or|the|to|when|with))$/
/** A line that starts so carries a sentence on, however short the line before it is. */
const CARRIES_ON = /^(?:when|while|if|unless|that|which|and|or|with|without|from|for|of|in|on|to) /
/** A small letter, a number, a quotation or a name from the code. */
const STARTS_NO_SENTENCE = /^(?:[\p{Ll}\d"'`(]|[A-Z]\w{0,60}[.#][a-z])/u
/** A list item, a trailer, a second `fix:` line, a reference or an address. */
const STARTS_SOMETHING_NEW =
  /^(?:[-*+] |\d+[.)] |[\w-]+(?:\([^)]*\))?!?:[ /]|\(cherry picked|(?:close[sd]?|fix(?:e[sd])?|resolve[sd]?|refs?|see) #?\d|$)/i

const SENTENCE_END = /(?<!\b(?:e\.g|i\.e|etc|vs))[.!?](?=\s+\p{Lu}|$)/u

/** A subject that was wrapped is read whole. If a paragraph stands in its place, the sentence that it starts is. */
export function splitMessage(message: string): { subject: string; body: string } {
  const lines = toLf(message.slice(0, MAX_SCANNED_LENGTH)).trim().split('\n')
  const first = lines.slice(0, MOST_SUBJECT_LINES + 1).map((line) => line.trim())
  const end = first.findIndex((line, at) => !isContinuedBy(line, first[at + 1] ?? '', at > 0)) + 1
  const wrapped = first.slice(0, end).join('\n')
  const isWhole =
    end <= MOST_SUBJECT_LINES && (ENDS_SUBJECT.test(wrapped) || STARTS_SOMETHING_NEW.test(first[end] ?? ''))
  const sentenceEnd = isWhole || end === 1 ? 0 : wrapped.search(SENTENCE_END) + 1
  const length = sentenceEnd || (end > MOST_SUBJECT_LINES ? wrapped.indexOf('\n') : wrapped.length)
  return {
    subject: wrapped.slice(0, length).replaceAll('\n', ' '),
    body: [wrapped.slice(length), ...lines.slice(end)].join('\n').trim(),
  }
}

function isContinuedBy(line: string, next: string, isWrapped: boolean): boolean {
  const breaksOff = BREAKS_OFF.test(line)
  const isFull = line.length >= SHORTEST_WRAPPED_LINE || (isWrapped && breaksOff) || CARRIES_ON.test(next)
  if (isFull && /\([^()]*$/.test(line) && /^[^()]*\)/.test(next)) return true
  if (!isFull || ENDS_SUBJECT.test(line) || STARTS_SOMETHING_NEW.test(next)) return false
  const [nextWord = ''] = next.split(' ', 1)
  const isAtMargin = line.length <= USUAL_MARGIN && `${line} ${nextWord}`.length > USUAL_MARGIN
  // The capital may then belong to a name, such as the second half of a person's.
  const mayGoOnWithName = isAtMargin && (isWrapped || / \p{Lu}\p{Ll}+$/u.test(line))
  return breaksOff || mayGoOnWithName || STARTS_NO_SENTENCE.test(next)
}
