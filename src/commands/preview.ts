import type { Verdicts } from '../checks/check.ts'
import { UnknownRevisionError } from '../history/history.ts'
import { UsageError } from '../model/errors.ts'
import { isMoving, readFamilies, tagMeantBy } from '../versions/families.ts'
import { parseTag } from '../versions/tag.ts'
import { chooseRange, type RangeRequest } from '../pipeline/choose-range.ts'
import { collectRelease } from '../pipeline/collect-release.ts'
import { prefetchCheckFacts, prefetchForRequest } from '../pipeline/prefetch.ts'
import type { Project } from '../pipeline/project.ts'
import { runChecks } from '../pipeline/run-checks.ts'
import { assembleNotes, type AssembledNotes } from '../pipeline/assemble-notes.ts'

export interface PreviewRequest {
  /** `TAG` or `FROM..TO`. By default, from the last release to the head. */
  range: string | undefined
  paths: string[]
  withChecks: boolean
}

/** The notes of a range. Nothing is written. */
export async function preview(
  project: Project,
  request: PreviewRequest,
): Promise<AssembledNotes & { verdicts: Verdicts | null }> {
  const ends = await readRange(project, request.range ?? '')
  prefetchForRequest(project, ends)
  const range = await chooseRange(project, { ...ends, paths: request.paths })
  const checkFacts = request.withChecks ? prefetchCheckFacts(project, range) : null
  const release = await collectRelease(project, range)
  const assembled = await assembleNotes(project, release)
  const verdicts = checkFacts && (await runChecks(project, release, await checkFacts, null))
  return { ...assembled, verdicts }
}

async function readRange({ history }: Project, text: string): Promise<RangeRequest> {
  const ends = text.split(/\.{2,3}/)
  if (ends.length > 2) throw new UsageError(`"${text}" is not a range. Write it as FROM..TO.`)
  const previous = ends.length === 2 && ends[0] ? ends[0] : undefined
  const to = ends.at(-1) ?? ''
  // In a monorepo, the start says which package is meant.
  const prefix = parseTag(previous ?? '')?.prefix || undefined
  if (to === '' || to === 'HEAD') return { previous, prefix, rolling: true }

  const tags = await history.tags()
  const typed = parseTag(to)
  if (typed && !isMoving(typed, tags)) {
    if (tags.includes(to)) return { previous, version: to }
    const meant = tagMeantBy(typed, readFamilies(tags), null)
    if (meant.exists) return { previous, version: meant.name }
  }
  const [sha, branchTip] = await history.resolve([to, `refs/heads/${to}`])
  if (!sha) throw new UnknownRevisionError(to)
  return { previous, prefix, rolling: true, head: { revision: sha, branch: sha === branchTip ? to : null } }
}
