import type { ClassifiedChange } from '../model/change.ts'
import { fileKind, touchesOnly } from './file-kinds.ts'

const TRANSLATION_FILES = [
  /\.(?:po|pot|mo|xlf|xliff|arb|ftl|qm|xtb|xcstrings)$|\.lproj\/[^/]+\.strings(?:dict)?$|(?:^|\/)(?:LINGUAS|POTFILES[\w.]{0,5})$/,
  /(?:^|\/)(?:_?locales?|i18n|l10n|lang|translations?)\/.*\.(?:json5?|ya?ml|toml|ini|xml|properties|strings|resx|txt)$/i,
  /(?:^|\/)(?:locales?|i18n|l10n|lang|translations?)\/(?:[^/]+\/)?(?:\w+_)?[a-z]{2}(?:[-_][A-Za-z]{2,4})?(?:\/[^/]+)?\.(?:[jt]s|php|lua)$/,
  /\/values-[a-z]{2,3}(?:-r[A-Z]{2})?\/strings\.xml$|_[a-z]{2}(?:_[A-Z]{2})?\.properties$|\.[a-z]{2}(?:-[A-Za-z]{2,4})?\.resx$/,
]
/** Most projects write their own texts in English, so a change there is one to the interface. */
const ENGLISH = /(?:^|[/._-])(?:en(?:[-_]US)?|base|values|default)[/.]/i
const SERVICE = String.raw`(?:weblate|crowdin|transifex|pontoon|lokalise|translatewiki(?:\.net)?)`
const UPDATE_TITLES = [
  new RegExp(
    String.raw`^(?:translated|(?:added|deleted) translation) using ${SERVICE}|^new ${SERVICE} (?:updates|translations)`,
    'i',
  ),
  new RegExp(
    String.raw`^(?:translations?|locali[sz]ations?|l10n|i18n) (?:updates?|sync)(?: (?:from|for|by) .*)?$|^new translations \S+ \(`,
    'i',
  ),
  /^(?:re)?(?:scan|extract)\w* (?:the )?(?:i18n|l10n|translat\w+)(?: strings)?$/i,
  /^(?:update|sync|refresh|pull|import|merge|regenerate|improve|complete)\w* (?:[\p{L}()_,-]+ ){0,4}(?:translations?|locali[sz]ations?|locales|l10n)(?: (?:files?|strings|templates?))?(?:$| \(| (?:from|for|via|with) )/iu,
]
const NEW_LANGUAGE = /^(?:add|new|initial|create|introduce|support)/i
/** `lang/` may as well hold the definitions of programming languages, such as `lang/ts.js`. */
const MAY_DEFINE_LANGUAGE =
  /(?:^|\/)lang\/(?![a-z]{2}[-_][A-Z]|(?:ar|bg|ca|da|de|en|es|fa|fi|fr|he|hu|id|it|ja|ko|nb|nl|pt|ro|ru|sk|sv|th|tr|uk|vi|zh)[-_.])[^/]+$/
const LONGEST_PATH = 400

const isTranslationFile = (path: string): boolean =>
  path.length <= LONGEST_PATH && TRANSLATION_FILES.some((pattern) => pattern.test(path))

/** Whether a change only brings translations up to date. A new language that a person announces is news. */
export function updatesTranslations(change: ClassifiedChange): boolean {
  const { note, files } = change
  if (UPDATE_TITLES.some((pattern) => pattern.test(note))) return true
  if (files?.some(({ path }) => MAY_DEFINE_LANGUAGE.test(path)) && !/translat|locali[sz]|strings/i.test(note))
    return false
  const translated = (files ?? []).filter(({ path }) => isTranslationFile(path) && !ENGLISH.test(path))
  return (
    translated.length > 0 &&
    touchesOnly(
      change,
      (path) => (isTranslationFile(path) && !ENGLISH.test(path)) || fileKind(path) === 'changelog',
    ) &&
    !(NEW_LANGUAGE.test(note) && translated.some(({ status }) => status === 'added'))
  )
}
