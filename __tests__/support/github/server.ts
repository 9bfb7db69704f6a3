import { randomBytes } from 'node:crypto'
import { setTimeout as sleep } from 'node:timers/promises'
import { type Loopback, type Reply, type Request, startLoopback } from '../loopback.ts'
import {
  type Call,
  forbidden,
  found,
  type GitHubRequest,
  Refusal,
  type Resolvers,
  type Routes,
} from './call.ts'
import { answerGraphql } from './graphql.ts'
import type { Repository } from './repository.ts'
import { historyRoutes } from './rest-history.ts'
import { releaseRoutes } from './rest-releases.ts'
import { type Usage, usageOf } from './usage.ts'

/** An answer in place of GitHub's. With `afterApplying`, the request takes effect all the same. */
export type Fault = Reply & { afterApplying?: boolean }

/** Sees each request first, and may hold it back, change the repository or give a fault. */
export type Interceptor = (request: GitHubRequest) => Fault | void | Promise<Fault | void>

/** What a workflow's token may spend in an hour. */
const ALLOWANCE = { rest: 1000, graphql: 1000 }

export const isReleaseWrite = ({ method, path }: Request): boolean =>
  method !== 'GET' && /\/releases(?:\/\d+)?$/.test(path)

/** A request for commits or pull requests. */
export const isGathering = ({ path, json }: Request): boolean =>
  /compare|PullRequest/i.test(json?.query ?? path)

/** GitHub's REST and GraphQL APIs on loopback, as far as the product uses them. */
export class FakeGitHub {
  readonly token = `fake_write_${randomBytes(12).toString('hex')}`
  readonly readOnlyToken = `fake_read_${randomBytes(12).toString('hex')}`
  readonly repositories: Repository[] = []
  readonly requests: GitHubRequest[] = []
  /** A test may add to these two. */
  readonly routes: Routes = { ...historyRoutes, ...releaseRoutes }
  readonly resolvers: Resolvers = {}
  /** What was asked and is not modelled. */
  readonly gaps = new Set<string>()
  /** The requests and points that are left. */
  allowance = { ...ALLOWANCE }
  /** The least time that a request takes. */
  latencyMs = 0
  apiUrl = ''
  graphqlUrl = ''
  readonly #interceptors = new Set<Interceptor>()
  #server: Loopback | undefined

  /** With `enterprise`, the addresses are those of GitHub Enterprise Server. */
  static async start({ enterprise = false } = {}): Promise<FakeGitHub> {
    const github = new FakeGitHub()
    const { url } = (github.#server = await startLoopback((request) => github.#serve(request)))
    github.apiUrl = enterprise ? `${url}/api/v3` : url
    github.graphqlUrl = enterprise ? `${url}/api/graphql` : `${url}/graphql`
    return github
  }

  repository(fullName: string): Repository | undefined {
    return this.repositories.find((each) => each.fullName.toLowerCase() === fullName.toLowerCase())
  }

  /** Gives a function that removes it. */
  intercept(interceptor: Interceptor): () => void {
    this.#interceptors.add(interceptor)
    return () => void this.#interceptors.delete(interceptor)
  }

  /** Answers the next requests that match with a fault. */
  fail(matches: (request: GitHubRequest) => boolean, fault: Fault, times = 1): void {
    this.intercept((request) => (matches(request) && (times -= 1) >= 0 ? fault : undefined))
  }

  usage(): Usage {
    return usageOf(this.requests)
  }

  /** Empties the log of requests and refills the allowance. */
  reset(): void {
    this.requests.length = 0
    this.allowance = { ...ALLOWANCE }
  }

  async close(): Promise<void> {
    await this.#server?.close()
  }

  async #serve(received: Request): Promise<Reply> {
    const graphql = received.path === new URL(this.graphqlUrl).pathname
    const request = { ...received, graphql, points: 0, startedAt: performance.now(), endedAt: Infinity }
    this.requests.push(request)
    const latency = this.latencyMs > 0 && sleep(this.latencyMs)
    let fault: Fault | void = undefined
    for (const interceptor of [...this.#interceptors]) fault ??= await interceptor(request)
    const applied = !fault || fault.afterApplying ? this.#answer(request) : {}
    const reply = fault ?? applied
    await latency
    request.endedAt = performance.now()
    const limits = {
      'x-ratelimit-remaining': String(Math.max(0, this.allowance[graphql ? 'graphql' : 'rest'])),
      'x-ratelimit-reset': String(Math.round(Date.now() / 1000) + 3600),
    }
    return { ...reply, headers: { ...limits, ...reply.headers } }
  }

  #answer(request: GitHubRequest): Reply {
    const token = request.headers.authorization?.replace(/^(?:token|bearer) /i, '')
    if (token !== this.token && token !== this.readOnlyToken)
      return { status: 401, body: { message: 'Bad credentials' } }
    const call = { github: this, request, canWrite: token === this.token }
    try {
      return request.graphql ? answerGraphql(call) : this.#answerRest(call)
    } catch (error) {
      if (!(error instanceof Refusal)) this.gaps.add(String(error))
      const { status = 418, message, errors, type } = error as Refusal
      return request.graphql
        ? { body: { errors: [{ type, message }] } }
        : { status, body: { message, errors } }
    }
  }

  #answerRest(call: Call): Reply {
    const { method, path } = call.request
    if (this.allowance.rest <= 0) throw new Refusal(403, 'API rate limit exceeded for installation.')
    this.allowance.rest -= 1
    const base = new URL(this.apiUrl).pathname.replace(/\/$/, '')
    const [, fullName = '', below] = new RegExp(`^${base}/repos/([^/]+/[^/]+)(.*)`).exec(path) ?? []
    const repository = found(this.repository(fullName))
    if (method !== 'GET' && !call.canWrite) throw forbidden()
    for (const [route, answer] of Object.entries(this.routes)) {
      const pattern = route.replace(/:(\w+)/g, '(?<$1>[^/]+)').replace(/\*(\w+)/g, '(?<$1>.+)')
      const match = new RegExp(`^${pattern}$`).exec(`${method} ${decodeURIComponent(below)}`)
      if (match) return answer({ ...call, repository, params: match.groups ?? {} })
    }
    throw new Error(`The fake GitHub does not model ${method} ${path}.`)
  }
}
