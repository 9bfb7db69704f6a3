import type { GitHub } from '../../github/client.ts'
import { GitHubError, ifTooComplex } from '../../github/errors.ts'
import { lookUp } from '../../github/lookup.ts'
import { requireQuota } from '../../github/quota.ts'
import { HistoryError } from '../../model/errors.ts'
import type { Commit } from '../../model/history.ts'
import { unique, uniqueBy } from '../../text/collections.ts'
import { count } from '../../text/phrases.ts'
import { splitMessage, utcDate } from '../commit.ts'
import type { Range } from '../history.ts'

// Ranges come from REST: GraphQL's comparison silently stops at 1,000 commits.

interface RestCommit {
  sha: string
  parents: { sha: string }[]
  author: { login?: string } | null
  commit: {
    message: string
    author: { name: string; email: string; date: string } | null
    committer: { date: string } | null
  }
}

interface Comparison {
  status: string
  total_commits: number
  /** Unlike `total_commits`, it is not capped. */
  ahead_by?: number
  merge_base_commit: { sha: string }
  commits: RestCommit[]
}

interface CommitNode {
  oid?: string
  message: string
  authoredDate: string
  committedDate: string
  author: { name: string | null; email: string | null; user: { login: string } | null } | null
  parents: { nodes: { oid: string }[] }
}

export const PAGE_SIZE = 100

export const USE_A_SHORTER_RANGE =
  'Check the repository out first, with `fetch-depth: 0`, or name a later tag as `previous`.'

export function compare(
  github: GitHub,
  base: string,
  head: string,
  page: number,
  size = PAGE_SIZE,
): Promise<Comparison> {
  return github.rest(
    'GET /repos/{owner}/{repo}/compare/{base}...{head}',
    {
      base,
      head,
      page,
      per_page: size,
    },
    { hasFallback: page === 1, isBulk: page > 1 },
  )
}

export const sharesNoHistory = (error: unknown): boolean =>
  error instanceof GitHubError && /no common ancestor/i.test(error.message)

export async function listRange(github: GitHub, base: string, head: string, limit: number): Promise<Range> {
  const first = await ifTooComplex(compare(github, base, head, 1), () =>
    firstPageWithoutDiff(github, base, head),
  )
  const fetchPage = async (page: number) => (await compare(github, base, head, page)).commits
  const commits = await collect(github, first.commits, Math.min(totalOf(first), limit), fetchPage)
  return { commits, mergeBase: first.merge_base_commit.sha }
}

/** One page of `git log head`, newest first. */
export async function listPage(github: GitHub, head: string, page: number): Promise<Commit[]> {
  const options = { sha: head, page, per_page: PAGE_SIZE }
  return (await github.rest<RestCommit[]>('GET /repos/{owner}/{repo}/commits', options)).map(fromRest)
}

const totalOf = ({ total_commits, ahead_by = 0 }: Comparison): number => Math.max(total_commits, ahead_by)

/** Second pages of these sizes hold the commits 2 to 100 between them. */
const SECOND_PAGES = [1, 2, 4, 8, 16, 25, 50]

/** Only a first page comes with the diff of the whole range, which GitHub may be unable to compute. */
async function firstPageWithoutDiff(github: GitHub, base: string, head: string): Promise<Comparison> {
  const second = await compare(github, base, head, 2, 1)
  const sizes = SECOND_PAGES.slice(1).filter((size) => size < totalOf(second))
  const others = await Promise.all(sizes.map((size) => compare(github, base, head, 2, size)))
  const commits = uniqueBy(
    [second, ...others].flatMap((page) => page.commits),
    ({ sha }) => sha,
  )
  if (totalOf(second) === 0) return second

  // No later page holds the oldest commit. It is a parent of another, and `base` does not contain it.
  const known = new Set([second.merge_base_commit.sha, ...commits.map(({ sha }) => sha)])
  const parents = commits
    .flatMap((commit) => commit.parents.map(({ sha }) => sha))
    .filter((sha) => !known.has(sha))
  for (const sha of totalOf(second) === 1 ? [head] : unique(parents)) {
    if (totalOf(await compare(github, base, sha, 2, 1)) !== 1) continue
    const oldest = await github.rest<RestCommit[]>('GET /repos/{owner}/{repo}/commits', { sha, per_page: 1 })
    return { ...second, commits: [...oldest, ...commits] }
  }
  return { ...second, commits }
}

export async function listAll(github: GitHub, head: string): Promise<Range> {
  const fetchPage = (page: number): Promise<RestCommit[]> =>
    github.rest('GET /repos/{owner}/{repo}/commits', { sha: head, page, per_page: PAGE_SIZE })
  const field = (key: string): string =>
    `object(oid: ${key}) { ... on Commit { history(first: 1) { totalCount } } }`
  const [first, [node]] = await Promise.all([
    fetchPage(1),
    lookUp<{ history: { totalCount: number } }>(
      github,
      { name: 'CommitCount', keyType: 'GitObjectID!', field, batchSize: 1 },
      [head],
    ),
  ])
  if (!node) throw new HistoryError(`GitHub could not count the commits of ${head}. ${USE_A_SHORTER_RANGE}`)
  return {
    commits: await collect(github, first, node.history.totalCount, fetchPage),
    mergeBase: null,
  }
}

async function collect(
  github: GitHub,
  first: RestCommit[],
  total: number,
  fetchPage: (page: number) => Promise<RestCommit[]>,
): Promise<Commit[]> {
  const pageCount = Math.ceil(total / PAGE_SIZE)
  requireQuota(github, 'rest', pageCount - 1, `Listing ${count(total, 'commit')}`, USE_A_SHORTER_RANGE)
  const later = await Promise.all(
    Array.from({ length: pageCount - 1 }, async (_, at) => (await fetchPage(at + 2)).map(fromRest)),
  )
  const commits = uniqueBy([...first.map(fromRest), ...later.flat()], ({ sha }) => sha)
  if (commits.length < total) {
    throw new HistoryError(
      `GitHub counted ${count(total, 'commit')} but listed only ${commits.length}, so the notes would have a gap. ${USE_A_SHORTER_RANGE}`,
    )
  }
  return commits
}

function fromRest({ sha, parents, author, commit }: RestCommit): Commit {
  return {
    sha,
    parents: parents.map((parent) => parent.sha),
    ...splitMessage(commit.message),
    author: {
      name: commit.author?.name ?? '',
      email: commit.author?.email ?? '',
      login: author?.login ?? null,
    },
    authoredAt: utcDate(commit.author?.date ?? 0),
    committedAt: utcDate(commit.committer?.date ?? 0),
  }
}

export async function lookUpCommits(github: GitHub, shas: string[]): Promise<Commit[]> {
  const field = (key: string): string => `object(expression: ${key}) { ... on Commit {
    oid message authoredDate committedDate author { name email user { login } } parents(first: 10) { nodes { oid } }
  } }`
  const nodes = await lookUp<CommitNode>(
    github,
    { name: 'Commits', keyType: 'String!', field, batchSize: 50 },
    shas,
  )
  return nodes.flatMap((node) => {
    if (!node?.oid) return []
    return {
      sha: node.oid,
      parents: node.parents.nodes.map(({ oid }) => oid),
      ...splitMessage(node.message),
      author: {
        name: node.author?.name ?? '',
        email: node.author?.email ?? '',
        login: node.author?.user?.login ?? null,
      },
      authoredAt: utcDate(node.authoredDate),
      committedAt: utcDate(node.committedDate),
    }
  })
}
