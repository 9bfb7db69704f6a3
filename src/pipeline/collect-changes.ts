import { EVERYTHING } from '../changes/paths.ts'
import { UnknownRevisionError } from '../history/history.ts'
import type { ClassifiedChange } from '../model/change.ts'
import { shortSha } from '../model/history.ts'
import { classifyChanges } from './classify-changes.ts'
import { listChanges } from './list-changes.ts'
import type { Project } from './project.ts'
import { readDetails } from './read-details.ts'

/** The changes between two revisions that are not a release: a digest's period, or the move of a submodule. */
export async function collectChanges(
  project: Project,
  { base, head, strict }: { base: string | null; head: string; strict?: boolean },
): Promise<ClassifiedChange[]> {
  const { history } = project
  const [{ commits }, [sha]] = await Promise.all([
    history.range(base, head),
    history.resolve(base ? [base] : []),
  ])
  if (base && !sha) throw new UnknownRevisionError(base)
  const start = sha ? { name: shortSha(sha), sha } : null
  const found = await listChanges(project, { commits, start, end: null, files: 'all' })
  return classifyChanges(project, await readDetails(project, found, EVERYTHING), { ...EVERYTHING, strict })
}
