// A GitHub whose time grows with the work that is asked of it. The weights are guesses, not measurements.
import { setTimeout as sleep } from 'node:timers/promises'
import type { GitHubRequest } from './call.ts'
import type { FakeGitHub } from './server.ts'

/** The work in a request that a count of requests or points does not show. */
export interface Work {
  diffs: number
  walks: number
  searches: number
}

/** In seconds, on a large repository. */
const WEIGHTS: Work = { diffs: 0.15, walks: 0.1, searches: 0.1 }
const LIMIT_SECONDS = 10

export function workOf({ graphql, json, path, query }: GitHubRequest): Work {
  if (!graphql) {
    const hasDiff =
      /\/commits\/.|\/files$/.test(path) || (path.includes('/compare/') && (query.page ?? '1') === '1')
    return { diffs: Number(hasDiff), walks: Number(/\/compare\/|\/commits$/.test(path)), searches: 0 }
  }
  const [selection, ...fragments] = json.query.split(/^\s*fragment /m)
  const keys = selection.match(/^k\d+:/gm)?.length ?? 1
  const count = (pattern: RegExp): number =>
    (selection.match(pattern)?.length ?? 0) + keys * (fragments.join('').match(pattern)?.length ?? 0)
  return {
    diffs: count(/\bfiles\(/g),
    walks: count(/\b(?:history|compare)\(/g),
    searches: count(/\bsearch\(/g),
  }
}

export function totalWork(requests: GitHubRequest[]): Work {
  const works = requests.map(workOf)
  const sum = (kind: keyof Work): number => works.reduce((total, work) => total + work[kind], 0)
  return { diffs: sum('diffs'), walks: sum('walks'), searches: sum('searches') }
}

/** Makes each request take the time of its work, and end with a 502 at the limit. A second lasts `secondMs`. */
export function strain(github: FakeGitHub, { secondMs = 1, heaviness = 1 } = {}): void {
  github.intercept(async (request) => {
    const { diffs, walks, searches } = workOf(request)
    const seconds = heaviness * (diffs * WEIGHTS.diffs + walks * WEIGHTS.walks + searches * WEIGHTS.searches)
    await sleep(Math.min(seconds, LIMIT_SECONDS) * secondMs)
    return seconds > LIMIT_SECONDS
      ? { status: 502, body: { message: 'This may be the result of a timeout.' } }
      : undefined
  })
}
