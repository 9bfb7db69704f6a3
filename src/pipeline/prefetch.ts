// Every request that is sent before its answer is needed. The sources remember their answers, so the step that asks
// later waits for the same request, and sees its failure. Without this file a run is slower, and its notes the same.
import { presumeChanges } from '../changes/describe.ts'
import { mainAuthors } from '../changes/newcomers.ts'
import { lacksFiles } from '../history/change-files.ts'
import type { Change } from '../model/change.ts'
import { ignoreUnhandled } from '../text/promises.ts'
import { parseTag, tagRef } from '../versions/tag.ts'
import { commitsInNotePlaces } from './change-notes.ts'
import type { ChosenRange, RangeRequest } from './choose-range.ts'
import { loginsOf, withoutEarlierWork } from './find-newcomers.ts'
import { readLaterCommits } from './later-commits.ts'
import type { Project } from './project.ts'
import { findChangelogs } from './read-changelog.ts'
import { readCheckFacts, type CheckFacts } from './run-checks.ts'

/** For more authors, a search for those who turn out to have commits costs GitHub more than the wait costs us. */
const FEW_AUTHORS = 25
/** The files of so few may all be read anyway, and then nothing is left to ask. */
const FEW_DIRECT_COMMITS = 10

const start = (request: Promise<unknown>): void => void ignoreUnhandled(request)

/** What can be asked before the range is known. */
export function prefetchForRequest(project: Project, { version, previous }: RangeRequest): void {
  // Beside the list of tags. Each saves 1 round trip.
  start(project.config())
  start(project.releases())
  if (!version || !parseTag(version)) return

  // The commits after the release, which show the originals of cherry-picks. Saves up to 2.
  start(readLaterCommits(project, tagRef(version)))

  // Both ends are usually tags as typed, so their commits need not wait for the list of tags. Saves 1.
  if (previous && parseTag(previous)) {
    start(project.history.range(tagRef(previous), tagRef(version)))
    start(project.history.resolve([tagRef(previous), tagRef(version)]))
  }
}

/** Commits already name most authors, so the search for newcomers runs beside the pull requests. Saves up to 2. */
export function prefetchNewcomers(project: Project, range: ChosenRange): void {
  const search = async (previous: string): Promise<void> => {
    if (!(await project.config()).credit.newcomers) return
    const authors = mainAuthors(presumeChanges(range.commits))
    // Beside the question of who has a commit, and not after it. Saves 1 more.
    if (authors.length <= FEW_AUTHORS) start(project.pulls.earliestMerges(loginsOf(authors)))
    await withoutEarlierWork(project, previous, authors)
  }
  if (project.github && range.start) start(search(range.start.sha))
}

/** Which direct commits write notes is asked beside their files, and not after them. Saves 1. */
export function prefetchNoteWriters(project: Project, range: ChosenRange, changes: Change[]): void {
  const ask = async (): Promise<void> => {
    if ((await project.config())['written-notes'])
      await commitsInNotePlaces(project.history, range, [], await findChangelogs(project, range))
  }
  if (project.github && changes.filter(lacksFiles).length > FEW_DIRECT_COMMITS) start(ask())
}

/** What the checks look at is read beside the changes, and awaited only after the write. Saves 2 or 3. */
export const prefetchCheckFacts = (project: Project, range: ChosenRange): Promise<CheckFacts> =>
  ignoreUnhandled(readCheckFacts(project, range))
