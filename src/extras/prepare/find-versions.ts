import { posix } from 'node:path'
import picomatch from 'picomatch'
import type { Config } from '../../config/config.ts'
import type { Declaration, Manifest } from '../../manifests/declaration.ts'
import { readManifest } from '../../manifests/manifest.ts'
import { MANIFEST_NAMES } from '../../manifests/names.ts'
import { readByPattern } from '../../manifests/source-formats.ts'
import { DraftwrightError } from '../../model/errors.ts'
import { unique } from '../../text/collections.ts'
import { pathMatcher } from '../../text/globs.ts'
import { type Files, inFile } from './plan.ts'

export interface FoundVersion extends Declaration {
  path: string
  /** The name of the package that the file describes. */
  name: string | null
  /** The config names it; it lies where a package states its version; or it may as well be something else's. */
  standing: 'named' | 'usual' | 'private' | 'possible'
}

/** One package of the checkout. */
export interface Place {
  /** Empty for the root. */
  folder: string
  /** The folders of the other packages, whose files are not this one's. */
  others: string[]
}

const USUAL = picomatch(
  [
    '*.gemspec',
    'lib/version.rb',
    'lib/*/version.rb',
    '{,src/}*/{__init__,__about__,__version__,_version,version}.py',
  ],
  { ignore: ['{test,tests,doc,docs,example,examples,scripts,tools,benchmarks,vendor}/**'] },
)
const POSSIBLE = picomatch([
  '{,src/}*.py',
  'lib/*/*/version.rb',
  'src-tauri/Cargo.toml',
  'app/build.gradle{,.kts}',
  '{chart,charts,helm}/{,*/}Chart.yaml',
])

/** Every version that the package's files state, locks aside. */
export function findVersions(files: Files, place: Place, config: Config): FoundVersion[] {
  const rules = config.prepare['version-files']
  const isOwn = (path: string): boolean => belongsTo(place, path) && !isLeftAlone(path, config)
  const named = rules
    .filter(({ path }) => !path.startsWith('!'))
    .flatMap((rule) =>
      expand(files, rule.path)
        .filter(isOwn)
        .flatMap((path) => readNamed(files, path, rule)),
    )

  const start = place.folder && `${place.folder}/`
  const within = files.tracked
    .filter((path) => path.startsWith(start))
    .map((path) => path.slice(start.length))
  const found = unique([...MANIFEST_NAMES, ...within.filter((path) => USUAL(path) || POSSIBLE(path))])
    .filter((name) => isOwn(start + name))
    .flatMap((name) => readFound(files, start + name, MANIFEST_NAMES.includes(name) || USUAL(name)))

  const isNamed = ({ path, offset }: FoundVersion): boolean =>
    named.some((other) => other.path === path && Math.abs(other.offset - offset) <= 'v'.length)
  return [...found.filter((version) => !isNamed(version)), ...named]
}

export function isLeftAlone(path: string, config: Config): boolean {
  const globs = config.prepare['version-files'].flatMap((rule) =>
    rule.path.startsWith('!') ? rule.path.slice(1) : [],
  )
  return pathMatcher(globs)(path)
}

function belongsTo({ folder, others }: Place, path: string): boolean {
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
): FoundVersion[] {
  const text = files.read(path) ?? ''
  const manifest = rule.pattern
    ? readByPattern(text, rule.pattern)
    : inFile(path, () => readManifest(path, text))
  const found = describe(path, manifest, 'named')
  if (found.length > 0 || isGlob(rule.path)) return found
  throw new DraftwrightError(
    rule.pattern
      ? `Nothing in ${path} reads "${rule.pattern}". Correct the pattern in prepare.version-files.`
      : `No version was found in ${path}. Give it a pattern in prepare.version-files, such as "version = {{version}}".`,
  )
}

function readFound(files: Files, path: string, usual: boolean): FoundVersion[] {
  const text = files.read(path)
  const manifest = text === null ? null : inFile(path, () => readManifest(path, text))
  return describe(path, manifest, !usual ? 'possible' : manifest?.private ? 'private' : 'usual')
}

const describe = (
  path: string,
  manifest: Manifest | null,
  standing: FoundVersion['standing'],
): FoundVersion[] =>
  manifest?.declarations.map((declaration) => ({
    ...declaration,
    path,
    name: manifest.name,
    standing: declaration.doubtful ? 'possible' : standing,
  })) ?? []
