import { getOctokit } from '@actions/github'
import { graphql, GraphqlResponseError } from '@octokit/graphql'
import type { Log } from '../model/log.ts'
import type { Repository } from '../model/repository.ts'
import { brokenAnswer, queryError, requestError, type QueryError } from './errors.ts'
import { createRateLimits, type Api, type Quota } from './rate-limit.ts'
import { createScheduler, type RetryOptions, type Scheduler } from './retry.ts'
import { repositoryOn } from './server.ts'
import { transport } from './transport.ts'

type Values = Record<string, unknown>

export interface QueryOptions extends Pick<RetryOptions, 'hasFallback' | 'skipIf'> {
  /** What it costs, if more than one. */
  points?: number | undefined
  /** Errors to pass over, besides NOT_FOUND. Their fields are null. */
  tolerates?: ((error: QueryError) => boolean) | undefined
}

/** GitHub's API for one repository. It takes care of retries, time-outs and rate limits. */
export interface GitHub {
  repository: Repository
  /** `{owner}` and `{repo}` are filled in. */
  rest<Data>(
    route: string,
    parameters?: Values,
    options?: Pick<RetryOptions, 'once' | 'hasFallback' | 'isBulk'>,
  ): Promise<Data>
  /** `$owner` and `$name` are filled in. What is not found is null. */
  query<Data>(text: string, variables?: Values, options?: QueryOptions): Promise<Data>
  /** Never repeated when it may have been carried out. */
  mutate<Data>(text: string, variables: Values): Promise<Data>
  /** What will be left once the queries under way are answered. Null before the first answer, and where there is no limit. */
  quota(api: Api): Quota | null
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
  return createClient(connection, createScheduler(connection.log, connection.firstBackoffMs))
}

function createClient(connection: Connection, schedule: Scheduler): GitHub {
  const { token, apiUrl, graphqlUrl, repository } = connection
  const { owner, name } = repository
  const limits = createRateLimits()
  const optionsFor = (api: Api) =>
    transport((headers) => {
      limits.note(api, headers)
    })
  const octokit = getOctokit(token, {
    baseUrl: apiUrl,
    userAgent: 'draftwright',
    request: optionsFor('rest'),
  })
  const runQuery = graphql.defaults({
    url: graphqlUrl,
    headers: { authorization: `token ${token}`, 'user-agent': 'draftwright' },
    request: optionsFor('graphql'),
  })

  async function sendRest<Data>(route: string, parameters: Values, signal: AbortSignal): Promise<Data> {
    const place = route.includes('{owner}') && { owner, repo: name }
    const headers = { 'x-github-api-version': '2022-11-28' }
    try {
      return (await octokit.request(route, { ...place, ...parameters, headers, request: { signal } }))
        .data as Data
    } catch (error) {
      throw requestError(error)
    }
  }

  async function sendQuery<Data>(
    text: string,
    values: Values,
    signal: AbortSignal,
    tolerates: (error: QueryError) => boolean,
  ): Promise<Data> {
    const variables = { ...(text.includes('$owner') && { owner, name }), ...values }
    const data = await runQuery<Data | null | undefined>(text, { ...variables, request: { signal } }).catch(
      (error: unknown) => {
        if (!(error instanceof GraphqlResponseError)) throw requestError(error)
        const errors: QueryError[] = error.errors ?? []
        if (error.data && errors.every(tolerates)) return error.data as Data
        throw queryError(errors, error.headers)
      },
    )
    if (!data) throw brokenAnswer()
    return data
  }

  /** Requests so small that only an outage can fail them. */
  const probes: Record<Api, RetryOptions['probe']> = {
    rest: (signal) => sendRest('GET /repos/{owner}/{repo}', {}, signal),
    graphql: (signal) => sendQuery('query Probe { __typename }', {}, signal, () => true),
  }

  return {
    repository,
    rest: (route, parameters = {}, options = {}) =>
      schedule((signal) => sendRest(route, parameters, signal), { ...options, probe: probes.rest }),
    query<Data>(
      text: string,
      variables: Values = {},
      { points = 1, tolerates, ...options }: QueryOptions = {},
    ) {
      const isTolerated = (error: QueryError): boolean =>
        error.type === 'NOT_FOUND' || tolerates?.(error) === true
      const answer = schedule((signal) => sendQuery<Data>(text, variables, signal, isTolerated), {
        ...options,
        probe: probes.graphql,
      })
      return limits.charge(points, answer)
    },
    mutate: (text, variables) =>
      schedule((signal) => sendQuery(text, variables, signal, () => false), {
        once: true,
        probe: probes.graphql,
      }),
    quota: limits.left,
    other: (fullName, otherToken = token) =>
      createClient(
        {
          ...connection,
          token: otherToken,
          repository: repositoryOn(new URL(repository.url).origin, fullName),
        },
        schedule,
      ),
  }
}
