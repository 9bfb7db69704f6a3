import { posix } from 'node:path'
import { changelogsIn, versionFilesIn } from '../changelog/paths.ts'
import { readChangelog, type Changelog } from '../changelog/read.ts'
import { packageNameOf } from '../manifests/package-folder.ts'
import { DraftwrightError } from '../model/errors.ts'
import type { Log } from '../model/log.ts'
import { unique } from '../text/collections.ts'
import { decodeProse } from '../text/decode.ts'
import { parseTag } from '../versions/tag.ts'
import { findSections, type VersionSection } from '../written/section-finder.ts'
import type { ChosenRange } from './choose-range.ts'
import { packageFolder } from './package-paths.ts'
import type { Project } from './project.ts'

/** A project may have a stub at its root that points to the real changelog, so several are read. */
const MOST_FILES = 4
const LONGEST_PATH = 400
const USUAL_NAMES = ['CHANGELOG.md', 'CHANGES.md', 'CHANGES.rst', 'HISTORY.md', 'NEWS.md', 'NEWS']

/** The changelogs of the release's package at the end of the range, the likeliest first. A failure costs a notice. */
export async function readChangelogs(project: Project, range: ChosenRange): Promise<Changelog[]> {
  try {
    const files = await readThroughLinks(project, range.head.sha, await findChangelogs(project, range))
    const mayBeCopied = (await project.config())['written-notes']
    return files.map(([path, bytes]) => {
      const { text, encoding } = decodeProse(bytes)
      if (encoding === 'latin1' && mayBeCopied)
        project.log.notice(`${path} is not in UTF-8, so check the letters in the notes. Save it as UTF-8.`)
      return readChangelog(path, text, project.repository?.name ?? null)
    })
  } catch (error) {
    if (!(error instanceof DraftwrightError)) throw error
    project.log.notice(`The changelog could not be read. ${error.message}`)
    return []
  }
}

/** The files that exist, in order. In git, a symbolic link is a file that holds the path of its target. */
async function readThroughLinks(
  { history }: Project,
  revision: string,
  paths: string[],
): Promise<[string, Uint8Array][]> {
  const files = await history.readFiles(revision, paths)
  const targets = paths.map((path) => {
    const start = Buffer.from(files.get(path)?.subarray(0, LONGEST_PATH) ?? []).toString()
    return /^[\w./@-]+$/.test(start) ? posix.join(posix.dirname(path), start) : path
  })
  const unread = targets.filter((path) => !paths.includes(path))
  const linked = unread.length > 0 ? await history.readFiles(revision, unread) : null
  return unique(targets).flatMap((path) => {
    const bytes = files.get(path) ?? linked?.get(path)
    return bytes ? [[path, bytes]] : []
  })
}

/** The sections that the maintainers wrote for this release, and for its prereleases. */
export function sectionsOfRange(
  changelogs: Changelog[],
  { target, start, lastStable, hasOwnNumbers, paths }: ChosenRange,
  log: Log,
): VersionSection[] {
  const sections = findSections(changelogs, {
    after: parseTag(start?.name ?? '') ?? lastStable,
    upTo: target.tag,
    prefix: target.prefix,
    folder: packageFolder(target.prefix, paths),
    hasOwnNumbers,
  })
  const version = target.tag?.version
  const unread = changelogs.find((changelog) => isUnreadable(changelog, version))
  if (unread && sections.length === 0)
    log.notice(
      `${unread.path} is not used, because no heading of a version was found in it. Write headings such as "## ${version ?? '1.2.0'}".`,
    )
  return sections
}

/** A file with no sections may also be a stub that points elsewhere. Such a file is text, and does not name the version. */
const isUnreadable = ({ sections, text }: Changelog, version: string | undefined): boolean =>
  sections.length === 0 && (text.includes('\0') || (version !== undefined && text.includes(version)))

/** The paths at which the package may keep its changelog, the likeliest first. */
export async function findChangelogs(
  project: Project,
  { target, paths, head }: ChosenRange,
): Promise<string[]> {
  const folder = packageFolder(target.prefix, paths)
  const [config, files] = await Promise.all([
    project.config(),
    project.history.listFiles(head.sha).catch((error: unknown) => {
      // GitHub does not list the files of a very large repository.
      if (error instanceof DraftwrightError) return USUAL_NAMES.map((name) => posix.join(folder, name))
      throw error
    }),
  ])
  const named = config.prepare.changelog
  // A repository's plain tags may be those of its main package, such as `packages/widget` in acme/widget.
  const isMainPackage = (path: string): boolean =>
    posix.basename(posix.dirname(path)) === project.repository?.name
  const mainPackages =
    packageNameOf(target.prefix) === ''
      ? unique(files.filter(isMainPackage).map((path) => posix.dirname(path)))
      : []
  return unique([
    ...(typeof named === 'string' ? [posix.join(folder, named)] : []),
    ...[folder, ...mainPackages.slice(0, MOST_FILES)]
      .flatMap((each) => changelogsIn(files, each))
      .slice(0, MOST_FILES),
    ...(target.tag ? versionFilesIn(files, folder, target.tag.version).slice(0, 1) : []),
    // Packages may share the changelog at the root.
    ...(folder === '' ? [] : changelogsIn(files, '').slice(0, 1)),
  ])
}
