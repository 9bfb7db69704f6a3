import { posix } from 'node:path'
import picomatch from 'picomatch'
import type { Config } from '../../config/config.ts'
import type { Declaration, Manifest } from '../../manifests/declaration.ts'
import { type Fields, jsonFields, tomlFields, yamlFields } from '../../manifests/fields.ts'
import { readManifest } from '../../manifests/manifest.ts'
import { MANIFEST_NAMES } from '../../manifests/names.ts'
import { readByPattern } from '../../manifests/source-formats.ts'
import { DraftwrightError } from '../../model/errors.ts'
import { unique, uniqueBy } from '../../text/collections.ts'
import { pathMatcher } from '../../text/globs.ts'
import { type Files, inFile, unlessBroken } from './plan.ts'

export interface FoundVersion extends Declaration {
  path: string
  /** The name of the package that the file describes. */
  name: string | null
  /** The folder of the package, or of the workspace member, whose file it is. */
  folder: string
  /**
   * - `named`: the config names the file.
   * - `manifest`, `private`: it is the version in the package's own manifest.
   * - `member`: it is the version in the manifest of a workspace member.
   * - `possible`: it stands in a usual place, and may as well be the version of something else.
   */
  standing: 'named' | 'manifest' | 'private' | 'member' | 'possible'
}

/** One package of the checkout. */
export interface Place {
  /** Empty for the root. */
  folder: string
  /** The folders of the other packages, whose files are not this one's. */
  others: string[]
}

/** The manifests at the top of a package. */
const isManifest = picomatch([
  ...MANIFEST_NAMES,
  '{pom.xml,pubspec.yaml,mix.exs,composer.json,deno.json,jsr.json}',
  '*.{gemspec,podspec,csproj,fsproj,vbproj}',
])

/** Where else a package may state its version, by ecosystem. */
const isUsualPlace = picomatch(
  Object.values({
    npm: ['lerna.json'],
    python: ['{,src/}*.py', '{,src/,lib/,python/}*/{__init__,__about__,__version__,_version,version}.py'],
    ruby: ['lib/*.rb', 'lib/{*,*/*}/{version,const,constants}.rb'],
    go: ['*.go', '{*,*/*,*/*/*}/version.go', 'cmd/{,*/}{main,root}.go'],
    php: ['{,src/,lib/,src/*/,lib/*/}*.php', '{src,lib}/**/Version.php'],
    gradle: [
      'version.properties',
      'gradle/*.versions.toml',
      '*/{gradle.properties,build.gradle,build.gradle.kts}',
    ],
    dotnet: ['{*,src/*}/*.{cs,fs,vb}proj', '{,*/}{Directory.Version,Version,Versions,version}.props'],
    apple: [
      '{,*/}*.xcodeproj/project.pbxproj',
      '{,*/,*/*/}{Info.plist,*-Info.plist,*.xcconfig}',
      'Source{,s}/{,*/}*.swift',
    ],
    unity: ['ProjectSettings/ProjectSettings.asset'],
    tauri: ['src-tauri/Cargo.toml'],
    helm: ['{chart,charts,helm}/{,*/}Chart.yaml'],
  }).flat(),
)

/** Where a workspace lists its members: the file, its format and the keys. */
const MEMBER_LISTS: [string, (text: string) => Fields, ...string[]][] = [
  ['package.json', jsonFields, 'workspaces'],
  ['package.json', jsonFields, 'workspaces', 'packages'],
  ['lerna.json', jsonFields, 'packages'],
  ['pnpm-workspace.yaml', yamlFields, 'packages'],
  ['pubspec.yaml', yamlFields, 'workspace'],
  ['Cargo.toml', tomlFields, 'workspace', 'members'],
  ['pyproject.toml', tomlFields, 'tool', 'uv', 'workspace', 'members'],
]

const MEMBER_MANIFEST =
  /(?:^|\/)(?:package\.json|Cargo\.toml|pyproject\.toml|pom\.xml|pubspec\.yaml|mix\.exs|composer\.json|[^/]+\.gemspec)$/

/** Folders of other people's code, and of code that is not released. */
const NOT_OURS =
  /(?:^|\/)(?:\.[^/]*|node_modules|_*(?:vendor(?:ed)?|extern(?:al)?|third[-_]?party|deps|tests?|fixtures?)_*|Pods|Carthage|testdata|templates?|playgrounds?|benchmarks?|scripts|docs?|(?:[^/]*[ ._-])?(?:(?:ui)?test|example|sample|demo)s?)\/|_test\.go$/i

/** Every version that the package's files state, locks aside. */
export function findVersions(files: Files, place: Place, config: Config): FoundVersion[] {
  const isOwn = (path: string): boolean => belongsTo(place, path) && !isLeftAlone(path, config)
  const named = config.prepare['version-files']
    .filter(({ path }) => !path.startsWith('!'))
    .flatMap((rule) =>
      expand(files, rule.path)
        .filter(isOwn)
        .flatMap((path) => describe(path, readNamed(files, path, rule), place.folder, 'named')),
    )

  const within = pathsWithin(files.tracked, place.folder)
  const globs = workspaceGlobs(files, place.folder)
  const own = versionsIn(files, place.folder, [...MANIFEST_NAMES, ...within], isOwn, 'manifest').map(
    (found): FoundVersion =>
      // The private root of a workspace only holds the tools.
      found.standing === 'private' && globs.length > 0 ? { ...found, standing: 'possible' } : found,
  )
  const isMember = memberTest(globs, own)
  const members = unique(
    within.filter((path) => MEMBER_MANIFEST.test(path) && isMember(path)).map((path) => posix.dirname(path)),
  )
    .filter((member) => member !== '.')
    .flatMap((member) =>
      versionsIn(files, posix.join(place.folder, member), pathsWithin(within, member), isOwn, 'member'),
    )

  const isNamed = ({ path, offset }: FoundVersion): boolean =>
    named.some((other) => other.path === path && Math.abs(other.offset - offset) <= 'v'.length)
  const found = uniqueBy([...own, ...members], ({ path, offset }) => `${path}:${offset}`)
  return [...found.filter((version) => !isNamed(version)), ...named]
}

/** `paths` start at the folder. */
function versionsIn(
  files: Files,
  folder: string,
  paths: string[],
  isOwn: (path: string) => boolean,
  standing: 'manifest' | 'member',
): FoundVersion[] {
  const read = (path: string): Manifest | null => {
    const text = files.read(path)
    return text === null ? null : readManifest(path, text)
  }
  const pyproject = posix.join(folder, 'pyproject.toml')
  const hatch = unlessBroken(() =>
    tomlFields(files.read(pyproject) ?? '')('tool', 'hatch', 'version', 'path'),
  )
  const goModules = paths
    .filter((path) => path.endsWith('/go.mod'))
    .map((path) => path.slice(0, -'go.mod'.length))
  const isInPlace = (path: string): boolean =>
    (isManifest(path) || isUsualPlace(path)) &&
    !NOT_OURS.test(path) &&
    !goModules.some((module) => path.startsWith(module))

  return unique([...paths.filter(isInPlace), ...(hatch ? [posix.normalize(hatch.text)] : [])]).flatMap(
    (name) => {
      const path = posix.join(folder, name)
      if (!isOwn(path)) return []
      const isMain = isManifest(name) || path === posix.join(folder, hatch?.text ?? '')
      const manifest =
        isMain && standing === 'manifest' ? inFile(path, () => read(path)) : unlessBroken(() => read(path))
      return describe(
        path,
        manifest,
        folder,
        !isMain ? 'possible' : manifest?.private && standing === 'manifest' ? 'private' : standing,
      )
    },
  )
}

const pathsWithin = (paths: string[], folder: string): string[] =>
  folder === ''
    ? paths
    : paths.flatMap((path) => (path.startsWith(`${folder}/`) ? path.slice(folder.length + 1) : []))

/** The members that the package's workspace lists, as globs. */
function workspaceGlobs(files: Files, folder: string): string[] {
  return MEMBER_LISTS.flatMap(([name, fieldsOf, ...keys]) => {
    const field = unlessBroken(() => {
      const text = files.read(posix.join(folder, name))
      return text ? fieldsOf(text) : null
    })
    const globs: string[] = []
    for (let item; (item = field?.(...keys, globs.length));) globs.push(item.text)
    return globs.filter(Boolean)
  })
}

/** Where no workspace lists its members, a package with no version of its own may be in any folder below. */
function memberTest(globs: string[], own: FoundVersion[]): (manifest: string) => boolean {
  const isListed = picomatch(
    globs.filter((glob) => !glob.startsWith('!')).map((glob) => posix.join(glob, '*')),
  )
  const isExcluded = pathMatcher(globs.flatMap((glob) => (glob.startsWith('!') ? glob.slice(1) : [])))
  const isAnywhere = globs.length === 0 && !own.some(({ standing }) => standing === 'manifest')
  // Maven's modules and Elixir's apps are always part of the project above them.
  return (path) =>
    !NOT_OURS.test(path) &&
    !isExcluded(path) &&
    (isAnywhere || isListed(path) || /\/pom\.xml$|^apps\/[^/]+\/mix\.exs$/.test(path))
}

export function isLeftAlone(path: string, config: Config): boolean {
  const globs = config.prepare['version-files'].flatMap((rule) =>
    rule.path.startsWith('!') ? rule.path.slice(1) : [],
  )
  return pathMatcher(globs)(path)
}

export function belongsTo({ folder, others }: Place, path: string): boolean {
  const isIn = (parent: string): boolean => parent === '' || path.startsWith(`${parent}/`)
  return isIn(folder) && !others.some((other) => other.length > folder.length && isIn(other))
}

const isGlob = (path: string): boolean => picomatch.scan(path).isGlob

function expand(files: Files, glob: string): string[] {
  const paths = isGlob(glob) ? files.tracked.filter(pathMatcher([glob])) : [posix.normalize(glob)]
  const existing = paths.filter((path) => files.read(path) !== null)
  if (existing.length > 0) return existing
  throw new DraftwrightError(
    `prepare.version-files names ${glob}, but the checkout has no such file. Correct the path.`,
  )
}

function readNamed(
  files: Files,
  path: string,
  rule: Config['prepare']['version-files'][number],
): Manifest | null {
  const text = files.read(path) ?? ''
  const manifest = rule.pattern
    ? readByPattern(text, rule.pattern)
    : inFile(path, () => readManifest(path, text))
  if (manifest?.declarations.length || isGlob(rule.path)) return manifest
  throw new DraftwrightError(
    rule.pattern
      ? `Nothing in ${path} reads "${rule.pattern}". Correct the pattern in prepare.version-files.`
      : `No version was found in ${path}. Give it a pattern in prepare.version-files, such as "version = {{version}}".`,
  )
}

const describe = (
  path: string,
  manifest: Manifest | null,
  folder: string,
  standing: FoundVersion['standing'],
): FoundVersion[] =>
  manifest?.declarations.map((declaration) => ({
    ...declaration,
    path,
    name: manifest.name,
    folder,
    standing: declaration.doubtful ? 'possible' : standing,
  })) ?? []
