import { posix } from 'node:path'
import { compareText, groupBy, unique } from '../text/collections.ts'
import { declaredVersion } from './manifest.ts'

const NAMING_MANIFESTS = ['package.json', 'Cargo.toml', 'pyproject.toml', 'setup.cfg', 'go.mod', 'Chart.yaml']
const NOT_SHIPPED =
  /(?:^|\/)(?:\.[^/]*|node_modules|vendor|third_party|(?:__)?(?:tests?|fixtures?)(?:__)?|testdata|examples?|playgrounds?|docs?)(?:\/|$)/
/** As Cargo and Poetry, Go and npm write one. */
const PATH_DEPENDENCY = /(?:\bpath ?= ?"|=> (?=\.)|"file:)([^"\s]{1,200})/g
/** Prefixes that say "this is a release", not which package's. */
const GENERIC = /^(?:releases?|rel|version|ver|v|r|build|tag|stable)$/i

/** `client_v`, `pkg/` and `@scope/pkg@` name `client`, `pkg` and `@scope/pkg`. */
export function packageNameOf(prefix: string): string {
  const name = prefix.replace(/[-_/@.]v?$/i, '')
  return GENERIC.test(name) ? '' : name
}

export function folderCandidates(paths: readonly string[]): { manifests: string[]; folders: string[] } {
  const shipped = paths.filter((path) => !NOT_SHIPPED.test(posix.dirname(`/${path}`)))
  const folders = new Set(paths.map((path) => posix.dirname(path)))
  for (const folder of folders) folders.add(posix.dirname(folder))
  return {
    manifests: shipped.filter((path) => NAMING_MANIFESTS.includes(posix.basename(path))),
    folders: [...folders].filter((folder) => folder !== '.'),
  }
}

const plain = (name: string): string => name.toLowerCase().replace(/[-_.]+/g, '-')
const unscoped = (name: string): string => plain(name).replace(/^@[^/]*\//, '')
const depthOf = (folder: string): number => (folder === '.' ? 0 : folder.split('/').length)
const shallowest = (folders: string[]): string[] =>
  unique(folders).sort((a, b) => depthOf(a) - depthOf(b) || compareText(a, b))

/** What the files of one commit say about its packages. */
export interface Packages {
  /** What each manifest calls its package, by path. */
  names: ReadonlyMap<string, string | null>
  folders: readonly string[]
}

export interface PackageFolder {
  /** `.` for the project itself. */
  folder: string
  /** A manifest names the package. Otherwise only the name of the folder or of the repository does. */
  isDeclared: boolean
}

export const isRepositoryName = (name: string, repositoryName: string | null): boolean =>
  unscoped(name) === plain(repositoryName ?? '')

export function findPackageFolder(
  name: string,
  { names, folders }: Packages,
  repositoryName: string | null,
): PackageFolder | null {
  const declaring = (test: (declared: string) => boolean): string[] =>
    shallowest(
      [...names].flatMap(([path, declared]) =>
        declared && test(plain(declared)) ? posix.dirname(path) : [],
      ),
    )
  // A Go module's tag starts with its path.
  if (names.has(`${name}/go.mod`)) return { folder: name, isDeclared: true }

  // A workspace's root may share its name with the package inside it.
  const exact = declaring((declared) => declared === plain(name))
  const scoped = declaring((declared) => declared.replace(/\/v\d+$/, '').endsWith(`/${plain(name)}`))
  const declared = exact.length > 0 ? exact : scoped
  if (declared.length > 0)
    return { folder: declared.find((folder) => folder !== '.') ?? '.', isDeclared: true }

  // A project that puts its own name in its tags often has a source folder of that name too.
  if (isRepositoryName(name, repositoryName)) return { folder: '.', isDeclared: false }
  const named = folders.filter((folder) => `/${plain(folder)}`.endsWith(`/${unscoped(name)}`))
  const [folder] = shallowest(named.filter((each) => !NOT_SHIPPED.test(posix.dirname(`/${each}`))))
  return folder === undefined ? null : { folder, isDeclared: false }
}

/** The folder of the package `name`. Null if it is the whole repository. */
export function pickPackageFolder(
  name: string,
  names: Packages['names'],
  folders: readonly string[],
  repositoryName: string | null,
): string | null {
  const folder = findPackageFolder(name, { names, folders }, repositoryName)?.folder ?? '.'
  return folder === '.' ? null : folder
}

/** The folders that the root is built from: its dependencies by path, and theirs. */
export function builtIntoRoot(manifests: ReadonlyMap<string, string>): Set<string> {
  const byFolder = groupBy(manifests, ([path]) => posix.dirname(path))
  const folders = new Set(['.'])
  for (const folder of folders) {
    for (const [, text] of byFolder.get(folder) ?? []) {
      for (const [, path = ''] of text.matchAll(PATH_DEPENDENCY))
        folders.add(posix.join(folder, path).replace(/\/$/, ''))
    }
  }
  return folders
}

/** The versions that the manifests of one folder declare. */
export const versionsIn = (folder: string, manifests: ReadonlyMap<string, string>): string[] =>
  [...manifests].flatMap(([path, text]) =>
    posix.dirname(path) === folder ? (declaredVersion(path, text) ?? []) : [],
  )
