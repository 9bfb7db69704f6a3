import type { Change } from '../model/change.ts'
import { pathMatcher } from '../text/globs.ts'
import { nameSome } from '../text/phrases.ts'

export const hasAllFiles = ({ files, fileCount }: Change): boolean =>
  files !== null && files.length >= fileCount

/** Leaves out what touches none of the globs. A change whose files are not all known cannot be ruled out. */
export function filterByPaths(changes: readonly Change[], globs: readonly string[]): Change[] {
  const matches = pathMatcher(globs)
  const leftOut = `it touches nothing in ${nameSome(globs, 3)}`
  return changes.map((change) => {
    const isOutside = hasAllFiles(change) && !change.files?.some(({ path }) => matches(path))
    return isOutside && change.leftOut === null ? { ...change, leftOut, joins: null } : change
  })
}
