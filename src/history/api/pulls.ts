import { mayCarry, placeCommits, type PullKnowledge } from '../../changes/group.ts'
import { isMerge, issuesClosedBy, messageOfCommit } from '../../changes/landing.ts'
import { citedNumbers, presumeKnowledge } from '../../changes/pulls.ts'
import { requireQuota } from '../../github/quota.ts'
import { mergesOfCommits, recentMerges, type Merge } from '../../github/associations.ts'
import type { GitHub } from '../../github/client.ts'
import { earliestMerges } from '../../github/people.ts'
import { ifTooComplex } from '../../github/errors.ts'
import { POINTS_PER_QUERY, pullReader, PULLS_PER_QUERY, readIssues } from '../../github/pulls.ts'
import { shortSha, type Commit, type Issue, type PullRequest } from '../../model/history.ts'
import { orWarn, type Log } from '../../model/log.ts'
import { inBatches, unique } from '../../text/collections.ts'
import { lazy } from '../../text/memoize.ts'
import { batchLoader } from '../../text/promises.ts'
import { count, nameSome } from '../../text/phrases.ts'
import { accountFinder } from './accounts.ts'
import type { FilesWanted, PullSource } from '../pull-source.ts'

const UPDATE_BOT = /^(?:dependabot|renovate)\b/i

/**
 * Looks pull requests up by the number in a subject and confirms the merge commit, which costs a third of asking every
 * commit for its pull requests. Only the commits that this leaves unexplained are asked.
 */
export function apiPulls(github: GitHub, withFiles: boolean, log: Log): PullSource {
  const read = pullReader(github, log)
  const recent = lazy(() => ifTooComplex(recentMerges(github), () => []))
  const accounts = accountFinder(github, log)
  const pulls = new Map<number, PullRequest>()
  const closed = new Map<number, PullRequest>()
  const foreign = new Set<string>()
  const unanswered = new Set<number>()
  const requests = new Map<number, Promise<void>>()
  const associations = new Map<string, number[]>()

  async function load(numbers: readonly number[], files = withFiles): Promise<void> {
    for (const batch of inBatches(
      unique(numbers).filter((number) => !requests.has(number)),
      PULLS_PER_QUERY,
    )) {
      const request = read(batch, files).then((found) => {
        for (const pull of found.merged) pulls.set(pull.number, pull)
        for (const pull of found.closed) closed.set(pull.number, pull)
        for (const number of found.unanswered) unanswered.add(number)
      })
      for (const number of batch) requests.set(number, request)
    }
    await Promise.all(unique(numbers.flatMap((number) => requests.get(number) ?? [])))
  }

  function requirePointsFor(commits: readonly Commit[]): void {
    const unread = unique(citedNumbers(commits, github.repository)).filter((number) => !requests.has(number))
    const points = Math.ceil(unread.length / PULLS_PER_QUERY) * POINTS_PER_QUERY
    const hint = 'Run it again then, use a token with a larger limit, or name a later tag as `previous`.'
    requireQuota(
      github,
      'graphql',
      points,
      `Reading the pull requests of ${count(commits.length, 'commit')}`,
      hint,
    )
  }

  async function associate(commits: readonly Commit[], counts: (merge: Merge) => boolean): Promise<void> {
    const shas = commits.map(({ sha }) => sha).filter((sha) => !associations.has(sha))
    if (shas.length === 0) return
    const [answers, latest] = await Promise.all([mergesOfCommits(github, shas), recent()])
    shas.forEach((sha, at) => {
      const { merges = [], isMergedElsewhere = false } = answers[at] ?? {}
      if (isMergedElsewhere && merges.length === 0) foreign.add(sha)
      const found = [...merges.filter(counts), ...latest.filter((merge) => merge.sha === sha)]
      associations.set(sha, unique(found.map(({ number }) => number)))
    })
    warnOfUnanswered(shas.filter((_, at) => answers[at]?.isUnanswered).map(shortSha))
    const numbers = shas.flatMap((sha) => associations.get(sha) ?? [])
    await load(numbers)
  }

  function warnOfUnanswered(ids: string[]): void {
    if (ids.length === 0) return
    log.warn(
      `GitHub could not read the pull request of ${nameSome(ids)} in time, so the notes go by the commit message. Its labels and description are not used.`,
    )
  }

  /** Takes what the commit messages say of the pull requests that GitHub could not read. */
  function presumeUnanswered(commits: readonly Commit[]): void {
    if (unanswered.size === 0) return
    for (const [number, pull] of presumeKnowledge(commits, github.repository).pulls)
      if (unanswered.has(number)) pulls.set(number, pull)
    warnOfUnanswered([...unanswered].map((number) => `#${number}`))
    unanswered.clear()
  }

  /** A diff costs GitHub time. Where the files of a bot's updates cannot matter, a query full of them asks for none. */
  function loadCited(commits: readonly Commit[], need: FilesWanted): Promise<unknown> {
    const updates = citedNumbers(
      commits.filter(({ author }) => UPDATE_BOT.test(author.name)),
      github.repository,
    )
    const light = need === 'most' ? updates.slice(0, updates.length - (updates.length % PULLS_PER_QUERY)) : []
    return Promise.all([
      load(light, false),
      load(citedNumbers(commits, github.repository), withFiles && need !== 'none'),
    ])
  }

  async function issuesOf(commits: readonly Commit[]): Promise<Map<number, Issue>> {
    const named = commits.flatMap((commit) => issuesClosedBy(messageOfCommit(commit)))
    const reading = readIssues(github, unique(named.map(({ number }) => number)))
    const issues = await orWarn(reading, log, 'The issues that direct commits close were not read')
    return new Map(issues?.map((issue) => [issue.number, issue]))
  }

  return {
    accounts,
    earliestMerges: batchLoader(
      (login: string) => login,
      (logins) => earliestMerges(github, logins),
    ),

    async explain(commits, need) {
      requirePointsFor(commits)
      const shas = new Set(commits.map(({ sha }) => sha))
      const landedHere = ({ sha }: Merge): boolean => sha === null || shas.has(sha)
      const presumed = { ...presumeKnowledge(commits, github.repository), associations }
      const direct = unexplained(commits, presumed)
      const [, , issues] = await Promise.all([
        loadCited(commits, need),
        associate(direct, landedHere),
        issuesOf(direct),
      ])
      presumeUnanswered(commits)
      const knowledge = { pulls, closed, foreign, associations, issues }
      for (
        let open = unexplained(commits, knowledge);
        open.length > 0;
        open = unexplained(commits, knowledge)
      ) {
        await associate(open, landedHere)
      }
      presumeUnanswered(commits)
      return knowledge
    },

    async originals(numbers, sources) {
      await Promise.all([
        load([...numbers, ...citedNumbers(sources, github.repository)]),
        associate(sources, () => true),
      ])
      return { pulls, closed, associations }
    },
  }
}

/** The commits that GitHub has not been asked about, and that no known pull request accounts for. */
function unexplained(commits: readonly Commit[], knowledge: PullKnowledge): Commit[] {
  return placeCommits(commits, knowledge)
    .filter(
      ({ commit, pull }) =>
        !pull || (mayCarry(pull) && pull.mergeCommit?.sha !== commit.sha && !isMerge(commit)),
    )
    .map(({ commit }) => commit)
    .filter(({ sha }) => !knowledge.associations.has(sha))
}
