import { announcesNewWork } from '../changes/titles.ts'
import type { Config } from '../config/config.ts'
import type { Change } from '../model/change.ts'
import { uniqueBy } from '../text/collections.ts'
import { BOX, isInstruction } from './description-sections.ts'
import { readDescription } from './description.ts'
import { isTrailer, saysNothing } from './empty-title.ts'
import { touchesOnly } from './file-kinds.ts'
import { normalise } from './meaning.ts'
import { LINT_FIX, TEST_FIX, TYPO_FIX } from './minor-titles.ts'
import { isReleaseFile, marksRelease, namesRelease } from './release-commit.ts'
import { withoutTickets } from './tickets.ts'
import { parseTitle, type Title } from './title.ts'

const MOST_SUBJECTS = 3
/** Of a title that is only the name of the branch. */
const FEWEST_WORDS = 3
const LONGEST_SENTENCE = 200

/** GitHub gives this title to the fix of a security advisory, when it leaves its private fork. */
export const isAdvisoryMerge = ({ title }: Change): boolean =>
  /^Merge (?:commit from fork|pull request from GHSA-\S+)$/.test(title)

/** The title of a change, taken apart. If it says nothing, its text is replaced by the best words at hand. */
export function readTitle(change: Change, config: Config, projectName?: string): Title {
  const isMapped = Object.keys(config.scopes).some(
    (scope) => scope.toLowerCase() === projectName?.toLowerCase(),
  )
  const parse = (text: string): Title =>
    parseTitle(withoutTickets(text, config), isMapped ? undefined : projectName)
  const headline = headlineOf(change)
  const title = isTrailer(headline) ? { ...parse(''), text: headline } : parse(headline)
  const isPoor =
    saysNothing(title.text) || (isBranchName(change) && title.text.split(' ').length < FEWEST_WORDS)
  // "Update CHANGELOG.md" says all there is to say.
  if (title.reverts || !isPoor || marksRelease(title, change) || touchesOnly(change, isReleaseFile))
    return title

  const telling = (texts: string[]): Title[] =>
    texts
      .filter((text) => !isTrailer(text))
      .map((text) => parse(text.replace(/ \(#\d+\)$/, '')))
      .filter((each) => !saysNothing(each.text) && !namesRelease(each))
  const subjects = uniqueBy(telling(subjectsOf(change)), ({ text }) => normalise(text))
  const work = subjects.filter(({ text }) => !isAside(text))
  const commits = work.length > 0 ? work : subjects
  const issues = telling(change.closes.map((issue) => issue.title)).map((issue) => asWorkOn(issue, title))
  // Several commits each tell a part, so one text about the whole is better.
  const better =
    (commits.length === 1 ? commits[0] : undefined) ??
    issues[0] ??
    telling([firstSentence(change.body)])[0] ??
    summarise(commits)
  if (!better) return title
  return {
    ...better,
    prefix: title.prefix ?? better.prefix,
    scope: title.scope ?? better.scope,
    breaking: title.breaking || better.breaking,
  }
}

/** On a branch, such a commit mends the branch's own work. */
const isAside = (text: string): boolean =>
  [LINT_FIX, TYPO_FIX, TEST_FIX].some((pattern) => pattern.test(text))

/** GitHub proposes it as the title, and a merge commit may hold no other. */
const isBranchName = ({ title, branch }: Change): boolean =>
  branch !== null && normalise(title) === normalise(branch) && !/[ :]/.test(title)

/** The title, or what the author wrote where GitHub replaced it or cut it short. A branch's name becomes words. */
function headlineOf(change: Change): string {
  const { title, body } = change
  const [firstLine = ''] = body.trimStart().split('\n', 1)
  if (isAdvisoryMerge(change)) return firstLine.replace(/^\* /, '') || title
  if (isBranchName(change))
    return title.replace(/^(fix|feat)\w*\//i, '$1: ').replace(/(?<=\p{L})[-_](?=\p{L})/gu, ' ')
  const continued = title.endsWith('…') && firstLine.startsWith('…')
  return continued ? title.slice(0, -1) + firstLine.slice(1).replace(/ \(#\d+\)$/, '') : title
}

/** The first line of each commit, also of those that a squashed message lists. */
function subjectsOf({ messages }: Change): string[] {
  return messages.flatMap((message) => {
    const [subject = '', ...rest] = message.split('\n')
    const isSquash = rest.find(Boolean)?.startsWith('* ') === true
    return [
      subject,
      ...(isSquash ? rest.filter((line) => line.startsWith('* ')).map((line) => line.slice(2)) : []),
    ]
  })
}

/** A bug report names the problem, so it is quoted. The reporter cannot mark a change as breaking. */
function asWorkOn(issue: Title, title: Title): Title {
  const isFix = (title.prefix ?? issue.prefix)?.category === 'fix' || /^fix/i.test(title.text)
  const text = isFix && !/^fix/i.test(issue.text) ? `Fix "${issue.text}"` : issue.text
  return { ...issue, text, breaking: false }
}

/** Of the first paragraph that the author wrote. A list, a box or a template's instruction is none. */
function firstSentence(body: string): string {
  const lines = readDescription(body).map((block) => (block.kind === 'prose' ? block.source.trim() : ''))
  const isOwnProse = (line: string): boolean =>
    /^[\p{L}`]/u.test(line) &&
    !line.endsWith(':') &&
    !BOX.test(line) &&
    !isInstruction(line) &&
    !saysNothing(line)
  const start = lines.findIndex(isOwnProse)
  if (start < 0) return ''
  const end = lines.findIndex(
    (line, at) => at > start && (line === '' || /^[-*+] /.test(line) || isTrailer(line)),
  )
  const paragraph = lines.slice(start, end < 0 ? undefined : end).join(' ')
  const [sentence = ''] = paragraph
    .replace(/^(?:hi|hello|hey)\b[^!,.]{0,30}[!,.] /i, '')
    .slice(0, LONGEST_SENTENCE + 1)
    .split(/(?<=[.!?])(?<!\be\.g\.|\bi\.e\.) |(?<=。)/, 1)
  const isUsable =
    sentence.length <= LONGEST_SENTENCE &&
    !/\?$|https?:|^(?:thanks?|hi|hello|sorry|see|cc|please|as (?:discussed|requested|per|titled?))\b/i.test(
      sentence,
    )
  return isUsable ? sentence.replace(/^this (?:pr|pull request|commit|change|patch) /i, '') : ''
}

/** The first few subjects in one line. Those that announce a feature or a fix hide the others. */
function summarise(commits: Title[]): Title | undefined {
  const features = commits.filter(({ prefix, text }) =>
    prefix ? prefix.category === 'feature' : announcesNewWork(text),
  )
  const fixes = commits.filter(({ prefix, text }) =>
    prefix ? prefix.category === 'fix' : /^fix/i.test(text),
  )
  const news = [...features, ...fixes]
  const told = (news.length > 0 ? news : commits).slice(0, MOST_SUBJECTS)
  return told[0] && { ...told[0], text: told.map(({ text }) => text.replace(/\.$/, '')).join('; ') }
}
