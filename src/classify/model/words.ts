/**
 * Words of like meaning, in groups within families. The model learns a weight for each group and family, so that
 * a rare word such as "segfault" draws on what was learnt from "crash".
 */
const FAMILIES: Record<string, Record<string, string>> = {
  mend: {
    fix: 'fix bugfix hotfix correct repair resolve address workaround restore bug regression issue problem',
    failure: `crash panic leak hang deadlock race overflow underflow corrupt corruption segfault infinite freeze
      stuck flicker glitch oom npe exception error fail failure break broken lost lose`,
    wrong: `incorrect wrong invalid missing proper stale duplicate unexpected spurious mismatch accidentally
      erroneous inconsistent malformed false bad twice unintended bogus`,
    edge: 'null nil undefined empty none zero negative nan edge nested trailing leading whitespace boundary',
  },
  behave: {
    guard: `prevent avoid ensure guard handle respect preserve honor honour escape sanitize ignore skip keep
      retain account tolerate reject stop reset clear close normalize propagate`,
    condition: 'when if after before while during even unless until without only always never not no already',
    tell: 'show display print log warn report message hint suggest improve better enhance friendly helpful',
  },
  extend: {
    add: 'add introduce implement new create initial',
    offer: 'support allow expose enable provide accept let offer permit export stabilize extend public',
    option: `option flag configurable customize custom ability api setting parameter param argument optional
      command method property attribute hook callback variant feature mode integration plugin endpoint widget
      provider backend trait constructor getter setter shortcut button metric specify opt experimental`,
  },
  hasten: {
    speed: `faster fast speed speedup performance optimize optimise optimization perf slow efficient overhead
      quadratic latency throughput accelerate`,
    cost: `allocation allocate alloc preallocate memory cache lazy lazily reuse parallel parallelize cpu reduce
      copy clone memoize simd vectorize inline`,
  },
  tidy: {
    refactor: `refactor cleanup clean simplify tidy reorganize restructure consolidate dedupe deduplicate unify
      rework rewrite streamline modernize`,
    move: 'rename move extract split merge replace migrate switch convert port',
    dead: 'unused dead unnecessary redundant obsolete useless unneeded leftover old legacy outdated',
    lint: `lint linter clippy format fmt rustfmt gofmt eslint prettier ruff mypy flake pylint style warning todo
      nit internal helper util private`,
  },
  explain: {
    docs: 'doc docs document docstring comment readme example guide javadoc rustdoc jsdoc godoc doxygen tutorial faq',
    prose: 'typo clarify spelling grammar wording reword link mention explain note describe misspelling',
  },
  check: { test: 'test flaky ci coverage workflow fixture benchmark bench nightly mock e2e unit suite' },
  remove: { drop: 'remove drop delete' },
  update: { bump: 'bump upgrade update dependency dep deps version pin latest lockfile' },
}

const TOKEN = /https?:\/\/\S+|`[^`]*`|(?<= )--?[a-z][\w-]+|#\d+|\w+(?:(?:\.|::)\w+)*(?:\(\))?/gi

/** Crude, but the same for "fixes", "fixed" and "fixing". */
function stem(word: string): string {
  if (word.length < 4) return word
  const root = word.replace(/(?:ie[sd]|ing|ed|(?<!s)s|ly)$/, '').replace(/[ey]$/, '')
  return root.replace(/(.)\1$/, '$1').slice(0, 7)
}

const GROUPS = new Map(
  Object.entries(FAMILIES).flatMap(([family, groups]) =>
    Object.entries(groups).flatMap(([group, words]) =>
      words.split(/\s+/).map((word) => [stem(word), { family, group }] as const),
    ),
  ),
)

export const groupOf = (word: string): { family: string; group: string } | undefined => GROUPS.get(word)

/** Stemmed words. A name or a number belongs to one project, so only its kind is kept. */
export const wordsOf = (text: string): string[] =>
  (text.replace(/n['’]t\b/g, ' not').match(TOKEN) ?? []).map(toWord)

function toWord(token: string): string {
  if (/^`?-/.test(token)) return 'FLAG'
  if (token.startsWith('#')) return 'ISSUE'
  if (/^https?:/.test(token)) return 'URL'
  if (/^v?\d/.test(token)) return token.includes('.') ? 'VERSION' : 'NUMBER'
  return /[`_.:(]|[a-z][A-Z]/.test(token) ? 'CODE' : stem(token.toLowerCase())
}

/** The stemmed words within names: `parseURL` and `parse_url` both hold "parse". */
export const partsOf = (text: string): string[] =>
  (
    text
      .replace(/([a-z])([A-Z])/g, '$1 $2')
      .toLowerCase()
      .match(/[a-z]{2,}/g) ?? []
  ).map(stem)
