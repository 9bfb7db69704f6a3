import type { GitHub } from '../../github/client.ts'
import { lookUp, type Lookup } from '../../github/lookup.ts'
import { inBatches } from '../../text/collections.ts'

interface Matches {
  history?: { pageInfo: { hasNextPage: boolean }; nodes: { author: { email: string | null } | null }[] }
}

const WALKS_PER_QUERY = 50
/** Up to this many addresses are asked for one by one, which is always settled in one round. */
const MOST_ASKED_SINGLY = 100
const GROUP_SIZE = 8
const COMMITS_PER_GROUP = 20

/**
 * Those of the addresses that authored a commit reachable from `tip`. To rule one out GitHub walks the whole history, and
 * most authors of a large release are new, so they share walks. A group that this does not settle is asked again singly.
 */
export async function knownAuthors(github: GitHub, tip: string, emails: string[]): Promise<Set<string>> {
  const isLarge = emails.length > MOST_ASKED_SINGLY
  const ask = (groups: string[][], count: number): Promise<(Matches | null)[]> =>
    lookUp(github, newestCommits(tip, count), groups)

  const groups = isLarge ? inBatches(emails, GROUP_SIZE) : []
  const answers = await ask(groups, COMMITS_PER_GROUP)
  const verdicts = new Map(groups.flatMap((group, at) => settle(group, answers[at])))

  const open = emails.filter((email) => !verdicts.has(email))
  const singles = await ask(inBatches(open, 1), 1)
  for (const [at, email] of open.entries()) verdicts.set(email, Boolean(singles[at]?.history?.nodes.length))
  return new Set(emails.filter((email) => verdicts.get(email)))
}

/** An absence proves nothing where a prolific author fills the page, or GitHub spells an address in its own way. */
function settle(group: string[], matches: Matches | null | undefined): [email: string, isKnown: boolean][] {
  if (!matches?.history) return []
  const { nodes, pageInfo } = matches.history
  const seen = new Set(nodes.map(({ author }) => author?.email ?? ''))
  const isWhole = !pageInfo.hasNextPage && [...seen].every((email) => group.includes(email))
  return group.filter((email) => isWhole || seen.has(email)).map((email) => [email, seen.has(email)])
}

function newestCommits(tip: string, count: number): Lookup {
  const field = (key: string): string => `object(oid: $tip) { ... on Commit {
    history(first: ${count}, author: { emails: ${key} }) { pageInfo { hasNextPage } nodes { author { email } } }
  } }`
  const shared = { tip: { type: 'GitObjectID!', value: tip } }
  return { name: 'Authors', keyType: '[String!]', field, shared, batchSize: WALKS_PER_QUERY, extra: true }
}
