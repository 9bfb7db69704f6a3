import { UnknownRevisionError } from '../history/history.ts'
import type { Commit } from '../model/history.ts'
import type { Project } from './project.ts'

/** Three requests through the API. A clone can afford to look further for the original of a cherry-pick. */
export const LATER_COMMITS = { api: 300, clone: 5000 }

/** The first commits that the default branch holds beyond `head`. */
export async function readLaterCommits({ history }: Project, head: string): Promise<Commit[]> {
  const branch = await history.defaultBranch()
  try {
    return branch
      ? await history.firstCommits(head, `refs/heads/${branch}`, LATER_COMMITS[history.source])
      : []
  } catch (error) {
    // A clone of one branch does not have the default one.
    if (error instanceof UnknownRevisionError) return []
    throw error
  }
}
