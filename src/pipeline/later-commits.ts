import { UnknownRevisionError } from '../history/history.ts'
import type { Commit } from '../model/history.ts'
import type { Project } from './project.ts'

/** The first commits that the default branch holds beyond `head`. */
export async function readLaterCommits({ history }: Project, head: string): Promise<Commit[]> {
  const branch = await history.defaultBranch()
  try {
    return branch ? await history.firstCommits(head, `refs/heads/${branch}`) : []
  } catch (error) {
    // A clone of one branch does not have the default one.
    if (error instanceof UnknownRevisionError) return []
    throw error
  }
}
