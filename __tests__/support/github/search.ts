import { compareText } from '../../../src/text/collections.ts'
import type { Json } from '../loopback.ts'
import { connection, found } from './call.ts'
import { itemNode } from './graphql-pulls.ts'
import type { FakeGitHub } from './server.ts'

/** One search is modelled: a person's merged pull requests, oldest first. */
export function search(github: FakeGitHub, args: Json) {
  const [, name, login] = /^repo:(\S+) is:pr is:merged author:(\S+) sort:created-asc$/.exec(args.query) ?? []
  if (!login) throw new Error(`The fake GitHub does not model the search "${args.query}".`)
  const repository = found(github.repository(name))
  const wanted = login.toLowerCase()
  const pulls = [...repository.pulls.values()]
    .filter(({ author }) => author?.length === wanted.length && author.toLowerCase() === wanted)
    .filter(({ state, unindexed }) => state === 'MERGED' && !unindexed)
    .sort((a, b) => compareText(a.createdAt, b.createdAt))
  return connection(pulls, args, (pull) => itemNode(repository, pull))
}
