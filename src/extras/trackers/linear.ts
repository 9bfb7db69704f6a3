import * as z from 'zod'
import { DraftwrightError } from '../../model/errors.ts'
import type { HttpAnswer } from '../../net/http.ts'
import { requestJson } from '../../net/request.ts'
import { inBatches } from '../../text/collections.ts'
import { readAnswer, type Period, type TrackedTicket, type Tracker } from './tracker.ts'

interface LinearWorkspace {
  url: string
  key: string
}

/** With 50 labels and 20 attachments an issue, this stays under half of the complexity that a query may have. */
const PAGE_SIZE = 50

const TICKET = `fragment Ticket on Issue {
  identifier title completedAt
  parent { identifier }
  labels(first: 50) { nodes { name } }
  attachments(first: 20) { nodes { url } }
}`

const DONE = `query Done($filter: IssueFilter!, $first: Int!, $after: String) {
  issues(filter: $filter, first: $first, after: $after, includeArchived: true) {
    nodes { ...Ticket }
    pageInfo { hasNextPage endCursor }
  }
}`

const issue = z
  .object({
    identifier: z.string(),
    title: z.string(),
    completedAt: z.string().nullable(),
    parent: z.object({ identifier: z.string() }).nullable(),
    labels: z.object({ nodes: z.array(z.object({ name: z.string() })) }),
    attachments: z.object({ nodes: z.array(z.object({ url: z.string() })) }),
  })
  .transform(({ identifier, title, completedAt, parent, labels, attachments }): TrackedTicket => ({
    id: identifier,
    title,
    type: null,
    affects: [],
    labels: labels.nodes.map(({ name }) => name),
    parent: parent?.identifier ?? null,
    doneAt: completedAt === null ? null : new Date(completedAt),
    hasPullRequest: attachments.nodes.some(({ url }) => /\/(?:pulls?|merge_requests)\/\d/.test(url)),
  }))

const aliasedIssues = z.object({ data: z.record(z.string(), issue) })

const pageInfo = z.object({ hasNextPage: z.boolean(), endCursor: z.string().nullable() })
const issuePage = z.object({ data: z.object({ issues: z.object({ nodes: z.array(issue), pageInfo }) }) })

const graphqlError = z.object({
  message: z.string().default(''),
  path: z.array(z.unknown()).nullish(),
  extensions: z.object({ code: z.string().optional() }).nullish(),
})

const errorsOf = (answer: HttpAnswer): z.output<typeof graphqlError>[] =>
  z.object({ errors: z.array(graphqlError) }).safeParse(answer.json).data?.errors ?? []

const isMiss = ({ message }: { message: string }): boolean => message.startsWith('Entity not found')

const isTooComplex = ({ message }: { message: string }): boolean => /too complex|complexity/i.test(message)

/** The same query would be refused again, so it is asked in smaller parts while it has any. */
function mustSplit(answer: HttpAnswer, tickets: number): boolean {
  if (!errorsOf(answer).some(isTooComplex)) return false
  if (tickets > 1) return true
  throw new DraftwrightError(
    "Even one ticket is over Linear's complexity limit for a query, so another run will not help. Use another `linear-key`, or ask Linear to raise the limit.",
  )
}

export function linear(workspace: LinearWorkspace): Tracker {
  return {
    async lookUp(ids) {
      const found = []
      for (const batch of inBatches(ids, PAGE_SIZE)) found.push(...(await lookUpBatch(workspace, batch)))
      return new Map(found)
    },
    doneIn: (key, period) => completedIn(workspace, key, period),
  }
}

/** One unknown id nulls the whole batch. Ask again without those that the errors name, or else by halves. */
async function lookUpBatch(workspace: LinearWorkspace, ids: string[]): Promise<[string, TrackedTicket][]> {
  if (ids.length === 0) return []
  const parameters = ids.map((_, at) => `$t${at}: String!`).join(', ')
  const fields = ids.map((_, at) => `t${at}: issue(id: $t${at}) { ...Ticket }`).join('\n')
  const variables = Object.fromEntries(ids.map((id, at) => [`t${at}`, id]))
  const answer = await post(workspace, `query Tickets(${parameters}) {\n${fields}\n}`, variables)

  const misses = errorsOf(answer).filter(isMiss)
  if (!mustSplit(answer, ids.length) && misses.length === 0) {
    const { data } = readAnswer('Linear', answer, aliasedIssues)
    return ids.flatMap((id, at): [string, TrackedTicket][] => {
      const ticket = data[`t${at}`]
      return ticket ? [[id, ticket]] : []
    })
  }
  if (ids.length === 1) return []
  const rest = ids.filter((_, at) => !misses.some(({ path }) => path?.[0] === `t${at}`))
  const found = []
  for (const some of rest.length < ids.length ? [rest] : inBatches(ids, Math.ceil(ids.length / 2))) {
    found.push(...(await lookUpBatch(workspace, some)))
  }
  return found
}

async function completedIn(
  workspace: LinearWorkspace,
  key: string,
  period: Period,
): Promise<TrackedTicket[]> {
  const filter = {
    team: { key: { eq: key } },
    completedAt: { gte: period.since.toISOString(), lt: period.until.toISOString() },
  }
  const tickets = []
  let after: string | null = null
  let first = PAGE_SIZE
  for (;;) {
    const answer = await post(workspace, DONE, { filter, first, after })
    if (mustSplit(answer, first)) {
      first = Math.ceil(first / 2)
      continue
    }
    const { nodes, pageInfo } = readAnswer('Linear', answer, issuePage).data.issues
    tickets.push(...nodes)
    if (!pageInfo.hasNextPage || pageInfo.endCursor === null) return tickets
    after = pageInfo.endCursor
  }
}

async function post({ url, key }: LinearWorkspace, query: string, variables: object): Promise<HttpAnswer> {
  const answer = await requestJson(url, {
    // An API key goes bare; only an OAuth token is a bearer's.
    headers: { authorization: key.startsWith('lin_oauth_') ? `Bearer ${key}` : key },
    body: { query: `${query}\n${TICKET}`, variables },
  })
  const errors = errorsOf(answer).filter((error) => !isMiss(error))
  const codes = errors.map(({ extensions }) => extensions?.code)
  if (codes.includes('RATELIMITED')) {
    const limit =
      answer.headers.get('x-ratelimit-complexity-remaining') === '0' || errors.some(isTooComplex)
        ? 'complexity'
        : 'requests'
    const reset = new Date(Number(answer.headers.get(`x-ratelimit-${limit}-reset`) ?? NaN))
    const when = Number.isNaN(+reset) ? 'later' : `after ${reset.toISOString()}`
    throw new DraftwrightError(`Linear's rate limit for ${limit} is used up. Run again ${when}.`)
  }
  if (answer.status === 401 || answer.status === 403 || codes.includes('AUTHENTICATION_ERROR')) {
    throw new DraftwrightError('Linear refused the credentials. Check `linear-key`.')
  }
  if (!errors.every(isTooComplex))
    throw new DraftwrightError(`Linear could not answer (HTTP ${answer.status}). Run again later.`)
  return answer
}
