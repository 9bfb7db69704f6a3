import type { Person } from '../model/history.ts'
import { fullName } from '../model/repository.ts'
import type { GitHub } from './client.ts'
import { lookUp } from './lookup.ts'
import { present, toPerson, type Actor, type Nodes } from './nodes.ts'

/** The account behind each address, in lower case, among the authors and co-authors of these commits. */
export async function accountsIn(github: GitHub, shas: string[]): Promise<Map<string, string>> {
  interface Node {
    authors?: Nodes<{ email: string | null; user: { login: string } | null }>
  }
  const field = (key: string): string =>
    `object(oid: ${key}) { ... on Commit { authors(first: 100) { nodes { email user { login } } } } }`
  const nodes = await lookUp<Node>(
    github,
    { name: 'Accounts', keyType: 'GitObjectID!', field, batchSize: 50, extra: true },
    shas,
  )
  const authors = nodes.flatMap((node) => present(node?.authors))
  return new Map(
    authors.flatMap(({ email, user }) => (email && user ? [[email.toLowerCase(), user.login] as const] : [])),
  )
}

/** The oldest few merged pull requests of each login. */
export async function earliestMerges(
  github: GitHub,
  logins: string[],
): Promise<{ number: number; mergedAt: string }[][]> {
  const field = (key: string): string =>
    `search(query: ${key}, type: ISSUE, first: 3) { nodes { ... on PullRequest { number mergedAt } } }`
  const searches = logins.map(
    (login) => `repo:${fullName(github.repository)} is:pr is:merged author:${login} sort:created-asc`,
  )
  const lookup = {
    name: 'EarliestMerges',
    keyType: 'String!',
    field,
    atRoot: true,
    batchSize: 50,
    extra: true,
  }
  return (await lookUp<Nodes<{ number: number; mergedAt: string }>>(github, lookup, searches)).map(present)
}

export async function reviewersOf(github: GitHub, numbers: number[]): Promise<Map<number, Person[]>> {
  const field = (key: string): string =>
    `pullRequest(number: ${key}) { latestReviews(first: 50) { nodes { author { __typename login } } } }`
  const lookup = { name: 'Reviewers', keyType: 'Int!', field, batchSize: 50, extra: true }
  const nodes = await lookUp<{ latestReviews: Nodes<{ author: Actor | null }> }>(github, lookup, numbers)
  return new Map(
    numbers.map((number, at) => [
      number,
      present(nodes[at]?.latestReviews).flatMap(({ author }) => (author ? toPerson(author) : [])),
    ]),
  )
}
