import type { Commit, Issue, PullRequest } from '../model/history.ts'
import { isLongLived, tipsOf } from './graph.ts'
import { isMerge, splitNumber } from './landing.ts'
import { normalizeTitle } from './titles.ts'

/** What is known of the pull requests behind some commits. */
export interface PullKnowledge {
  /** Merged ones, by number. */
  pulls: Map<number, PullRequest>
  /** Those that were closed without a merge, by number. A bot may have landed them. */
  closed?: ReadonlyMap<number, PullRequest>
  /** The commits that GitHub associates with a merged pull request of another repository, and with none of ours. */
  foreign?: ReadonlySet<string>
  /** The numbers that GitHub associates with a commit. */
  associations: Map<string, number[]>
  /** The issues that direct commits close, by number. */
  issues?: ReadonlyMap<number, Issue>
}

/** The commits of one pull request, or one direct commit. */
export interface Group {
  pull: PullRequest | null
  landing: Commit
  /** Oldest first, merge commits aside. Empty for a pull request that only carries others. */
  commits: Commit[]
}

export interface Placed {
  commit: Commit
  /** The innermost pull request that brought it in. */
  pull: PullRequest | null
  /** The pull request around that one, for a commit that landed a pull request. */
  around: PullRequest | null
}

/** A branch that is yet to be walked, and the pull request that merged it. */
interface Branch {
  tip: string
  around: PullRequest | null
}

const CARRYING_TITLE =
  /^(?:\w+(?:\([^)]*\))?: )?(?:\[[^\]]*\] )?(?:(?:merge|sync|promote)(?: back)?(?: branch)? ['"`]?(?:develop|dev|main|master|next|staging|release\S*|v?\d\S*)\b|rollup of|release\b[ :]*v?\d|v?\d+\.\d\S*$|\S+ (?:to|into|->|→) (?:main|master|production)$)/i

/** A pull request from a branch where work gathers. Its direct commits are changes in their own right. */
export function mayCarry({ branch, title }: PullRequest): boolean {
  return isLongLived(branch) || CARRYING_TITLE.test(title)
}

/** Its title says no more than that. GitHub's default title is the branch's name. */
function onlyMergesBranch({ branch, title, fromFork }: PullRequest): boolean {
  if (fromFork || !isLongLived(branch)) return false
  return CARRYING_TITLE.test(title) || normalizeTitle(title) === normalizeTitle(branch ?? '')
}

/** Puts every commit in one group, merge commits aside. Groups come in the order in which they landed. */
export function groupCommits(commits: readonly Commit[], knowledge: PullKnowledge): Group[] {
  const placed = placeCommits(commits, knowledge)
  const carriers = findCarriers(placed, knowledge)
  const groups = new Map<PullRequest | Commit, Group>()
  for (const { commit, pull: bringer } of placed) {
    const isCarried = bringer !== null && carriers.has(bringer) && !isMerge(commit)
    const pull = isCarried ? null : bringer
    if (!pull && isMerge(commit)) continue
    const key = pull ?? commit
    const own = groups.get(key)?.commits ?? []
    if (!isMerge(commit)) own.push(commit)
    // Set anew, so that a group takes the place of its last commit.
    groups.delete(key)
    groups.set(key, { pull, landing: commit, commits: own })
  }
  return [...groups.values()]
}

/** Walks the commits in the order in which they landed: a merged branch comes just before its merge commit. */
export function placeCommits(commits: readonly Commit[], knowledge: PullKnowledge): Placed[] {
  const waiting = new Map(commits.map((commit) => [commit.sha, commit]))
  const owners = ownersOf(waiting, knowledge)
  const placed: Placed[] = []
  // A stack, since merges can nest deeper than calls may. Of each branch, the oldest commit ends up on top.
  const steps: (Placed | Branch)[] = tipsOf(commits)
    .map(({ sha }) => ({ tip: sha, around: null }))
    .reverse()
  for (let step = steps.pop(); step; step = steps.pop()) {
    if ('commit' in step) {
      placed.push(step)
      continue
    }
    const { tip, around } = step
    for (let commit = waiting.get(tip); commit; commit = waiting.get(commit.parents[0] ?? '')) {
      waiting.delete(commit.sha)
      const pull = owners.get(commit.sha) ?? around
      steps.push({ commit, pull, around: pull === around ? null : around })
      for (const parent of commit.parents.slice(1).reverse()) steps.push({ tip: parent, around: pull })
    }
  }
  return placed
}

function ownersOf(
  bySha: Map<string, Commit>,
  { pulls, associations }: PullKnowledge,
): Map<string, PullRequest> {
  const owners = new Map<string, PullRequest>()
  // Of two pull requests that one commit closed, the one that its subject names wins; else the older.
  for (const pull of [...pulls.values()].sort((a, b) => a.number - b.number)) {
    const landing = bySha.get(pull.mergeCommit?.sha ?? '')
    if (landing && (!owners.has(landing.sha) || landing.subject.includes(`#${pull.number}`)))
      owners.set(landing.sha, pull)
  }
  for (const [sha, pull] of [...owners]) {
    for (const commit of rebasedBefore(sha, pull, bySha, owners)) owners.set(commit.sha, pull)
  }
  for (const [sha, numbers] of associations) {
    const candidates = numbers.flatMap((number) => pulls.get(number) ?? [])
    // A merge commit's side is found by walking it; and a pull request that landed outside these commits brought none of them.
    const rebased = candidates.filter(
      ({ mergeCommit }) => !mergeCommit || bySha.get(mergeCommit.sha)?.parents.length === 1,
    )
    const pull = rebased.find((each) => !mayCarry(each)) ?? rebased[0]
    if (pull && !owners.has(sha)) owners.set(sha, pull)
  }
  return owners
}

/** The earlier commits of a rebase, known by their subjects, for when GitHub has not associated them yet. */
function rebasedBefore(
  sha: string,
  pull: PullRequest,
  bySha: Map<string, Commit>,
  owners: Map<string, unknown>,
): Commit[] {
  const subjects = pull.messages.map((message) => message.trim().split('\n', 1)[0]?.trim())
  const chain: Commit[] = []
  for (let commit = bySha.get(sha); commit && !isMerge(commit); commit = bySha.get(commit.parents[0] ?? '')) {
    if (commit.subject !== subjects.pop() || (commit.sha !== sha && owners.has(commit.sha))) break
    chain.push(commit)
  }
  return chain
}

function findCarriers(placed: Placed[], { pulls }: PullKnowledge): Set<PullRequest> {
  const carriers = new Set<PullRequest>()
  const firstPick = new Map<PullRequest, number>()
  for (const { commit, pull, around } of placed) {
    if (around && mayCarry(around)) carriers.add(around)
    if (!pull || isMerge(commit)) continue
    if (pull.mergeCommit?.sha !== commit.sha && onlyMergesBranch(pull)) carriers.add(pull)
    // Copies of several other pull requests make a batch of backports.
    const { number } = splitNumber(commit.subject)
    if (number === null || number === pull.number || !pulls.has(number)) continue
    if (number !== (firstPick.get(pull) ?? number)) carriers.add(pull)
    firstPick.set(pull, number)
  }
  return carriers
}
