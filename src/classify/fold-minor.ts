import { isMaintenance } from '../model/category.ts'
import { isBreakingOrSecurity, isListed, type ClassifiedChange } from '../model/change.ts'
import { saysNothing } from './empty-title.ts'
import { fileKind, mayShip, touchesOnly } from './file-kinds.ts'
import { isNameAndVersion, isReleaseFile, isVersionFile, mayHoldVersion } from './release-commit.ts'
import { updatesTranslations } from './translations.ts'

/** Says why a change is no news, in words that follow "folded:", or gives null. */
type Rule = (change: ClassifiedChange, projectName: string | undefined) => string | null

const LONGEST_TITLE = 200
const VERSION = String.raw`\x60?(?:rel(?:ease)?[/-])?v?\d+\.(?:\d+|x)[\w.+-]*\x60?`

const RELEASE_WORK = new RegExp(
  [
    String.raw`^(?:(?:back|forward)[- ]?)?merg(?:e[ds]?|ing) (?:back |the |changes |from |in |of |tag |branch |version |release |hotfix )*(?:['"]?(?:hotfix\/)?${VERSION}['"]?|release(?: branch)?|stable|main|master)(?: release| branch| changes)?(?: back)?(?:$| (?:in)?to \S+(?: branch)?$)`,
    String.raw`^(?:start|begin|open|prepar|back to)\w* (?:\S+ ){0,4}(?:development (?:cycle|iteration|version)|next (?:release|version))\b`,
    String.raw`^(?:next version (?:will be|is)|post[- ]release|updates? for (?:the )?next release)\b`,
  ].join('|'),
  'i',
)
const SETS_VERSION =
  /\bversion (?:stamps?|strings?|numbers?|bump)\b|\b(?:bump|set|reset|restore|update|undo|sync)\w* (?:the )?(?:\w+ )?version(?:$| to | for | after )|\bsnapshot\b/i
const OF_OTHER_SOFTWARE = /\b(?:minimum|requir|support|drop|pin|allow|upgrad|compatib|fix|add|use|msrv)/i

const ANALYSER = String.raw`(?:lint(?:er|ers|ing|s)?|clippy|eslint|prettier|rustfmt|gofmt|go vet|golangci(?:-lint)?|staticcheck|sonar\w*|mypy|pyright|pylint|flake8|pep ?8|ruff|rubocop|checkstyle|spotbugs|findbugs|pmd|coverity|codeql|cppcheck|clang-(?:tidy|format)|shellcheck|phpstan|psalm|detekt|ktlint|swiftlint|pre-commit|codespell|static[- ]analy\w+|analy[sz]er|code style|coding style|compiler(?= warning)|unused[- ]\w+(?= warning))`
const FINDING = String.raw`(?:fix(?:es)?|warnings?|errors?|issues?|findings?|violations?|offen[cs]es?|complaints?|failures?|lints?|nits?|checks?|problems?|suggestions?)`
const SOME = String.raw`(?:(?:a|an|the|some|few|more|new|all|several|various|remaining|minor|small|another|two|\d+|latest|nightly|broken|failing|flaky) ){0,3}`
const FIX = String.raw`(?:(?:fix|correct|address|resolv|silenc|suppress|appeas|satisf|pleas|placat|repair|unbreak|apply|run)\w* )`
const WHERE = String.raw`(?:$|[,;:]| \(| (?:in|on|for|from|after|again|with|across|throughout) )`

const LINT = new RegExp(
  String.raw`^(?:${FIX}?${SOME}\x60?${ANALYSER}\x60?(?: ${FINDING}){0,2}(?! (?:on|with|for) )${WHERE}|make (?:the )?${ANALYSER}(?: happy| pass|$)|${FIX}${SOME}${FINDING} (?:found|reported|flagged|raised|detected) by (?:the )?${ANALYSER}|${FIX}?${SOME}(?:imports?|formatting|indentation|whitespace|style|warnings?)(?: fix(?:es)?)?$)`,
  'i',
)
const LINTER_WORK = /\brules?\b|\bcops?\b|false[- ](?:positive|negative)|\bautofix/i
const TYPO = new RegExp(
  String.raw`^${FIX}?${SOME}(?:[\w-]+ )?(?:typos?|spelling|misspellings?|grammar|grammatical)(?: (?:fix(?:es)?|errors?|mistakes?|corrections?))?${WHERE}`,
  'i',
)
/** A typo in one of these changes what a program does. */
const BEHAVIOUR =
  /\b(?:option|flag|param\w*|argument|key|config\w*|setting|env\w*|url|path|header|query|regexp?|condition|check|import|export|api|method|property|attribute|field|event|command|selector|formula|default|type|parser?)s?\b|--\w|[`_]/i
const PROSE =
  /\b(?:comments?|doc\w*|javadoc|readme|messages?|help|logs?|text|descriptions?|warnings?|tests?)\b/i
const TESTS = new RegExp(
  String.raw`^(?:${FIX}|(?:stabili[sz]e|deflake|skip|disable) )${SOME}(?:(?:unit|integration|e2e|ui|browser|windows|macos|linux) )?(?:tests|test(?: (?:cases?|failures?|suite|flakiness|fixtures?))?|specs|flakes?|ci(?: (?:builds?|failures?|errors?|tests?))?)${WHERE}|^(?:tests?|ci) fix(?:es)?$|^${FIX}${SOME}(?:\S+ ){0,3}(?<=\b(?:flaky|failing|broken) .{0,80})tests?\b(?! (?:report|output|result|name|count|runner))|^${FIX}(?:\S+ ){0,2}(?:flakiness|\x60?test_\w+\x60?$)`,
  'i',
)
/** With no platform or cause after it. Whoever builds from source needs to know of `Fix the build on FreeBSD`. */
const BUILD = new RegExp(
  String.raw`^(?:${FIX}${SOME}(?:(?:ci|docs?|test|nightly|release|snapshot) )?(?:builds?|compil(?:e|ation))(?: ${FINDING})?|build fix(?:es)?)(?:$| again$| (?:after|in ci|on ci)\b)`,
  'i',
)
const FOR_BUILDERS = /\b(?:on|for|with|without|when|under) |\b(?:install|packag|link|export|publish|support)/i
/** `test`, `lint` and `build` are not here, because many tools have a command of that name. */
const UNSHIPPED_SCOPE = /^(?:tests|e2e|benchmarks|typos?|docs|(?:[\w-]+[-/])?website)$/i
const COMMENTS = new RegExp(
  String.raw`^(?:${FIX}|(?:improve|update|add|clarify) )?${SOME}(?:javadocs?|docstrings?|(?:code|doc) comments?)(?: fix(?:es)?)?$`,
  'i',
)
const HARM =
  /\b(?:br[eo]ak(?:s|ing)?|broke|caus(?:e[sd]?|ing)|prevent\w*|crash\w*|panic\w*|leak\w*|overflow\w*|regression|lead(?:s|ing) to|led to|result(?:s|ed|ing) in|ignored|(?:that|which) (?:made|makes|stop\w+|kept|hid\w*|disabl\w+)|(?:not|never|n't) work\w*)\b/i

const RULES: Rule[] = [isBookkeeping, isTranslation, isEmpty, isLintFix, isTypoFix, isInternalFix]

/**
 * Folds the changes that are no news. A category that was only guessed becomes a chore, so that it does not raise
 * the version; one that the author gave is kept. Whatever the project wrote or configured is left alone.
 */
export function foldMinorChanges(
  changes: readonly ClassifiedChange[],
  projectName?: string,
): ClassifiedChange[] {
  return changes.map((change) => {
    if (!mayFold(change)) return change
    const short = { ...change, note: change.note.slice(0, LONGEST_TITLE) }
    const reason = RULES.reduce<string | null>((found, rule) => found ?? rule(short, projectName), null)
    if (reason === null) return change
    if (change.category === 'docs' && !(isGuess(change) && isBookkeeping(short, projectName))) return change
    return isGuess(change)
      ? { ...change, category: 'chore', reason, unsure: false, folded: null }
      : { ...change, folded: reason }
  })
}

const isGuess = ({ evidence }: ClassifiedChange): boolean => ['words', 'files', 'branch'].includes(evidence)

const mayFold = (change: ClassifiedChange): boolean =>
  isListed(change) &&
  !isBreakingOrSecurity(change) &&
  change.noteSource === 'title' &&
  change.evidence !== 'config' &&
  change.evidence !== 'note' &&
  (change.category === 'docs' || !isMaintenance(change.category))

function isBookkeeping(change: ClassifiedChange, projectName: string | undefined): string | null {
  const { note } = change
  if (touchesOnly(change, isReleaseFile)) return 'it touches only version files and changelogs'
  if (RELEASE_WORK.test(note) || isNameAndVersion(note, projectName)) return 'it only keeps track of releases'
  const hasVersionFile = change.files?.some(({ path }) => isVersionFile(path)) === true
  const setsVersion = (hasVersionFile || SETS_VERSION.test(note)) && !OF_OTHER_SOFTWARE.test(note)
  return setsVersion && touchesOnly(change, mayHoldVersion) ? 'it only sets a version' : null
}

function isTranslation(change: ClassifiedChange): string | null {
  return updatesTranslations(change) && !HARM.test(change.note) ? 'it updates translations' : null
}

function isEmpty({ note }: ClassifiedChange): string | null {
  return saysNothing(note) ? 'its title says nothing' : null
}

function isLintFix(change: ClassifiedChange, projectName = ''): string | null {
  const { note, files } = change
  const isOwnRule =
    (change.category === 'feature' && !isGuess(change)) ||
    LINTER_WORK.test(note) ||
    (files ?? []).some(({ path }) => /(?:^|\/)(?:rules|cops?|lints)\//.test(path) && mayShip(path)) ||
    (projectName !== '' && note.toLowerCase().includes(projectName.toLowerCase()))
  return LINT.test(note) && !isOwnRule && !didHarm(change) ? 'it only satisfies a linter' : null
}

function isTypoFix(change: ClassifiedChange): string | null {
  const { note, body } = change
  if (!TYPO.test(note) || didHarm(change)) return null
  const mayBreak = BEHAVIOUR.test(note) || HARM.test(body.slice(0, LONGEST_TITLE * 2))
  return PROSE.test(note) || !mayBreak ? 'it only fixes a typo' : null
}

function isInternalFix(change: ClassifiedChange): string | null {
  const { note } = change
  if (didHarm(change)) return null
  if (TESTS.test(note)) return 'it only fixes tests'
  if (UNSHIPPED_SCOPE.test(change.scope ?? '')) return `its scope is ${change.scope ?? ''}`
  if (COMMENTS.test(note)) return 'it only changes comments'
  return BUILD.test(note) || fixesBuildFiles(change) ? 'it only fixes the build' : null
}

/** The files alone are not enough, because a library's build files are part of its interface. */
const fixesBuildFiles = (change: ClassifiedChange): boolean =>
  change.category === 'fix' &&
  /\b(?:build|makefile|compiler?)\b/i.test(change.note) &&
  !FOR_BUILDERS.test(change.note) &&
  touchesOnly(change, (path) => fileKind(path) === 'build' || !mayShip(path))

/** Someone reported it, or the title tells what went wrong. */
const didHarm = ({ note, closes }: ClassifiedChange): boolean => closes.length > 0 || HARM.test(note)
