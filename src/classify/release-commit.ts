import type { Change } from '../model/change.ts'
import { hasDependencyScope } from './dependency.ts'
import { fileKind, isBuilt, touchesOnly } from './file-kinds.ts'
import { normalise } from './meaning.ts'
import { parseTitle, type Title } from './title.ts'

const LONGEST_TITLE = 150
const MOST_NEW_SOURCES = 2
/** A version may stand in a few source files. */
const MOST_SOURCES = 3
const SAYS_MORE = /\b(?:support|uses?\b|requir|fix|add|drop|remov|allow|deprecat|pin|revert|test|upgrad)\w*/i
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

/** These do not say whose version is set, or to what. */
const NAMES_NO_OWNER = /^(?:bump|update)\w* to (?:version )?V$|^(?:update|set) (?:the )?version(?!.*V)/

/** A code name or a date may follow. */
const NAME_AND_VERSION =
  /^(?:this is )?(.+?)[ @-](?:version |release )?v?\d+(?:\.\d+)+[\w.+-]*(?: (?:final|released?|is out|[-–—] (?:\S+ )?\S+|["“'][^"”']{1,40}["”']|\([^()]{1,40}\)))?$/i

/** Files that hold a version and nothing else, or the state of a release tool. */
const VERSION_FILE =
  /(?:^|\/)(?:\.?versions?(?:\.(?:txt|json|properties|props|xml|sbt|mk|m4|in))?|\.bumpversion\.\w+|\.release-please-manifest\.json|\.?release\.properties|CITATION\.cff)$/i
/** Files that hold the version beside other things. */
const VERSION_HOLDER =
  /(?:^|\/)(?:_{0,2}version(?:info)?_{0,2}\.[\w.]{1,8}|__(?:init|about)__\.py|AssemblyInfo\.\w+|Info\.plist|configure\.ac|Chart\.yaml|gradle\.properties|manifest\.json|README[\w.]{0,9})$|\.(?:appdata|metainfo)\.xml(?:\.in)?$|\.(?:podspec|nuspec|spec)$/i

export const isVersionFile = (path: string): boolean => VERSION_FILE.test(path)

export const isReleaseFile = (path: string): boolean => fileKind(path) === 'changelog' || isVersionFile(path)

/** Whether a release may change this file only to set a version. */
export const mayHoldVersion = (path: string): boolean =>
  isReleaseFile(path) || ['manifest', 'lock', 'build'].includes(fileKind(path)) || VERSION_HOLDER.test(path)

/** Whether a change only marks a release: it sets the project's own version, or writes its changelog. */
export const isReleaseCommit = (change: Change): boolean => marksRelease(parseTitle(change.title), change)

/** Whether its title says that a change marks a release. `version` is that of the release, if known. */
export function marksRelease(title: Title, change: Change, version?: string, projectName?: string): boolean {
  if (change.title.length > LONGEST_TITLE || saysOtherwise(title) || bringsWork(change)) return false
  const isOurs = version !== undefined && versionsIn(title.text).includes(version)
  // A build file, such as a Dockerfile, more often holds the version of something else.
  const onlySetsVersions = touchesOnly(change, (path) => mayHoldVersion(path) && fileKind(path) !== 'build')
  if (isNameAndVersion(title.text, projectName)) return isOurs || onlySetsVersions
  if (isOurs && isWordAndVersion(title)) return true
  if (!isOurs && bumpsAnother(title.text, projectName)) return false
  return namesRelease(title) && (isOurs || onlySetsVersions || !mayNameAnother(title, projectName))
}

/**
 * Whether a change that marks a release may be left out. Some people commit their work with the new version, and
 * then the change is folded instead.
 */
export function holdsNoWork({ files }: Change): boolean {
  const sources = files?.filter(
    ({ path }) => fileKind(path) === 'source' && !mayHoldVersion(path) && !isBuilt(path),
  )
  return (
    !sources ||
    (sources.length <= MOST_SOURCES &&
      sources.filter(({ status }) => status === 'added').length <= MOST_NEW_SOURCES)
  )
}

const versionsIn = (text: string): string[] => text.match(/(?<![\d.])\d+(?:\.\d+)+(?:[\w.+-]*\w)?/g) ?? []

/** `Widget 1.2.0` or `Widget 1.2.0 "Spring Onion"`, in a project of that name. */
export function isNameAndVersion(text: string, projectName?: string): boolean {
  const name = NAME_AND_VERSION.exec(text)?.[1]
  if (name === undefined || projectName === undefined || SAYS_MORE.test(text.replace(name, ''))) return false
  return normalise(name) === normalise(projectName)
}

/** `Bump tarn@3.1.0` is the update of a dependency, although it changes only manifests. */
const bumpsAnother = (text: string, projectName?: string): boolean =>
  /^bump\w* \S+@v?\d\S*$/i.test(text) && !isNameAndVersion(text.replace(/^\S+ /, ''), projectName)

/** The project may go by another name than its repository. */
const isWordAndVersion = ({ text }: Title): boolean =>
  /^(?:\S+ )?v?\d\S*$/.test(text) && !SAYS_MORE.test(text)

/** `Publish schema v2` and `Update to 8.5.0` can be about something that the project contains. */
function mayNameAnother({ text, prefix, scope }: Title, projectName?: string): boolean {
  if (prefix !== null || RELEASE_PREFIX.test(scope ?? '') || isReleasePlugin(scope)) return false
  const shape = shapeOf(text)
  const namesProject = projectName !== undefined && normalise(text).includes(normalise(projectName))
  return shape.includes('N') ? !namesProject : NAMES_NO_OWNER.test(shape) || /^v\d+$/i.test(text)
}

const isReleasePlugin = (scope: string | null): boolean =>
  /^(?:maven-release-plugin|gradle release plugin)$/i.test(scope ?? '')

export function namesRelease(title: Title): boolean {
  if (isReleasePlugin(title.scope)) return true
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
