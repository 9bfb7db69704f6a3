import { posix } from 'node:path'
import { escapeRegExp } from '../text/phrases.ts'
import type { Markup } from './lines.ts'

/** In the order in which they are tried. */
const NAMES = [
  'change[-_]?logs?',
  'changes',
  'history',
  'news',
  'release[-_]?notes',
  'releases?',
  'whats[-_]?new',
]
const EXTENSION = String.raw`(?:\.(?:md|markdown|mdx|rst|txt|rdoc|adoc))?`
/** `release` with no extension is a script. */
const CHANGELOG = new RegExp(
  String.raw`^(?:${NAMES.join('|')})(?:[-_.]v?\d+(?:\.[\dx]+)?x?|[-_.]en(?:[-_]us)?)?(?<!release(?=$))${EXTENSION}$`,
  'i',
)
const NOTES_FOLDER = new RegExp(String.raw`(?:^|/)\.?(?:${NAMES.join('|')}|relnotes)/`, 'i')
const DOCS = /^(?:docs?|documentation|website|site|guides?|manual|\.github)\/(?:[^/]+\/){0,3}$/i
const NOT_OURS = /(?:^|\/)(?:node_modules|vendor|third[-_]?party|tests?|testdata|fixtures|examples?)\//i
const OF_PEOPLE = /(?:credits|authors|contributors|thanks)[^/]*$/i
const TRANSLATED = /(?:^|\/)(?:i18n|(?!en\b)[a-z]{2}(?:[-_][a-z]{2,4})?)\//i

/** `docs/changelog/index.md` goes by the name of its folder. */
const nameOf = (path: string): string => posix.basename(path.replace(/\/_?index(?=\.\w+$)/, ''))

export const isChangelogPath = (path: string): boolean => CHANGELOG.test(nameOf(path)) && !NOT_OURS.test(path)

/** A file with no extension may be any of the three. */
export function markupOf(path: string, text: string): Markup {
  if (/\.(?:md|markdown|mdx)$/i.test(path)) return 'markdown'
  if (/\.rst$/i.test(path) || /^\.\. [\w_-]+:|:\w+:`|`_\B/m.test(text)) return 'rst'
  return /^#{1,3} .*\d\.\d/m.test(text) ? 'markdown' : 'text'
}

/** The changelogs of the package in `folder`, the likeliest first: beside its manifest, then in its documentation. */
export function changelogsIn(files: readonly string[], folder: string): string[] {
  const rank = (path: string): number => {
    const name = nameOf(path)
    const byName = NAMES.findIndex((pattern) => new RegExp(`^${pattern}`, 'i').test(name))
    return path.split('/').length * 100 + Number(/\d/.test(name)) * 10 + byName
  }
  const isInPlace = (path: string): boolean => {
    const within = path.replace(/[^/]*$/, '')
    return within === '' || (DOCS.test(within) && !TRANSLATED.test(within))
  }
  return within(files, folder, (path) => isChangelogPath(path) && isInPlace(path)).sort(
    (a, b) => rank(a) - rank(b),
  )
}

/** Files that hold the notes of this one version or of its line: `releases/1.2.0.md`, `CHANGELOG-1.2.md`, `changes/1.x.md`. */
export function versionFilesIn(files: readonly string[], folder: string, version: string): string[] {
  const numbers = /^\d+\.\d+/.exec(version)?.[0] ?? version
  const [whole, line] = [version, numbers].map((each) => escapeRegExp(each).replaceAll('\\.', '[._-]'))
  const major = /^\d+/.exec(version)?.[0] ?? ''
  const named = new RegExp(
    String.raw`(?:^|/)(?:[a-z_-]*[-_])?(?:v?(?:${whole}|${line}(?:\.x)?|${major}\.x)|v${major})(?:[-_]notes|/index)?${EXTENSION}$`,
    'i',
  )
  const isNotes = (path: string): boolean =>
    (NOTES_FOLDER.test(path) || /(?:^|\/)(?:change|release|news)[^/]*$/i.test(path)) && !OF_PEOPLE.test(path)
  const found = within(
    files,
    folder,
    (path) => named.test(path) && isNotes(path) && !NOT_OURS.test(path) && !TRANSLATED.test(path),
  )
  return found.sort((a, b) => Number(isFileOf(b, version)) - Number(isFileOf(a, version)))
}

/** Whether a file is named after the whole version, and not only after its line. */
export function isFileOf(path: string, version: string): boolean {
  const named =
    /\d+(?:[._-]\d+)+(?:[-.]?(?:alpha|beta|rc|[ab])[-.]?\d+)?/i.exec(
      path.split('/').slice(-2).join('/'),
    )?.[0] ?? ''
  const bare = (text: string): string => text.replace(/[_-]/g, '.').replace(/^(\d+\.\d+)\.0$/, '$1')
  return bare(named) === bare(version)
}

function within(files: readonly string[], folder: string, test: (path: string) => boolean): string[] {
  const prefix = folder === '' ? '' : `${folder}/`
  return files.filter((path) => path.startsWith(prefix) && test(path.slice(prefix.length)))
}
