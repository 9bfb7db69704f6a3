import { posix } from 'node:path'
import type { Declaration } from '../../manifests/declaration.ts'
import { tomlFields } from '../../manifests/fields.ts'
import { inCargoLock, inGemfileLock, inNpmLock, inUvLock } from '../../manifests/locks.ts'
import type { FoundVersion } from './find-versions.ts'
import { type Files, inFile } from './plan.ts'

interface Lock {
  manifest: RegExp
  names: string[]
  find: (text: string, owner: { folder: string; names: string[] }) => Declaration[]
}

const LOCKS: Lock[] = [
  {
    manifest: /^package\.json$/,
    names: ['package-lock.json', 'npm-shrinkwrap.json'],
    find: (text, { folder }) => inNpmLock(text, folder),
  },
  { manifest: /^Cargo\.toml$/, names: ['Cargo.lock'], find: (text, { names }) => inCargoLock(text, names) },
  {
    manifest: /^pyproject\.toml$/,
    names: ['uv.lock'],
    find: (text, { names }) => names.flatMap((name) => inUvLock(text, name)),
  },
  {
    manifest: /\.gemspec$|^version\.rb$/,
    names: ['Gemfile.lock'],
    find: (text, { folder }) => (/^(?:lib(?:\/|$)|$)/.test(folder) ? inGemfileLock(text) : []),
  },
]

/** Where lock files repeat this version: beside its manifest, or above it at the root of a workspace. */
export function copiesInLocks(
  files: Files,
  found: FoundVersion,
  isLeftAlone: (path: string) => boolean,
): FoundVersion[] {
  const lock = LOCKS.find(({ manifest }) => manifest.test(posix.basename(found.path)))
  if (!lock) return []
  const names = packagesAt(files, found)
  return foldersAbove(found.path).flatMap((above) => {
    const folder = posix.relative(above, posix.dirname(found.path))
    return lock.names
      .map((name) => posix.join(above, name))
      .filter((path) => !isLeftAlone(path))
      .flatMap((path) => {
        const text = files.read(path)
        const copies = text === null ? [] : inFile(path, () => lock.find(text, { folder, names }))
        return copies.map((copy) => ({ ...found, ...copy, path }))
      })
  })
}

/** The packages that have this version. That of a Cargo workspace belongs to each crate that inherits it. */
export function packagesAt(files: Files, { path, name, offset }: FoundVersion): string[] {
  const shared = isCargo(path) && tomlFields(files.read(path) ?? '')('workspace', 'package', 'version')
  if (!shared || shared.start !== offset) return name === null ? [] : [name]
  return manifestsNamed(files, 'Cargo.toml').flatMap((member) => {
    if (workspaceOf(files, member) !== path) return []
    const field = inFile(member, () => tomlFields(files.read(member) ?? ''))
    return field('package', 'version', 'workspace') ? (field('package', 'name')?.text ?? []) : []
  })
}

const isCargo = (path: string): boolean => posix.basename(path) === 'Cargo.toml'

/** Test data and templates hold manifests that are broken on purpose, or belong to no workspace. */
export const manifestsNamed = (files: Files, name: string): string[] =>
  files.tracked.filter(
    (path) => posix.basename(path) === name && !/fixture|template|testdata|node_modules|vendor\//.test(path),
  )

const workspaceOf = (files: Files, member: string): string | undefined =>
  foldersAbove(member)
    .map((folder) => posix.join(folder, 'Cargo.toml'))
    .find((path) => /^\[workspace[\].]/m.test(files.read(path) ?? ''))

/** Nearest first, down to `.` for the root. */
function foldersAbove(path: string): string[] {
  const folder = posix.dirname(path)
  return folder === path ? [] : [folder, ...foldersAbove(folder)]
}
