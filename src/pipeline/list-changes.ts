import { readAsOriginals, sourceFinder } from '../changes/backports.ts'
import { leaveOutShipped, mergeCopies } from '../changes/copies.ts'
import { describeChanges } from '../changes/describe.ts'
import { forkPoints } from '../changes/graph.ts'
import { isMerge } from '../changes/landing.ts'
import { readOrigin, type Traced } from '../changes/origin.ts'
import { referenceShortener } from '../changes/references.ts'
import { cancelReverts } from '../changes/reverts.ts'
import type { Change } from '../model/change.ts'
import type { Commit } from '../model/history.ts'
import { orWarn } from '../model/log.ts'
import { unique, uniqueBy } from '../text/collections.ts'
import { readLaterCommits } from './later-commits.ts'
import type { Project } from './project.ts'

interface CommitRange {
  commits: Commit[]
  start: { name: string; sha: string } | null
  /** The release's revision. The original of a cherry-pick is looked for after it. Null for no such search. */
  end: string | null
}

/** Commits to changes: grouped, backports traced, what has shipped left out, reverts cancelled. */
export async function listChanges(project: Project, range: CommitRange): Promise<Change[]> {
  const shorten = referenceShortener(project.repository)
  const [traced, released] = await Promise.all([
    describeCommits(project, range.commits).then((changes) => traceBackports(project, changes, range)),
    releasedElsewhere(project, range),
  ])
  const shasOf = (side: Traced[]): string[] =>
    side.flatMap(({ change }) => change.commits.map(({ sha }) => sha))
  const patchIds =
    released.length > 0
      ? await project.history.patchIds(shasOf([...traced, ...released]))
      : new Map<string, string>()
  const changes = mergeCopies(leaveOutShipped(traced, released, patchIds, range.start?.name ?? ''))
  return cancelReverts(changes, shorten, new Map(shasOf(traced).map((sha, at) => [sha, at])))
}

export async function describeCommits({ pulls }: Project, commits: readonly Commit[]): Promise<Change[]> {
  const [knowledge, accounts] = await Promise.all([pulls.explain(commits), pulls.accounts(commits)])
  return describeChanges(commits, knowledge, accounts)
}

function withOrigins({ repository }: Project, changes: Change[]): Traced[] {
  const shorten = referenceShortener(repository)
  return changes.map((change) => ({ change, origin: readOrigin(change, shorten) }))
}

async function traceBackports(project: Project, changes: Change[], range: CommitRange): Promise<Traced[]> {
  const { history, pulls } = project
  const traced = withOrigins(project, changes)
  // A cherry-pick with no trailer and no number shows only in its two dates.
  const mayBeSilentPick = ({ change, origin }: Traced): boolean =>
    change.pr === null &&
    origin.hinted === null &&
    origin.shas.length === 0 &&
    change.commits.some((each) => each.authoredAt !== each.committedAt)
  const namesOriginal = ({ origin }: Traced): boolean => origin.named.length > 0 || origin.hinted !== null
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
  const numbers = traced.flatMap(({ origin }) => [
    ...origin.named,
    ...(origin.hinted === null ? [] : [origin.hinted]),
  ])
  const knowledge = await pulls.originals(numbers, sources)

  // The commit that landed an original names its co-authors.
  const known = new Set([...sources, ...range.commits].map(({ sha }) => sha))
  const landingShas = traced.flatMap(({ origin }) =>
    origin.named.flatMap((number) => knowledge.pulls.get(number)?.mergeCommit?.sha ?? []),
  )
  const landings = await history.commits(unique(landingShas).filter((sha) => !known.has(sha)))
  const accounts = await pulls.accounts([...sources, ...landings])
  return readAsOriginals(traced, [...sources, ...landings], knowledge, accounts)
}

async function readLaterOrWarn(project: Project, end: string): Promise<Commit[]> {
  return (
    (await orWarn(
      readLaterCommits(project, end),
      project.log,
      'The commits after the release were not read',
    )) ?? []
  )
}

/** The changes that the previous release gained on its own side, after the range's branches had left it. */
async function releasedElsewhere(project: Project, { commits, start }: CommitRange): Promise<Traced[]> {
  if (!start) return []
  const { history, pulls } = project
  const forks = forkPoints(commits).filter((sha) => sha !== start.sha)
  const sides = await Promise.all(forks.map((fork) => history.range(fork, start.sha)))
  const side = uniqueBy(
    sides.flatMap((range) => range.commits),
    ({ sha }) => sha,
  )
  if (side.every(isMerge)) return []
  const changes = describeChanges(side, await pulls.explain(side), new Map())
  const standing = cancelReverts(changes, referenceShortener(project.repository)).filter(
    ({ leftOut }) => leftOut === null,
  )
  return withOrigins(project, standing)
}
