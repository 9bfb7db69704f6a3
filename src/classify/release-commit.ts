import type { Change } from '../model/change.ts'
import { hasDependencyScope } from './dependency.ts'
import { fileKind } from './file-kinds.ts'
import { isQuiet } from './meaning.ts'
import { parseTitle, type Title } from './title.ts'

const LONGEST_TITLE = 150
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
  /\b(?:releas\w+|version|bump\w*|prep\w*|publish|tag|cut|changelog\S*|snapshot|development)\b/
const WITH_NAME =
  /^(?:(?:prep\w* (?:for |to )?)?(?:releas(?:e|ed|ing)|publish) N(?: version)? V|(?:prep\w* (?:for |the )?)?N V release|(?:update )?changelogs? for N V)$/
const WITHOUT_VERSION =
  /^(?:(?:bump\w*|increment|update|set) (?:the )?(?:package |dev |patch |minor |major )?versions?\b(?! notes)|version (?:bump|packages)|(?:prep\w*|cut|new|publish) (?:for |a |the )*(?:new |next )?(?:release|version)$|(?:prep\w*|start|back) .*(?:development|snapshot|dev)\b|post[ -]release|(?:release|publish)(?: packages| main| master)?$)/

/** Whether a change only marks a release: it sets the project's own version, or writes its changelog. */
export const isReleaseCommit = (change: Change): boolean => marksRelease(parseTitle(change.title), change)

export function marksRelease(title: Title, change: Change): boolean {
  if (change.title.length > LONGEST_TITLE || title.reverts || hasDependencyScope(title)) return false
  if (title.prefix && (!isQuiet(title.prefix.category) || title.prefix.category === 'dependencies'))
    return false
  // A pull request that is named after the version may still bring the work itself.
  const addsCode = change.files?.some(({ path, status }) => status === 'added' && fileKind(path) === 'source')
  if (change.pr !== null && addsCode) return false
  if (/^(?:maven-release-plugin|gradle release plugin)$/i.test(title.scope ?? '')) return true

  const announced = [title.prefix?.name, title.scope].some((word) =>
    /^(?:release|🔖|:bookmark:)$/i.test(word ?? ''),
  )
  const words = (title.text.toLowerCase().match(/[\p{L}\d@](?:[\p{L}\d@/._+-]*[\p{L}\d])?/gu) ?? []).map(
    (word) => (VERSION.test(word) ? 'V' : FILLER.has(word) ? word : 'N'),
  )
  const shape = words.join(' ')
  // `curl: bump to 8.5.0` is about a component, and may well be news.
  if (
    title.scope !== null &&
    title.prefix === null &&
    !announced &&
    !/releas|prep|version bump|^bump version/.test(shape)
  )
    return false
  if (!words.includes('N'))
    return words.includes('V')
      ? announced || WITH_VERSION.test(shape) || /^V(?: V)*$/.test(shape)
      : WITHOUT_VERSION.test(shape)
  if (announced && /^N V$/.test(shape)) return true
  // `Prepare tokio v1.2.0` is a release, and `Prepare Python 3.13` is not.
  return WITH_NAME.test(shape) || (shape === 'prepare N V' && /\d\.\d+\.\d/.test(title.text))
}
