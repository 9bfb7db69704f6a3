import { mainAuthors, mergedBefore, type Author } from '../changes/newcomers.ts'
import { earliestMerges } from '../github/people.ts'
import type { Change } from '../model/change.ts'
import { orWarn } from '../model/log.ts'
import type { Project } from './project.ts'

/** The authors with no work before the range: neither a merged pull request nor a commit in the previous release. */
export async function findFirstTimers(
  project: Project,
  changes: Change[],
  start: string | undefined,
): Promise<Author[]> {
  // In a first release everyone is new, which is no news.
  if (!start || !(await project.config).credit.newcomers) return []
  const { history, github, log } = project

  async function withoutCommits(authors: Author[]): Promise<Author[]> {
    const signatures = authors.flatMap((author) => author.signatures)
    const known = start && signatures.length > 0 ? await history.knownAuthors(start, signatures) : new Set()
    return authors.filter((author) => !author.signatures.some(({ email }) => known.has(email)))
  }

  async function withoutPulls(authors: Author[]): Promise<Author[]> {
    if (!github) return authors
    const withAccount = authors.filter(({ person }) => person.login !== null)
    const earliest = await earliestMerges(
      github,
      withAccount.flatMap(({ person }) => person.login ?? []),
    )
    return withAccount.filter((author, at) => !mergedBefore(author, earliest[at] ?? []))
  }

  // The cheaper question goes first, and thins out the other.
  const [first, second] =
    history.source === 'clone' ? [withoutCommits, withoutPulls] : [withoutPulls, withoutCommits]
  return (
    (await orWarn(first(mainAuthors(changes)).then(second), log, 'First contributions are not greeted')) ?? []
  )
}
