import { compareText } from '../../../src/text/collections.ts'
import type { Json } from '../loopback.ts'
import { connection, found } from './call.ts'
import { itemNode } from './graphql-pulls.ts'
import type { Pull } from './repository.ts'
import type { FakeGitHub } from './server.ts'

const MAX_RESULTS = 1000

/** A search for one repository's pull requests. */
export function search(github: FakeGitHub, args: Json) {
  const terms: string[] = args.query.split(' ').filter(Boolean)
  const name = terms.find((term) => term.startsWith('repo:'))?.slice('repo:'.length)
  const repository = found(github.repository(name ?? ''))
  const tests = terms.map(testOf)
  const pulls = [...repository.pulls.values()]
    .filter((pull) => !pull.unindexed && tests.every((test) => test(pull)))
    .sort((a, b) => compareText(b.createdAt, a.createdAt))
  if (terms.includes('sort:created-asc')) pulls.reverse()
  const page = connection(pulls.slice(0, MAX_RESULTS), args, (pull) => itemNode(repository, pull))
  return { ...page, issueCount: pulls.length }
}

function testOf(term: string): (pull: Pull) => boolean {
  const [, key, comparison, value] = /^(\w+):([<>]=?)?(.*)/.exec(term) ?? []
  if (key === 'repo' || /^(?:(?:is|type):pr|sort:created-(?:asc|desc))$/.test(term)) return () => true
  if (term === 'is:merged') return ({ state }) => state === 'MERGED'
  if (key === 'author') return ({ author }) => author?.toLowerCase() === value.toLowerCase()
  if (key === 'merged' && comparison)
    return ({ mergedAt }) => {
      // A bare date stands for its whole day.
      const order = compareText(mergedAt?.slice(0, value.length) ?? '', value)
      return mergedAt !== null && comparison.includes(['<', '=', '>'][order + 1])
    }
  throw new Error(`The fake GitHub does not model the search term ${term}.`)
}
