import { existingFiles } from '../../github/files.ts'
import type { Change } from '../../model/change.ts'
import { HistoryError } from '../../model/errors.ts'
import { isFullSha, type ChangedFile } from '../../model/history.ts'
import { count } from '../../text/phrases.ts'
import { lazy, memoize } from '../../text/memoize.ts'
import { batchLoader } from '../../text/promises.ts'
import { commitsTouching, readPatches } from './added-lines.ts'
import { readBlobs, readChangedFiles, readCommits, readPatchIds, readTree } from './objects.ts'
import { linesOf, linesOrNone, skippingMissing, type Git } from './run.ts'
import { filesFromCommits, lacksFiles } from '../change-files.ts'
import { UnknownRevisionError, type History } from '../history.ts'

const MAX_COMMITS = 100_000
const FIRST_COMMITS = 5000

/** History from a full clone. `knownDefaultBranch` spares it the guess. */
export function cloneHistory(git: Git, knownDefaultBranch?: string): History {
  async function lookUpRevisions(revisions: string[]): Promise<(string | null)[]> {
    // In a fresh clone, most branches exist only under `origin`.
    const spellings = revisions.flatMap((revision) => [
      revision,
      revision.replace(/^(?:refs\/heads\/)?/, 'refs/remotes/origin/'),
    ])
    const questions = spellings.map((spelling) => `${spelling.replace(/[\s:]/g, '?')}^{commit}`)
    const answers = linesOf(await git(['cat-file', '--batch-check=%(objectname)'], questions))
    return revisions.map(
      (_, at) => answers.slice(at * 2, at * 2 + 2).find((answer) => /^[\da-f]+$/.test(answer)) ?? null,
    )
  }

  const resolveOnce = batchLoader((revision: string) => revision, lookUpRevisions)
  const resolve = async (revisions: string[]) => (await resolveOnce(revisions)).map((sha) => sha ?? null)

  async function shasOf(...revisions: string[]): Promise<string[]> {
    // Each process costs as much as reading a few hundred commits.
    if (revisions.every(isFullSha)) return revisions
    const shas = await resolve(revisions)
    return revisions.map((revision, at) => {
      const sha = shas[at]
      if (!sha) throw new UnknownRevisionError(revision)
      return sha
    })
  }

  const commits = async (shas: string[]) =>
    shas.length === 0 ? [] : readCommits(git, ['--no-walk=unsorted', '--ignore-missing'], shas)

  const filesOf = batchLoader(
    (sha: string) => sha,
    async (shas) => {
      const byCommit = await readChangedFiles(git, shas)
      return shas.map((sha) => byCommit.get(sha))
    },
  )

  async function readDiffs(shas: string[]): Promise<Map<string, ChangedFile[]>> {
    const files = await filesOf(shas)
    return new Map(shas.flatMap((sha, at) => (files[at] ? [[sha, files[at]] as const] : [])))
  }

  async function withFiles(changes: Change[]): Promise<Change[]> {
    const loaded = await filesFromCommits(changes.filter(lacksFiles), readDiffs)
    return changes.map((change) => {
      const files = loaded.get(change)
      return files ? { ...change, files, fileCount: files.length } : change
    })
  }

  const signaturesIn = memoize(async (revision: string) => {
    const signed = await git(['rev-list', '--format=%ae%n%an', '--stdin'], await shasOf(revision))
    return new Set(signed.toString().toLowerCase().split('\n'))
  })

  return {
    resolve,
    commits,
    withFiles,
    withSomeFiles: withFiles,

    tags: lazy(async () => linesOf(await git(['for-each-ref', '--format=%(refname:lstrip=2)', 'refs/tags']))),

    async defaultBranch() {
      if (knownDefaultBranch) return knownDefaultBranch
      const [remoteHead] = await linesOrNone(git(['symbolic-ref', '-q', 'refs/remotes/origin/HEAD']))
      if (remoteHead) return remoteHead.replace('refs/remotes/origin/', '')
      const usual = ['main', 'master', 'trunk']
      const found = await resolve(usual.map((name) => `refs/heads/${name}`))
      return usual.find((_, at) => found[at]) ?? null
    },

    range: memoize(async (base, head) => {
      const [to = '', from] = await shasOf(head, ...(base === null ? [] : [base]))
      const [listed, [mergeBase = null]] = await Promise.all([
        readCommits(git, [`--max-count=${MAX_COMMITS + 1}`], from ? [to, `^${from}`] : [to]),
        from ? linesOrNone(git(['merge-base', from, to])) : [],
      ])
      if (listed.length > MAX_COMMITS) {
        throw new HistoryError(
          `The range has more than ${count(MAX_COMMITS, 'commit')}. Name a later tag to start from.`,
        )
      }
      return { commits: listed, mergeBase }
    }),

    firstCommits: memoize(async (base, head) => {
      const [from = '', to = ''] = await shasOf(base, head)
      const shas = linesOf(await git(['rev-list', '--reverse', '--date-order', '--stdin'], [to, `^${from}`]))
      return commits(shas.slice(0, FIRST_COMMITS))
    }),

    async commitAt(head, date) {
      const until = `--min-age=${Math.floor(Date.parse(date) / 1000)}`
      return (
        linesOf(await git(['rev-list', '--first-parent', '-1', until, '--stdin'], await shasOf(head)))[0] ??
        null
      )
    },

    async firstContained(head, revisions) {
      const [tip, ...shas] = await resolve([head, ...revisions])
      if (!tip) return null
      const outside = new Set(
        linesOf(await git(['rev-list', '--stdin'], [...shas.flatMap((sha) => sha ?? []), `^${tip}`])),
      )
      return revisions.find((_, at) => shas[at] && !outside.has(shas[at])) ?? null
    },

    latestCommits: (head, most) => readCommits(git, [`--max-count=${most}`], [head]),
    patchIds: (shas) => skippingMissing(shas, (some) => readPatchIds(git, some)),

    async haveAuthored(revision, authors) {
      const known = await signaturesIn(revision)
      return authors.map(({ email, name }) => known.has(email.toLowerCase()) || known.has(name.toLowerCase()))
    },

    listFiles: memoize(async (revision) => {
      const [sha = ''] = await shasOf(revision)
      return (await readTree(git, sha)).filter(({ type }) => type === 'blob').map(({ path }) => path)
    }),

    readFiles: (revision, paths) => existingFiles(revision, paths, (files) => readBlobs(git, files)),
    readVersions: (files) => readBlobs(git, files),
    patches: (shas, path) => skippingMissing(shas, (some) => readPatches(git, some, path)),
    touching: memoize((head, since, path) => commitsTouching(git, head, since, path)),

    async submodules(revision) {
      const [sha = ''] = await shasOf(revision)
      const [tree, lines] = await Promise.all([
        readTree(git, sha),
        linesOrNone(git(['config', '--blob', `${sha}:.gitmodules`, '--list'])),
      ])
      const settings = new Map(
        lines.map((line) => [line.slice(0, line.indexOf('=')), line.slice(line.indexOf('=') + 1)]),
      )
      return new Map(
        [...settings].flatMap(([key, path]) => {
          const entry =
            key.endsWith('.path') && tree.find((each) => each.type === 'commit' && each.path === path)
          const url = settings.get(key.replace(/path$/, 'url'))
          return entry && url ? [[path, { sha: entry.sha, url }] as const] : []
        }),
      )
    },
  }
}
