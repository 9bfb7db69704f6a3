import { posix } from 'node:path'
import { compareText, unique } from '../text/collections.ts'

const NAMING_MANIFESTS = ['package.json', 'Cargo.toml', 'pyproject.toml', 'setup.cfg', 'go.mod', 'Chart.yaml']
const NOT_SHIPPED =
  /(?:^|\/)(?:\.[^/]*|node_modules|vendor|third_party|(?:__)?(?:tests?|fixtures?)(?:__)?|testdata|examples?|playgrounds?|docs?)(?:\/|$)/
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
const depthOf = (folder: string): number => (folder === '.' ? 0 : folder.split('/').length)
const shallowest = (folders: string[]): string[] =>
  unique(folders).sort((a, b) => depthOf(a) - depthOf(b) || compareText(a, b))

/** The folder of the package `name`, given what each manifest calls its package. Null if it is the whole repository. */
export function pickPackageFolder(
  name: string,
  manifestNames: ReadonlyMap<string, string | null>,
  folders: readonly string[],
  repositoryName: string | null,
): string | null {
  const declaring = (test: (declared: string) => boolean): string[] =>
    shallowest(
      [...manifestNames].flatMap(([path, declared]) =>
        declared && test(plain(declared)) ? posix.dirname(path) : [],
      ),
    )
  // A Go module's tag starts with its path.
  if (folders.includes(name) && manifestNames.has(`${name}/go.mod`)) return name

  // A workspace's root may share its name with the package inside it.
  const exact = declaring((declared) => declared === plain(name))
  const unscoped = declaring((declared) => declared.replace(/\/v\d+$/, '').endsWith(`/${plain(name)}`))
  const declared = exact.length > 0 ? exact : unscoped
  if (declared.length > 0) return declared.find((folder) => folder !== '.') ?? null

  // A project that puts its own name in its tags often has a source folder of that name too.
  if (plain(name) === plain(repositoryName ?? '')) return null
  const tail = plain(name).replace(/^@[^/]*\//, '')
  const named = folders.filter((folder) => `/${plain(folder)}`.endsWith(`/${tail}`))
  return shallowest(named.filter((folder) => !NOT_SHIPPED.test(posix.dirname(`/${folder}`))))[0] ?? null
}
