import type { FileVersion } from '../../github/files.ts'
import type { ChangedFile, Commit } from '../../model/history.ts'
import { inBatches } from '../../text/collections.ts'
import { splitMessage, utcDate } from '../commit.ts'
import { GitError, linesOf, skippingMissing, type Git } from './run.ts'

// Plumbing commands throughout: a user's settings for `git log` and `git diff` do not reach them.

const COMMIT_FIELDS = ['%H', '%P', '%an', '%ae', '%at', '%ct', '%B', '']
const STATUSES: Record<string, ChangedFile['status']> = { A: 'added', C: 'added', D: 'removed', R: 'renamed' }

export async function readCommits(git: Git, options: string[], revisions: string[]): Promise<Commit[]> {
  const format = `--format=%x00${COMMIT_FIELDS.join('%x00')}`
  const output = await git(['rev-list', format, '--encoding=UTF-8', ...options, '--stdin'], revisions)
  return inBatches(output.toString().split('\0').slice(1), COMMIT_FIELDS.length).map(
    ([sha = '', parents = '', name = '', email = '', authored, committed, message = '']) => ({
      sha,
      parents: parents.split(' ').filter(Boolean),
      ...splitMessage(message),
      author: { name, email, login: null },
      authoredAt: utcDate(Number(authored) * 1000),
      committedAt: utcDate(Number(committed) * 1000),
    }),
  )
}

/** To tell a file that was moved and edited, git needs its contents. Without them, it finds only plain moves. */
export const readChangedFiles = (git: Git, shas: string[]): Promise<Map<string, ChangedFile[]>> =>
  diffTrees(git, shas, '-M').catch((error: unknown) => {
    if (!(error instanceof GitError)) throw error
    return skippingMissing(shas, (some) => diffTrees(git, some, '-M100%'))
  })

async function diffTrees(git: Git, shas: string[], renames: string): Promise<Map<string, ChangedFile[]>> {
  const options = ['-r', '-z', renames, '--root', '--always', '--name-status', '--diff-merges=first-parent']
  const fields = (await git(['diff-tree', ...options, '--stdin'], shas)).toString().split('\0')
  const byCommit = new Map<string, ChangedFile[]>()
  let files: ChangedFile[] = []
  for (let at = 0; at < fields.length - 1; at++) {
    const field = fields[at] ?? ''
    if (field.length >= 40) {
      byCommit.set(field, (files = []))
    } else {
      // A rename gives its old path first.
      at += /^[RC]/.test(field) ? 2 : 1
      files.push({ path: fields[at] ?? '', status: STATUSES[field.charAt(0)] ?? 'modified' })
    }
  }
  return byCommit
}

export async function readPatchIds(git: Git, shas: string[]): Promise<Map<string, string>> {
  const patches = await git(['diff-tree', '-r', '-p', '--root', '--full-index', '--stdin'], shas)
  const pairs = linesOf(await git(['patch-id', '--stable'], patches)).map((line) => line.split(' '))
  return new Map(pairs.map(([id = '', sha = '']) => [sha, id]))
}

export async function readBlobs(git: Git, files: FileVersion[]): Promise<(Uint8Array | null)[]> {
  const asked = files.filter(({ path }) => !/[\n\r]|(?:^|\/)\.\.(?:\/|$)/.test(path))
  const blobs = asked.length === 0 ? null : await skippingMissing(asked, (some) => catFiles(git, some))
  return files.map((file) => blobs?.get(file) ?? null)
}

async function catFiles(git: Git, asked: FileVersion[]): Promise<Map<FileVersion, Uint8Array>> {
  const output = await git(
    ['cat-file', '--batch'],
    asked.map(({ revision, path }) => `${revision}:${path}`),
  )
  const blobs = new Map<FileVersion, Uint8Array>()
  let at = 0
  for (const file of asked) {
    const start = output.indexOf('\n', at) + 1
    const [, type, size] = /^[\da-f]+ (\w+) (\d+)\n$/.exec(output.toString('utf8', at, start)) ?? []
    if (type === 'blob') blobs.set(file, output.subarray(start, start + Number(size)))
    at = size === undefined ? start : start + Number(size) + 1
  }
  return blobs
}

export async function readTree(
  git: Git,
  sha: string,
): Promise<{ type: string; sha: string; path: string }[]> {
  const entries = (await git(['ls-tree', '-r', '-z', '--full-tree', sha]))
    .toString()
    .split('\0')
    .filter(Boolean)
  return entries.map((entry) => {
    const tab = entry.indexOf('\t')
    const [, type = '', object = ''] = entry.slice(0, tab).split(' ')
    return { type, sha: object, path: entry.slice(tab + 1) }
  })
}
