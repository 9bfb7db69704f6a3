import { applyChangelogWording } from '../changelog/prepared-wording.ts'
import { firstContributions } from '../changes/newcomers.ts'
import type { Release } from '../model/release.ts'
import { count } from '../text/phrases.ts'
import { ignoreUnhandled } from '../text/promises.ts'
import { sectionOfVersion } from '../written/section-finder.ts'
import { bumpOfSection, sectionAsNotes } from '../written/section-notes.ts'
import type { ChosenRange } from './choose-range.ts'
import { classifyChanges, filesWanted } from './classify-changes.ts'
import { findNewcomers } from './find-newcomers.ts'
import { learnFromPast } from './learn.ts'
import { listChanges } from './list-changes.ts'
import { chooseVersion } from './next-version.ts'
import { prefetchNewcomers, prefetchNoteWriters } from './prefetch.ts'
import type { Project } from './project.ts'
import { warnOfStrangeResult } from './range-warnings.ts'
import { readChangelogs, sectionsOfRange } from './read-changelog.ts'

/** From the commits of a range to all that is known about its release. */
export async function collectRelease(project: Project, range: ChosenRange): Promise<Release> {
  const { target, start, lastStable, head, commits, paths, pathsFrom } = range
  project.log.progress(`Reading ${count(commits.length, 'commit')}`)
  const config = await project.config()
  if (config.drafter && !project.github)
    project.log.notice(
      "Git alone shows no labels, so the rules in release-drafter's config that use labels match nothing. Set GH_TOKEN, and leave out --offline.",
    )
  prefetchNewcomers(project, range)
  const reading = readChangelogs(project, range)
  const learning = ignoreUnhandled(learnFromPast(project, range, reading))
  const [listed, changelogs] = await Promise.all([
    listChanges(project, { commits, start, end: target.revision, files: filesWanted(paths, config) }),
    reading,
  ])

  project.log.progress(`Sorting ${count(listed.length, 'change')}`)
  if (config['written-notes']) prefetchNoteWriters(project, range, listed, changelogs)
  const sections = config['written-notes'] ? sectionsOfRange(changelogs, range) : []
  const [changes, newcomers] = await Promise.all([
    classifyChanges(project, listed, {
      paths,
      pathsFrom,
      tag: target.tag,
      learning,
      written: { range, changelogs, sections },
    }),
    findNewcomers(project, range, listed),
  ])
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
    newcomers: firstContributions(newcomers, changes),
    sectionBump: section && { path: section.path, bump: bumpOfSection(section, lastStable) },
    headings: (await learning).headings,
    writtenSection: section ? sectionAsNotes(section, changes, config, project.log) : null,
  }
  return changelogs.reduce((worded, { text }) => applyChangelogWording(worded, text), release)
}
