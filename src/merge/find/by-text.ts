import { groupBy } from '../../text/collections.ts'
import type { Block } from '../blocks.ts'
import { citations } from '../citations.ts'
import { fingerprintOfLines, hash, readFingerprint, wordingLines } from '../fingerprint.ts'
import { similarity, wordsOf } from './similarity.ts'
import { idOf, isOpening, kindOf, parentOf, TOP } from '../pieces.ts'
import { claim, groupsOf, isFree, missing, type Findings, type Trace } from './traces.ts'

export interface Search {
  blocks: Block[]
  /** False for the text around our markers, which is never ours to change. */
  inside: boolean
  /** The kinds of block that an entry can be, which a template decides. */
  entryKinds: Block['kind'][]
  repositoryUrl: string
}

/** Comparing every pair is quadratic, so past this many only references and positions are used. */
const MOST_COMPARISONS = 250_000

/** Finds what reads as we last left it, or as we would write it today. */
export function findByFingerprint(findings: Findings, { blocks, inside }: Search): void {
  const sought = findings.traces
    .filter((trace) => !findings.finds.has(trace) && (inside || !isOpening(trace)))
    .flatMap((trace) =>
      [...new Set([trace.print, trace.piece?.print])].flatMap((print) => (print ? [{ trace, print }] : [])),
    )
  const byPrint = groupBy(sought.toReversed(), ({ print }) => print)
  const byFirstLine = groupBy([...byPrint.keys()].map(readFingerprint), ({ firstLine }) => firstLine)
  const lengths = new Map(
    [...byFirstLine].map(([line, prints]) => [
      line,
      [...new Set(prints.map(({ lineCount }) => lineCount))].sort((a, b) => b - a),
    ]),
  )
  const lines = blocks.map(({ text }) => wordingLines(text))
  let section = TOP
  blocks.forEach((block, at) => {
    if (findings.holders.has(block)) return
    for (const length of lengths.get(hash(lines[at]?.[0] ?? '')) ?? []) {
      const run = runOfLength(lines, at, length)
      const print = fingerprintOfLines(run.flat())
      // Each section may have a label of the same text.
      const trace = byPrint
        .get(print)
        ?.findLast(
          ({ trace }) =>
            !findings.finds.has(trace) && (kindOf(trace) !== 'label' || parentOf(idOf(trace)) === section),
        )?.trace
      if (!trace) continue
      const isOurs = trace.fate !== 'reworded' || print === trace.piece?.print
      claim(findings, trace, blocks.slice(at, at + run.length), inside && isOurs)
      if (kindOf(trace) === 'section') section = idOf(trace)
      return
    }
  })
}

function runOfLength(lines: string[][], start: number, length: number): string[][] {
  let end = start
  for (let count = 0; count < length && end < lines.length; end += 1) count += lines[end]?.length ?? 0
  return lines.slice(start, end)
}

/** Finds what was changed only below its first line, as when a picture is put under an entry. */
export function findByFirstLine(findings: Findings, { blocks }: Search): void {
  const sought = missing(findings).filter((trace) => trace.fate !== 'deleted' && kindOf(trace) !== 'label')
  const byFirstLine = groupBy(sought.toReversed(), ({ print }) => readFingerprint(print).firstLine)
  for (const block of blocks.filter((block) => isFree(findings, block))) {
    const [line = ''] = wordingLines(block.text)
    const trace = wordsOf(line).length > 0 ? byFirstLine.get(hash(line))?.pop() : undefined
    if (trace) claim(findings, trace, [block])
  }
}

/** Finds an edited passage that stands between two comments, as a translation does. Its list items are no entries. */
export function findEnclosed(findings: Findings, { blocks }: Search): void {
  for (const trace of missing(findings).filter((trace) => kindOf(trace) === 'passage')) {
    const lines = wordingLines(trace.piece?.markdown ?? '')
    if (!lines.at(-1)?.startsWith('<!-- /')) continue
    const from = blocks.findIndex(({ text }) => text.trim() === lines[0])
    const to = blocks.findIndex(({ text }) => text.trim() === lines.at(-1))
    const enclosed = from < 0 ? [] : blocks.slice(from, to + 1)
    if (enclosed.length > 0 && enclosed.every((block) => isFree(findings, block)))
      claim(findings, trace, enclosed)
  }
}

/** Finds entries by the changes they cite. A mention in passing is enough only for an entry that we know was there. */
export function findByReference(findings: Findings, search: Search, inPassing: boolean): void {
  const sought = missing(findings).filter(
    (trace) =>
      kindOf(trace) === 'entry' && (!inPassing || trace.fate === 'ours' || trace.fate === 'reworded'),
  )
  if (sought.length === 0) return
  const mayHoldEntry = (block: Block): boolean => {
    const holder = findings.holders.get(block)
    if (!search.entryKinds.includes(block.kind)) return false
    return !holder || (kindOf(holder) === 'entry' && !findings.finds.get(holder)?.untouched)
  }
  const cited = search.blocks.filter(mayHoldEntry).flatMap((block) =>
    citations(block.text, search.repositoryUrl)
      .filter(({ passing }) => passing === inPassing)
      .map(({ id }) => ({ id, block })),
  )
  const byId = groupBy(cited, ({ id }) => id)
  const groups = groupsOf(search.blocks, findings)
  for (const trace of sought) {
    const blocks = trace.ids.flatMap((id) => byId.get(id) ?? []).map(({ block }) => block)
    const block = blocks.find((block) => groups.get(block) === trace.group) ?? blocks[0]
    if (block) claim(findings, trace, [block])
  }
}

/** Finds what still has most of its words. The likest pairs are settled first. */
export function findBySimilarity(findings: Findings, search: Search): void {
  const sought = missing(findings).filter(
    (trace) => trace.piece && trace.fate !== 'deleted' && mayBeIn(search, trace),
  )
  const free = search.blocks.filter((block) => block.kind !== 'code' && isFree(findings, block))
  if (free.length === 0 || sought.length * free.length > MOST_COMPARISONS) return
  const candidates = free.map((block) => {
    const words = wordsOf(block.text)
    const cites = citations(block.text).some(({ passing }) => !passing)
    return {
      block,
      cites,
      entry: tellingWords(words, 'entry'),
      line: new Set(words),
      other: tellingWords(words, 'other'),
    }
  })
  const pairs = sought.flatMap((trace) => {
    const kind = kindOf(trace)
    const sort = kind === 'entry' || kind === 'line' ? kind : 'other'
    const words = tellingWords(wordsOf(trace.piece?.markdown ?? ''), sort)
    return candidates
      .filter(
        ({ block, cites }) =>
          fits(search, trace, block) && !(cites && kind === 'entry' && trace.fate === 'new'),
      )
      .map((candidate) => ({ trace, block: candidate.block, ...similarity(words, candidate[sort]) }))
      .filter(({ score, contained }) => isAlike(trace, score, contained))
  })
  for (const { trace, block } of pairs.sort((a, b) => b.score - a.score)) {
    if (!findings.finds.has(trace) && isFree(findings, block)) claim(findings, trace, [block])
  }
}

/** An entry's authors say little about it, and the numbers in a summary or a heading change from run to run. */
function tellingWords(words: string[], sort: 'entry' | 'line' | 'other'): Set<string> {
  const noise = { entry: /^@/, line: /^$/, other: /^v?\d/ }[sort]
  return new Set(words.filter((word) => !noise.test(word)))
}

function mayBeIn({ inside }: Search, trace: Trace): boolean {
  const kind = kindOf(trace)
  if (kind === 'passage') return inside || readFingerprint(trace.print).lineCount === 1
  return kind === 'section' ? inside : kind !== 'label'
}

function fits({ entryKinds }: Search, trace: Trace, block: Block): boolean {
  const kind = kindOf(trace)
  if (kind === 'section') return block.kind === 'heading' || block.kind === 'fold'
  return kind === 'passage' ? block.kind !== 'item' : entryKinds.includes(block.kind)
}

/** To take a new piece for one that is there would hide it, so that needs far more likeness. */
function isAlike(trace: Trace, score: number, contained: boolean): boolean {
  const kind = kindOf(trace)
  if (kind === 'section') return score === 1
  if (trace.fate !== 'new') return score >= 0.5
  return score >= 0.75 && (contained || kind === 'passage')
}
