import type { Changelog } from '../changelog/read.ts'
import { describeChanges } from '../changes/describe.ts'
import { presumeKnowledge } from '../changes/pulls.ts'
import { MOST_FILES } from '../classify/model/features.ts'
import type { Habits } from '../classify/model/guess.ts'
import { findProjectName } from '../classify/project-name.ts'
import { isReleaseCommit } from '../classify/release-commit.ts'
import { readSignals } from '../classify/signals.ts'
import { namesChanges, readEarlierNotes, type EarlierNotes } from '../learn/earlier-notes.ts'
import { learnHabits, MOST_LESSONS } from '../learn/habits.ts'
import { learnHeadings } from '../learn/headings.ts'
import { judgePastChanges, type PastChange } from '../learn/lessons.ts'
import { isListed } from '../model/change.ts'
import { orNotice } from '../model/log.ts'
import type { LearntHeading } from '../model/release.ts'
import { compareText, unique } from '../text/collections.ts'
import { pathMatcher } from '../text/globs.ts'
import { count, joinWithAnd } from '../text/phrases.ts'
import { isStable, tagRef, type VersionTag } from '../versions/tag.ts'
import type { ChosenRange } from './choose-range.ts'
import type { Project } from './project.ts'

/** What the earlier releases taught. */
export interface Learnt {
  habits: Habits | null
  headings: LearntHeading[]
}

const NOTHING_LEARNT: Learnt = { habits: null, headings: [] }

const MOST_RELEASES = 50
/** More than the changes, because a merged pull request has several commits, and some changes teach nothing. */
const MOST_COMMITS = 600

/** Learns how the project classifies its changes, and what it calls its sections. A failure costs a notice. */
export async function learnFromPast(
  project: Project,
  range: ChosenRange,
  changelogs: Changelog[],
): Promise<Learnt> {
  const { log } = project
  const config = await project.config()
  const tags = earlierTags(range)
  if (!config.learn || !range.start || tags.length === 0) return NOTHING_LEARNT

  const releases = await orNotice(project.releases(), project.log, 'Earlier releases could not be read')
  const published = (releases ?? []).filter(({ isDraft }) => !isDraft)
  const sources = {
    bodies: new Map(published.map(({ tag, body }) => [tag, body])),
    changelogs,
    repositoryName: project.repository?.name ?? null,
  }
  const notes = tags.map((tag) => readEarlierNotes(tag, sources))

  const hasOwnHeadings = config.sections.length > 0 || config.drafter !== undefined
  const headings = hasOwnHeadings ? [] : learnHeadings(notes.map(({ page }) => page))
  if (headings.length > 0)
    log.info(`Using the headings of earlier releases: ${joinWithAnd(headings.map(({ title }) => title))}.`)

  const reading = readPastChanges(project, range.start.sha, range.paths, notes)
  const past = await orNotice(reading, project.log, 'Nothing was learnt from the changes of earlier releases')
  if (!past) return { habits: null, headings }
  if (past.length === 0) {
    log.info(`Found no categories to learn in ${count(tags.length, 'earlier release')}.`)
    return { habits: null, headings }
  }
  const teaching = unique(past.map(({ tag }) => tag))
  log.info(`Learnt from ${count(past.length, 'change')} in ${count(teaching.length, 'earlier release')}.`)
  const projectName = findProjectName(
    project.repository,
    past.map(({ change }) => change),
  )
  const lessons = past.map((each) => ({ ...each, signals: readSignals(each.change, config, projectName) }))
  return { habits: learnHabits(lessons), headings }
}

/** The family's tags from the start of the range down, highest first. */
function earlierTags({ target, start, lastStable }: ChosenRange): VersionTag[] {
  const placeOf = (name?: string): number => target.family.findIndex((tag) => tag.name === name)
  const first = [start?.name, lastStable?.name].map(placeOf).find((place) => place >= 0)
  return first === undefined ? [] : target.family.slice(first, first + MOST_RELEASES)
}

/** The newest changes up to `head` that the notes give a verdict on, with their files where those are cheap. */
async function readPastChanges(
  project: Project,
  head: string,
  paths: string[],
  notes: EarlierNotes[],
): Promise<PastChange[]> {
  const { history, repository } = project
  if (!notes.some(namesChanges)) return []
  // The changes of a prerelease with no notes are told in those of the next release.
  const told = notes.filter((each) => isStable(each.tag) || namesChanges(each))
  const [commits, shas] = await Promise.all([
    history.latestCommits(head, MOST_COMMITS),
    history.resolve(told.map(({ tag }) => tagRef(tag.name))),
  ])
  const changes = describeChanges(commits, presumeKnowledge(commits, repository), new Map())
    .filter((change) => isListed(change) && !isReleaseCommit(change))
    .sort((a, b) => compareText(a.mergedAt, b.mergedAt) || compareText(a.sha, b.sha))
  const releases = told.map((each, at) => ({ ...each, sha: shas[at] ?? null }))
  const past = judgePastChanges(releases, commits, changes).slice(-MOST_LESSONS)

  const reading = history.withSomeFiles(
    past.map(({ change }) => change),
    MOST_FILES,
  )
  const withFiles = await orNotice(
    reading,
    project.log,
    'Only the titles of earlier changes were learnt from',
  )
  const isInPackage = pathMatcher(paths)
  // The notes of one package rightly leave out the changes of another.
  const isOwn = ({ outcome, change }: PastChange): boolean =>
    outcome !== 'unlisted' || paths.length === 0 || (change.files ?? []).some(({ path }) => isInPackage(path))
  return past.map((each, at) => ({ ...each, change: withFiles?.[at] ?? each.change })).filter(isOwn)
}
