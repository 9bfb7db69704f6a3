import { BOLD_LEVEL, type DescriptionBlock } from './description.ts'
import { normalise } from './meaning.ts'

/** What follows a heading such as `## Breaking changes`, or a lead-in such as `BREAKING CHANGE:`. */
export interface DescriptionSection {
  /** As written, without the template's instructions and boxes. Empty if the author wrote nothing. */
  markdown: string
  /** The text of each box that is ticked in it. */
  ticked: string[]
}

export const BOX = /^\s{0,8}(?:[-*+]|\d{1,2}\.) {1,3}\[ ?([xX✓✔]?) ?\] {0,3}(.*)/
const LEAD_IN =
  /^(?:[-*] )?[^\p{L}\d`"'#|[]{0,8}(\p{L}[\p{L} /()-]{3,70}?)(?:\*\*|__)?[:：?](?:\*\*|__|:){0,2}(.*)/u

/** `**Before:**` and `### After` belong to the passage that they stand in. */
const EXAMPLE = /^[#*_ -]{0,9}(?:before|after|old|new)(?:[*_:]|$)/i

/** Trailers, closing keywords, rules, and the next commit of a squashed message. */
const END =
  /^(?:[\w-]{1,30}-(?:by|id|to|on): |(?:refs?|see-also|pr-url): |(?:clos|fix|resolv)e?[sd]?:? (?:[\w./-]{0,80}#\d|https:)|\(cherry picked |commit [\da-f]{40}$|[-_*]{3,}\s{0,9}$|(?:\* )?(?:feat|fix|chore|docs|tests?|refactor|perf|ci|build|style)(?:\([^)]{0,40}\))?!?: |🤖 )/iu

const INSTRUCTIONS = [
  /^(?:please |briefly )?(?:describe|list|explain|mention|note|document|detail|outline|specify|indicate|provide|write|enter|include|state|summari[sz]e)\b.{0,80}\b(?:any|here|below|breaking|release notes?|changelog|impact|migration|users?' perspective)\b/i,
  /^if (?:yes|so|any|applicable|there|this|your? (?:pr|change|answered|checked)|it|the answer|no\b|not\b).{0,160}\b(?:describe|list|explain|mention|document|detail|provide|write|enter|fill|delete|leave|remove this)\b/i,
  /^(?:does|do|is|are|will|would|what|which|how|any)\b.{0,200}\?(?: ?\(.{0,80}\))?$/i,
  /^(?:delete|remove) (?:this section|if not)|^(?:add|put|insert|your)\b.{0,60}\bhere\.?$/i,
  /^(?:\[[^\]]*\]|<[^>]*>|\{.*\}|\(.*\)|tbd|todo|yes ?(?:\/|or|\|) ?no|y\/n)\.?$/i,
]

/** The passages whose heading or lead-in, once normalised, matches `name`. */
export function findSections(blocks: readonly DescriptionBlock[], name: RegExp): DescriptionSection[] {
  const passages: DescriptionSection[] = []
  for (let at = 0; at < blocks.length; at++) {
    const opening = openingOf(blocks[at], name)
    if (!opening) continue
    const inside: DescriptionBlock[] = [{ kind: 'prose', source: opening.rest }]
    for (let next = blocks[at + 1]; next && !ends(next, opening, name); next = blocks[++at + 1]) {
      if (opening.level === BOLD_LEVEL && startsNextCommit(blocks, at + 1, inside)) break
      inside.push(next)
    }
    passages.push(toSection(inside))
  }
  return passages
}

/** A line that a template left for the author to replace. */
export function isInstruction(line: string): boolean {
  const bare = line.replace(/^[\s>*_+-]{1,9}|[\s*_]{1,9}$/g, '')
  return INSTRUCTIONS.some((pattern) => pattern.test(bare))
}

interface Opening {
  level: number
  /** The bullet and bold that it starts with. The next lead-in that starts so is the template's next question. */
  marks: string
  rest: string
}

function openingOf(block: DescriptionBlock | undefined, name: RegExp): Opening | null {
  if (block?.kind === 'heading') {
    const rest = name.test(normalise(block.text)) ? '' : afterLeadIn(block.text, name)
    return rest === null ? null : { level: block.level, marks: '', rest }
  }
  if (block?.kind !== 'prose') return null
  // A line in capitals needs no colon.
  const rest = afterLeadIn(block.source.replace(/^[A-Z][A-Z -]{3,30}$/, '$&:'), name)
  const [marks = ''] = /^(?:[-*] )?(?:\*\*|__)?/.exec(block.source) ?? []
  return rest === null ? null : { level: BOLD_LEVEL, marks, rest }
}

function afterLeadIn(line: string, name: RegExp): string | null {
  const [, words, rest = ''] = LEAD_IN.exec(line) ?? []
  return words && name.test(normalise(words)) ? rest.trim() : null
}

function ends(block: DescriptionBlock, { level, marks }: Opening, name: RegExp): boolean {
  if (block.kind === 'code' || block.kind === 'aside' || EXAMPLE.test(block.source)) return false
  if (block.kind === 'heading') return block.level <= level
  const nextQuestion = marks !== '' && block.source.startsWith(marks) && LEAD_IN.test(block.source)
  return nextQuestion || END.test(block.source) || openingOf(block, name) !== null
}

/** A squashed message gives each commit's subject as a paragraph that starts with `* `. A list has a lead-in or more items. */
function startsNextCommit(
  blocks: readonly DescriptionBlock[],
  at: number,
  inside: DescriptionBlock[],
): boolean {
  const line = (index: number): string => blocks[index]?.source.trimEnd() ?? ''
  if (!line(at).startsWith('* ') || line(at - 1) !== '' || /^\s*\* /.test(line(at + 1))) return false
  const above = inside.findLast(({ source }) => source.trim() !== '')?.source.trimEnd()
  const continuesLooseList = above?.startsWith('* ') === true && line(at - 3) === ''
  return above !== undefined && !above.endsWith(':') && !continuesLooseList
}

function toSection(blocks: readonly DescriptionBlock[]): DescriptionSection {
  const boxes = blocks.map((block) => (block.kind === 'prose' ? BOX.exec(block.source) : null))
  const kept = blocks.filter(
    (block, at) => !boxes[at] && !(block.kind !== 'code' && isInstruction(block.source)),
  )
  const said = kept.some((block) =>
    block.kind === 'code'
      ? block.content.trim() !== ''
      : block.kind === 'prose' && /[\p{L}\d]/u.test(block.source),
  )
  return {
    markdown: said
      ? kept
          .map((block) => block.source)
          .join('\n')
          .trim()
      : '',
    ticked: boxes.flatMap((box) => (box?.[1] ? (box[2] ?? []) : [])),
  }
}
