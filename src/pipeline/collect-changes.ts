import { joinFollowUps } from '../changes/follow-ups.ts'
import { pathFilter } from '../changes/paths.ts'
import { referenceShortener } from '../changes/references.ts'
import { joinDependencyBumps } from '../classify/join-bumps.ts'
import { joinRepeats } from '../classify/join-repeats.ts'
import { classifyChange } from '../classify/classify-change.ts'
import type { Config } from '../config/config.ts'
import { autolabel } from '../config/release-drafter/rules.ts'
import { reviewersOf } from '../github/people.ts'
import { UnknownRevisionError } from '../history/history.ts'
import { isListed, type Change, type ClassifiedChange } from '../model/change.ts'
import { shortSha } from '../model/history.ts'
import { orWarn } from '../model/log.ts'
import { leaveOutHidden } from '../notes/placement.ts'
import { ignoreUnhandled } from '../text/promises.ts'
import { isStable, type VersionTag } from '../versions/tag.ts'
import { listChanges } from './list-changes.ts'
import { loadFiles, wantingFiles } from './load-files.ts'
import { meanwhile } from '../commands/meanwhile.ts'
import type { Project } from './project.ts'

export interface SortOptions {
  /** Only changes that touch these globs. */
  paths?: string[] | undefined
  /** The release's tag, where it is known beforehand. */
  tag?: VersionTag | null
  /** A tracker that is down is a failure, not a warning. */
  strict?: boolean | undefined
}

/** The sorted changes between two revisions, for a range that is no release. */
export async function gatherChanges(
  project: Project,
  { base, head, ...options }: SortOptions & { base: string | null; head: string },
): Promise<ClassifiedChange[]> {
  const { history, pulls } = project
  const [{ commits }, [sha]] = await Promise.all([
    history.range(base, head, pulls.prefetch),
    history.resolve(base ? [base] : []),
  ])
  if (base && !sha) throw new UnknownRevisionError(base)
  const start = sha ? { name: shortSha(sha), sha } : null
  const changes = await listChanges(project, { commits, start, laterCommits: () => Promise.resolve([]) })
  return leaveOutHidden(await sortChanges(project, changes, options), await project.config)
}

export async function sortChanges(
  project: Project,
  changes: Change[],
  options: SortOptions,
): Promise<ClassifiedChange[]> {
  const { paths = [], tag = null, strict = false } = options
  const config = await project.config
  const wanting = wantingFiles(project, changes, paths, config)
  const loading = ignoreUnhandled(loadFiles(project, wanting))
  const reviewers = await loadReviewers(project, changes, config)
  const filter = pathFilter(paths)
  const sort = (change: Change): ClassifiedChange => {
    const reviewed = { ...filter(change), reviewers: reviewers?.get(change.pr ?? 0) ?? [] }
    return classifyChange(autolabel(reviewed, config), config, tag?.version)
  }
  const waiting = new Set(wanting)
  const early = await meanwhile(() => changes.map((change) => (waiting.has(change) ? null : sort(change))))
  const loaded = await loading
  const sorted = changes.map((change, at) => early[at] ?? sort(loaded.get(change.id) ?? change))
  const tracked = await withTrackers(project, sorted, config, strict)
  const core = tag && isStable(tag) ? tag.numbers.join('.') : null
  return joinFollowUps(joinRepeats(joinDependencyBumps(tracked)), {
    shorten: referenceShortener(project.repository),
    core,
  })
}

async function loadReviewers({ github, log }: Project, changes: Change[], config: Config) {
  if (!github || !config.credit.reviewers) return null
  const numbers = changes.filter(isListed).flatMap(({ pr }) => pr ?? [])
  return orWarn(reviewersOf(github, numbers), log, 'Reviewers are not thanked')
}

async function withTrackers(
  { setting, log }: Project,
  changes: ClassifiedChange[],
  config: Config,
  strict: boolean,
): Promise<ClassifiedChange[]> {
  if (!['jira-url', 'jira-token', 'linear-key'].some((name) => setting(name))) return changes
  const { consultTrackers } = await import('../extras/trackers/consult.ts')
  const consulted = consultTrackers(changes, { config, setting, log })
  return strict
    ? consulted
    : ((await orWarn(consulted, log, 'The notes were written without the tracker')) ?? changes)
}
