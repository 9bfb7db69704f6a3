import type { GitHubRequest } from './call.ts'

export interface Usage {
  rest: number
  graphql: number
  points: number
  /** The longest chain of requests that waited for one another. It means little without some latency. */
  depth: number
  mostAtOnce: number
}

export function usageOf(requests: GitHubRequest[]): Usage {
  const graphql = requests.filter((request) => request.graphql).length
  const underWayAt = (time: number) =>
    requests.filter(({ startedAt, endedAt }) => startedAt <= time && time < endedAt)
  return {
    rest: requests.length - graphql,
    graphql,
    points: requests.reduce((sum, { points }) => sum + points, 0),
    depth: longestChain(requests),
    mostAtOnce: Math.max(0, ...requests.map(({ startedAt }) => underWayAt(startedAt).length)),
  }
}

/** Always taking the request that ends first gives the longest chain of requests that do not overlap. */
function longestChain(requests: GitHubRequest[]): number {
  let [length, freeAt] = [0, 0]
  for (const { startedAt, endedAt } of requests.toSorted((a, b) => a.endedAt - b.endedAt))
    if (startedAt >= freeAt) [length, freeAt] = [length + 1, endedAt]
  return length
}
