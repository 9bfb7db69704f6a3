// Which pull request landed a commit, where GitHub's record of a merge does not say so or there is none to ask.
import type { Commit, PullRequest } from '../model/history.ts'
import { fullName, type Repository } from '../model/repository.ts'
import { groupBy, unique } from '../text/collections.ts'
import { broughtBy } from './graph.ts'
import { isCarryingTitle, type PullKnowledge } from './group.ts'
import { isMerge, issuesClosedBy, readLandings, splitNumber, type Landing } from './landing.ts'
import { splitMessage } from './message.ts'
import { areSimilarTitles, normalizeTitle } from './titles.ts'

/** The trailers of ShipIt, Copybara, Node.js, Gerrit and others, which give the address of the pull request. */
const ADDRESS_TRAILER =
  /^(?:(?:github-)?pull[- ]request(?: resolved|-url)?:|PR(?:-URL)?:|COPYBARA_INTEGRATE_REVIEW=|Imported from GitHub PR|Part-of:|Merges|Closes:?) ?<?(?:https?:\/\/[^\s/]{1,100}\/)?([\w.-]{1,40}\/[\w.-]{1,100})(?:\/pull\/|#)(\d{1,9})\b/gim
/** It may as well close an issue, or a pull request that the commit replaces. */
const NUMBER_TRAILER = /^(?:(?:PR )?close[sd]?|PR|merge[sd]):? (?:#|gh-)(\d{1,9})\b/gim
const BOT_MARK = /^\[(?:merged|landed)(?: by [\w -]{1,40})?\](?: -)? */i
const UPSTREAM_MERGE =
  /^Merge (?:remote-tracking branch 'upstream\/|branch '[\w.-]+:|(?:branch|tag) '[^']+' of \S*[:/](?<source>[\w.-]+\/[\w.-]+?)(?:\.git)?(?: |$))/
const DAY = 86_400_000

const forgeOf = (repository: Repository | null): Repository['forge'] => repository?.forge ?? 'github'
const isSameName = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase()

/** The pull request of this repository whose address a commit gives in a trailer. */
function addressedNumber({ body }: Commit, repository: Repository | null): number | null {
  const ours = [...body.matchAll(ADDRESS_TRAILER)].findLast(
    ([, name = '']) => repository === null || isSameName(name, fullName(repository)),
  )
  return ours ? Number(ours[2]) : null
}

function mentionedNumbers(commit: Commit, repository: Repository | null): number[] {
  return [
    ...readLandings(commit, forgeOf(repository)).flatMap(({ number, title }) => [
      number,
      splitNumber(title).number ?? [],
    ]),
    [...commit.body.matchAll(NUMBER_TRAILER)].map((match) => Number(match[1])),
  ].flat()
}

/** The numbers to look up: those of the pull requests that these commits may have landed or copied. */
export function citedNumbers(commits: readonly Commit[], repository: Repository | null): number[] {
  return commits.flatMap((commit) =>
    [mentionedNumbers(commit, repository), addressedNumber(commit, repository) ?? []].flat(),
  )
}

/** The pull requests as the commit messages alone tell them. Where two commits claim a number, the older one has it. */
export function presumeKnowledge(commits: readonly Commit[], repository: Repository | null): PullKnowledge {
  const elsewhere = writtenElsewhere(commits, repository)
  const addressing = groupBy(commits, (commit) => addressedNumber(commit, repository))
  const pulls = new Map<number, PullRequest>()
  const claim = (commit: Commit, landing: Landing): void => {
    const rival = pulls.get(landing.number)
    if (!rival || outranks(commit, rival)) pulls.set(landing.number, presumePull(commit, landing, repository))
  }
  for (const commit of commits.filter(({ sha }) => !elsewhere.has(sha))) {
    for (const landing of readLandings(commit, forgeOf(repository))) claim(commit, landing)
  }
  // Without its title, a pull request of several commits is better told by those commits.
  for (const [number, [commit, ...others]] of addressing) {
    if (number === null || !commit || others.length > 0 || pulls.has(number)) continue
    if (readLandings(commit, forgeOf(repository)).length === 0)
      claim(commit, { number, title: commit.subject, body: commit.body, branch: null, owner: null })
  }
  return { pulls, associations: new Map() }
}

/** A commit on a branch may well cite the number of its own pull request, which the merge commit then lands. */
function outranks(commit: Commit, rival: PullRequest): boolean {
  return isMerge(commit)
    ? rival.branch === null || commit.committedAt < rival.mergedAt
    : commit.committedAt < rival.mergedAt && rival.branch === null
}

function presumePull(commit: Commit, landing: Landing, repository: Repository | null): PullRequest {
  return {
    number: landing.number,
    title: landing.title,
    body: landing.body,
    branch: landing.branch,
    assignees: [],
    labels: [],
    baseBranch: null,
    fromFork: isFromFork(landing, repository),
    mergedAt: commit.committedAt,
    mergeCommit: landedAs(commit),
    messages: [],
    files: null,
    fileCount: 0,
    closes: issuesClosedBy(`${landing.title}\n${landing.body}`),
    reactions: 0,
  }
}

const landedAs = ({ sha, subject, authoredAt }: Commit): PullRequest['mergeCommit'] => ({
  sha,
  subject,
  authoredAt,
})

/** A repository that has changed its owner looks like a fork of itself, but its release merges show in their titles. */
function isFromFork({ owner, title, branch }: Landing, repository: Repository | null): boolean {
  if (owner === null || repository === null || isSameName(owner, repository.owner)) return false
  return !isCarryingTitle(title, branch)
}

/** An address on another host is most often a mirror of this repository, with the same numbers. */
function isAnotherRepository(name: string, subject: string, repository: Repository | null): boolean {
  if (repository === null || isSameName(name, fullName(repository))) return false
  return subject.includes(new URL(repository.url).hostname)
}

/** The commits that a merge brought from a fork or from upstream. Their `(#N)` is in that repository's numbering. */
function writtenElsewhere(commits: readonly Commit[], repository: Repository | null): Set<string> {
  const brought = broughtBy(commits, (merge) => {
    const upstream = UPSTREAM_MERGE.exec(merge.subject)
    const source = upstream?.groups?.source
    if (upstream) return !source || isAnotherRepository(source, merge.subject, repository)
    return readLandings(merge, forgeOf(repository)).some((landing) => isFromFork(landing, repository))
  })
  for (const { sha, body } of commits) if (body.includes('(cherry picked from commit ')) brought.delete(sha)
  return brought
}

/**
 * Adds what GitHub's merges leave out: pull requests that a bot landed and closed, those whose merge commit was
 * rewritten, and those that this repository does not have.
 */
export function completeKnowledge(
  commits: readonly Commit[],
  knowledge: PullKnowledge,
  repository: Repository | null,
): PullKnowledge {
  const pulls = new Map(knowledge.pulls)
  const associations = new Map(knowledge.associations)
  const foreign = new Set([...(knowledge.foreign ?? []), ...writtenElsewhere(commits, repository)])
  const shas = new Set(commits.map(({ sha }) => sha))
  const landed = new Set([...pulls.values()].map(({ mergeCommit }) => mergeCommit?.sha))
  const onForks = broughtBy(commits, (merge) =>
    readLandings(merge, forgeOf(repository)).some(
      (landing) => landed.has(merge.sha) && isFromFork(landing, repository),
    ),
  )
  const unnumbered: PullRequest[] = []

  for (const commit of commits.filter(({ sha }) => !landed.has(sha))) {
    if (!isMerge(commit)) {
      const pull = closedBy(commit, knowledge, repository)
      if (!pull) continue
      pulls.set(pull.number, asMerged(pull, commit, null))
      associations.set(commit.sha, [pull.number])
      continue
    }
    for (const landing of readLandings(commit, forgeOf(repository))) {
      const pull = knowledge.closed?.get(landing.number) ?? knowledge.pulls.get(landing.number)
      const isOurs = pull && !shas.has(pull.mergeCommit?.sha ?? '') && isSamePull(landing, pull)
      if (isOurs) pulls.set(pull.number, asMerged(pull, commit, landedAs(commit)))
      else if (!onForks.has(commit.sha))
        unnumbered.push({ ...presumePull(commit, landing, repository), closes: [] })
    }
  }
  return { ...knowledge, pulls, associations, foreign, unnumbered }
}

function asMerged(pull: PullRequest, commit: Commit, mergeCommit: PullRequest['mergeCommit']): PullRequest {
  return { ...pull, title: pull.title.replace(BOT_MARK, ''), mergedAt: commit.committedAt, mergeCommit }
}

function isSamePull({ title, branch, owner }: Landing, pull: PullRequest): boolean {
  const isSameSource = branch === pull.branch && isSameName(owner ?? '', pull.author?.login ?? '-')
  return isSameSource || areSimilarTitles(title, pull.title.replace(BOT_MARK, ''))
}

/** The closed pull request that this commit is. Its address is proof; its number needs the same words or author. */
function closedBy(
  commit: Commit,
  { closed }: PullKnowledge,
  repository: Repository | null,
): PullRequest | undefined {
  const { title } = splitNumber(commit.subject)
  const isRevert = (text: string): boolean => /\b(?:revert|back out)\b/i.test(text)
  const addressed = closed?.get(addressedNumber(commit, repository) ?? 0)
  // A revert may repeat the whole message of what it takes back.
  if (addressed && (!isRevert(title) || isRevert(addressed.title))) return addressed

  return unique(mentionedNumbers(commit, repository))
    .flatMap((number) => closed?.get(number) ?? [])
    .find((pull) => {
      const titles = [
        pull.title.replace(BOT_MARK, ''),
        ...pull.messages.map((text) => splitMessage(text).subject),
      ]
      const isByAuthor = commit.author.login !== null && commit.author.login === pull.author?.login
      const isAtClosing = Math.abs(Date.parse(commit.committedAt) - Date.parse(pull.mergedAt)) < DAY
      return (
        (BOT_MARK.test(pull.title) && isByAuthor) ||
        titles.some((each) => normalizeTitle(each) !== '' && areSimilarTitles(title, each)) ||
        (isByAuthor && isAtClosing && !isRevert(title))
      )
    })
}

/** Whether a title and its commits are a copy of a pull request, by its words or by its author date. */
export function isCopyOf(
  { title, commits }: { title: string; commits: readonly Commit[] },
  pull: PullRequest,
): boolean {
  const { mergeCommit } = pull
  return (
    areSimilarTitles(title, pull.title) ||
    (mergeCommit !== null &&
      (areSimilarTitles(title, mergeCommit.subject) ||
        commits.some(({ authoredAt }) => authoredAt === mergeCommit.authoredAt)))
  )
}
