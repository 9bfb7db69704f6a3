import { UnknownRevisionError } from '../history/history.ts'
import type { ClassifiedChange } from '../model/change.ts'
import { shortSha } from '../model/history.ts'
import { classifyChanges, type ClassifyOptions } from './classify-changes.ts'
import { listChanges } from './list-changes.ts'
import type { Project } from './project.ts'
import { readDetails } from './read-details.ts'

/** The changes between two revisions that are not a release: a digest's period, or the move of a submodule. */
export async function collectChanges(
  project: Project,
  { base, head, ...options }: ClassifyOptions & { base: string | null; head: string },
): Promise<ClassifiedChange[]> {
  const { history } = project
  const [{ commits }, [sha]] = await Promise.all([
    history.range(base, head),
    history.resolve(base ? [base] : []),
  ])
  if (base && !sha) throw new UnknownRevisionError(base)
  const start = sha ? { name: shortSha(sha), sha } : null
  const found = await listChanges(project, { commits, start, end: null, files: 'all' })
  const scope = { paths: options.paths ?? [], pathsFrom: options.pathsFrom ?? 'user' }
  return classifyChanges(project, await readDetails(project, found, scope), options)
}
