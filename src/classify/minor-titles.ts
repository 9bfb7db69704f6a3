// Titles that tell of work which no user can see. Each pattern must match from the first word.

const anyOf = (...patterns: string[]): RegExp => new RegExp(`^(?:${patterns.join('|')})`, 'i')

/** A group for any of these words. A `_` stands for a space. */
const oneOf = (words: string): string => `(?:${words.trim().split(/\s+/).join('|').replaceAll('_', ' ')})`

const FIX = String.raw`(?:(?:(?:try|attempt) to )?${oneOf('fix correct address resolv silenc suppress appeas satisf placat repair unbreak')}\w* )`
const SOME = `(?:${oneOf(String.raw`a an the some few more new all several various remaining minor small another two \d+ latest`)} )*`
/** The title ends, or goes on to say where. */
const WHERE = String.raw`(?:$|[,;]| \(| ${oneOf('in on for from after again with across throughout')}\b)`
/** `E501`, `CID 12345` or `no-unused-vars`. */
const RULE_ID = String.raw`(?: (?:[a-z]{1,4} ?\d{3,7}|\x60?(?:no|prefer)-[\w-]+\x60?))?`
const VERSION = String.raw`['"\x60]?(?:(?:rel|release|hotfix|branch)[/-])?v?\d+\.(?:\d+|x)[\w.+-]*['"\x60]?`

const ANALYSER = String.raw`\x60?${oneOf(String.raw`
  lint(?:er|ers|ing|s)? analy[sz]er static[-_]analy\w+ cod(?:e|ing)_style clippy(?:::\w+)? rustfmt eslint prettier gofmt
  go_vet golangci(?:-lint)? staticcheck sonar\w* mypy pyright pylint flake8 pep_?8 ruff rubocop checkstyle spotbugs
  findbugs pmd coverity codeql cppcheck clang[-_](?:tidy|format) shellcheck phpstan psalm detekt ktlint swiftlint
  pre-commit codespell`)}\x60?`
const FINDING =
  oneOf(`fix(?:es)? warnings? errors? issues? findings? violations? offen[cs]es? complaints? failures?
  lints? nits? checks? problems? suggestions? code_smells?`)

export const RELEASE_WORK = anyOf(
  String.raw`(?:(?:back|forward)[- ]?)?(?:merg(?:e[ds]?|ing)|sync) (?:${oneOf('back the changes from in of tag branch version release hotfix')} ){0,6}` +
    String.raw`(?:${VERSION}|release|stable|main|master)(?: release| branch| changes)?(?: back)?(?:$| (?:in)?to \S+(?: branch)?$)`,
  String.raw`(?:start|begin|open|prepar|back to)\w* (?:\S+ ){0,4}(?:development (?:cycle|iteration|version)|next (?:release|version))\b`,
  `(?:start|begin|open) ${VERSION} development$`,
  String.raw`${oneOf('(?:home)?brew scoop winget')} .*\bupdate .*version ${VERSION}$`,
  `merge-?back ${VERSION} |designate ${VERSION} release$`,
  String.raw`prep(?:are|aration)? for ${VERSION} \(`,
  String.raw`(?:get(?:ting)? )?ready (?:for (?:release )?|(?:to )?release (?:\S+ )?)${VERSION}(?:$| \()`,
  String.raw`(?:next version (?:will be|is)|post[- ]release|updates? for (?:the )?next release)\b`,
)

export const LINT_FIX = anyOf(
  // `Fix mypy error on generic models` is a fix for users of a typed library.
  `${FIX}?${SOME}${ANALYSER}${RULE_ID}(?: ${FINDING}){0,2}(?! (?:on|with|for) )${WHERE}`,
  `${FIX}${SOME}${FINDING} (?:found|reported|flagged|raised|detected) by (?:the )?${ANALYSER}`,
  String.raw`${FIX}${SOME}(?:compiler|gcc|clang|msvc|-W\S+|unused[- ]\w+) warnings?${WHERE}`,
  `(?:make|run|apply|please) (?:the )?${ANALYSER}(?: happy| pass| ${FINDING})?$`,
  `${FIX}?${SOME}(?:imports?|formatting|indentation|whitespace|style|warnings?|code smells?)(?: fix(?:es)?)?$`,
  `(?:${FIX}|(?:remove|reduce) )${SOME}(?:unused (?:import|variable|include)s?|(?:trailing|vertical|extra) whitespace)$`,
)

export const TYPO_FIX = anyOf(
  String.raw`(?:${FIX}${SOME}(?:[\w-]+ )?|${SOME})(?:typos?|spelling|misspellings?)(?: (?:fix(?:es)?|errors?|mistakes?))?(?:${WHERE}|: | (?:found|reported) by)`,
  `${FIX}${SOME}misspel(?:led|t) `,
  // A parser has a grammar too.
  `${FIX}?${SOME}gramma(?:r|tical)(?: (?:fix(?:es)?|errors?|mistakes?))?(?:$| in .*(?:comment|doc|message))`,
)

export const TEST_FIX = anyOf(
  `(?:${FIX}|stabili[sz]e |deflake )${SOME}(?:${oneOf('unit integration e2e ui browser windows macos linux')} )?` +
    `${oneOf('tests test(?:_(?:cases?|failures?|suite|fixtures?))? ci(?:_(?:builds?|failures?|errors?|tests?))?')}${WHERE}`,
  String.raw`(?:${FIX}|(?:skip|disable) )${SOME}(?:flaky|failing|broken) (?:\S+ ){0,2}(?:tests?|ci)${WHERE}`,
  String.raw`${FIX}${SOME}(?:\S+ )?(?:tests$|flakiness|\x60?test_\w+\x60?$)`,
  '(?:tests?|ci) fix(?:es)?$|deflake |(?:more )?tests for ',
  String.raw`add (?:an? |more )?(?:(?:regression|unit|failing|missing|xfail\S*) )?tests? for `,
  `${oneOf('faster speed_up more better improve extend update')} (?:${oneOf('the unit integration e2e ui')} ){0,2}tests$`,
)

/** With no platform or cause after it. Whoever builds from source needs to know of `Fix the build on FreeBSD`. */
export const BUILD_FIX = anyOf(
  `${FIX}${SOME}(?:${oneOf('broken failing ci docs? test nightly release snapshot gradle maven')} )?` +
    String.raw`(?:builds?|compil(?:e|ation))(?: ${FINDING})?(?:$| again$| (?:after|in ci|on ci)\b)`,
  `${FIX}${SOME}(?:broken (?:main|master)|(?:bad )?merge(?: conflicts?)?|(?:ci|nightly|github actions?) (?:workflow|job)s?)$`,
  'build fix(?:es)?$',
)

export const COMMENT_FIX = anyOf(
  `(?:${FIX}|(?:improve|update|add|clarify) )?${SOME}(?:javadocs?|docstrings?|(?:code|doc) comments?)(?: fix(?:es)?)?$`,
  String.raw`(?:improve|update|add|clarify) \S+ (?:javadocs?|docstrings?)$`,
)

/** A name from the code, or a word for code. */
const CODE = String.raw`(?:\x60[^\x60]+\x60|\S*\w(?:_|::|\(\))\S*|${oneOf('code logic implementation helpers? functions? modules? internals')})`

/** Work on the form of the code. Some projects list it, so it counts only where the model is in doubt. */
export const RESHUFFLING = anyOf(
  'refactor',
  String.raw`.*\b${oneOf('clean_?ups? refactor(?:ing)? variable_names?')}$|.*\bmoderni[sz]`,
  String.raw`${oneOf('clean_?up tidy simplify de-?duplicate dedup reorgani[sz]e restructure')} (?:\S+ ){0,4}${CODE}(?: |$)`,
  String.raw`move .* (?:to|into) \S+\.[a-z]{1,3}$`,
  String.raw`remove (?:\S+ )?${oneOf('unused unnecessary unneeded redundant dead obsolete useless')} `,
)

/** Its topic is the project's own docs, CI or tests. A product may handle those too, so the same limit holds. */
export const BESIDE_PRODUCT = anyOf(
  String.raw`(?!.*(?:,| with| follow) ).*\b${oneOf('docs documentation docstrings? javadocs? (?:in|on)_ci')}$`,
  String.raw`.*\b${oneOf('test_coverage ci(?:-based)?_(?:job|workflow|build)s?')}\b`,
)

/** Projects list about half of what they call a refactoring or a clean-up, so the title must also play it down. */
export const TIDYING = anyOf(
  `${oneOf('slight(?:ly)? minor small tiny trivial')} (?:code )?(?:refactor|simplif|clean|tidy)`,
  `(?:clean ?up|tidy|simplify|refactor|remove) (?:\\S+ ){0,3}${oneOf('dead unused duplicated? needed redundant obsolete')} code${WHERE}`,
)
