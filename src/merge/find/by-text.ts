import { groupBy, unique } from '../../text/collections.ts'
import { ITEM, type Block } from '../blocks.ts'
import { citations } from '../citations.ts'
import { fingerprintOfLines, shortHashOf, readFingerprint, wordingLines } from '../fingerprint.ts'
import { sharesWords, similarity, wordsOf } from './similarity.ts'
import { idOf, isOpening, kindOf, parentOf, TOP } from '../pieces.ts'
import { claim, groupsOf, isFree, missing, wasThere, type Matching, type TrackedPiece } from './matching.ts'

export interface Search {
  blocks: Block[]
  /** False for the text around our markers, which is never ours to change. */
  inside: boolean
  /** The kinds of block that an entry can be, which a template decides. */
  entryKinds: Block['kind'][]
  repositoryUrl: string
  /** Lines that say what is still broken. None of them is the entry of a change that lands later. */
  knownIssues: Set<Block>
  /** We have written this body before, so a person's lines were written beside our list and not in its place. */
  hasState: boolean
}

/** Comparing every pair is quadratic, so a piece is compared with this many blocks: those that share its rarest words. */
const MOST_COMPARISONS = 100

/** Finds what reads as we last left it, or as we would write it today. */
export function findByFingerprint(matching: Matching, { blocks, inside }: Search): void {
  const sought = matching.allTracked
    .filter((tracked) => !matching.matches.has(tracked) && (inside || !isOpening(tracked)))
    .flatMap((tracked) =>
      [...new Set([tracked.hash, tracked.piece?.hash])].flatMap((hash) => (hash ? [{ tracked, hash }] : [])),
    )
  const byHash = groupBy(sought.toReversed(), ({ hash }) => hash)
  const byFirstLine = groupBy([...byHash.keys()].map(readFingerprint), ({ firstLine }) => firstLine)
  const lengths = new Map(
    [...byFirstLine].map(([line, hashes]) => [
      line,
      [...new Set(hashes.map(({ lineCount }) => lineCount))].sort((a, b) => b - a),
    ]),
  )
  const lines = blocks.map(({ text }) => wordingLines(text))
  let section = TOP
  blocks.forEach((block, at) => {
    if (matching.holders.has(block)) return
    for (const length of lengths.get(shortHashOf(lines[at]?.[0] ?? '')) ?? []) {
      const run = runOfLength(lines, at, length)
      const hash = fingerprintOfLines(run.flat())
      // Each section may have a label of the same text.
      const tracked = byHash
        .get(hash)
        ?.findLast(
          ({ tracked }) =>
            !matching.matches.has(tracked) &&
            (kindOf(tracked) !== 'label' || parentOf(idOf(tracked)) === section),
        )?.tracked
      if (!tracked) continue
      const isOurs = hash === tracked.piece?.hash || isOursToChange(tracked)
      claim(matching, tracked, blocks.slice(at, at + run.length), inside && isOurs)
      if (kindOf(tracked) === 'section') section = idOf(tracked)
      return
    }
  })
}

/** Carried wording leaves with its change. But if the prerelease no longer has it, this may be the only copy. */
const isOursToChange = ({ status, piece }: TrackedPiece): boolean =>
  status === 'carried' ? (piece?.carried ?? true) : status !== 'reworded'

function runOfLength(lines: string[][], start: number, length: number): string[][] {
  let end = start
  for (let count = 0; count < length && end < lines.length; end += 1) count += lines[end]?.length ?? 0
  return lines.slice(start, end)
}

/** Finds what was changed only below its first line, as when a picture is put under an entry. */
export function findByFirstLine(matching: Matching, { blocks, inside }: Search): void {
  // Outside our part, only a header or footer that another tool wrote from the same template is known this way.
  const mayBeHere = (tracked: TrackedPiece): boolean =>
    inside ? kindOf(tracked) !== 'label' : /^passage:(?:header|footer)$/.test(idOf(tracked))
  const sought = missing(matching).filter((tracked) => tracked.status !== 'deleted' && mayBeHere(tracked))
  const byFirstLine = groupBy(sought.toReversed(), ({ hash }) => readFingerprint(hash).firstLine)
  for (const block of blocks.filter((block) => isFree(matching, block))) {
    const [line = ''] = wordingLines(block.text)
    const tracked = wordsOf(line).length > 0 ? byFirstLine.get(shortHashOf(line))?.pop() : undefined
    if (tracked) claim(matching, tracked, [block])
  }
}

/** Finds an edited passage that stands between two comments, as a translation does. Its list items are no entries. */
export function findEnclosed(matching: Matching, { blocks }: Search): void {
  for (const tracked of missing(matching).filter((tracked) => kindOf(tracked) === 'passage')) {
    const lines = wordingLines(tracked.piece?.markdown ?? '')
    if (!lines.at(-1)?.startsWith('<!-- /')) continue
    const from = blocks.findIndex(({ text }) => text.trim() === lines[0])
    const to = blocks.findIndex(({ text }) => text.trim() === lines.at(-1))
    const enclosed = from < 0 ? [] : blocks.slice(from, to + 1)
    if (enclosed.length > 0 && enclosed.every((block) => isFree(matching, block)))
      claim(matching, tracked, enclosed)
  }
}

/** Finds entries by the changes they cite. A mention in passing is enough only for an entry that we know was there. */
export function findByReference(matching: Matching, search: Search, inPassing: boolean): void {
  const sought = missing(matching).filter(
    (tracked) => kindOf(tracked) === 'entry' && (!inPassing || wasThere(tracked)),
  )
  if (sought.length === 0) return
  const mayHoldEntry = (block: Block): boolean => {
    const holder = matching.holders.get(block)
    if (!search.entryKinds.includes(block.kind)) return false
    return !holder || (kindOf(holder) === 'entry' && !matching.matches.get(holder)?.untouched)
  }
  const cited = search.blocks.filter(mayHoldEntry).flatMap((block) =>
    citations(block.text, search.repositoryUrl)
      .filter(({ passing }) => passing === inPassing)
      .map(({ id }) => ({ id, block })),
  )
  const byId = groupBy(cited, ({ id }) => id)
  const groups = groupsOf(search.blocks, matching)
  // A line that was written before its change landed is its entry only inside our part, or if it says the same.
  const isEarlyEntry = ({ piece }: TrackedPiece, block: Block): boolean => {
    if (search.knownIssues.has(block)) return false
    return !search.hasState || search.inside || sharesWords(piece?.markdown ?? '', block.text)
  }
  for (const tracked of sought) {
    const blocks = tracked.ids
      .flatMap((id) => byId.get(id) ?? [])
      .map(({ block }) => block)
      .filter((block) => tracked.status !== 'new' || isEarlyEntry(tracked, block))
    const block = blocks.find((block) => groups.get(block) === tracked.group) ?? blocks[0]
    if (block) claim(matching, tracked, [block])
  }
}

/** Finds what still has most of its words. The most similar pairs are settled first. */
export function findBySimilarity(matching: Matching, search: Search): void {
  const sought = missing(matching).filter(
    (tracked) => tracked.piece && tracked.status !== 'deleted' && mayBeIn(search, tracked),
  )
  const free = search.blocks.filter((block) => block.kind !== 'code' && isFree(matching, block))
  if (sought.length === 0) return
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
  const byWord = groupBy(
    candidates.flatMap((candidate) => Array.from(candidate.line, (word) => ({ word, candidate }))),
    ({ word }) => word,
  )
  const sharing = (words: Set<string>): typeof candidates => {
    const lists = Array.from(words, (word) => byWord.get(word) ?? []).sort((a, b) => a.length - b.length)
    const found = lists.flatMap((list) => list.slice(0, MOST_COMPARISONS)).map(({ candidate }) => candidate)
    return unique(found).slice(0, MOST_COMPARISONS)
  }
  const pairs = sought.flatMap((tracked) => {
    const kind = kindOf(tracked)
    const wording = kind === 'entry' || kind === 'line' ? kind : 'other'
    const words = tellingWords(wordsOf(tracked.piece?.markdown ?? ''), wording)
    // A line that cites this entry's change has been matched already, so one that cites anything is about another.
    return sharing(words)
      .filter(({ block, cites }) => fits(search, tracked, block) && !(cites && kind === 'entry'))
      .map((candidate) => ({ tracked, block: candidate.block, ...similarity(words, candidate[wording]) }))
      .filter(({ score, contained }) => isAlike(tracked, score, contained))
  })
  for (const { tracked, block } of pairs.sort((a, b) => b.score - a.score)) {
    if (!matching.matches.has(tracked) && isFree(matching, block)) claim(matching, tracked, [block])
  }
}

/** An entry's authors say little about it, and the numbers in a summary or a heading change from run to run. */
function tellingWords(words: string[], wording: 'entry' | 'line' | 'other'): Set<string> {
  const noise = { entry: /^@/, line: /^$/, other: /^v?\d/ }[wording]
  return new Set(words.filter((word) => !noise.test(word)))
}

function mayBeIn({ inside }: Search, tracked: TrackedPiece): boolean {
  const kind = kindOf(tracked)
  if (kind === 'passage') return inside || readFingerprint(tracked.hash).lineCount === 1
  return kind === 'section' ? inside : kind !== 'label'
}

function fits({ entryKinds, knownIssues }: Search, tracked: TrackedPiece, block: Block): boolean {
  if (knownIssues.has(block)) return false
  const kind = kindOf(tracked)
  if (kind === 'section') return block.kind === 'heading' || block.kind === 'fold'
  const isProse = kind === 'passage' || (kind === 'line' && !ITEM.test(tracked.piece?.markdown ?? ''))
  return isProse ? block.kind !== 'item' : entryKinds.includes(block.kind)
}

/** To take a new piece for one that is there would hide it, so that needs far more similarity. */
function isAlike(tracked: TrackedPiece, score: number, contained: boolean): boolean {
  const kind = kindOf(tracked)
  if (kind === 'section') return score === 1
  if (tracked.status !== 'new') return score >= 0.5
  return score >= 0.75 && (contained || kind === 'passage')
}
