import { applyChangelogWording } from '../changelog/prepared-wording.ts'
import { firstContributions } from '../changes/newcomers.ts'
import type { Release } from '../model/release.ts'
import { count } from '../text/phrases.ts'
import { sectionOfVersion } from '../written/section-finder.ts'
import { bumpOfSection, sectionAsNotes } from '../written/section-notes.ts'
import type { ChosenRange } from './choose-range.ts'
import { classifyChanges } from './classify-changes.ts'
import { findNewcomers } from './find-newcomers.ts'
import { learnFromPast } from './learn.ts'
import { listChanges } from './list-changes.ts'
import { chooseVersion } from './next-version.ts'
import { prefetchNewcomers, prefetchNoteWriters } from './prefetch.ts'
import type { Project } from './project.ts'
import { warnOfStrangeResult } from './range-warnings.ts'
import { readChangelogs, sectionsOfRange } from './read-changelog.ts'
import { filesWanted, readDetails } from './read-details.ts'

/** From the commits of a range to all that is known about its release. */
export async function collectRelease(project: Project, range: ChosenRange): Promise<Release> {
  const { target, start, lastStable, head, commits, paths, pathsFrom } = range
  project.log.progress(`Reading ${count(commits.length, 'commit')}`)
  const config = await project.config()
  if (config.drafter && !project.github)
    project.log.notice(
      "Git alone shows no labels, so the rules in release-drafter's config that use labels match nothing. Set GH_TOKEN, and leave out --offline.",
    )
  const [found, { changelogs, learnt }] = await Promise.all([
    readChanges(project, range),
    readOwnNotes(project, range),
  ])

  project.log.progress(`Classifying ${count(found.changes.length, 'change')}`)
  const sections = config['written-notes'] ? sectionsOfRange(changelogs, range, project.log) : []
  const changes = await classifyChanges(project, found.changes, {
    paths,
    pathsFrom,
    tag: target.tag,
    habits: learnt.habits,
    written: { range, changelogs, sections },
  })
  await warnOfStrangeResult(project, range, changes)

  const versioning = chooseVersion(range, changes, config, bumpOfSection(sections[0], lastStable))
  const section = sectionOfVersion(sections, versioning.version)
  const release: Release = {
    ...versioning,
    repository: project.repository,
    tagExists: target.exists,
    head: head.sha,
    date: head.committedAt.slice(0, 10),
    previousTag: start?.name ?? null,
    previousReason: start?.reason ?? 'no earlier version is tagged',
    lastStable: lastStable?.name ?? null,
    changes,
    newcomers: firstContributions(found.newcomers, changes),
    sectionBump: section && { path: section.path, bump: bumpOfSection(section, lastStable) },
    headings: learnt.headings,
    writtenSection: section ? sectionAsNotes(section, changes, config, project.log) : null,
  }
  return changelogs.reduce((worded, { text }) => applyChangelogWording(worded, text), release)
}

/** The changes of the range, those that are left out included, and who of their authors is new. */
async function readChanges(project: Project, range: ChosenRange) {
  const { commits, start, target, paths } = range
  prefetchNewcomers(project, range)
  const files = filesWanted(paths, await project.config())
  const found = await listChanges(project, { commits, start, end: target.revision, files })
  prefetchNoteWriters(project, range, found)
  const [changes, newcomers] = await Promise.all([
    readDetails(project, found, range),
    findNewcomers(project, range, found),
  ])
  return { changes, newcomers }
}

/** The package's changelogs, and what they and the earlier releases teach. */
async function readOwnNotes(project: Project, range: ChosenRange) {
  const changelogs = await readChangelogs(project, range)
  return { changelogs, learnt: await learnFromPast(project, range, changelogs) }
}
