// Jira and Linear on loopback, with the quirks that their clients must survive.
import { buildSchema, graphql } from 'graphql'
import { startLoopback, type Json, type Loopback, type Reply } from '../support/loopback.ts'

export interface FakeTicket {
  key: string
  /** The key that it had before it was moved. */
  was?: string
  title?: string
  type?: string
  labels?: string[]
  parent?: string
  doneAt?: string
  resolution?: string
  attachment?: string
}

export const TOKEN = 's3cret-token'
export const EMAIL = 'ada@example.com'
/** Both services may give fewer than were asked for. */
const PAGE = 2

const find = (tickets: FakeTicket[], id?: string) =>
  tickets.find(({ key, was }) => id && [key, was].includes(id))

export function fakeJira(edition: 'cloud' | 'data center', tickets: FakeTicket[]): Promise<Loopback> {
  const toIssue = ({
    key,
    title = `Title of ${key}`,
    type = 'Task',
    labels = [],
    parent,
    doneAt,
    resolution,
  }: FakeTicket) => ({
    key,
    fields: {
      summary: title,
      issuetype: { name: type },
      labels,
      parent: parent && {
        key: parent,
        fields: { issuetype: { name: find(tickets, parent)?.type ?? 'Task' } },
      },
      resolution: doneAt ? { name: resolution ?? 'Done' } : null,
      resolutiondate: doneAt ?? null,
    },
  })
  const withKeys = (ids: string[]) => tickets.filter((ticket) => ids.some((id) => find([ticket], id)))
  const search = (jql: string) => {
    const quoted = [...jql.matchAll(/"(.*?)"/g)].map((match) => match[1])
    if (jql.startsWith('key in')) return withKeys(quoted)
    const [project, from, to] = quoted
    return tickets.filter(
      ({ key, doneAt = '' }) => key.startsWith(`${project}-`) && doneAt >= from && doneAt < to,
    )
  }
  const login = edition === 'cloud' ? `Basic ${btoa(`${EMAIL}:${TOKEN}`)}` : `Bearer ${TOKEN}`

  return startLoopback(({ path, headers, json }): Reply => {
    const route = `${edition} ${path.replace(/^.*\/rest\/api/, '')}`
    if (route === 'cloud /2/search') return { status: 410 }
    if (headers.authorization !== login) {
      return { headers: { 'x-seraph-loginreason': 'AUTHENTICATED_FAILED' }, body: { issues: [] } }
    }
    if (route === 'cloud /3/issue/bulkfetch') {
      if (json.issueIdsOrKeys.length > 100) return { status: 400 }
      return { body: { issues: withKeys(json.issueIdsOrKeys).map(toIssue), issueErrors: [] } }
    }
    const start = Number(json.nextPageToken ?? json.startAt ?? 0)
    const found = search(json.jql)
    const issues = found.slice(start, start + PAGE).map(toIssue)
    if (route === 'cloud /3/search/jql') {
      if (!tickets.some(({ key }) => json.jql.includes(`"${key.split('-')[0]}"`))) {
        return { status: 400, body: { errorMessages: ["The value does not exist for the field 'project'."] } }
      }
      return {
        body: { issues, nextPageToken: start + PAGE < found.length ? String(start + PAGE) : undefined },
      }
    }
    if (route !== 'data center /2/search') return { status: 404 }
    return json.validateQuery === false ? { body: { issues, total: found.length } } : { status: 400 }
  })
}

const schema = buildSchema(`
  type Query {
    issue(id: String!): Issue!
    issues(filter: IssueFilter, first: Int, after: String, includeArchived: Boolean): Issues!
  }
  type Issue {
    identifier: String!, title: String!, completedAt: String, parent: Issue
    labels(first: Int): Labels!, attachments(first: Int): Attachments!
  }
  type Issues { nodes: [Issue!]!, pageInfo: PageInfo! }
  type Labels { nodes: [Label!]! }
  type Label { name: String! }
  type Attachments { nodes: [Attachment!]! }
  type Attachment { url: String! }
  type PageInfo { hasNextPage: Boolean!, endCursor: String }
  input IssueFilter { team: TeamFilter, completedAt: Comparator }
  input TeamFilter { key: Comparator }
  input Comparator { eq: String, gte: String, lt: String }
`)

/** `issue` is non-null, so one miss nulls a whole batch. */
export function fakeLinear(tickets: FakeTicket[], { errorPaths = true } = {}): Promise<Loopback> {
  const toIssue = ({
    key,
    title = `Title of ${key}`,
    type,
    labels = [],
    parent,
    doneAt,
    attachment,
  }: FakeTicket) => ({
    identifier: key,
    title,
    completedAt: doneAt,
    parent: parent && { identifier: parent },
    labels: { nodes: [...labels, ...(type ? [type] : [])].map((name) => ({ name })) },
    attachments: { nodes: attachment ? [{ url: attachment }] : [] },
  })
  const rootValue = {
    issue({ id }: Json) {
      const ticket = find(tickets, id)
      if (!ticket) throw new Error('Entity not found: Issue')
      return toIssue(ticket)
    },
    issues({ filter: { team, completedAt }, after }: Json) {
      const found = tickets.filter(
        ({ key, doneAt = '' }) =>
          key.startsWith(`${team.key.eq}-`) && doneAt >= completedAt.gte && doneAt < completedAt.lt,
      )
      const end = Number(after ?? 0) + PAGE
      return {
        nodes: found.slice(end - PAGE, end).map(toIssue),
        pageInfo: { hasNextPage: end < found.length, endCursor: end },
      }
    },
  }
  return startLoopback(async ({ headers, json }) => {
    if (headers.authorization !== TOKEN) {
      return {
        status: 400,
        body: { errors: [{ message: 'No entry', extensions: { code: 'AUTHENTICATION_ERROR' } }] },
      }
    }
    const { data, errors } = await graphql({
      schema,
      rootValue,
      source: json.query,
      variableValues: json.variables,
    })
    return {
      body: {
        data,
        errors: errors?.map(({ message, path }) => (errorPaths ? { message, path } : { message })),
      },
    }
  })
}
