import { isListed, type Change, type ClassifiedChange } from '../model/change.ts'
import type { Log } from '../model/log.ts'
import { pathMatcher } from '../text/globs.ts'
import { nameSome } from '../text/phrases.ts'

export interface PathScope {
  /** Only changes that touch these globs belong to the release. Empty for all. */
  paths: string[]
  /**
   * What chose them: a person, a manifest that names the tag's package, a folder that only has its name, or the tags
   * of other packages, which the root's notes leave out.
   */
  pathsFrom: 'user' | 'manifest' | 'folder name' | 'other tags'
}

export const EVERYTHING: PathScope = { paths: [], pathsFrom: 'user' }

/** Files at the root that a change to any package of a workspace may touch. */
const SHARED_FILE = /^(?:\.changeset\/.*|[^/]*(?:\.lock|-lock\.json|-lock\.yaml)|go\.work\.sum)$/
const NOTES_FILE = /(?:^|\/)\.?(?:change(?:log|set|s)|news)[^/]*(?:\/|$)/i

export const hasAllFiles = ({ files, fileCount }: Change): boolean =>
  files !== null && files.length >= fileCount

/** Whether a change touches the files of some others and no more. A changelog may differ between branches. */
export function touchesSameFiles(change: Change, others: readonly Change[]): boolean {
  const pathsOf = (changes: readonly Change[]): Set<string> =>
    new Set(
      changes
        .flatMap(({ files }) => files?.map(({ path }) => path) ?? [])
        .filter((path) => !NOTES_FILE.test(path)),
    )
  const [own, theirs] = [pathsOf([change]), pathsOf(others)]
  const isKnown = own.size > 0 && [change, ...others].every(hasAllFiles)
  return isKnown && own.size === theirs.size && [...own].every((path) => theirs.has(path))
}

/**
 * Leaves out the changes that touch none of the paths. One whose files are not all known cannot be ruled out, so it
 * stays and is flagged. Guessed paths that would leave nothing are not used.
 */
export function filterByPaths(changes: ClassifiedChange[], scope: PathScope, log: Log): ClassifiedChange[] {
  if (scope.paths.length === 0) return changes
  const isInside = insideTest(scope)
  const named = nameSome(
    scope.paths.map((glob) => (scope.pathsFrom === 'other tags' ? glob.slice(1) : glob)),
    3,
  )
  const leftOut =
    scope.pathsFrom === 'other tags'
      ? `it touches only a package that has its own tags (${named})`
      : `it touches nothing in ${named}`
  const filtered = changes.map((change) => {
    if (!isListed(change) || isInside(change) || change.noteFile?.namesPackage) return change
    if (hasAllFiles(change)) return { ...change, leftOut, joins: null }
    const reason = `${change.reason}; its files are not all known, so it may belong to another package`
    return { ...change, unsure: true, reason }
  })

  const leavesNothing = changes.some(isListed) && !filtered.some(isListed)
  // A package may be released only because its dependencies were. Then its release commit touches its manifest.
  const isConfirmed =
    scope.pathsFrom === 'user' ||
    (scope.pathsFrom === 'manifest' && changes.some((change) => isInside(change) || isUnread(change)))
  if (!leavesNothing || isConfirmed) return filtered
  log.warn(
    `Every change would be left out because ${leftOut}. Those paths were guessed from the tags and may be wrong, so nothing is filtered. Set \`packages\` in the config, or the input \`paths\`, which is \`--path\` on the command line.`,
  )
  return changes
}

/** The files of a release commit are not read, since it has no entry in any case. */
const isUnread = (change: Change): boolean => change.files === null && change.commits.length > 0

function insideTest({ paths, pathsFrom }: PathScope): (change: Change) => boolean {
  const matches = pathMatcher(paths)
  return (change) => {
    const touched = change.files?.map(({ path }) => path) ?? []
    if (pathsFrom !== 'other tags') return touched.some((path) => matches(path))
    const isOfOtherPackage = touched.some((path) => !matches(path))
    return (
      !hasAllFiles(change) ||
      !isOfOtherPackage ||
      touched.some((path) => matches(path) && !SHARED_FILE.test(path))
    )
  }
}
