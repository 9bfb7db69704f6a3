import { posix } from 'node:path'
import { isMaintenance } from '../model/category.ts'
import { isBreakingOrSecurity, isGuess, isListed, type ClassifiedChange } from '../model/change.ts'
import { saysNothing } from './empty-title.ts'
import { fileKind, isSurelyTest, mayShip, touchesOnly } from './file-kinds.ts'
import { tellsOfHarm } from './harm.ts'
import { normalise } from './meaning.ts'
import {
  BESIDE_PRODUCT,
  BUILD_FIX,
  COMMENT_FIX,
  LINT_FIX,
  RELEASE_WORK,
  RESHUFFLING,
  TEST_FIX,
  TIDYING,
  TYPO_FIX,
} from './minor-titles.ts'
import { isNameAndVersion, isReleaseFile, isVersionFile, mayHoldVersion } from './release-commit.ts'
import { updatesTranslations } from './translations.ts'

/** Says why a change is no news, in words that follow "folded:", or gives null. */
type Rule = (change: ClassifiedChange, projectName: string | undefined) => string | null

const LONGEST_TITLE = 200
const LONGEST_EXPLANATION = 400

const SETS_VERSION =
  /\bversion (?:stamps?|strings?|numbers?|bump)\b|\b(?:bump|set|reset|restore|update|undo|sync)\w* (?:the )?(?:\w+ )?version(?:$| to | for | after )|\bsnapshot\b|\bversion v?\d+\.\d/i
const FIXES_VERSION =
  /^(?:fix|correct)\w* (?:the )?(?:wrong |stale )?version(?: (?:numbers?|strings?))?(?: in \S+)?$/i
const OF_OTHER_SOFTWARE = /\b(?:minimum|requir|support|drop|pin|allow|upgrad|compatib|fix|add|use|msrv)/i

const UNUSED = /^(?:remove|drop|delete) (?:an? )?unused /i
const LINTER_WORK = /\brules?\b|\bcops?\b|false[- ](?:positive|negative)|\bautofix/i
/** A typo in one of these changes what a program does. */
const BEHAVIOUR =
  /\b(?:option|flag|param\w*|argument|key|config\w*|setting|env\w*|url|path|header|query|regexp?|condition|check|import|export|api|method|property|attribute|field|event|command|selector|formula|default|type|parser?)s?\b|--\w|[`_]/i
const FILE_NAME = /\b[\w/-]+\.[a-z]{1,4}$/
const PROSE =
  /\b(?:comments?|doc\w*|javadoc|readme|messages?|help|logs?|text|descriptions?|warnings?|tests?)\b/i
const FOR_BUILDERS = /\b(?:on|for|with|without|when|under) |\b(?:install|packag|link|export|publish|support)/i
/** `test`, `lint` and `build` are not here, because many tools have a command of that name. */
const UNSHIPPED_SCOPE = /^(?:tests|e2e|benchmarks|typos?|docs|(?:[\w-]+[-/])?website)$/i
/** A part of the interface, a purpose or an occasion. */
const SEEN_BY_USERS =
  /\b(?:option|flag|param\w*|argument|setting|warning|error|message|prompt|api|bound|dependenc\w+|restriction|limit|requirement)s?\b|\b(?:when|after|before|if|(?:up)?on|so that|support|allow|enable|ensure|fix(?:ing)?|avoid|prevent|work around|performance)\b/i
const MORE_WORK =
  /(?:[,;]| and) (?:add|support|allow|implement|handle|make|fix(?! (?:a |some )?(?:typo|lint|test)))/i

const RULES: Rule[] = [asBookkeeping, asTranslation, asEmptyTitle, asUnshippedWork, asUnseenWork]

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
    if (change.category === 'docs' && !(isGuess(change) && asBookkeeping(short, projectName))) return change
    // `Fix #12` says nothing, and still is a fix.
    const isReportedFix = change.category === 'fix' && change.closes.length > 0 && saysNothing(short.note)
    return isGuess(change) && !isReportedFix
      ? { ...change, category: 'chore', reason, unsure: false, folded: null }
      : { ...change, folded: reason }
  })
}

const mayFold = (change: ClassifiedChange): boolean =>
  isListed(change) &&
  !isBreakingOrSecurity(change) &&
  change.noteSource === 'title' &&
  change.evidence !== 'config' &&
  change.evidence !== 'note' &&
  (change.category === 'docs' || !isMaintenance(change.category))

function asBookkeeping(change: ClassifiedChange, projectName: string | undefined): string | null {
  const { note } = change
  if (touchesOnly(change, isReleaseFile)) return 'it touches only version files and changelogs'
  if (RELEASE_WORK.test(note) || isNameAndVersion(note, projectName)) return 'it only keeps track of releases'
  const writesChangelog = change.files?.some(({ path }) => fileKind(path) === 'changelog') === true
  if (writesChangelog && isGuess(change) && /^v\d+\.\d+\.\d+\b/.test(note))
    return 'it is named after a version'
  const hasVersionFile = change.files?.some(({ path }) => isVersionFile(path)) === true
  const announcesVersion =
    projectName !== undefined &&
    /\d\.\d+$/.test(note) &&
    normalise(note).startsWith(`${normalise(projectName)} `)
  const setsVersion =
    FIXES_VERSION.test(note) ||
    ((hasVersionFile || announcesVersion || SETS_VERSION.test(note)) && !OF_OTHER_SOFTWARE.test(note))
  return setsVersion && touchesOnly(change, mayHoldVersion) ? 'it only sets a version' : null
}

function asTranslation(change: ClassifiedChange): string | null {
  return updatesTranslations(change) && !tellsOfHarm(change.note) ? 'it updates translations' : null
}

function asEmptyTitle({ note }: ClassifiedChange): string | null {
  return saysNothing(note) ? 'its title says nothing' : null
}

/** Work outside the product, unless someone reported it. */
function asUnshippedWork(change: ClassifiedChange): string | null {
  const { scope, closes, category } = change
  if (closes.length > 0) return null
  if (scope !== null && UNSHIPPED_SCOPE.test(scope)) return `its scope is ${scope}`
  // Some projects list such fixes, and their earlier notes have then told the model.
  if (change.isLearnt) return null
  if (isGuess(change) && addsTests(change)) return 'it mainly adds tests'
  if (isGuess(change) && namesItsTest(change)) return 'it is about a test'
  const isOnlyTests = touchesOnly(change, isSurelyTest)
  return isOnlyTests && (category === 'fix' || isGuess(change)) ? 'it touches only tests' : null
}

/** Work that no user can see, unless someone reported it or the title tells of harm or of more work. */
function asUnseenWork(change: ClassifiedChange, projectName: string | undefined): string | null {
  const { note, scope, closes, category } = change
  if (closes.length > 0 || tellsOfHarm(note) || MORE_WORK.test(note)) return null
  if (category === 'feature' && !isGuess(change)) return null
  const isLintFix = LINT_FIX.test(note) || (scope === 'lint' && UNUSED.test(note))
  if (isLintFix && !changesOwnRules(change, projectName)) return 'it only satisfies a linter'
  if (TYPO_FIX.test(note) && !mayHaveBroken(change)) return 'it only fixes a typo'
  if (TEST_FIX.test(note)) return 'it only fixes tests'
  if (COMMENT_FIX.test(note)) return 'it only changes comments'
  if (isGuess(change) && (TIDYING.test(note) || mayOnlyReshuffle(change))) return 'it only tidies the code'
  if (isInDoubt(change) && BESIDE_PRODUCT.test(note)) return 'its title tells of docs, CI or tests'
  return BUILD_FIX.test(note) || fixesBuildFiles(change) ? 'it only fixes the build' : null
}

/** A weak guess, with no earlier notes to back it. */
const isInDoubt = (change: ClassifiedChange): boolean => isGuess(change) && change.unsure && !change.isLearnt

const mayOnlyReshuffle = (change: ClassifiedChange): boolean =>
  isInDoubt(change) &&
  change.category !== 'performance' &&
  RESHUFFLING.test(change.note) &&
  !SEEN_BY_USERS.test(change.note)

/** `Test the parser` may also fix what the tests found. `Test the connection first` is a feature, and has few tests. */
const addsTests = ({ note, files }: ClassifiedChange): boolean =>
  /^test /i.test(note) &&
  files !== null &&
  files.filter(({ path }) => isSurelyTest(path)).length * 2 > files.length

/** `Make ReaderTest pass in any order` may need a change to the build, but none to the sources. */
const namesItsTest = (change: ClassifiedChange): boolean =>
  touchesOnly(change, (path) => fileKind(path) !== 'source') &&
  (change.files ?? []).some(({ path }) => {
    const { name } = posix.parse(path)
    return isSurelyTest(path) && /.test|test.|[a-z]IT$/i.test(name) && change.note.includes(name)
  })

/** In a linter, findings are the product. */
const changesOwnRules = ({ note, files }: ClassifiedChange, projectName = ''): boolean =>
  LINTER_WORK.test(note) ||
  (files ?? []).some(({ path }) => /(?:^|\/)(?:rules|cops?|lints)\//.test(path) && mayShip(path)) ||
  (/lint/i.test(projectName) && / in /.test(note))

const mayHaveBroken = ({ note, body }: ClassifiedChange): boolean =>
  !PROSE.test(note) &&
  (BEHAVIOUR.test(note.replace(FILE_NAME, '')) || tellsOfHarm(body.slice(0, LONGEST_EXPLANATION)))

/** The files alone are not enough, because a library's build files are part of its interface. */
const fixesBuildFiles = (change: ClassifiedChange): boolean =>
  change.category === 'fix' &&
  /\b(?:build|makefile|compiler?)\b/i.test(`${change.scope ?? ''} ${change.note}`) &&
  !FOR_BUILDERS.test(change.note) &&
  touchesOnly(change, (path) => fileKind(path) === 'build' || !mayShip(path))
