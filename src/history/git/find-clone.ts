import { DraftwrightError, HistoryError } from '../../model/errors.ts'
import { GitError, gitIn, linesOf, linesOrNone, type Git } from './run.ts'

export interface Clone {
  git: Git
  /** Null for a bare repository. */
  workTree: string | null
  shallow: boolean
  /** It was cloned with a filter, so it lacks the contents of most files. */
  partial: boolean
  /** Null before the first commit. */
  head: string | null
  branch: string | null
  remoteUrl: string | null
}

export async function findClone(directory: string): Promise<Clone> {
  const git = gitIn(directory)
  const [[shallow], [workTree = null], [head = null], [branch], settings] = await Promise.all([
    git(['rev-parse', '--is-shallow-repository']).then(linesOf, (error: unknown) => {
      throw error instanceof GitError ? noRepository(directory, error) : error
    }),
    linesOrNone(git(['rev-parse', '--show-toplevel'])),
    linesOrNone(git(['rev-parse', '--verify', '-q', 'HEAD'])),
    linesOrNone(git(['symbolic-ref', '-q', 'HEAD'])),
    linesOrNone(git(['config', '--get-regexp', String.raw`^remote\..*\.(url|promisor)$`])),
  ])
  const remotes = settings.filter((line) => /^\S+\.url /.test(line))
  // In a fork, the pull requests and releases are upstream's.
  const named = (name: string): string | undefined =>
    remotes.find((line) => line.startsWith(`remote.${name}.url `))
  const remote = named('upstream') ?? named('origin') ?? remotes[0]
  return {
    git: gitIn(workTree ?? directory),
    workTree,
    shallow: shallow === 'true',
    partial: settings.some((line) => line.endsWith('.promisor true')),
    head,
    branch: branch?.replace('refs/heads/', '') ?? null,
    remoteUrl: remote?.slice(remote.indexOf(' ') + 1) ?? null,
  }
}

function noRepository(directory: string, cause: GitError): DraftwrightError {
  if (!/not a git repository|cannot change to/.test(cause.message)) return cause
  return new HistoryError(`${directory} is not a git repository. Run this in a clone, or name one with -C.`, {
    cause,
  })
}
