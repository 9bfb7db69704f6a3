import type { GitHub } from './client.ts'
import { present, type Nodes } from './nodes.ts'

const LABELS = ['release-blocking', 'release-blocker']

/** The numbers of the open issues and pull requests that are labelled as blocking a release. */
export async function openBlockers(github: GitHub): Promise<number[]> {
  const { repository } = await github.query<{ repository: Record<string, Nodes<{ number: number }>> | null }>(
    `query Blockers($owner: String!, $name: String!, $labels: [String!]) { repository(owner: $owner, name: $name) {
      issues(first: 100, states: OPEN, labels: $labels) { nodes { number } }
      pullRequests(first: 100, states: OPEN, labels: $labels) { nodes { number } }
    } }`,
    { labels: LABELS },
  )
  return Object.values(repository ?? {}).flatMap((items) => present(items).map(({ number }) => number))
}
