import type { Block } from './description.ts'
import { normalise } from './meaning.ts'

/** What follows a heading such as `## Breaking changes`, or a lead-in such as `BREAKING CHANGE:`. */
export interface Passage {
  /** As written, without the template's instructions and boxes. Empty if the author wrote nothing. */
  markdown: string
  /** The text of each box that is ticked in it. */
  ticked: string[]
}

export const BOX = /^\s{0,8}(?:[-*+]|\d{1,2}\.) {1,3}\[ ?([xX✓✔]?) ?\] {0,3}(.*)/
const LEAD_IN =
  /^(?:[-*] )?[^\p{L}\d`"'#]{0,8}(\p{L}[\p{L} /()-]{3,70}?)(?:\*\*|__)?[:：?](?:\*\*|__|:){0,2}(.*)/u

/** Trailers, closing keywords, rules, and the next commit of a squashed message. */
const END =
  /^(?:[\w-]{1,30}-(?:by|id|to|on): |(?:refs?|see-also|pr-url): |(?:clos|fix|resolv)e?[sd]?:? (?:[\w./-]{0,80}#\d|https:)|\(cherry picked |[-_*]{3,}\s{0,9}$|\* (?:feat|fix|chore|docs|tests?|refactor|perf|ci|build|style)(?:\([^)]{0,40}\))?!?: |🤖 )/iu

const INSTRUCTIONS = [
  /^(?:please |briefly )?(?:describe|list|explain|mention|note|document|detail|outline|specify|indicate|provide|write|enter|include|state|summari[sz]e)\b.{0,80}\b(?:any|here|below|breaking|release notes?|changelog|impact|migration|users?' perspective)\b/i,
  /^if (?:yes|so|any|applicable|there|this|your? (?:pr|change|answered|checked)|it|the answer|no\b|not\b).{0,160}\b(?:describe|list|explain|mention|document|detail|provide|write|enter|fill|delete|leave|remove this)\b/i,
  /^(?:does|do|is|are|will|would|what|which|how|any)\b.{0,200}\?(?: ?\(.{0,80}\))?$/i,
  /^(?:delete|remove) (?:this section|if not)|^(?:add|put|insert|your)\b.{0,60}\bhere\.?$/i,
  /^(?:\[[^\]]*\]|<[^>]*>|\{.*\}|\(.*\)|tbd|todo|yes ?(?:\/|or|\|) ?no|y\/n)\.?$/i,
]

/** The passages whose heading or lead-in, once normalised, matches `name`. */
export function findPassages(blocks: readonly Block[], name: RegExp): Passage[] {
  const passages: Passage[] = []
  for (let at = 0; at < blocks.length; at++) {
    const opening = openingOf(blocks[at], name)
    if (!opening) continue
    const inside: Block[] = [{ kind: 'prose', source: opening.rest }]
    for (let next = blocks[at + 1]; next && !ends(next, opening.level, name); next = blocks[++at + 1])
      inside.push(next)
    passages.push(toPassage(inside))
  }
  return passages
}

/** A line that a template left for the author to replace. */
export function isInstruction(line: string): boolean {
  const bare = line.replace(/^[\s>*_+-]{1,9}|[\s*_]{1,9}$/g, '')
  return INSTRUCTIONS.some((pattern) => pattern.test(bare))
}

function openingOf(block: Block | undefined, name: RegExp): { level: number; rest: string } | null {
  if (block?.kind !== 'heading' && block?.kind !== 'prose') return null
  const level = block.kind === 'heading' ? block.level : 7
  if (block.kind === 'heading' && name.test(normalise(block.text))) return { level, rest: '' }
  const [, words, rest = ''] = LEAD_IN.exec(block.kind === 'heading' ? block.text : block.source) ?? []
  return words && name.test(normalise(words)) ? { level, rest: rest.trim() } : null
}

function ends(block: Block, level: number, name: RegExp): boolean {
  // `**Before:**` and `**After:**` belong to the passage that they stand in.
  if (block.kind === 'heading')
    return block.level <= level && !/^(?:before|after|old|new)\W{0,3}$/i.test(block.text)
  return block.kind === 'prose' && (END.test(block.source) || openingOf(block, name) !== null)
}

function toPassage(blocks: readonly Block[]): Passage {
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
