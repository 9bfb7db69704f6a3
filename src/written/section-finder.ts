import { withoutFrontMatter } from '../changelog/lines.ts'
import { isFileOf } from '../changelog/paths.ts'
import {
  isRealEntry,
  readItems,
  readSection,
  type Changelog,
  type ChangelogSection,
  type Item,
} from '../changelog/read.ts'
import { packageNameOf } from '../manifests/package-folder.ts'
import { compareVersions } from '../versions/order.ts'
import { parseTag, type VersionTag } from '../versions/tag.ts'

/** What a changelog says of one version that came out in the range. */
export interface VersionSection {
  path: string
  version: VersionTag
  items: Item[]
}

/** Which versions are looked for. */
export interface VersionSpan {
  /** The previous release. Null for a first one. */
  after: VersionTag | null
  /** Null while the version is still to be chosen. */
  upTo: VersionTag | null
  /** The tag prefix, and the folder of its package. */
  prefix: string
  folder: string
  /** No other package has this version or the previous one. */
  hasOwnNumbers: boolean
}

/** More than any series of prereleases. */
const MOST_SECTIONS = 60
const STARTS_WITH_VERSION = /^\W*(?:v|version |release )?\d/i

/**
 * The sections with entries for this release and for the prereleases that led to it, newest first. They come from the
 * first changelog that has this very version, or else from the first that has any.
 */
export function findSections(changelogs: readonly Changelog[], span: VersionSpan): VersionSection[] {
  const found = changelogs.map((changelog) => sectionsIn(changelog, span))
  const isExact = ({ version }: VersionSection): boolean =>
    span.upTo !== null && compareVersions(version, span.upTo) === 0
  return (
    found.find((sections) => sections.some(isExact)) ?? found.find((sections) => sections.length > 0) ?? []
  )
}

function sectionsIn(changelog: Changelog, span: VersionSpan): VersionSection[] {
  const { after, upTo } = span
  const { path } = changelog
  const isInSpan = (version: VersionTag): boolean =>
    (!after || compareVersions(version, after) > 0) && (!upTo || compareVersions(version, upTo) <= 0)
  const isShared = isSharedChangelog(changelog, span)
  const own = changelog.sections.filter((section) => isOfPackage(section, span.prefix, isShared))
  // A file of its own needs no heading with the version.
  const isWhole =
    upTo && own.length === 0 && isFileOf(path, upTo.version) && !changelog.text.includes('<!-- draftwright:')
  const found = isWhole
    ? [{ path, version: upTo, items: readItems(withoutFrontMatter(changelog.text), changelog) }]
    : own
        .flatMap((section) =>
          section.tag && !section.isOurs && isInSpan(section.tag) ? { version: section.tag, section } : [],
        )
        .sort((a, b) => compareVersions(b.version, a.version))
        .slice(0, MOST_SECTIONS)
        .map(({ version, section }) => ({ path, version, items: readSection(section, changelog) }))
  return found.filter(({ items }) => hasEntries(items))
}

const TELLS_OF_A_CHANGE = /^(?:add|fix|improv|remov|deprecat|dropp?)(?:ed|e?s|e)? |\b(?:now|no longer)\b/i

/** Some projects write each entry as a paragraph. One alone may be a pointer to where the notes are. */
const hasEntries = (items: Item[]): boolean =>
  items.some(isRealEntry) ||
  items.flatMap(({ numbers }) => numbers).length > 1 ||
  items.flatMap(({ markdown }) => markdown.split('\n\n')).filter((text) => TELLS_OF_A_CHANGE.test(text))
    .length > 1

/** A changelog outside the package's folder is still the package's own if it goes by that package's numbers. */
function isSharedChangelog(
  { path, sections }: Changelog,
  { after, folder, hasOwnNumbers }: VersionSpan,
): boolean {
  if (folder === '' || path.startsWith(`${folder}/`)) return false
  const isPrevious = ({ tag, title }: ChangelogSection): boolean =>
    tag !== null && after !== null && compareVersions(tag, after) === 0 && STARTS_WITH_VERSION.test(title)
  return !(hasOwnNumbers && sections.some(isPrevious))
}

/** In a changelog that packages share, a heading must name the package. */
function isOfPackage({ title, tag }: ChangelogSection, prefix: string, isShared: boolean): boolean {
  const name = packageNameOf(prefix).replace(/^.*\//, '').toLowerCase()
  if (isShared)
    return title
      .toLowerCase()
      .split(/[^\w-]+|-v?(?=\d)/)
      .includes(name)
  const headed = packageNameOf(tag?.prefix ?? '')
    .replace(/^.*\//, '')
    .toLowerCase()
  return headed === '' || name === '' || headed === name
}

export const sectionOfVersion = (
  sections: readonly VersionSection[],
  version: string,
): VersionSection | undefined => {
  const wanted = parseTag(version)
  return sections.find((section) => wanted && compareVersions(section.version, wanted) === 0)
}
