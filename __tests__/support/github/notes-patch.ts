import { structuredPatch } from 'diff'
import type { Repository } from './repository.ts'

/** The hunks of one file in a commit, against its first parent. They cost git processes, so only changelogs have them. */
export function patchOf(repository: Repository, sha: string, path: string): string | undefined {
  if (!/change|news|history|release/i.test(path)) return undefined
  const { git } = repository
  const textAt = (revision: string | undefined) => {
    const entry = revision === undefined ? undefined : git.tree(revision).get(path)
    return entry?.type === 'blob' ? git.blob(entry.sha).toString() : ''
  }
  const { hunks } = structuredPatch(path, path, textAt(repository.commit(sha)?.parents[0]), textAt(sha))
  const lines = hunks.flatMap((hunk) => [
    `@@ -${hunk.oldStart},${hunk.oldLines} +${hunk.newStart},${hunk.newLines} @@`,
    ...hunk.lines,
  ])
  return lines.join('\n') || undefined
}
