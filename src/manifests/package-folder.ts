import { posix } from 'node:path'
import { compareText, groupBy, unique } from '../text/collections.ts'
import { declaredVersion } from './manifest.ts'

const NAMING_MANIFEST =
  /(?:^|\/)(?:package\.json|Cargo\.toml|pyproject\.toml|setup\.cfg|go\.mod|Chart\.yaml|pubspec\.yaml|composer\.json)$/
/** These manifests have the name of their package, so they need not be read. */
const NAMED_MANIFEST = /\.(?:gemspec|podspec|[cf]sproj|cabal|opam)$/
const OTHER_MANIFEST = /^(?:pom\.xml|build\.(?:gradle|gradle\.kts|sbt)|mix\.exs|setup\.py|CMakeLists\.txt)$/
const CHANGELOG = /^(?:change_?log|changes|history|news)(?:\.(?:md|rst|txt))?$/i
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

const isShipped = (path: string): boolean => !NOT_SHIPPED.test(posix.dirname(`/${path}`))

/** What the paths of a commit tell of its packages, and the manifests to read for their names. */
export function folderCandidates(paths: readonly string[]): { manifests: string[]; folders: Folders } {
  const folders = new Map(
    Array.from(
      groupBy(paths, (path) => posix.dirname(path)),
      ([folder, inside]) => [folder, inside.map((path) => posix.basename(path))],
    ),
  )
  for (const folder of folders.keys()) {
    if (!folders.has(posix.dirname(folder))) folders.set(posix.dirname(folder), [])
  }
  folders.delete('.')
  return { manifests: paths.filter((path) => NAMING_MANIFEST.test(path) && isShipped(path)), folders }
}

const plain = (name: string): string => name.toLowerCase().replace(/[-_.]+/g, '-')
const unscoped = (name: string): string => plain(name).replace(/^@[^/]*\//, '')
const depthOf = (folder: string): number => (folder === '.' ? 0 : folder.split('/').length)
const shallowest = (folders: string[]): string[] =>
  unique(folders).sort((a, b) => depthOf(a) - depthOf(b) || compareText(a, b))

/** The names of the files in each folder below the root. */
type Folders = ReadonlyMap<string, readonly string[]>

/** What the files of one commit say about its packages. */
export interface Packages {
  /** What each manifest calls its package, by path. */
  names: ReadonlyMap<string, string | null>
  folders: Folders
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
  const folder = guessFolder(unscoped(name), folders)
  return folder === undefined ? null : { folder, isDeclared: false }
}

const isManifest = (file: string): boolean =>
  [NAMING_MANIFEST, NAMED_MANIFEST, OTHER_MANIFEST].some((pattern) => pattern.test(file))

/** By names alone, from the best evidence to the weakest. */
function guessFolder(name: string, folders: Folders): string | undefined {
  const where = (test: (folder: string, files: readonly string[]) => boolean): string[] =>
    shallowest(
      [...folders].flatMap(([folder, files]) => (test(folder, files) && isShipped(folder) ? folder : [])),
    )
  const namesake = (file: string): boolean =>
    NAMED_MANIFEST.test(file) && plain(file.replace(NAMED_MANIFEST, '')) === name
  const named = where((folder) => `/${plain(folder)}`.endsWith(`/${name}`))
  const withManifest =
    named.find((folder) => folders.get(folder)?.some(isManifest)) ??
    where((folder, files) => files.some(namesake) && !NOT_SHIPPED.test(folder))[0]
  if (withManifest !== undefined) return withManifest

  // `plugin-gradle` is the package `gradle`, although a folder `gradle` holds the build's own scripts.
  const endInName = where(
    (folder, files) =>
      plain(folder).endsWith(`-${name}`) &&
      files.some(isManifest) &&
      files.some((file) => CHANGELOG.test(file)),
  )
  return endInName.length === 1 ? endInName[0] : named[0]
}

/** The folder of the package `name`. Null if it is the whole repository. */
export function pickPackageFolder(
  name: string,
  names: Packages['names'],
  folders: Folders,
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
