import { request } from '@octokit/request'
import type { Log } from '../model/log.ts'
import type { Repository } from '../model/repository.ts'
import { GitHubError, isPassing, queryFault, requestFault, resetTime, type QueryError } from './errors.ts'
import { createPatience, type Patiently } from './patience.ts'
import { repositoryOn } from './server.ts'
import { TRANSPORT } from './transport.ts'

type Api = 'rest' | 'graphql'
type Values = Record<string, unknown>

interface QueryAnswer<Data> {
  data?: Data | null
  errors?: QueryError[] | null
}

export interface QueryOptions {
  /** Fail at once when the query is too heavy, because the caller can split it. */
  splittable?: boolean
  /** When the first of the queries that this one was split from began. */
  since?: number
  /** It is a link in a chain of requests, so it goes before those that are waiting for their turn. */
  urgent?: boolean | undefined
  /** Errors to pass over, besides NOT_FOUND. Their fields are null. */
  tolerates?: ((error: QueryError) => boolean) | undefined
}

export interface Allowance {
  remaining: number
  /** Such as `at 2026-03-15T10:00:00Z`. */
  resets: string
}

/** GitHub's API for one repository, with retries, time-outs and rate limits seen to. */
export interface GitHub {
  repository: Repository
  /** `{owner}` and `{repo}` are filled in. With `once`, a request whose fate is unknown is not repeated. */
  rest<Data>(route: string, parameters?: Values, options?: { once?: boolean }): Promise<Data>
  /** `$owner` and `$name` are filled in. What is not found is null. */
  query<Data>(text: string, variables?: Values, options?: QueryOptions): Promise<Data>
  /** Never repeated when its fate is unknown. */
  mutate<Data>(text: string, variables: Values): Promise<Data>
  /** What the latest answer said was left. Null before the first, and where there is no limit. */
  allowance(api: Api): Allowance | null
  other(fullName: string, token?: string): GitHub
}

export interface Connection {
  token: string
  apiUrl: string
  graphqlUrl: string
  repository: Repository
  log: Log
  firstBackoffMs?: number
}

export function connect(connection: Connection): GitHub {
  return createClient(connection, createPatience(connection.log, connection.firstBackoffMs))
}

function createClient(connection: Connection, patiently: Patiently): GitHub {
  const { token, apiUrl, graphqlUrl, repository } = connection
  const { owner, name } = repository
  const allowances = new Map<Api, Allowance>()
  const call = request.defaults({
    baseUrl: apiUrl,
    headers: { authorization: `token ${token}`, 'user-agent': 'draftwright' },
    request: TRANSPORT,
  })

  async function exchange<Body>(api: Api, route: string, parameters: Values, signal: AbortSignal) {
    const answer = await call(route, { ...parameters, request: { signal } }).catch((error: unknown) => {
      throw requestFault(error, api === 'graphql')
    })
    const { status, headers } = answer
    const body: unknown = answer.data
    const remaining = headers['x-ratelimit-remaining']
    if (remaining !== undefined)
      allowances.set(api, { remaining: Number(remaining), resets: resetTime(headers) })
    if (status !== 204 && (typeof body !== 'object' || body === null)) throw brokenAnswer()
    return { body: body as Body, headers }
  }

  async function send<Data>(
    query: string,
    values: Values,
    signal: AbortSignal,
    tolerates: (error: QueryError) => boolean,
  ): Promise<Data> {
    const variables = { ...(query.includes('$owner') && { owner, name }), ...values }
    const { body, headers } = await exchange<QueryAnswer<Data> | undefined>(
      'graphql',
      `POST ${graphqlUrl}`,
      { query, variables },
      signal,
    )
    const errors = body?.errors ?? []
    if (body?.data && errors.every(tolerates)) return body.data
    throw errors.length > 0 ? queryFault(errors, headers) : brokenAnswer()
  }

  return {
    repository,
    rest: <Data>(route: string, parameters: Values = {}, { once = false } = {}) =>
      patiently(
        async (signal) => {
          const place = route.includes('{owner}') && { owner, repo: name }
          const headers = { 'x-github-api-version': '2022-11-28' }
          return (await exchange<Data>('rest', route, { ...place, ...parameters, headers }, signal)).body
        },
        { retries: (fault) => !once && isPassing(fault) },
      ),
    query: (text, variables = {}, { splittable = false, since, urgent, tolerates } = {}) =>
      patiently(
        (signal) =>
          send(text, variables, signal, (error) => error.type === 'NOT_FOUND' || tolerates?.(error) === true),
        { since, urgent, retries: (fault) => (splittable ? fault.kind === 'passing' : isPassing(fault)) },
      ),
    mutate: (text, variables) =>
      patiently((signal) => send(text, variables, signal, () => false), { retries: () => false }),
    allowance: (api) => allowances.get(api) ?? null,
    other: (fullName, otherToken = token) =>
      createClient(
        {
          ...connection,
          token: otherToken,
          repository: repositoryOn(new URL(repository.url).origin, fullName),
        },
        patiently,
      ),
  }
}

function brokenAnswer(): GitHubError {
  const message = "GitHub's answer was no JSON. Check the API's address and any proxy, and run it again."
  return new GitHubError(message, { kind: 'passing', status: 200 })
}
