import * as z from 'zod'
import { DraftwrightError } from '../../model/errors.ts'
import type { HttpAnswer } from '../../net/http.ts'
import { requestJson } from '../../net/request.ts'
import { inBatches } from '../../text/collections.ts'
import { JIRA_FIELDS, jiraIssue } from './jira-issue.ts'
import { readAnswer, type Period, type TrackedTicket, type Tracker } from './tracker.ts'

interface JiraSite {
  url: string
  /** Cloud needs it; without one the site is taken for Data Center. */
  email: string | undefined
  token: string
}

const PAGE_SIZE = 100
const CLOUD_HOST = /\.(?:atlassian\.(?:net|com)|jira\.com)$/
const DAY_MS = 86_400_000

const page = z.object({
  issues: z.array(jiraIssue),
  issueErrors: z.array(z.unknown()).default([]),
  nextPageToken: z.string().nullish(),
  total: z.number().default(0),
})

export function jira(site: JiraSite): Tracker {
  const [fetchTickets, search] = site.email
    ? [fetchFromCloud, searchCloud]
    : [fetchFromDataCenter, searchDataCenter]
  return {
    async lookUp(ids) {
      const found = []
      for (const batch of inBatches(ids, PAGE_SIZE)) {
        found.push(...(await matchToIds(batch, (some) => fetchTickets(site, some))))
      }
      return new Map(found)
    },
    doneIn: (key, period) => search(site, resolvedAround(key, period)),
  }
}

/** A moved issue comes back under its new key with no word of the old one, so ask for fewer until it is plain. */
async function matchToIds(
  ids: string[],
  fetchTickets: (ids: string[]) => Promise<TrackedTicket[]>,
): Promise<[string, TrackedTicket][]> {
  const tickets = await fetchTickets(ids)
  const matches = ids.flatMap((id): [string, TrackedTicket][] => {
    const ticket = ids.length === 1 ? tickets[0] : tickets.find((candidate) => candidate.id === id)
    return ticket ? [[id, ticket]] : []
  })
  const missing = ids.filter((id) => !matches.some(([matched]) => matched === id))
  if (tickets.length === 0 || missing.length === 0) return matches
  for (const some of matches.length > 0 ? [missing] : inBatches(missing, Math.ceil(missing.length / 2))) {
    matches.push(...(await matchToIds(some, fetchTickets)))
  }
  return matches
}

/** JQL reads a day in the account's time zone, which we do not know, so the period is widened. */
function resolvedAround(key: string, { since, until }: Period): string {
  const day = (date: Date, days: number): string => new Date(+date + days * DAY_MS).toISOString().slice(0, 10)
  return `project = ${JSON.stringify(key)} AND resolved >= "${day(since, -1)}" AND resolved < "${day(until, 2)}" ORDER BY key`
}

async function fetchFromCloud(site: JiraSite, ids: string[]): Promise<TrackedTicket[]> {
  const answer = await post(site, '3/issue/bulkfetch', { issueIdsOrKeys: ids })
  const { issues, issueErrors } = readAnswer('Jira', answer, page)
  // Unknown and hidden keys just vanish. What is listed as an error exists, and might be internal.
  if (issueErrors.length > 0) throw new DraftwrightError('Jira could not read some tickets. Run again later.')
  return issues
}

function fetchFromDataCenter(site: JiraSite, ids: string[]): Promise<TrackedTicket[]> {
  return searchDataCenter(site, `key in (${ids.map((id) => JSON.stringify(id)).join(', ')}) ORDER BY key`)
}

async function searchCloud(site: JiraSite, jql: string): Promise<TrackedTicket[]> {
  const tickets = []
  let nextPageToken: string | null | undefined
  do {
    const answer = await post(site, '3/search/jql', { jql, maxResults: PAGE_SIZE, nextPageToken })
    // The config's keys may be another tracker's.
    if (answer.status === 400 && answer.text.includes("does not exist for the field 'project'")) return []
    const found = readAnswer('Jira', answer, page)
    tickets.push(...found.issues)
    nextPageToken = found.nextPageToken
  } while (nextPageToken)
  return tickets
}

async function searchDataCenter(site: JiraSite, jql: string): Promise<TrackedTicket[]> {
  const tickets: TrackedTicket[] = []
  for (;;) {
    // With validation, one unknown key fails the whole search.
    const request = { jql, validateQuery: false, maxResults: PAGE_SIZE, startAt: tickets.length }
    const { issues, total } = readAnswer('Jira', await post(site, '2/search', request), page)
    tickets.push(...issues)
    if (issues.length === 0 || tickets.length >= total) return tickets
  }
}

async function post({ url, email, token }: JiraSite, path: string, request: object): Promise<HttpAnswer> {
  const answer = await requestJson(`${url.replace(/\/$/, '')}/rest/api/${path}`, {
    headers: {
      authorization: email
        ? `Basic ${Buffer.from(`${email}:${token}`).toString('base64')}`
        : `Bearer ${token}`,
    },
    body: { ...request, fields: JIRA_FIELDS },
  })
  // Data Center has no version 3 of the API. It answers with "not found", or with its login page.
  if (email && !CLOUD_HOST.test(new URL(url).hostname) && [302, 404, 405].includes(answer.status))
    throw new DraftwrightError(
      `Jira has no Cloud API at this address (HTTP ${answer.status}). For Jira Data Center, leave \`jira-email\` out, and give a personal access token as \`jira-token\`.`,
    )
  // A bad token can give 200 and no issues, with only this header to tell.
  const loginFailed = /FAILED|DENIED/.test(answer.headers.get('x-seraph-loginreason') ?? '')
  if (loginFailed || answer.status === 401 || answer.status === 403) {
    throw new DraftwrightError(
      'Jira refused the credentials. Check `jira-token`. Jira Cloud needs `jira-email` too; for Data Center, leave `jira-email` out. ' +
        'A scoped token needs https://api.atlassian.com/ex/jira/CLOUD-ID as `jira-url`.',
    )
  }
  if (answer.status === 410) throw new DraftwrightError('This is Jira Cloud, so give `jira-email` too.')
  return answer
}
