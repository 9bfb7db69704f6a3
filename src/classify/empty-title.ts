/** Words that fit any change. A title that has no other word says nothing. */
const VAGUE = new Set(
  `a add added adding additional adjust adjustments again all amend and another attempt better bit bug bugfix bugfixes
  bugs change changed changes check clean cleaned cleanup cleanups closes code commit commits correction corrections done
  edits enhancement enhancements error errors feat feature features few final first fix fixed fixes fixing fixup fixups
  follow followup for forgot further general hotfix improve improved improvement improvements in initial issue issues
  it last latest little minor misc miscellaneous mistake more new nit nits of ok oops other patch pr previous problem
  problems quick resolve resolved resolves set small some stuff the thing things this tiny tmp to todo try tweak tweaks up
  update updated updates updating various version whoops wip work`.split(/\s+/),
)

/** Whole titles, some of whose words would say something in another sentence. */
const STOCK_TITLE =
  /^(?:dev|develop|development|main|master|next|staging|trunk|init|draft|temp|save|sync|merge|squash|checkpoint|no (?:title|description|(?:commit )?message)(?: provided)?|n a|none|tbd|initial plan|\S+ patch \d+|work in progress|add files via upload|(?:(?:address|apply|fix|resolve)\w* (?:the |some |more )?)?(?:(?:code |pr )?review|pr|suggestions?|feedback)(?: (?:comments?|feedback|suggestions?|fix(?:es)?|changes|from (?:code )?review))?|address\w* comments?)$/
const TRAILER = /^(?:[a-z-]{1,30}-(?:by|id|on)|git-svn-id|refs?|pr-url|cc): \S/i
const REFERENCE = /https?:\S+|[\w./-]{0,80}#\d+|\b(?=[a-f]*\d)[\da-f]{7,40}\b|\b[A-Z][A-Z\d]{1,9}-\d+$/g
/** What GitHub's editor proposes. */
const FILE_EDIT =
  /^(?:updat(?:e[ds]?|ing)|create|delete|edit|modif(?:y|ied)|change[ds]?) `?[\w./-]{0,200}\.[a-z]\w{0,9}`?$/i
const BRANCH_MERGE =
  /^merged? (?:(?:remote-tracking )?branch |in \S+ \(pull request|pull request #\d+ from \S+$)|^(?:merged? )?(?:dev|develop|development|staging|next) (?:(?:in)?to|->) (?:main|master|prod\w*|stable|release\S*)$/i
const VERSION_ONLY = /^(?:(?:release|version) )*(?:v\d+|v?\d+\.\d[\w.+-]*)$/i
const LONGEST_EMPTY = 300

/** `Signed-off-by: …` and its like. */
export const isTrailer = (line: string): boolean => TRAILER.test(line)

/** Whether a reader learns nothing from a title, such as `wip`, `Minor fixes`, `Fix #12` or `Update clock.js`. */
export function saysNothing(text: string): boolean {
  if (text.length > LONGEST_EMPTY) return false
  if ([TRAILER, FILE_EDIT, BRANCH_MERGE, VERSION_ONLY].some((pattern) => pattern.test(text))) return true
  const words =
    text
      .replace(REFERENCE, ' ')
      .toLowerCase()
      .match(/[\p{L}\d]+/gu) ?? []
  return STOCK_TITLE.test(words.join(' ')) || words.every((word) => VAGUE.has(word) || /^\d{1,2}$/.test(word))
}
