// The changes of earlier releases, at a cost that does not grow with the repository.
import type { GitHub } from '../../github/client.ts'
import { changedFile } from '../../github/files.ts'
import { lookUp } from '../../github/lookup.ts'
import { present, type Nodes } from '../../github/nodes.ts'
import { requireQuota } from '../../github/quota.ts'
import type { Change } from '../../model/change.ts'
import type { Commit } from '../../model/history.ts'
import { listPage, PAGE_SIZE } from './commits.ts'
import { USE_A_CHECKOUT } from './use-a-checkout.ts'

/** Left for the release's own changes and for the write. */
const RESERVED_REQUESTS = 100

/** One request for each hundred commits, all sent at once. */
export async function latestCommits(github: GitHub, head: string, count: number): Promise<Commit[]> {
  const pageCount = Math.ceil(count / PAGE_SIZE)
  requireQuota(
    github,
    'rest',
    pageCount + RESERVED_REQUESTS,
    'With earlier commits, the rest of the run',
    USE_A_CHECKOUT,
  )
  const pages = Array.from({ length: pageCount }, (_, at) => listPage(github, head, at + 1))
  return (await Promise.all(pages)).flat().slice(0, count)
}

/** One point for each fifty pull requests. A direct commit would cost a request of its own, so it gets no files. */
export async function withSomeFiles(github: GitHub, changes: Change[], most: number): Promise<Change[]> {
  interface Node {
    files: Nodes<{ path: string; changeType: string }>
  }
  const field = (key: string): string =>
    `pullRequest(number: ${key}) { files(first: ${most}) { totalCount nodes { path changeType } } }`
  const lookup = { name: 'PastFiles', keyType: 'Int!', field, batchSize: 50, extra: true }
  const numbers = changes.flatMap(({ pr }) => pr ?? [])
  const nodes = await lookUp<Node>(github, lookup, numbers)
  const byNumber = new Map(numbers.map((number, at) => [number, nodes[at]?.files]))
  return changes.map((change) => {
    const found = byNumber.get(change.pr ?? 0)
    if (!found) return change
    const files = present(found).map(({ path, changeType }) => changedFile(path, changeType))
    return { ...change, files, fileCount: found.totalCount ?? files.length }
  })
}
