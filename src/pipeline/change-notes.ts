import { posix } from 'node:path'
import { fragmentFolderOf, isFragmentPath } from '../changelog/fragment-paths.ts'
import { isChangelogPath, versionFilesIn } from '../changelog/paths.ts'
import { readChangelog, type Changelog } from '../changelog/read.ts'
import { diffedCommits, lacksFiles } from '../history/change-files.ts'
import type { History } from '../history/history.ts'
import { packageName } from '../manifests/manifest.ts'
import { packageNameOf } from '../manifests/package-folder.ts'
import { isListed, type Change } from '../model/change.ts'
import { orNotice } from '../model/log.ts'
import { compareText, groupBy, unique } from '../text/collections.ts'
import { decodeProse, decodeText, toLf } from '../text/decode.ts'
import { pathMatcher } from '../text/globs.ts'
import { nameSome } from '../text/phrases.ts'
import { compareVersions } from '../versions/order.ts'
import { parseTag, type VersionTag } from '../versions/tag.ts'
import { notesInChangelog, openEntries, writersToRead } from '../written/changelog-lines.ts'
import { traceFragments } from '../written/fragment-history.ts'
import { notesInFragments } from '../written/fragment-notes.ts'
import type { Note, NotesByChange, OwnedNote } from '../written/note.ts'
import { findOwners, type Owners } from '../written/owners.ts'
import type { ChosenRange } from './choose-range.ts'
import { packageFolder } from './package-paths.ts'
import type { Project } from './project.ts'

/** Each further changelog or folder of fragments costs a query. */
const MOST_PLACES = 10
/** Such a file is a part of the manual if it names no release. */
const MAY_BE_MANUAL = /(?:^|\/)(?:(?:docs?|documentation)\/|releases?\.\w+$)/i
/** The release empties or renames such a file, so it is read from the last change that edits it. */
const UNRELEASED_FILE =
  /(?:^|\/)(?:(?:change(?:log)?s?|news|release[-_]?notes)[-_./](?:unreleased|next|pending|upcoming)|unreleased)\.(?:md|rst|txt)$/i

/**
 * The notes that the changes brought in files: their fragments, or else their lines in a changelog. `changelogs` are
 * the package's, as the range ends. What cannot be read costs a notice.
 */
export async function readChangeNotes(
  project: Project,
  found: Change[],
  range: ChosenRange,
  changelogs: Changelog[],
): Promise<NotesByChange> {
  if (!(await project.config())['written-notes']) return new Map()
  const withFiles = withFilesOfWriters(project, found, range, changelogs)
  const changes =
    (await orNotice(withFiles, project.log, 'The notes of direct commits may be missing')) ?? found
  const owners = findOwners(changes, range.target.tag?.version)
  const [inFragments, inChangelogs] = await Promise.all([
    orNotice(readFragments(project, changes, range, owners), project.log, 'The fragments were not read'),
    orNotice(
      readAddedLines(project, changes, range, changelogs, owners),
      project.log,
      'The lines added to the changelog were not read',
    ),
  ])

  // A release copies fragments into the changelog, and a line may stand in two changelogs. The first source counts.
  const notes = new Map<string, Note[]>()
  for (const source of [inFragments ?? [], ...(inChangelogs ?? [])]) {
    const pairs = source.flatMap(({ note, changes: owning }) => owning.map(({ id }) => ({ id, note })))
    for (const [id, own] of groupBy(pairs, (pair) => pair.id))
      if (!notes.has(id))
        notes.set(
          id,
          own.map(({ note }) => note),
        )
  }
  return notes
}

/** The files of a direct commit cost a request, so they are read only if it touches a place where notes are kept. */
async function withFilesOfWriters(
  { history }: Project,
  changes: Change[],
  range: ChosenRange,
  changelogs: Changelog[],
): Promise<Change[]> {
  const unread = changes.filter(lacksFiles)
  const { isRelease } = findOwners([], range.target.tag?.version)
  const touched = unique(changes.flatMap(pathsOf))
  // A release commit owns no note, but it may reword or move a fragment.
  if (unread.every(isRelease) && (unread.length === 0 || !touched.some(isFragmentPath))) return changes

  const found = await commitsInNotePlaces(
    history,
    range,
    touched,
    changelogs.map(({ path }) => path),
  )
  const writesNotes = (change: Change): boolean =>
    found.some(
      ({ isFolder, shas }) =>
        change.commits.some(({ sha }) => shas.has(sha)) && (isFolder || !isRelease(change)),
    )
  return history.withFiles(changes, (change) => (writesNotes(change) ? 'helpful' : 'none'))
}

/** For each changelog and each folder of fragments, the commits that touch it. `touched` are files known to have changed. */
export async function commitsInNotePlaces(
  history: History,
  range: ChosenRange,
  touched: string[],
  changelogPaths: string[],
): Promise<{ isFolder: boolean; shas: Set<string> }[]> {
  const folders = [...touched, ...(await history.listFiles(range.head.sha))].flatMap(
    (path) => fragmentFolderOf(path) ?? [],
  )
  const places = unique([...folders.filter(packageTest(range)), ...changelogPaths])
  const [since = ''] = range.commits.map(({ committedAt }) => committedAt).sort()
  return Promise.all(
    places.slice(0, MOST_PLACES).map(async (place) => ({
      isFolder: folders.includes(place),
      shas: await history.touching(range.head.sha, since, place),
    })),
  )
}

async function readFragments(
  project: Project,
  changes: Change[],
  range: ChosenRange,
  owners: Owners,
): Promise<OwnedNote[]> {
  const isOfPackage = packageTest(range)
  const files = traceFragments(changes, owners).filter(({ path }) => isOfPackage(path))
  if (files.length === 0) return []
  const [contents, name] = await Promise.all([
    project.history.readVersions(files),
    readPackageName(project, range),
  ])
  const decoded = contents.map((bytes) => bytes && decodeProse(bytes))
  const read = files.map((file, at) => ({ ...file, text: decoded[at] ? toLf(decoded[at].text) : null }))
  const legacy = files.filter((_, at) => decoded[at]?.encoding === 'latin1').map(({ path }) => path)
  if (legacy.length > 0)
    project.log.notice(
      `These fragments are not in UTF-8, so check the letters of their entries: ${nameSome(legacy)}.`,
    )
  const { notes, unreadable } = notesInFragments(read, owners, {
    name,
    tagName: packageNameOf(range.target.prefix),
  })
  if (unreadable.length > 0)
    project.log.notice(
      `These files look like fragments, but could not be understood and were not used: ${nameSome(unreadable)}.`,
    )
  return notes
}

/** The name by which changesets know the package. */
async function readPackageName(
  { history }: Project,
  { target, paths, head }: ChosenRange,
): Promise<string | null> {
  const folder = packageFolder(target.prefix, paths)
  if (folder === '') return null
  const path = `${folder}/package.json`
  const bytes = (await history.readFiles(head.sha, [path])).get(path)
  if (!bytes) return null
  return packageName(path, decodeText(bytes).text)
}

/** The notes in each changelog, the package's own first. Each is read once, and a change costs at most its patch. */
async function readAddedLines(
  { history, repository }: Project,
  changes: Change[],
  range: ChosenRange,
  changelogs: Changelog[],
  owners: Owners,
): Promise<OwnedNote[][]> {
  const previous = parseTag(range.start?.name ?? '') ?? range.lastStable
  const known = new Map(changelogs.map((changelog) => [changelog.path, changelog]))
  const isOfPackage = packageTest(range)
  const listed = changes.filter(isListed)
  const places = new Set(
    unique(listed.flatMap(pathsOf)).filter(
      (path) => known.has(path) || (holdsEntries(path, previous) && isOfPackage(path)),
    ),
  )
  const edited = listed.flatMap((change) =>
    pathsOf(change).flatMap((path) =>
      places.has(path) && !owners.isRelease(change) ? { path, change } : [],
    ),
  )
  const editsOf = groupBy(edited, ({ path }) => path)
  const others = [...editsOf.keys()]
    .filter((path) => !known.has(path))
    .sort((a, b) => a.split('/').length - b.split('/').length || compareText(a, b))
    .slice(0, MOST_PLACES)

  return Promise.all(
    [...known.keys(), ...others].map(async (path) => {
      const editors = editsOf.get(path)?.map(({ change }) => change) ?? []
      const revision = (UNRELEASED_FILE.test(path) && editors.at(-1)?.sha) || range.head.sha
      const [bytes] = known.has(path) ? [] : await history.readVersions([{ revision, path }])
      const changelog =
        known.get(path) ?? readChangelog(path, bytes ? decodeProse(bytes).text : '', repository?.name ?? null)

      if (changelog.sections.length === 0 && isChangelogPath(path) && MAY_BE_MANUAL.test(path)) return []
      const entries = openEntries(changelog, previous)
      const commits = writersToRead(entries, editors, owners).flatMap((change) =>
        diffedCommits(change).map((sha) => ({ change, sha })),
      )
      const shas = commits.map(({ sha }) => sha)
      const patches = shas.length > 0 ? await history.patches(shas, path) : null
      const edits = commits.map(({ change, sha }) => ({ change, patch: patches?.get(sha) ?? '' }))
      return notesInChangelog(changelog, entries, edits, owners)
    }),
  )
}

const pathsOf = ({ files }: Change): string[] => files?.map(({ path }) => path) ?? []

/** A changelog, or the file of one version that is not released yet. */
function holdsEntries(path: string, previous: VersionTag | null): boolean {
  if (isChangelogPath(path) || UNRELEASED_FILE.test(path)) return !isFragmentPath(path)
  const tag = parseTag(/\d{1,9}(?:\.\d{1,9}){1,2}/.exec(posix.basename(path))?.[0] ?? '')
  const isOpen = tag !== null && (!previous || compareVersions(tag, previous) > 0)
  return isOpen && versionFilesIn([path], '', tag.version).length > 0
}

/** Notes count for a package if they are inside it, or in a place at the root that all packages share. */
function packageTest({ paths }: ChosenRange): (path: string) => boolean {
  const matches = pathMatcher(paths)
  const isShared = /^(?:docs?\/)?(?:[^/]+$|[^/]*(?:change|news|release|chlog)[^/]*\/)/i
  return (path) => paths.length === 0 || matches(path) || isShared.test(path)
}
