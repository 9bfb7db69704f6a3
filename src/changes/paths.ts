import type { Change } from '../model/change.ts'
import { pathMatcher } from '../text/globs.ts'
import { nameSome } from '../text/phrases.ts'

export const hasAllFiles = ({ files, fileCount }: Change): boolean =>
  files !== null && files.length >= fileCount

/** Gives a function that leaves out what touches none of the globs. A change whose files are not all known cannot be ruled out. */
export function pathFilter(globs: readonly string[]): (change: Change) => Change {
  if (globs.length === 0) return (change) => change
  const matches = pathMatcher(globs)
  const leftOut = `it touches nothing in ${nameSome(globs, 3)}`
  return (change) => {
    const isOutside = hasAllFiles(change) && !change.files?.some(({ path }) => matches(path))
    return isOutside && change.leftOut === null ? { ...change, leftOut, joins: null } : change
  }
}
