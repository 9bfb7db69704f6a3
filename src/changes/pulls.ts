// What commit messages say about pull requests.
import type { Commit } from '../model/history.ts'
import type { Repository } from '../model/repository.ts'
import type { PullKnowledge } from './group.ts'
import { presumedPulls, readLanding, splitNumber } from './landing.ts'

/** The numbers to look up: those of the pull requests that these commits may have landed or copied. */
export function citedNumbers(commits: readonly Commit[], repository: Repository | null): number[] {
  const landings = commits.flatMap((commit) => readLanding(commit, repository?.forge ?? 'github') ?? [])
  return landings.flatMap(({ number, title }) => [number, splitNumber(title).number ?? []].flat())
}

/** The pull requests as the commit messages alone tell them. */
export function presumeKnowledge(commits: readonly Commit[], repository: Repository | null): PullKnowledge {
  return { pulls: presumedPulls(commits, repository?.forge ?? 'github'), associations: new Map() }
}
