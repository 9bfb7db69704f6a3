// Words count only as a statement of fact. A plan, an option, a doubt or a denial says nothing about what a change is.
import { stripQuotedText } from '../markdown/quoted-text.ts'

const HEADING = /^ {0,3}#{1,6} /
const LEAD_IN = /^(?:\*\*[^*]{1,100}\*\*|.{1,200}:[*_]{0,2}) *$/
const LIST_LINE = /^(?:\s|[-*+] |\d{1,3}[.)] |$)/
const INTRODUCES_PLANS =
  /\b(?:alternativ\w*|options?|consider\w*|rejected|to[- ]?dos?|next steps?|follow[- ]?ups?(?=\W*$)|future|later|rollback|plans?|ideas?|possib\w*|choices?|approach\w*|ways|either|could|might|should|if|after (?:the )?merg\w*)\b/i
const NOT_DONE = /^\s*[-*+] \[ \].*|~~[^~]{1,300}~~/g
const DOUBT_BEFORE =
  /\b(?:if|unless|whether|maybe|might|may|could|would|should|will|must|to[- ]?do|needs?|plan|consider\w*|options?|alternativ\w*|instead of|rather than|either|later|next steps?|please|let's|similar|unlike|like|probably|possibl[ey]|perhaps|likely|thought|suspect\w*|tried)\b/i
const DENIAL_BEFORE = /(?:\b(?:no|not|never|nor|without)|n['’]t)\b[^,;(]*$/i
const DOUBT_AFTER =
  /^(?: (?:to|into|onto|on) \S+)?,? \(?(?:if|unless|once|when|after(?:wards)?|later|next|too|as well|first|or|instead|separately|some ?day|would|could|should|might|may|will|is|was|needs?|did|does|rejected)\b|^[^.!\n]{0,200}\?/i
const LONGEST_SENTENCE = 300

/** What the author wrote, without unticked boxes, struck words, and what stands under "Options:" or "TODO". */
export function statedText(text: string): string {
  let plansUnder: 'heading' | 'lead-in' | null = null
  const lines = stripQuotedText(text)
    .split('\n')
    .map((line) => {
      const isHeading = HEADING.test(line)
      if (isHeading || (plansUnder === 'lead-in' && !LIST_LINE.test(line))) plansUnder = null
      if (plansUnder !== null) return ''
      if ((isHeading || LEAD_IN.test(line)) && INTRODUCES_PLANS.test(line))
        plansUnder = isHeading ? 'heading' : 'lead-in'
      return line.replace(NOT_DONE, '')
    })
  return lines.join('\n')
}

/** The matches whose sentence states them as a fact. The first group of `pattern` is what they refer to. */
export function statements(text: string, pattern: RegExp): RegExpExecArray[] {
  // `matchAll` copies its pattern, which takes longer than a search that finds nothing.
  if (text.search(pattern) < 0) return []
  return [...text.matchAll(pattern)].filter((match) => {
    const reference = match[1] ?? ''
    const at = match.index + match[0].lastIndexOf(reference)
    const before =
      text
        .slice(Math.max(0, at - LONGEST_SENTENCE), at)
        .split(/[.!?] |\n/)
        .at(-1) ?? ''
    const after = text.slice(at + reference.length, at + reference.length + LONGEST_SENTENCE)
    return !DOUBT_BEFORE.test(before) && !DENIAL_BEFORE.test(before) && !DOUBT_AFTER.test(after)
  })
}
