import type { Commit, Issue, PullRequest } from '../model/history.ts'
import { groupBy } from '../text/collections.ts'
import { isLongLived, tipsOf } from './graph.ts'
import { isMerge, splitNumber } from './landing.ts'
import { splitMessage } from './message.ts'
import { numbersIn } from './references.ts'
import { areSimilarTitles, normalizeTitle } from './titles.ts'

/** What is known of the pull requests behind some commits. */
export interface PullKnowledge {
  /** Merged ones, by number. */
  pulls: Map<number, PullRequest>
  /** Those that were closed without a merge, by number. A bot may have landed them. */
  closed?: ReadonlyMap<number, PullRequest>
  /** The commits that were written in another repository, such as a fork's upstream. */
  foreign?: ReadonlySet<string>
  /** Those that a merge commit names and that this repository lacks. Their numbers mean something else here. */
  unnumbered?: readonly PullRequest[]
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

/** The title says only that a branch is merged. GitHub's default title is the name of the branch. */
export function isCarryingTitle(title: string, branch: string | null): boolean {
  return (
    CARRYING_TITLE.test(title) ||
    (isLongLived(branch) && normalizeTitle(title) === normalizeTitle(branch ?? ''))
  )
}

const onlyMergesBranch = ({ branch, title, fromFork }: PullRequest): boolean =>
  !fromFork && isLongLived(branch) && isCarryingTitle(title, branch)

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
  const { owners, tips } = ownersOf(waiting, knowledge)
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
    let { around } = step
    for (let commit = waiting.get(step.tip); commit; commit = waiting.get(commit.parents[0] ?? '')) {
      waiting.delete(commit.sha)
      around = tips.get(commit.sha) ?? around
      const pull = owners.get(commit.sha) ?? around
      steps.push({ commit, pull, around: pull === around ? null : around })
      for (const parent of commit.parents.slice(1).reverse()) steps.push({ tip: parent, around: pull })
    }
  }
  return placed
}

/** The pull request that each commit landed, and the one whose branch ends at each of `tips`. */
function ownersOf(
  bySha: Map<string, Commit>,
  { pulls, associations, unnumbered = [] }: PullKnowledge,
): Record<'owners' | 'tips', Map<string, PullRequest>> {
  const owners = new Map<string, PullRequest>()
  const tips = new Map<string, PullRequest>()
  const all = [...pulls.values(), ...unnumbered].sort((a, b) => a.number - b.number)
  for (const [sha, landed] of groupBy(all, ({ mergeCommit }) => mergeCommit?.sha ?? '')) {
    const landing = bySha.get(sha)
    if (!landing) continue
    const branches = landed.length > 1 ? branchTips(landing, landed, bySha) : new Map<string, PullRequest>()
    // Of two pull requests for one branch, the one that the subject names wins; else the older.
    const owner = landed.findLast(({ number }) => numbersIn(landing.subject).includes(number)) ?? landed[0]
    if (branches.size > 1) for (const [tip, pull] of branches) tips.set(tip, pull)
    else if (owner) owners.set(sha, owner)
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
  return { owners, tips }
}

/**
 * Where the branch of each pull request ends, when one merge landed several: at the commit with its last message, as
 * one branch may be built on another. Without messages, the subject names them in the order of the parents.
 */
function branchTips(
  merge: Commit,
  landed: PullRequest[],
  bySha: Map<string, Commit>,
): Map<string, PullRequest> {
  const sides = merge.parents.slice(1)
  const named = numbersIn(merge.subject)
  const longest = Math.max(...landed.map(({ messages }) => messages.length))
  const nearTips = sides.flatMap((side) => {
    const chain: Commit[] = []
    for (
      let commit = bySha.get(side);
      commit && chain.length < longest;
      commit = bySha.get(commit.parents[0] ?? '')
    )
      chain.push(commit)
    return chain
  })
  const tips = new Map<string, PullRequest>()
  for (const pull of landed) {
    const last = splitMessage(pull.messages.at(-1) ?? '').subject
    const byOrder = named.length === sides.length ? sides[named.indexOf(pull.number)] : undefined
    const ends = nearTips.filter(({ subject }) => subject === last).map(({ sha }) => sha)
    const tip = ends.length === 1 ? ends[0] : (byOrder ?? ends.find((sha) => !tips.has(sha)))
    if (tip !== undefined && !tips.has(tip)) tips.set(tip, pull)
  }
  return tips
}

/** The earlier commits of a rebase, known by their subjects, for when GitHub has not associated them yet. */
function rebasedBefore(
  sha: string,
  pull: PullRequest,
  bySha: Map<string, Commit>,
  owners: Map<string, unknown>,
): Commit[] {
  const subjects = pull.messages.map((message) => splitMessage(message).subject)
  const chain: Commit[] = []
  for (let commit = bySha.get(sha); commit && !isMerge(commit); commit = bySha.get(commit.parents[0] ?? '')) {
    if (commit.subject !== subjects.pop() || (commit.sha !== sha && owners.has(commit.sha))) break
    chain.push(commit)
  }
  return chain
}

const isCopy = ({ subject }: Commit, pull: PullRequest | undefined): boolean =>
  pull !== undefined &&
  [pull.title, pull.mergeCommit?.subject ?? ''].some((title) => areSimilarTitles(subject, title))

function findCarriers(placed: Placed[], { pulls }: PullKnowledge): Set<PullRequest> {
  const carriers = new Set<PullRequest>()
  const firstPick = new Map<PullRequest, number>()
  for (const { commit, pull, around } of placed) {
    if (around && mayCarry(around)) carriers.add(around)
    if (!pull || isMerge(commit)) continue
    if (pull.mergeCommit?.sha !== commit.sha && onlyMergesBranch(pull)) carriers.add(pull)
    // Copies of several other pull requests make a batch of backports.
    const { number } = splitNumber(commit.subject)
    if (number === null || number === pull.number || !isCopy(commit, pulls.get(number))) continue
    if (number !== (firstPick.get(pull) ?? number)) carriers.add(pull)
    firstPick.set(pull, number)
  }
  return carriers
}
