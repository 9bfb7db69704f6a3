import type { GitHub } from '../../github/client.ts'
import { GitHubError } from '../../github/errors.ts'
import { lookUp } from '../../github/lookup.ts'
import type { Log } from '../../model/log.ts'
import { count } from '../../text/phrases.ts'
import { USE_A_CHECKOUT } from './use-a-checkout.ts'

interface HistoryNode {
  history?: { nodes: { oid: string }[]; pageInfo: { hasNextPage: boolean; endCursor: string | null } }
}

/** The hunks that each commit applied to the file. Each costs a request, and together they may take half of the quota. */
export async function readPatches(
  github: GitHub,
  log: Log,
  shas: string[],
  path: string,
): Promise<Map<string, string>> {
  const affordable = shas.slice(0, Math.floor((github.quota('rest')?.remaining ?? Infinity) / 2))
  const answers = await Promise.all(affordable.map((sha) => readPatch(github, sha, path)))
  const unread = shas.length - answers.filter((patch) => patch !== null).length
  if (unread > 0) {
    log.notice(
      `What ${count(unread, 'commit')} added to ${path} was not read, because of GitHub's limits. ` +
        USE_A_CHECKOUT,
    )
  }
  return new Map(shas.flatMap((sha, at) => (answers[at] ? [[sha, answers[at]] as const] : [])))
}

/** Null if GitHub does not compute the commit's diff. */
async function readPatch(github: GitHub, sha: string, path: string): Promise<string | null> {
  try {
    const { files = [] } = await github.rest<{ files?: { filename: string; patch?: string }[] }>(
      'GET /repos/{owner}/{repo}/commits/{sha}',
      { sha },
    )
    return files.find(({ filename }) => filename === path)?.patch ?? ''
  } catch (error) {
    if (error instanceof GitHubError) return null
    throw error
  }
}

/** One point for each hundred commits that touch the path, where their files would cost a request each. */
export async function commitsTouching(
  github: GitHub,
  head: string,
  since: string,
  path: string,
): Promise<Set<string>> {
  const field = (key: string): string => `object(oid: $head) { ... on Commit {
    history(first: 100, path: $path, since: $since, after: ${key}) { nodes { oid } pageInfo { hasNextPage endCursor } }
  } }`
  const shared = {
    head: { type: 'GitObjectID!', value: head },
    path: { type: 'String!', value: path },
    since: { type: 'GitTimestamp!', value: since },
  }
  const lookup = { name: 'PathHistory', keyType: 'String', field, shared, batchSize: 1, extra: true }
  const touching = new Set<string>()
  let cursor: string | null = null
  for (let hasMore = true; hasMore;) {
    const [node]: (HistoryNode | null)[] = await lookUp<HistoryNode>(github, lookup, [cursor])
    for (const { oid } of node?.history?.nodes ?? []) touching.add(oid)
    cursor = node?.history?.pageInfo.endCursor ?? null
    hasMore = node?.history?.pageInfo.hasNextPage === true
  }
  return touching
}
