// What must move with a package's version: locks, Maven modules and the packages that depend on it.
import { posix } from 'node:path'
import type { Declaration } from '../../manifests/declaration.ts'
import { tomlFields, xmlFields } from '../../manifests/fields.ts'
import { inCargoLock, inGemfileLock, inMavenModule, inNpmLock, inUvLock } from '../../manifests/locks.ts'
import { updateCargoRequirements, unmetNpmRange } from '../../manifests/requirements.ts'
import { readIfValid } from '../../manifests/manifest.ts'
import { replaceSpans } from '../../manifests/spans.ts'
import type { Log } from '../../model/log.ts'
import type { FoundVersion } from './find-versions.ts'
import { type Files, inFile, unlessBroken } from './plan.ts'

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

/** A gem may have a lock for each set of dependencies that it is tested with. Each names the gem's folder. */
export function copiesInGemLocks(files: Files, found: FoundVersion): FoundVersion[] {
  if (!/\.(?:gemspec|rb)$/.test(found.path)) return []
  const locks = [
    posix.join(found.folder, 'Gemfile.lock'),
    ...files.tracked.filter((path) => /gemfile\.lock$/i.test(path)),
  ]
  return locks.flatMap((path) => {
    const folder = posix.relative(`/${posix.dirname(path)}`, `/${found.folder}`) || '.'
    return inGemfileLock(files.read(path) ?? '', folder).map((copy) => ({ ...found, ...copy, path }))
  })
}

/** Where the modules below a Maven project name it, or one another, as their parent. */
export function copiesInModules(files: Files, found: FoundVersion): FoundVersion[] {
  if (posix.basename(found.path) !== 'pom.xml') return []
  const poms = manifestsNamed(files, 'pom.xml').map((path) => ({ path, text: files.read(path) ?? '' }))
  const heirs = poms.flatMap(({ text }) => {
    const field = xmlFields(text)
    return field('project', 'version') ? [] : (field('project', 'artifactId')?.text ?? [])
  })
  return poms.flatMap(({ path, text }) =>
    inMavenModule(text, [found.name ?? '', ...heirs])
      .filter((copy) => copy.states(found.version))
      .map((copy) => ({ ...found, ...copy, path })),
  )
}

/** The packages that have this version. That of a Cargo workspace belongs to each crate that inherits it. */
export function packagesAt(files: Files, { path, name, offset }: FoundVersion): string[] {
  const shared = isCargo(path) && tomlFields(files.read(path) ?? '')('workspace', 'package', 'version')
  if (!shared || shared.start !== offset) return name === null ? [] : [name]
  return manifestsNamed(files, 'Cargo.toml').flatMap((member) => {
    if (workspaceOf(files, member) !== path) return []
    const field = unlessBroken(() => tomlFields(files.read(member) ?? ''))
    return field?.('package', 'version', 'workspace') ? (field('package', 'name')?.text ?? []) : []
  })
}

const isCargo = (path: string): boolean => posix.basename(path) === 'Cargo.toml'

/** Test data and templates hold manifests that are broken on purpose, or belong to no workspace. */
const manifestsNamed = (files: Files, name: string): string[] =>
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

/**
 * Looks after the packages of the checkout that ask for one whose version has moved. A crate is updated, as nothing
 * builds otherwise. An npm package still installs, from the registry, so raising its range is left to a person.
 */
export function followRequirements(
  files: Files,
  moved: { path: string; names: string[] }[],
  version: string,
  { leftAlone, log }: { leftAlone: (path: string) => boolean; log: Log },
): void {
  const dependents = (manifest: string) => {
    const names = moved.flatMap(({ path, names }) => (posix.basename(path) === manifest ? names : []))
    return manifestsNamed(files, manifest).flatMap((path) => {
      const text = names.length === 0 || leftAlone(path) ? '' : (files.read(path) ?? '')
      return names.some((name) => text.includes(name)) && readIfValid(path, text)
        ? [{ path, text, names }]
        : []
    })
  }

  for (const { path, text, names } of dependents('Cargo.toml'))
    files.write(
      path,
      replaceSpans(
        text,
        inFile(path, () => updateCargoRequirements(text, names, version)),
      ),
    )

  for (const { path, text, names } of dependents('package.json')) {
    for (const name of names) {
      const range = inFile(path, () => unmetNpmRange(text, name, version))
      if (range)
        log.warn(`${path} asks for ${name} ${range}, which ${version} does not meet. Raise it by hand.`)
    }
  }
}
