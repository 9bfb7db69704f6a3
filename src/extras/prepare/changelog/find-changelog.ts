import { posix } from 'node:path'
import { changelogsIn, isChangelogPath, versionFilesIn } from '../../../changelog/paths.ts'
import { type Changelog, readChangelog } from '../../../changelog/read.ts'
import type { Config } from '../../../config/config.ts'
import { sameVersion } from '../../../manifests/spelling.ts'
import type { Log } from '../../../model/log.ts'
import type { Release } from '../../../model/release.ts'
import { unique } from '../../../text/collections.ts'
import { nameSome } from '../../../text/phrases.ts'
import { belongsTo, type Place } from '../find-versions.ts'
import type { Files } from '../plan.ts'

interface Search {
  release: Release
  place: Place
  /** The folders of the workspace members that are released with the package. */
  members: string[]
  /** The versions of its last releases. */
  released: string[]
}

const MAY_TELL_HOW_TO_RELEASE = /(?:^|\/)releases?(?:\/index)?(?:\.\w+)?$/i
const HINT =
  'Add the release by hand, or set prepare.changelog to a Markdown or reStructuredText file, or to false.'

/** The file that the release goes into, which is a new one only if the package has none anywhere. Null for none. */
export function findChangelog(
  files: Files,
  search: Search,
  { config, log }: { config: Config; log: Log },
): string | null {
  const { release, place, members, released } = search
  const named = config.prepare.changelog
  if (named === false) return null
  const usual = posix.join(place.folder, named === true ? 'CHANGELOG.md' : named)
  const leave = (reason: string): null => {
    log.warn(`No changelog was edited, because ${reason}. ${HINT}`)
    return null
  }
  const unwritable = (path: string): null => leave(`${path} is not Markdown or reStructuredText`)
  if (named !== true) return /\.(?:adoc|rdoc)$/i.test(usual) ? unwritable(usual) : usual

  const read = (paths: string[]): Changelog[] =>
    unique(paths).flatMap((path) => {
      const text = files.read(path)
      return text === null ? [] : readChangelog(path, text, null)
    })
  const isCurrent = ({ sections }: Changelog): boolean =>
    sections.some(
      ({ tag }) => tag && [...released, release.version].some((each) => sameVersion(each, tag.version)),
    )
  const hasSections = ({ sections, path }: Changelog): boolean =>
    sections.length > 0 && !MAY_TELL_HOW_TO_RELEASE.test(path)
  const isMain = (folder: string): number => Number(posix.basename(folder) === release.repository?.name)

  const own = read([...changelogsIn(files.tracked, place.folder), usual])
  const ofMembers = read(
    members
      .toSorted((a, b) => isMain(b) - isMain(a))
      .flatMap((folder) => changelogsIn(files.tracked, folder)),
  )
  const inPlace = [...own, ...ofMembers]
  // The file at the top may only point to the real one.
  const chosen = inPlace.find(isCurrent) ?? inPlace.find(hasSections)
  if (chosen) {
    const others = ofMembers
      .filter((each) => each.text !== chosen.text && isCurrent(each))
      .map(({ path }) => path)
    if (others.length > 0)
      log.warn(`The release goes into ${chosen.path}. Add it to ${nameSome(others)} by hand.`)
    return chosen.markup === 'text' ? unwritable(chosen.path) : chosen.path
  }

  const elsewhere = [
    ...read(files.tracked.filter((path) => belongsTo(place, path) && isChangelogPath(path))).filter(
      isCurrent,
    ),
    ...inPlace.filter(
      ({ text, path }) => released.some((version) => text.includes(version)) && path !== usual,
    ),
    // Packages may share the changelog at the root.
    ...read(place.folder === '' ? [] : changelogsIn(files.tracked, '')).filter(({ text }) =>
      text.includes(release.previousTag ?? release.tag),
    ),
  ].map(({ path }) => path)
  const pages = config.prepare.pages
    ? []
    : released.flatMap((version) => versionFilesIn(files.tracked, place.folder, version))
  const [other] = [...elsewhere, ...pages]
  if (other !== undefined) return leave(`the notes of the last release are in ${other}`)

  // With no release in it, a page such as docs/releases.md more likely tells how to make one.
  const empty = inPlace.find(({ path }) =>
    posix.dirname(path) === posix.dirname(usual)
      ? !MAY_TELL_HOW_TO_RELEASE.test(path)
      : /change/i.test(posix.basename(path)),
  )
  if (!empty) return usual
  return empty.markup === 'markdown' ? empty.path : leave(`no release could be read in ${empty.path}`)
}
