import { mainAuthors, mergedBefore, type Author } from '../changes/newcomers.ts'
import type { Change } from '../model/change.ts'
import { orWarn } from '../model/log.ts'
import type { ChosenRange } from './choose-range.ts'
import type { Project } from './project.ts'

export const loginsOf = (authors: Author[]): string[] => authors.flatMap(({ person }) => person.login ?? [])

/** The authors to greet. In a first release everyone is new, so nobody is greeted. */
export async function findNewcomers(
  project: Project,
  { start }: ChosenRange,
  changes: Change[],
): Promise<Author[]> {
  if (!start || !(await project.config()).credit.newcomers) return []
  const finding = withoutEarlierWork(project, start.sha, mainAuthors(changes))
  return (await orWarn(finding, project.log, 'First contributions are not greeted')) ?? []
}

/** Those who have neither a commit that `previous` contains nor an earlier merged pull request. */
export async function withoutEarlierWork(
  { history, pulls, github }: Project,
  previous: string,
  authors: Author[],
): Promise<Author[]> {
  const signatures = authors.flatMap((author) => author.signatures)
  const committed = await history.haveAuthored(previous, signatures)
  const known = new Set(signatures.filter((_, at) => committed[at]))
  const unseen = authors.filter((author) => !author.signatures.some((signature) => known.has(signature)))
  if (!github) return unseen
  const withAccount = unseen.filter(({ person }) => person.login !== null)
  const earliest = await pulls.earliestMerges(loginsOf(withAccount))
  return withAccount.filter((author, at) => !mergedBefore(author, earliest[at] ?? []))
}
