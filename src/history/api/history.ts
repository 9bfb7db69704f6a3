import type { GitHub } from '../../github/client.ts'
import { GitHubError, ifTooComplex, isTooComplex } from '../../github/errors.ts'
import { listFiles, readFiles, readVersions } from '../../github/files.ts'
import { lookUp } from '../../github/lookup.ts'
import { HistoryError, messageOf } from '../../model/errors.ts'
import { isFullSha } from '../../model/history.ts'
import type { Log } from '../../model/log.ts'
import { lazy, memoize } from '../../text/memoize.ts'
import { batchLoader } from '../../text/promises.ts'
import { commitsTouching, readPatches } from './added-lines.ts'
import { knownAuthors } from './authors.ts'
import { listAll, listRange, lookUpCommits, sharesNoHistory, USE_A_SHORTER_RANGE } from './commits.ts'
import { withNeededFiles } from './files.ts'
import { latestCommits, withSomeFiles } from './past.ts'
import { firstContained, listTagsAtOnce, pageTags, readDefaultBranch, resolveRevisions } from './refs.ts'
import { USE_A_CHECKOUT } from './use-a-checkout.ts'
import { utcDate } from '../commit.ts'
import { UnknownRevisionError, type History, type Range } from '../history.ts'

/** Three requests. */
const FIRST_COMMITS = 300

const isRefused = (error: unknown): boolean =>
  error instanceof GitHubError && [404, 422].includes(error.status)

function needsCheckout(cause: GitHubError): never {
  throw new HistoryError(`${cause.message} ${USE_A_CHECKOUT}`, { cause })
}

interface HistoryNode {
  history?: { nodes: { oid: string }[] }
}

/** History through GitHub's API, with no checkout. */
export function apiHistory(github: GitHub, log: Log, knownDefaultBranch?: string): History {
  const resolve = batchLoader(
    (revision: string) => revision,
    (revisions) => ifTooComplex(resolveRevisions(github, revisions), needsCheckout),
  )

  async function shaOf(revision: string): Promise<string> {
    const [sha] = isFullSha(revision) ? [revision] : await resolve([revision])
    if (!sha) throw new UnknownRevisionError(revision)
    return sha
  }

  /** Ref names save a round trip, but a server may not take them in full. */
  async function listBetween(base: string, head: string, limit: number): Promise<Range> {
    try {
      return await listRange(github, base, head, limit)
    } catch (error) {
      if (!isRefused(error) || sharesNoHistory(error) || [base, head].every(isFullSha)) throw error
      const [from, to] = await Promise.all([shaOf(base), shaOf(head)])
      return listRange(github, from, to, limit)
    }
  }

  async function range(base: string | null, head: string): Promise<Range> {
    try {
      return await (base === null ? listAll(github, await shaOf(head)) : listBetween(base, head, Infinity))
    } catch (error) {
      if (base !== null && sharesNoHistory(error)) return range(null, head)
      if (!isRefused(error) && !isTooComplex(error)) throw error
      throw new HistoryError(`The commits could not be listed. ${messageOf(error)} ${USE_A_SHORTER_RANGE}`, {
        cause: error,
      })
    }
  }

  const authorsAt = memoize((tip: string) =>
    batchLoader(
      (email: string) => email,
      async (emails) => {
        const known = await knownAuthors(github, tip, emails)
        return emails.map((email) => known.has(email))
      },
    ),
  )

  async function newestUntil(tip: string, date: string): Promise<string | null> {
    const field = (key: string): string =>
      `object(oid: $tip) { ... on Commit { history(first: 1, until: ${key}) { nodes { oid } } } }`
    const shared = { tip: { type: 'GitObjectID!', value: tip } }
    const lookup = { name: 'History', keyType: 'GitTimestamp!', field, shared, batchSize: 1 }
    const [node] = await lookUp<HistoryNode>(github, lookup, [utcDate(date)])
    return node?.history?.nodes[0]?.oid ?? null
  }

  return {
    tags: lazy(async () => (await listTagsAtOnce(github)) ?? pageTags(github)),
    defaultBranch: lazy(async () => knownDefaultBranch ?? readDefaultBranch(github)),
    resolve: async (revisions) => (await resolve(revisions)).map((sha) => sha ?? null),
    range: memoize(range),
    firstCommits: memoize(async (base, head) => (await listBetween(base, head, FIRST_COMMITS)).commits),
    latestCommits: (head, count) => latestCommits(github, head, count),
    commits: (shas) => lookUpCommits(github, shas),
    firstContained: (head, revisions) => firstContained(github, head, revisions, resolve),
    patchIds: () => Promise.resolve(new Map()),
    listFiles: memoize((revision) => listFiles(github, revision)),
    readFiles: (revision, paths) => ifTooComplex(readFiles(github, revision, paths), needsCheckout),
    readVersions: (files) => readVersions(github, files),
    patches: (shas, path) => readPatches(github, log, shas, path),
    touching: memoize((head, since, path) => commitsTouching(github, head, since, path)),

    async commitAt(head, date) {
      const tip = await shaOf(head)
      const nearest = await newestUntil(tip, date)
      if (nearest === null) return null
      // That commit may lie on a branch that was merged later, so follow first parents down to the date.
      const later = new Map((await range(nearest, tip)).commits.map((commit) => [commit.sha, commit]))
      let sha: string | undefined = tip
      for (
        let commit = later.get(tip);
        commit && commit.committedAt > utcDate(date);
        commit = later.get(sha ?? '')
      ) {
        sha = commit.parents[0]
      }
      return sha ?? null
    },

    withFiles: (changes, needOf) => withNeededFiles(github, log, changes, needOf),
    withSomeFiles: (changes, most) => withSomeFiles(github, changes, most),

    async haveAuthored(revision, authors) {
      const isKnown = await authorsAt(await shaOf(revision))(authors.map(({ email }) => email))
      return isKnown.map(Boolean)
    },

    async submodules(revision) {
      interface Node {
        submodules?: { nodes: { path: string; gitUrl: string; subprojectCommitOid: string | null }[] }
      }
      const field = (key: string): string =>
        `object(oid: ${key}) { ... on Commit { submodules(first: 100) { nodes { path gitUrl subprojectCommitOid } } } }`
      const lookup = { name: 'Submodules', keyType: 'GitObjectID!', field, batchSize: 1 }
      const [node] = await lookUp<Node>(github, lookup, [await shaOf(revision)])
      return new Map(
        node?.submodules?.nodes.flatMap(({ path, gitUrl, subprojectCommitOid: sha }) =>
          sha ? [[path, { sha, url: gitUrl }] as const] : [],
        ),
      )
    },
  }
}
