import { request } from '@octokit/request'
import type { Log } from '../model/log.ts'
import type { Repository } from '../model/repository.ts'
import { GitHubError, isTransient, queryError, requestError, type QueryError } from './errors.ts'
import { createLedger, type Quota, type Api } from './rate-limit.ts'
import { createPatience, type Patiently } from './retry.ts'
import { repositoryOn } from './server.ts'
import { TRANSPORT } from './transport.ts'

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
  /** What it costs, if more than one. */
  points?: number | undefined
  /** Errors to pass over, besides NOT_FOUND. Their fields are null. */
  tolerates?: ((error: QueryError) => boolean) | undefined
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
  /** What will be left once the queries under way are answered. Null before the first answer, and where there is no limit. */
  allowance(api: Api): Quota | null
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
  const ledger = createLedger()
  const call = request.defaults({
    baseUrl: apiUrl,
    headers: { authorization: `token ${token}`, 'user-agent': 'draftwright' },
    request: TRANSPORT,
  })

  async function exchange(api: Api, route: string, parameters: Values, signal: AbortSignal) {
    const answer = await call(route, { ...parameters, request: { signal } }).catch((error: unknown) => {
      throw requestError(error, api === 'graphql')
    })
    const { status, headers } = answer
    const body: unknown = answer.data
    ledger.note(api, headers)
    if (status !== 204 && (typeof body !== 'object' || body === null)) throw brokenAnswer()
    return { body, headers }
  }

  async function send<Data>(
    query: string,
    values: Values,
    signal: AbortSignal,
    tolerates: (error: QueryError) => boolean,
  ): Promise<Data> {
    const variables = { ...(query.includes('$owner') && { owner, name }), ...values }
    const { body, headers } = await exchange('graphql', `POST ${graphqlUrl}`, { query, variables }, signal)
    const answer = body as QueryAnswer<Data> | undefined
    const errors = answer?.errors ?? []
    if (answer?.data && errors.every(tolerates)) return answer.data
    throw errors.length > 0 ? queryError(errors, headers) : brokenAnswer()
  }

  return {
    repository,
    rest: <Data>(route: string, parameters: Values = {}, { once = false } = {}) =>
      patiently(
        async (signal) => {
          const place = route.includes('{owner}') && { owner, repo: name }
          const headers = { 'x-github-api-version': '2022-11-28' }
          return (await exchange('rest', route, { ...place, ...parameters, headers }, signal)).body as Data
        },
        { retries: (fault) => !once && isTransient(fault) },
      ),
    query<Data>(text: string, variables: Values = {}, options: QueryOptions = {}) {
      const { splittable = false, since, urgent, points = 1, tolerates } = options
      const isTolerated = (error: QueryError): boolean =>
        error.type === 'NOT_FOUND' || tolerates?.(error) === true
      const retries = (fault: GitHubError): boolean =>
        splittable ? fault.kind === 'transient' : isTransient(fault)
      const answer = patiently((signal) => send<Data>(text, variables, signal, isTolerated), {
        since,
        urgent,
        retries,
      })
      return ledger.charge(points, answer)
    },
    mutate: (text, variables) =>
      patiently((signal) => send(text, variables, signal, () => false), { retries: () => false }),
    allowance: ledger.left,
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
  return new GitHubError(message, { kind: 'transient', status: 200 })
}
