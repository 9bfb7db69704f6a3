import { getOctokit } from '@actions/github'
import { GraphqlResponseError, withCustomRequest } from '@octokit/graphql'
import type { Log } from '../model/log.ts'
import type { Repository } from '../model/repository.ts'
import {
  GitHubError,
  isPassing,
  queryFault,
  requestFault,
  resetTime,
  type Headers,
  type QueryError,
} from './errors.ts'
import { createPatience, type Patiently } from './patience.ts'
import { repositoryOn } from './server.ts'
import { TRANSPORT } from './transport.ts'

type Values = Record<string, unknown>

export interface QueryOptions {
  /** Fail at once when the query is too heavy, because the caller can split it. */
  splittable?: boolean
  /** When the first of the queries that this one was split from began. */
  since?: number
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
  allowance(api: 'rest' | 'graphql'): Allowance | null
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
  const allowances = new Map<string, Allowance>()
  const octokit = getOctokit(token, {
    baseUrl: apiUrl,
    userAgent: 'draftwright',
    request: TRANSPORT,
  })
  const graphql = withCustomRequest(octokit.request).defaults({ baseUrl: graphqlUrl, url: graphqlUrl })

  octokit.hook.after('request', ({ status, headers, data }, { url }) => {
    noteAllowance(url === graphqlUrl ? 'graphql' : 'rest', headers)
    if (status !== 204 && (typeof data !== 'object' || data === null)) throw brokenAnswer()
  })

  function noteAllowance(api: string, headers: Headers): void {
    const remaining = headers['x-ratelimit-remaining']
    if (remaining !== undefined)
      allowances.set(api, { remaining: Number(remaining), resets: resetTime(headers) })
  }

  async function send<Data>(
    text: string,
    variables: Values,
    signal: AbortSignal,
    tolerates: (error: QueryError) => boolean,
  ): Promise<Data> {
    try {
      const data = await graphql<Data | null | undefined>(text, {
        ...(text.includes('$owner') && { owner, name }),
        ...variables,
        request: { signal },
      })
      if (!data) throw brokenAnswer()
      return data
    } catch (error) {
      if (!(error instanceof GraphqlResponseError)) throw requestFault(error, true)
      const errors: QueryError[] = error.errors ?? []
      if (error.data && errors.every(tolerates)) return error.data as Data
      throw queryFault(errors, error.headers)
    }
  }

  return {
    repository,
    rest: <Data>(route: string, parameters: Values = {}, { once = false } = {}) =>
      patiently(
        async (signal) => {
          const place = route.includes('{owner}') && { owner, repo: name }
          const headers = { 'x-github-api-version': '2022-11-28' }
          try {
            return (await octokit.request(route, { ...place, ...parameters, headers, request: { signal } }))
              .data as Data
          } catch (error) {
            throw requestFault(error, false)
          }
        },
        { retries: (fault) => !once && isPassing(fault) },
      ),
    query: (text, variables = {}, { splittable = false, since, tolerates } = {}) =>
      patiently(
        (signal) =>
          send(text, variables, signal, (error) => error.type === 'NOT_FOUND' || tolerates?.(error) === true),
        { since, retries: (fault) => (splittable ? fault.kind === 'passing' : isPassing(fault)) },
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
