import { presumeChanges } from '../changes/describe.ts'
import { mainAuthors, mergedBefore, type Author } from '../changes/newcomers.ts'
import { earliestMerges } from '../github/people.ts'
import type { Change } from '../model/change.ts'
import type { Signature } from '../model/history.ts'
import { orWarn } from '../model/log.ts'
import { ignoreUnhandled, batchLoader } from '../text/promises.ts'
import type { ChosenRange } from './choose-range.ts'
import { meanwhile } from '../commands/meanwhile.ts'
import type { Project } from './project.ts'

const FEW_AUTHORS = 25

const loginsOf = (authors: Author[]): string[] => authors.flatMap(({ person }) => person.login ?? [])

/**
 * Gives a function that finds the authors with no work before the range: neither a commit in the previous release nor a
 * merged pull request. The commits already name most of them, so the asking starts at once.
 */
export function firstTimerFinder(
  project: Project,
  { start, commits }: ChosenRange,
): (changes: Change[]) => Promise<Author[]> {
  const { history, github, log } = project
  // In a first release everyone is new, which is no news.
  if (!start) return () => Promise.resolve([])
  const haveCommitted = batchLoader(
    ({ email }: Signature) => email,
    (signatures) => history.haveAuthored(start.sha, signatures),
  )
  const mergesOf =
    github &&
    batchLoader(
      (login: string) => login,
      (logins) => earliestMerges(github, logins),
    )

  async function find(changes: Change[]): Promise<Author[]> {
    if (!(await project.config).credit.newcomers) return []
    const authors = mainAuthors(changes)
    const signatures = authors.flatMap((author) => author.signatures)
    // Whoever has a commit needs no search, but for a few authors that saves less than the wait costs.
    if (mergesOf && history.source === 'api' && authors.length <= FEW_AUTHORS)
      void ignoreUnhandled(mergesOf(loginsOf(authors)))
    const committed = await haveCommitted(signatures)
    const veterans = new Set(signatures.filter((_, at) => committed[at]))
    const unseen = authors.filter((author) => !author.signatures.some((signature) => veterans.has(signature)))
    if (!mergesOf) return unseen
    const withAccount = unseen.filter(({ person }) => person.login !== null)
    const earliest = await mergesOf(loginsOf(withAccount))
    return withAccount.filter((author, at) => !mergedBefore(author, earliest[at] ?? []))
  }

  if (github) void ignoreUnhandled(meanwhile(() => find(presumeChanges(commits))))
  return async (changes) => (await orWarn(find(changes), log, 'First contributions are not greeted')) ?? []
}
