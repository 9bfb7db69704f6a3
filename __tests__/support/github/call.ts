import type { Json, Reply, Request } from '../loopback.ts'
import type { Repository } from './repository.ts'
import type { FakeGitHub } from './server.ts'

export interface GitHubRequest extends Request {
  graphql: boolean
  /** What a GraphQL request cost. */
  points: number
  startedAt: number
  endedAt: number
}

export interface Call {
  github: FakeGitHub
  request: GitHubRequest
  canWrite: boolean
}

export interface RestCall extends Call {
  repository: Repository
  /** The route's `:name` (one segment) and `*name` (any number). */
  params: Record<string, string>
}

/** By method and path below `/repos/{owner}/{repo}`, such as `PATCH /releases/:id`. */
export type Routes = Record<string, (call: RestCall) => Reply>

/** By type and field, such as `Mutation.createDiscussion`. Below `Repository`, `parent.record` is the repository. */
export type Resolvers = Record<string, (args: Json, call: Call, parent: Json) => unknown>

/** GitHub's "no". Over REST it is the answer; over GraphQL, an error of that `type`. */
export class Refusal extends Error {
  readonly status: number
  readonly type: string
  readonly errors: object[] | undefined

  constructor(status: number, message: string, errors?: object[]) {
    super(message)
    this.status = status
    this.type = { 403: 'FORBIDDEN', 404: 'NOT_FOUND' }[status] ?? 'UNPROCESSABLE'
    this.errors = errors
  }
}

export function found<Value>(value: Value | null | undefined, message = 'Not Found'): Value {
  if (value === null || value === undefined) throw new Refusal(404, message)
  return value
}

export const forbidden = (): Refusal => new Refusal(403, 'Resource not accessible by integration')

/** One page of a REST list, with its `link` header. */
export function paged<Item>({ request }: Call, items: Item[], { usual = 30, most = 100 } = {}) {
  const size = Math.min(Number(request.query.per_page ?? usual), most)
  const page = Number(request.query.page ?? 1)
  const last = Math.ceil(items.length / size)
  const link = (to: number, rel: string) =>
    `<http://${request.headers.host}${request.path}?${new URLSearchParams({ ...request.query, page: String(to) })}>; rel="${rel}"`
  const headers: Record<string, string> =
    page < last ? { link: `${link(page + 1, 'next')}, ${link(last, 'last')}` } : {}
  const skipped = (page - 1) * size
  return { body: items.slice(skipped, skipped + size), headers, skipped }
}

/** One page of a GraphQL list. */
export function connection<Item>(items: Item[], args: Json, toNode: (item: Item) => unknown) {
  const after = args.after ? Number(atob(args.after)) : 0
  const start = args.last ? Math.max(after, items.length - args.last) : after
  const page = items.slice(start, start + (args.first ?? args.last ?? 100))
  const end = start + page.length
  return {
    totalCount: items.length,
    nodes: () => page.map((item) => toNode(item)),
    pageInfo: { hasNextPage: end < items.length, endCursor: page.length ? btoa(String(end)) : null },
  }
}
