// Which part of a repository a tag stands for.
import { EVERYTHING, type PathScope } from '../changes/paths.ts'
import { UnknownRevisionError, type History } from '../history/history.ts'
import { packageName } from '../manifests/manifest.ts'
import {
  builtIntoRoot,
  findPackageFolder,
  folderCandidates,
  isRepositoryName,
  packageNameOf,
  versionsIn,
  type PackageFolder,
  type Packages,
} from '../manifests/package-folder.ts'
import { isFullSha, type Commit } from '../model/history.ts'
import { orWarn } from '../model/log.ts'
import { unique, uniqueBy } from '../text/collections.ts'
import { decodeText } from '../text/decode.ts'
import { nameSome } from '../text/phrases.ts'
import { memoize } from '../text/memoize.ts'
import { readFamilies, type Families } from '../versions/families.ts'
import { compareVersions } from '../versions/order.ts'
import { tagRef, type VersionTag } from '../versions/tag.ts'
import type { Target } from './choose-target.ts'
import type { Project } from './project.ts'

/** How many of the root's tags are compared with a package's last two. */
const RECENT_ROOT_TAGS = 10
/** A package with no tag for two years may no longer have releases of its own. */
const UNUSED_AFTER = 2 * 365 * 86_400_000

const asGlob = (folder: string): string => folder.replace(/[*?[\]{}()!]/g, '\\$&')

/** What is known of a repository that has tags with and without the name of a package. */
export interface Layout {
  /** The tag prefixes that name the project itself, so that their tags continue the plain ones. */
  projectPrefixes: string[]
  packages: Packages & { texts: ReadonlyMap<string, string> }
  /** The commits of each family's latest tags, by name. */
  tagCommits: ReadonlyMap<string, Commit | undefined>
}

/** Null for a repository with one kind of tag, and where GitHub cannot list the files. */
export async function readLayout(
  project: Project,
  tags: string[],
  wanted: VersionTag | null,
  revision: string,
): Promise<Layout | null> {
  const { history, log } = project
  const families = [...readFamilies(tags).values()]
  const prefixes = unique([...families.flat(), ...(wanted ? [wanted] : [])].map(({ prefix }) => prefix))
  const named = prefixes.filter((prefix) => packageNameOf(prefix) !== '')
  if (named.length === 0 || prefixes.length === 1) return null

  const latest = families.flatMap((family) =>
    family.slice(0, named.includes(family[0]?.prefix ?? '') ? 2 : RECENT_ROOT_TAGS),
  )
  const reading = Promise.all([readPackages(history, revision), commitsOfTags(history, latest)])
  const read = await orWarn(reading, log, 'The packages of the repository were not told apart')
  if (!read) return null

  const [packages, tagCommits] = read
  const config = await project.config()
  const repositoryName = project.repository?.name ?? null
  const projectPrefixes = named.filter((prefix) => {
    const name = packageNameOf(prefix)
    const isConfigured = configuredPaths(config.packages, name) !== undefined
    if (!isConfigured && findPackageFolder(name, packages, repositoryName)?.folder === '.') return true
    // A package in a folder may have the project's name and its own numbers, as a Helm chart does.
    return wanted !== null && isRepositoryName(name, repositoryName) && takesOver(wanted, prefix, tags)
  })
  return { projectPrefixes, packages, tagCommits }
}

/** Whether `wanted` is the first tag with or without the prefix, and above all tags of the other kind. */
function takesOver(wanted: VersionTag, prefix: string, tags: string[]): boolean {
  if (![prefix, ''].includes(wanted.prefix)) return false
  const families = readFamilies(tags)
  const isLower = (tag: VersionTag): boolean => compareVersions(tag, wanted) < 0
  const others = families.get(`${wanted.prefix === '' ? prefix : ''}*${wanted.suffix}`) ?? []
  return !families.get(wanted.family)?.some(isLower) && others.every(isLower)
}

/** What a release ships: its package, or for the root all but the packages that have their own tags. */
export async function releaseScope(
  project: Project,
  target: Target,
  families: Families,
  layout: Layout | null,
): Promise<PathScope> {
  const scope = await packageScope(project, target.prefix, target.revision)
  if (!scope.isRoot || !layout) return scope
  const others = await separatePackages(project, target, families, layout)
  if (others.length === 0) return EVERYTHING
  project.log.info(`Leaving out what touches only a package that has its own tags: ${nameSome(others)}.`)
  return { paths: others.map((glob) => `!${glob}`), pathsFrom: 'other tags' }
}

/** The globs that a tag prefix's releases ship: the config's, else its package's folder. Empty where there is neither. */
export async function packagePaths(project: Project, prefix: string, head: string): Promise<string[]> {
  return (await packageScope(project, prefix, head)).paths
}

async function packageScope(
  project: Project,
  prefix: string,
  head: string,
): Promise<PathScope & { isRoot?: boolean }> {
  const name = packageNameOf(prefix)
  const configured = configuredPaths((await project.config()).packages, name)
  if (configured) return { paths: configured, pathsFrom: 'user' }
  if (name === '') return { ...EVERYTHING, isRoot: true }

  const found = await findFolder(project, name, head)
  if (found?.folder === '.') return { ...EVERYTHING, isRoot: true }
  project.log.info(
    found
      ? `Listing only what touches ${found.folder}, the folder of ${name}.`
      : `No folder is the package ${name}, so nothing is filtered.`,
  )
  return found
    ? { paths: [asGlob(found.folder)], pathsFrom: found.isDeclared ? 'manifest' : 'folder name' }
    : EVERYTHING
}

const configuredPaths = (packages: Record<string, string[]>, name: string): string[] | undefined =>
  Object.entries(packages).find(([key]) => packageNameOf(key) === name)?.[1]

async function findFolder(
  { history, repository }: Project,
  name: string,
  revision: string,
): Promise<PackageFolder | null> {
  return findPackageFolder(name, await readPackages(history, revision), repository?.name ?? null)
}

/** The globs of the packages that are released apart from the root. A folder that merely has a tag's name is none. */
async function separatePackages(
  project: Project,
  target: Target,
  families: Families,
  { packages, tagCommits }: Layout,
): Promise<string[]> {
  const { repository } = project
  const others = uniqueBy(families.values(), ([tag]) => packageNameOf(tag?.prefix ?? '')).flatMap(
    (family) => {
      const name = packageNameOf(family[0]?.prefix ?? '')
      const isOther =
        name !== '' && family !== target.family && !isRepositoryName(name, repository?.name ?? null)
      return isOther ? { name, lastTwo: family.slice(0, 2) } : []
    },
  )
  const config = await project.config()
  const rootTags = target.family.slice(0, RECENT_ROOT_TAGS)
  const rootCommits = new Set(rootTags.flatMap((tag) => tagCommits.get(tag.name) ?? []))
  const dateOf = (tag: VersionTag | undefined): number =>
    Date.parse((tag && tagCommits.get(tag.name))?.committedAt ?? '')
  const rootVersions = [target.tag, target.candidates[0]].flatMap((tag) => tag?.version ?? [])
  const dependencies = builtIntoRoot(packages.texts)

  return others.flatMap(({ name, lastTwo }) => {
    // Go needs a tag for each module, even where all are released together.
    const withRoot = lastTwo
      .flatMap((tag) => tagCommits.get(tag.name) ?? [])
      .filter((commit) => rootCommits.has(commit))
    if (withRoot.length === 2 || dateOf(rootTags[0]) - dateOf(lastTwo[0]) > UNUSED_AFTER) return []
    const configured = configuredPaths(config.packages, name)
    if (configured) return configured.some((glob) => glob.startsWith('!')) ? [] : configured
    const found = findPackageFolder(name, packages, null)
    if (!found?.isDeclared || dependencies.has(found.folder)) return []
    const hasRootVersion = versionsIn(found.folder, packages.texts).some(
      (version) => rootVersions.includes(version) && !lastTwo.some((tag) => tag.version === version),
    )
    return hasRootVersion ? [] : asGlob(found.folder)
  })
}

async function commitsOfTags(history: History, tags: VersionTag[]): Promise<Layout['tagCommits']> {
  const shas = await history.resolve(tags.map(({ name }) => tagRef(name)))
  const commits = await history.commits(unique(shas.flatMap((sha) => sha ?? [])))
  const bySha = new Map(commits.map((commit) => [commit.sha, commit]))
  return new Map(tags.map((tag, at) => [tag.name, bySha.get(shas[at] ?? '')]))
}

/** Adds the place that a package had at the start of the range, if it has moved since. */
export async function withEarlierFolder(
  project: Project,
  { paths, pathsFrom }: PathScope,
  target: Target,
  start: { sha: string } | null,
): Promise<PathScope> {
  const folder = packageFolder(target.prefix, paths).replaceAll('\\', '')
  if (!start || folder === '' || pathsFrom === 'other tags') return { paths, pathsFrom }
  const finding = earlierPlaces(project, folder, target, start.sha, pathsFrom !== 'user')
  const earlier = (await orWarn(finding, project.log, 'It is not known whether the package has moved')) ?? []
  if (earlier.length > 0)
    project.log.info(`Also listing what touches ${nameSome(earlier)}, where the package was before.`)
  const [first = '', ...rest] = paths
  return { paths: [first, ...earlier.map(asGlob), ...rest], pathsFrom }
}

async function earlierPlaces(
  project: Project,
  folder: string,
  target: Target,
  start: string,
  isGuessed: boolean,
): Promise<string[]> {
  const before = await filesAt(project.history, start)
  if (before.some((path) => path === folder || path.startsWith(`${folder}/`))) return []
  const found = await findFolder(project, packageNameOf(target.prefix), start)
  if (!found) return []
  const now = new Set(await filesAt(project.history, target.revision))
  const isStillThere = [...now].some((path) => path.startsWith(`${found.folder}/`))
  if (found.folder !== '.') return isStillThere && !isGuessed ? [] : [found.folder]
  // The package was the whole repository. Its part is what has since moved into the folder.
  return unique(before.filter((path) => now.has(`${folder}/${path}`)).map((path) => path.replace(/\/.*/, '')))
}

/** The folder that holds the package's manifests and changelog: that of its first glob. Empty for the root. */
export function packageFolder(prefix: string, globs: string[]): string {
  if (packageNameOf(prefix) === '') return ''
  const glob = globs.find((each) => !each.startsWith('!')) ?? ''
  return glob.replace(/^\.?\//, '').replace(/(?:^|\/)[^/]*[*?{].*$|\/$/, '')
}

/** Remembers an answer for each history and revision: several steps ask, and `prepare` asks for every package. */
function perRevision<Answer>(
  read: (history: History, revision: string) => Promise<Answer>,
): (history: History, revision: string) => Promise<Answer> {
  const readers = new WeakMap<History, (revision: string) => Promise<Answer>>()
  return (history, revision) => {
    const reader = readers.get(history) ?? memoize((each: string) => read(history, each))
    readers.set(history, reader)
    return reader(revision)
  }
}

const filesAt = perRevision(async (history, revision) => history.listFiles(await shaOf(history, revision)))

const readPackages = perRevision(async (history, revision) => {
  const { manifests, folders } = folderCandidates(await filesAt(history, revision))
  const contents = await history.readFiles(await shaOf(history, revision), manifests)
  const texts = new Map([...contents].map(([path, bytes]) => [path, decodeText(bytes).text]))
  const names = new Map([...texts].map(([path, text]) => [path, packageName(path, text)]))
  return { folders, names, texts }
})

async function shaOf(history: History, revision: string): Promise<string> {
  const [sha] = isFullSha(revision) ? [revision] : await history.resolve([revision])
  if (!sha) throw new UnknownRevisionError(revision)
  return sha
}
