import type { Change } from '../model/change.ts'
import { hasDependencyScope } from './dependency.ts'
import { fileKind } from './file-kinds.ts'
import { parseTitle, type Title } from './title.ts'

const LONGEST_TITLE = 150
const MOST_NEW_SOURCES = 2
const RELEASE_PREFIX = /^(?:\[?release\]?|🔖|:bookmark:)$/iu
const WORD = /[\p{L}\d@](?:[\p{L}\d@/._+-]*[\p{L}\d])?/gu
const VERSION = /^(?:[\w@/.-]*[@/_-])?v?\d+\.(?:\d+|x)[\w.+-]*$|^v\d+$/
const FILLER = new Set(
  `a after and back beta bump bumped bumping bumps candidate changelog changelogs changelog.md create cut cycle dev
  development final finalize for from in increment iteration main major master minor new next notes number numbers
  of on package packages patch post post-release pre-release prep preparation prepare prepared preparing prerelease
  publish rc alpha release released releases releasing set snapshot stable start tag the to up update updated
  updates version versions`.split(/\s+/),
)

/** In these, `V` stands for a version, and `N` for any other word, which may name a package. */
const WITH_VERSION =
  /^V(?: V)*$|\b(?:releas\w+|version|bump\w*|prep\w*|publish|tag|cut|changelog\S*|snapshot|development)\b/
const WITH_NAME =
  /^(?:(?:prep\w* (?:for |to )?)?(?:releas(?:e|ed|ing)|publish) N(?: version)? V|(?:prep\w* (?:for |the )?)?N V release|(?:update )?changelogs? for N V)$/
const WITHOUT_VERSION =
  /^(?:(?:bump\w*|increment|update|set) (?:the )?(?:package |dev |patch |minor |major )?version\b(?! notes)|bump versions|version (?:bump|packages)|(?:prep\w*|cut|new|publish) (?:for |a |the )*(?:new |next )?(?:release|version)$|(?:prep\w*|start|back) .*(?:development|snapshot|dev)\b|post[ -]release|(?:release|publish)(?: packages| main| master)?$)/

/** Whether a change only marks a release: it sets the project's own version, or writes its changelog. */
export const isReleaseCommit = (change: Change): boolean => marksRelease(parseTitle(change.title), change)

export function marksRelease(title: Title, change: Change, version?: string): boolean {
  if (change.title.length > LONGEST_TITLE || saysOtherwise(title) || bringsWork(change)) return false
  return namesRelease(title) || (version !== undefined && isNameAndVersion(title, version))
}

/** `Widget v1.2.0` could be about anything, unless that is the very version being released. */
function isNameAndVersion({ text }: Title, version: string): boolean {
  const words = text.split(' ')
  return (
    words.length <= 2 &&
    [version, `v${version}`].includes(words.at(-1) ?? '') &&
    !/^(?:support|use|require)s?$/i.test(words[0] ?? '')
  )
}

function namesRelease(title: Title): boolean {
  if (/^(?:maven-release-plugin|gradle release plugin)$/i.test(title.scope ?? '')) return true
  const shape = shapeOf(title.text)
  if ([title.prefix?.name, title.scope].some((word) => RELEASE_PREFIX.test(word ?? '')))
    return /^(?:N )?V/.test(shape) ? !/V.* N/.test(shape) : fitsRelease(shape, title)
  // `curl: bump to 8.5.0` is about a component, and may well be news.
  const ofComponent = title.scope !== null && title.prefix === null
  return fitsRelease(shape, title) && (!ofComponent || /releas|prep|version bump|^bump version/.test(shape))
}

const saysOtherwise = (title: Title): boolean =>
  title.reverts || hasDependencyScope(title) || !['chore', 'docs'].includes(title.prefix?.category ?? 'chore')

/** A pull request that is named after the version may still bring the work itself. */
function bringsWork({ pr, files }: Change): boolean {
  const added = files?.filter(({ path, status }) => status === 'added' && fileKind(path) === 'source') ?? []
  return pr !== null && added.length > MOST_NEW_SOURCES
}

function shapeOf(text: string): string {
  const words =
    text
      .toLowerCase()
      .replace(/\b\d{4}-\d\d-\d\d\b/, '')
      .match(WORD) ?? []
  return words.map((word) => (VERSION.test(word) ? 'V' : FILLER.has(word) ? word : 'N')).join(' ')
}

function fitsRelease(shape: string, { text }: Title): boolean {
  if (!shape.includes('N')) return (shape.includes('V') ? WITH_VERSION : WITHOUT_VERSION).test(shape)
  // `Prepare tokio v1.2.0` is a release, and `Prepare Python 3.13` is not.
  return WITH_NAME.test(shape) || (shape === 'prepare N V' && /\d\.\d+\.\d/.test(text))
}
