import { posix } from 'node:path'

export type FragmentTool = 'towncrier' | 'changesets' | 'changie' | 'reno'

/** What the path of a fragment tells. A fragment is a file that holds the notes of one change until the release. */
export interface FragmentName {
  /** Null for a file that only looks like those of a known tool. */
  tool: FragmentTool | null
  /** The pull request or issue that it is named after. */
  number: number | null
  /** The words that may name its type, the likeliest first: `bugfix` in `12.bugfix.md`, `fixed` in `fixed/12.md`. */
  types: string[]
}

const LONGEST_PATH = 400
const EXTENSION = /\.(?:md|markdown|rst|txt|ya?ml|json)$/i
/** A project that makes or tests a release tool has examples of fragments. */
const NOT_OURS =
  /(?:^|\/)(?:node_modules|vendor|third_party|(?:__)?(?:tests?|fixtures?)(?:__)?|test[-_]?data|examples?)\//i
const NOT_A_NOTE =
  /^(?:[._]|(?:readme|index|config|header|footer|changelog|agents|claude)\.)|(?:^|[._-])(?:template|tpl)(?:\.\w+)*$|^v?\d+\.\d+(?:\.\d+|\.x|[.-]?(?:rc|alpha|beta)\w*)*(?:\.\w+)?$/i
const KEEPS_FOLDER = /^(?:[._]|readme|config\.)|template|\.tpl\./i

const CHANGESETS = /(?:^|\/)\.changeset\/[^/]+\.md$/
const CHANGIE = /(?:^|\/)(?:changes\/unreleased|\.changes\/(?:unreleased|v\d+\.\d+))\/[^/]+\.ya?ml$/
const RENO = /(?:^|\/)release-?notes\/notes\/.+\.ya?ml$/

/** Every file in these folders is a fragment, whatever its name. */
const FRAGMENT_FOLDER =
  /(?:^|\/)(?:[._]?unreleased(?:[-_]\w+)?|(?:change(?:log)?s?|news)\.d|(?:news|changelog)[-_]?fragments|upcoming[-_]changes|\.chloggen|\.changelog|\.changes(?!\/.*\/)|\.?(?:change(?:log)?s?|release[-_]?notes)\/(?:fragments|next(?:-release)?|pending|upcoming))\//i
/** These may also hold finished notes, so only a name like towncrier's makes a fragment. */
const NOTES_FOLDER = /(?:^|\/)[._]?(?:change(?:log)?s?|news|release[-_]?notes|fragments)\//i
const OF_A_RELEASE = /\/v?\d+\.\d[^/]*\//

/** `12.bugfix`, `12.bugfix.2`, `gh-12.bugfix` and `+slug.bugfix`, once the extension is off. */
const TOWNCRIER = /^(.+)\.([a-z][a-z_-]{1,30})(?:\.\d{1,3})?$/i
const NUMBER = /^(?:(?:gh|issue|pr|pull)[-_]?){0,2}(\d{1,7})(?:$|[.]|[-_](?!\d))/i
/** Outside a folder of notes, a type must be one that no other kind of file is named with. */
const USUAL_TYPE =
  /^(?:feature|feat|bugfix|bug|fix|doc|removal|misc|breaking|deprecation|improvement|enhancement|change|trivial|internal|contrib|added|changed|deprecated|removed|fixed)$/
/** `fix-blank-files.md`. Words such as `test` and `build` are as often the topic. */
const LEADING_TYPE =
  /^(?:\d+[-_])?(feat|feature|added|fix|fixed|bugfix|breaking|removed|deprecated|security)(?:[-_]|$)/i
/** Sites number their pages so: `3.security.md`. */
const ALSO_A_PAGE = /^(?:features|docs|security|performance|perf|packaging|vendor)$/
const MOST_PAGES = 99
const ON_A_SITE = /(?:^|\/)(?:docs?|documentation|content|pages|(?:web)?site|guides?|book|manual)\//i
/** Code, such as `12.fix.ts`, or a test in Gherkin, such as `features/12.feature`. */
const SOURCE_FILE = /\.(?!md$)[a-z]{1,2}$|(?:^|\/)features\/.*\.feature$/

/** `pr` is the pull request that adds the file. One that is named after it is a fragment, whatever its folder and type. */
export function readFragmentName(path: string, pr: number | null = null): FragmentName | null {
  if (path.length > LONGEST_PATH || SOURCE_FILE.test(path)) return null
  const name = posix.basename(path)
  const stem = name.replace(EXTENSION, '')
  const [, slug = stem, type = ''] = TOWNCRIER.exec(stem) ?? []
  const digits = NUMBER.exec(slug)?.[1]
  const number = digits === undefined ? null : Number(digits)
  const isNamedAfterPull =
    slug === String(pr) && /\.(?:md|rst)$/.test(name) && type !== '' && !ON_A_SITE.test(path)
  const tool = isNamedAfterPull ? 'towncrier' : toolOf(path, slug, type.toLowerCase(), number)
  const isText = stem !== name || !name.includes('.')
  const isFragment = tool !== null || (isText && FRAGMENT_FOLDER.test(path) && !OF_A_RELEASE.test(path))
  if (!isFragment || NOT_A_NOTE.test(name) || NOT_OURS.test(path)) return null
  if (tool === 'changesets' || tool === 'reno') return { tool, number: null, types: [] }
  const folder = posix.basename(posix.dirname(path))
  const firstWord = LEADING_TYPE.exec(slug)?.[1] ?? ''
  return { tool, number, types: type === '' ? [folder, firstWord] : [type] }
}

function toolOf(path: string, slug: string, type: string, number: number | null): FragmentTool | null {
  if (CHANGESETS.test(path)) return 'changesets'
  if (CHANGIE.test(path)) return 'changie'
  if (RENO.test(path)) return 'reno'
  if (type === '' || /\.(?:ya?ml|json)$/i.test(path) || OF_A_RELEASE.test(path)) return null
  const isUsual = USUAL_TYPE.test(type)
  const isKnown = isUsual || ALSO_A_PAGE.test(type)
  const isFragment =
    FRAGMENT_FOLDER.test(path) || NOTES_FOLDER.test(path)
      ? isKnown || (/^\d+$/.test(slug) && type.length > 2 && (EXTENSION.test(path) || type.length > 4))
      : (isUsual && (number !== null || slug.startsWith('+'))) ||
        (isKnown && (number ?? 0) > (ON_A_SITE.test(path) ? MOST_PAGES : 0))
  return isFragment ? 'towncrier' : null
}

export const isFragmentPath = (path: string): boolean => readFragmentName(path) !== null

export const fragmentTool = (path: string): FragmentTool | null => readFragmentName(path)?.tool ?? null

/** The folder of fragments that a file is in, or that it keeps alive while it is empty, as a README does. */
export function fragmentFolderOf(path: string): string | null {
  const folder = posix.dirname(path)
  const isKept = /(?:^|\/)\.changeset$/.test(folder) || FRAGMENT_FOLDER.test(path) || NOTES_FOLDER.test(path)
  return isFragmentPath(path) || (isKept && KEEPS_FOLDER.test(posix.basename(path)) && !NOT_OURS.test(path))
    ? folder
    : null
}
