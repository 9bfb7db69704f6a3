import type { Changelog } from '../changelog/read.ts'
import { joinFollowUps } from '../changes/follow-ups.ts'
import { filterByPaths, type PathScope } from '../changes/paths.ts'
import { referenceShortener } from '../changes/references.ts'
import { classifyChange } from '../classify/classify-change.ts'
import { condense } from '../classify/condense.ts'
import { joinDependencyBumps } from '../classify/join-bumps.ts'
import type { Habits } from '../classify/model/guess.ts'
import { findProjectName } from '../classify/project-name.ts'
import type { Config } from '../config/config.ts'
import { autolabel } from '../config/release-drafter/rules.ts'
import { loadExtra } from '../extras/load.ts'
import type { Change, ClassifiedChange } from '../model/change.ts'
import { orWarn } from '../model/log.ts'
import { leaveOutHidden } from '../notes/placement.ts'
import { isStable, type VersionTag } from '../versions/tag.ts'
import { applyNotes } from '../written/apply-notes.ts'
import { foldWithoutNote } from '../written/fold-without-note.ts'
import type { VersionSection } from '../written/section-finder.ts'
import { applySections } from '../written/section-words.ts'
import { readChangeNotes } from './change-notes.ts'
import type { ChosenRange } from './choose-range.ts'
import type { Project } from './project.ts'

interface ClassifyOptions extends PathScope {
  /** The release's tag, where it is known beforehand. */
  tag?: VersionTag | null
  /** What earlier releases taught. */
  habits?: Habits | null
  /** Notes in files are read only for a release. */
  written?: { range: ChosenRange; changelogs: Changelog[]; sections: VersionSection[] }
  /** A tracker that is down is a failure, not a warning. */
  strict?: boolean | undefined
}

/** Decides what each change is, what its entry says, and which changes share an entry or have none. */
export async function classifyChanges(
  project: Project,
  changes: Change[],
  { paths, pathsFrom, tag = null, habits = null, written, strict = false }: ClassifyOptions,
): Promise<ClassifiedChange[]> {
  const config = await project.config()
  const projectName = findProjectName(project.repository, changes)
  const classified = changes.map((change) =>
    classifyChange(autolabel(change, config), config, tag?.version, projectName, habits),
  )
  const notes = written
    ? await readChangeNotes(project, changes, written.range, written.changelogs)
    : new Map<string, never>()
  const inPackage = filterByPaths(applyNotes(classified, notes), { paths, pathsFrom }, project.log)
  const tracked = await withTrackers(
    project,
    applySections(inPackage, written?.sections ?? []),
    config,
    strict,
  )
  const joined = joinFollowUps(joinDependencyBumps(tracked), {
    shorten: referenceShortener(project.repository),
    core: tag && isStable(tag) ? tag.numbers.join('.') : null,
  })
  // A hidden change must not lead an entry, so those are left out first.
  return foldWithoutNote(condense(leaveOutHidden(joined, config), config, projectName))
}

async function withTrackers(
  { setting, log }: Project,
  changes: ClassifiedChange[],
  config: Config,
  strict: boolean,
): Promise<ClassifiedChange[]> {
  if (!['jira-url', 'jira-token', 'linear-key'].some((name) => setting(name))) return changes
  const { consultTrackers } = await loadExtra.trackers()
  const consulted = consultTrackers(changes, { config, setting, log })
  return strict
    ? consulted
    : ((await orWarn(consulted, log, 'The notes were written without the tracker')) ?? changes)
}
