import type { Change } from '../model/change.ts'
import { closestTo, wordSet } from './closest.ts'

/** What one commit of a change did to a changelog: the hunks of a unified diff. */
export interface Edit {
  change: Change
  patch: string
}

/** To compare each new line with each removed one takes too long when the whole file was rewritten. */
const MOST_COMPARED = 200

const keyOf = (line: string): string => line.replace(/^\s*[-*+] /, '').trim()

/**
 * Gives a function that names the changes that wrote a line of the changelog. A line that was moved or reworded
 * keeps its writers, so one from before the range has none. `edits` are oldest first.
 */
export function lineWriters(edits: readonly Edit[], finalText: string): (line: string) => Change[] {
  const writers = new Map<string, Change[]>()
  const standing = new Set<string>()
  for (const { change, patch } of edits) {
    const [added, removed] = [linesMarked(patch, '+'), linesMarked(patch, '-')]
    const replaced = withWords([...removed].filter((line) => !added.has(line)))
    for (const line of removed) standing.delete(line)
    for (const line of added) {
      standing.add(line)
      if (removed.has(line)) continue
      const old = closestTo(wordSet(line), replaced)
      if (old !== undefined) replaced.delete(old)
      writers.set(line, old === undefined ? [...(writers.get(line) ?? []), change] : (writers.get(old) ?? []))
    }
  }

  // The release commit's edits are not read. What is gone without a known edit is what it has reworded.
  const final = new Set(finalText.split('\n').map(keyOf))
  const reworded = withWords([...standing].filter((line) => !final.has(line)))
  return (line) => writers.get(keyOf(line)) ?? writers.get(closestTo(wordSet(line), reworded) ?? '') ?? []
}

const linesMarked = (patch: string, mark: '+' | '-'): Set<string> =>
  new Set(patch.split('\n').flatMap((line) => (line.startsWith(mark) && keyOf(line.slice(1))) || []))

const withWords = (lines: string[]): Map<string, Set<string>> =>
  new Map(lines.slice(0, MOST_COMPARED).map((line) => [line, wordSet(line)]))
