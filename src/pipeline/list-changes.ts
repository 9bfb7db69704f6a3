import { readAsOriginals, sourceFinder, unbackedClaims, withBackedClaims } from '../changes/backports.ts'
import { alreadyShipped, leaveOutShipped, mergeCopies } from '../changes/copies.ts'
import { describeChanges, describePull, describeSeparately } from '../changes/describe.ts'
import { forkPoints, isLongLived } from '../changes/graph.ts'
import { isMerge, messageOfCommit, readLanding } from '../changes/landing.ts'
import { importedCommits, newRoot, rewrittenCommits, withoutImported } from '../changes/old-history.ts'
import { readOrigin, type Traced } from '../changes/origin.ts'
import { completeKnowledge } from '../changes/pulls.ts'
import { referenceShortener } from '../changes/references.ts'
import { cancelReverts, findReverted, needFilesAsProof } from '../changes/reverts.ts'
import { findSquashes, mayCarryAsSquash, numberOf, openSquash, pullsInside } from '../changes/squashes.ts'
import type { FilesWanted } from '../history/pull-source.ts'
import type { Change } from '../model/change.ts'
import type { Commit, PullRequest } from '../model/history.ts'
import { orWarn } from '../model/log.ts'
import { compareText, unique, uniqueBy } from '../text/collections.ts'
import { count } from '../text/phrases.ts'
import { readLaterCommits } from './later-commits.ts'
import type { Project } from './project.ts'

interface CommitRange {
  commits: Commit[]
  start: { name: string; sha: string } | null
  /** The release's revision. The original of a cherry-pick is looked for after it. Null for no such search. */
  end: string | null
  files: FilesWanted
}

const DAY = 86_400_000

/** Commits to changes: grouped, squashes opened, backports traced, what has shipped left out, reverts cancelled. */
export async function listChanges(project: Project, whole: CommitRange): Promise<Change[]> {
  const { range, old } = await setAsideOldHistory(project, whole)
  const [{ traced, shippedBySquash }, shippedByFork] = await Promise.all([
    traceRange(project, range, old),
    releasedSince(project, range, forkPoints(range.commits)),
  ])
  const released = [...shippedByFork, ...shippedBySquash]
  const shasOf = (side: Traced[]): string[] =>
    side.flatMap(({ change }) => change.commits.map(({ sha }) => sha))
  const patchIds =
    released.length > 0
      ? await project.history.patchIds(shasOf([...traced, ...released]))
      : new Map<string, string>()
  const changes = mergeCopies(leaveOutShipped(traced, released, patchIds, range.start?.name ?? ''))

  const shorten = referenceShortener(project.repository)
  const withProof = await withFilesOf(project, changes, needFilesAsProof(changes, shorten))
  return [...old, ...cancelReverts(withProof, shorten, new Map(shasOf(traced).map((sha, at) => [sha, at])))]
}

export async function describeCommits(
  project: Project,
  commits: readonly Commit[],
  files: FilesWanted,
): Promise<Change[]> {
  const { pulls, repository } = project
  const [knowledge, accounts] = await Promise.all([pulls.explain(commits, files), pulls.accounts(commits)])
  return describeChanges(commits, completeKnowledge(commits, knowledge, repository), accounts)
}

/** Takes the past of an imported repository, and released commits that were rewritten, out of the range. */
async function setAsideOldHistory(
  project: Project,
  range: CommitRange,
): Promise<{ range: CommitRange; old: Change[] }> {
  const { commits, start } = range
  if (!start || commits.every(({ parents }) => parents.length > 0)) return { range, old: [] }
  const released = newRoot(commits) ? (await project.history.range(null, start.sha)).commits : []
  const rewritten = new Set(rewrittenCommits(commits, released))
  const imported = importedCommits(commits).filter((commit) => !rewritten.has(commit))
  if (rewritten.size > 0)
    project.log.notice(
      `The history was rewritten. Left out: ${count(rewritten.size, 'commit')} that ${start.name} holds under other SHAs.`,
    )
  if (imported.length > 0)
    project.log.notice(
      `Another repository was merged in. Left out: ${count(imported.length, 'commit')} of its past.`,
    )
  const old = [
    ...describeSeparately([...rewritten]).map((change) =>
      alreadyShipped(change, start.name, 'before the history was rewritten'),
    ),
    ...describeSeparately(imported).map((change) => ({
      ...change,
      leftOut: 'it is the past of an imported repository',
    })),
  ]
  const rest = commits.filter((commit) => !rewritten.has(commit))
  return { range: { ...range, commits: withoutImported(rest, imported) }, old }
}

/** The changes of the range with their origins, and what earlier squashes of the same branches have released. */
async function traceRange(project: Project, range: CommitRange, old: Change[]) {
  // A pull request that imports a repository lists all of its commits, with their breaking changes.
  const oldMessages = new Set(old.flatMap(({ commits }) => commits.map(messageOfCommit)))
  const described = (await describeCommits(project, range.commits, range.files)).map((change) =>
    old.length > 0
      ? { ...change, messages: change.messages.filter((text) => !oldMessages.has(text.trim())) }
      : change,
  )
  const { changes, carried } = await openSquashes(project, described)
  const [traced, ...shipped] = await Promise.all([
    traceBackports(project, changes, range),
    releasedBySquash(project, range, carried),
    releasedSince(project, range, featureForks(described, range)),
  ])
  return { traced, shippedBySquash: shipped.flat() }
}

/** `carried` are the pull requests that squashes of long-lived branches brought. */
async function openSquashes(
  project: Project,
  changes: Change[],
): Promise<{ changes: Change[]; carried: PullRequest[] }> {
  const found = findSquashes(changes)
  if (found.length === 0) return { changes, carried: [] }
  const reverted = findReverted(changes, referenceShortener(project.repository))
  const squashes = found.filter(({ change }) => !reverted.has(change))
  const parts = squashes.flatMap((squash) => squash.parts)
  const knowledge = await project.pulls.originals(
    parts.flatMap((part) => numberOf(part) ?? []),
    parts,
  )
  const opened = new Map(squashes.map((squash) => [squash.change, openSquash(squash, knowledge)]))
  return {
    changes: changes.flatMap((change) => opened.get(change) ?? change),
    carried: squashes.flatMap((squash) => (squash.isCarrier ? pullsInside(squash, knowledge) : [])),
  }
}

async function withFilesOf({ history }: Project, changes: Change[], wanted: Change[]): Promise<Change[]> {
  if (wanted.length === 0) return changes
  const loaded = await history.withFiles(wanted, () => 'helpful')
  const byId = new Map(loaded.map((change) => [change.id, change]))
  return changes.map((change) => byId.get(change.id) ?? change)
}

/** Reads what each change says that it copies. Where only its description says so, the files must bear it out. */
async function readOrigins(project: Project, changes: Change[]): Promise<Traced[]> {
  const { history, pulls, repository } = project
  const shorten = referenceShortener(repository)
  const traced = changes.map((change) => ({ change, origin: readOrigin(change, shorten) }))
  const claimed = traced.flatMap(({ origin }) => origin.claimed)
  if (claimed.length === 0) return traced

  const claims = unbackedClaims(traced, await pulls.originals(claimed, []))
  const landings = await history.commits(
    unique(claims.originals.flatMap((pull) => pull.mergeCommit?.sha ?? [])),
  )
  const bySha = new Map(landings.map((commit) => [commit.sha, commit]))
  const originals = claims.originals.flatMap((pull) => {
    const landing = bySha.get(pull.mergeCommit?.sha ?? '')
    return landing ? describePull(landing, pull) : []
  })
  return withBackedClaims(traced, await history.withFiles([...claims.copies, ...originals], () => 'helpful'))
}

async function traceBackports(project: Project, changes: Change[], range: CommitRange): Promise<Traced[]> {
  const { history, pulls } = project
  const traced = await readOrigins(project, changes)
  // A cherry-pick with no trailer and no number shows only in its two dates.
  const mayBeSilentPick = ({ change, origin }: Traced): boolean =>
    change.pr === null &&
    origin.hinted.length === 0 &&
    origin.shas.length === 0 &&
    change.commits.some((each) => each.authoredAt !== each.committedAt)
  const namesOriginal = ({ origin }: Traced): boolean => origin.named.length + origin.hinted.length > 0
  // With git alone, an original is known only by its commit.
  const needsLater = traced.some(mayBeSilentPick) || (project.github === null && traced.some(namesOriginal))
  const [picked, later] = await Promise.all([
    history.commits(unique(traced.flatMap(({ origin }) => origin.shas))),
    needsLater && range.end !== null ? readLaterOrWarn(project, range.end) : [],
  ])
  const sources = uniqueBy(
    [...picked, ...(project.github ? traced.filter(mayBeSilentPick).flatMap(sourceFinder(later)) : later)],
    ({ sha }) => sha,
  )
  const numbers = traced.flatMap(({ origin }) => [...origin.named, ...origin.hinted])
  const knowledge = await pulls.originals(numbers, sources)

  // The commit that landed an original names its co-authors.
  const known = new Set([...sources, ...range.commits].map(({ sha }) => sha))
  const landingShas = traced.flatMap(({ origin }) =>
    [...origin.named, ...origin.claimed].flatMap(
      (number) => knowledge.pulls.get(number)?.mergeCommit?.sha ?? [],
    ),
  )
  const landings = await history.commits(unique(landingShas).filter((sha) => !known.has(sha)))
  const accounts = await pulls.accounts([...sources, ...landings])
  return readAsOriginals(traced, [...sources, ...landings], knowledge, accounts)
}

async function readLaterOrWarn(project: Project, end: string): Promise<Commit[]> {
  const reading = readLaterCommits(project, end)
  return (await orWarn(reading, project.log, 'The commits after the release were not read')) ?? []
}

/** The changes that the previous release gained on its own side, after the range's branches had left it at `forks`. */
async function releasedSince(project: Project, { start }: CommitRange, forks: string[]): Promise<Traced[]> {
  if (!start) return []
  const sides = await Promise.all(
    forks.filter((fork) => fork !== start.sha).map((fork) => project.history.range(fork, start.sha)),
  )
  const commits = sides.flatMap((side) => side.commits)
  return describeReleased(
    project,
    uniqueBy(commits, ({ sha }) => sha),
  )
}

/** Where feature branches with pull requests of their own left the previous release, which may hold a squash of them. */
function featureForks(changes: Change[], { commits }: CommitRange): string[] {
  const shas = new Set(commits.map(({ sha }) => sha))
  const known = new Set(forkPoints(commits))
  const parentOf = new Map(commits.map(({ sha, parents }) => [sha, parents[0]]))
  const forks = changes
    .filter(({ baseBranch }) => baseBranch !== null && !isLongLived(baseBranch))
    .flatMap(({ sha }) => parentOf.get(sha) ?? [])
  return unique(forks).filter((sha) => !shas.has(sha) && !known.has(sha))
}

/** A branch that is squashed again and again lists all its pull requests each time, also those that have shipped. */
async function releasedBySquash(
  project: Project,
  { start }: CommitRange,
  carried: PullRequest[],
): Promise<Traced[]> {
  const { history } = project
  if (!start || carried.length === 0) return []
  // A pull request that is known only from a message has no base branch, and no date of its own.
  const [oldest] = carried
    .map(({ baseBranch, mergedAt }) => (baseBranch === null ? '' : mergedAt))
    .sort(compareText)
  const base = oldest
    ? await history.commitAt(start.sha, new Date(Date.parse(oldest) - DAY).toISOString())
    : null
  const numbers = new Set(carried.map(({ number }) => number))
  const earlier = (await history.range(base, start.sha)).commits.filter((commit) => {
    const landing = readLanding(commit, 'github')
    if (landing && numbers.has(landing.number)) return true
    return (
      !isMerge(commit) &&
      (mayCarryAsSquash(landing?.title ?? commit.subject, null) || /\(#\d+\)$/m.test(commit.body))
    )
  })
  return describeReleased(project, earlier)
}

async function describeReleased(project: Project, commits: Commit[]): Promise<Traced[]> {
  const { pulls, repository } = project
  if (commits.every(isMerge)) return []
  const knowledge = completeKnowledge(commits, await pulls.explain(commits, 'none'), repository)
  const { changes } = await openSquashes(project, describeChanges(commits, knowledge, new Map()))
  const standing = cancelReverts(changes, referenceShortener(repository))
  return readOrigins(
    project,
    standing.filter(({ leftOut }) => leftOut === null),
  )
}
