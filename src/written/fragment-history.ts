import { posix } from 'node:path'
import { isFragmentPath, readFragmentName, type FragmentName } from '../changelog/fragment-paths.ts'
import { fileKind } from '../classify/file-kinds.ts'
import { isVersionFile, mayHoldVersion } from '../classify/release-commit.ts'
import type { Change } from '../model/change.ts'
import { closestTo, wordSet } from './closest.ts'
import type { Owners } from './owners.ts'

/** What happened to one fragment's path in the range. */
export interface FragmentFile {
  path: string
  name: FragmentName
  /** The changes that added it. Empty if it got its path by a rename. */
  writers: Change[]
  /** The last commit that wrote it, which has its latest wording. */
  revision: string
  isWithdrawn: boolean
}

export interface ReadFragment extends FragmentFile {
  /** Null if the change that added it took it out again. */
  text: string | null
}

/** The fragments that the changes add or rename, oldest first. One that was only edited belongs to an earlier release. */
export function traceFragments(changes: readonly Change[], owners: Owners): FragmentFile[] {
  const files = new Map<string, FragmentFile>()
  for (const change of changes) {
    let isRelease: boolean | undefined
    for (const { path, status } of change.files ?? []) {
      const known = files.get(path)
      const name = known?.name ?? readFragmentName(path, change.pr)
      if (!name || (!known && (status === 'removed' || status === 'modified'))) continue
      const file = known ?? { path, name, writers: [], revision: change.sha, isWithdrawn: false }
      files.set(path, file)
      if (status === 'added') file.writers.push(change)
      if (status === 'removed') file.isWithdrawn = !(isRelease ??= consumesFragments(change, owners))
      else Object.assign(file, { revision: change.sha, isWithdrawn: false })
    }
  }
  return [...files.values()]
}

/** A release deletes the fragments that it has put into the changelog. They still count. */
function consumesFragments(change: Change, owners: Owners): boolean {
  const files = change.files ?? []
  if (owners.isRelease(change) || files.some(({ path }) => isVersionFile(path))) return true
  const deleted = files.filter(({ path, status }) => status === 'removed' && isFragmentPath(path))
  const others = files.map(({ path }) => path).filter((path) => !isFragmentPath(path))
  // Work on the sources that drops a single note has changed its mind, whatever else it writes.
  const withdrawsOne =
    deleted.length === 1 && others.some((path) => fileKind(path) === 'source' && !mayHoldVersion(path))
  return !withdrawsOne && others.some((path) => fileKind(path) === 'changelog')
}

/**
 * The fragments that stand, each under its last name and with the writers of its first. GitHub does not tell the old
 * path of a renamed file, so it is found by its name or its words.
 */
export function followRenames(files: readonly ReadFragment[]): ReadFragment[] {
  const standing = new Map<ReadFragment, Set<string>>()
  const byName = new Map<string, ReadFragment>()
  for (const file of files) {
    const words = wordSet(file.text ?? '')
    const name = posix.basename(file.path)
    const old =
      file.writers.length > 0
        ? undefined
        : (byName.get(name) ??
          closestTo(words, standing) ??
          [...standing.keys()].find(({ text, revision }) => text === null && revision === file.revision))
    if (old) standing.delete(old)
    const renamed = { ...file, writers: old?.writers ?? file.writers }
    byName.set(name, renamed)
    if (!file.isWithdrawn) standing.set(renamed, words)
  }
  return [...standing.keys()]
}
