import { DraftwrightError } from '../model/errors.ts'
import { fullName } from '../model/repository.ts'
import { inBatches } from '../text/collections.ts'
import { requireSpareQuota } from './quota.ts'
import type { GitHub, QueryOptions } from './client.ts'
import { GitHubError } from './errors.ts'

/** One GraphQL field, asked for many keys at once under aliases. */
export interface Lookup extends Pick<QueryOptions, 'urgent' | 'points' | 'tolerates'> {
  name: string
  /** The GraphQL type of a key. Keys travel as variables, so text stays text. */
  keyType: string
  /** The field and its selection, given the variable that holds the key. */
  field: (key: string) => string
  /** The field belongs to the query's root, not to the repository. */
  atRoot?: boolean
  /** Variables that all keys share. */
  shared?: Record<string, { type: string; value: unknown }>
  fragments?: string
  /** How many keys one query may hold without GitHub timing out. */
  batchSize: number
  /** The notes can do without it, so it is refused rather than use up the points that they need. */
  extra?: boolean
}

export class MissingRepositoryError extends DraftwrightError {
  constructor(github: GitHub) {
    super(
      `GitHub has no repository ${fullName(github.repository)} that the token may read. Check the name and the token.`,
    )
  }
}

/** Gives one node for each key, in order; null for what is not found. */
export async function lookUp<Node>(
  github: GitHub,
  lookup: Lookup,
  keys: readonly unknown[],
): Promise<(Node | null)[]> {
  if (keys.length === 0) return []
  const queries = Math.ceil(keys.length / lookup.batchSize)
  if (lookup.extra) requireSpareQuota(github, queries * (lookup.points ?? 1))
  const since = Date.now()
  // Of one size, since the answer waits for the largest.
  const batches = inBatches(keys, Math.ceil(keys.length / queries)).map((batch) =>
    askOrSplit<Node>(github, lookup, batch, since),
  )
  return (await Promise.all(batches)).flat()
}

async function askOrSplit<Node>(
  github: GitHub,
  lookup: Lookup,
  keys: unknown[],
  since: number,
): Promise<(Node | null)[]> {
  try {
    return await ask<Node>(github, lookup, keys, since)
  } catch (error) {
    if (!(error instanceof GitHubError && error.kind === 'tooComplex' && keys.length > 1)) throw error
    // One half after the other: if this is an outage, the first half shows it with few requests.
    const nodes: (Node | null)[] = []
    for (const half of inBatches(keys, Math.ceil(keys.length / 2))) {
      nodes.push(...(await askOrSplit<Node>(github, lookup, half, since)))
    }
    return nodes
  }
}

async function ask<Node>(
  github: GitHub,
  lookup: Lookup,
  keys: unknown[],
  since: number,
): Promise<(Node | null)[]> {
  type Answers = Record<string, Node | null | undefined>
  const aliases = keys.map((_, at) => `k${at}`)
  const variables = {
    ...Object.fromEntries(Object.entries(lookup.shared ?? {}).map(([name, { value }]) => [name, value])),
    ...Object.fromEntries(keys.map((key, at) => [`k${at}`, key])),
  }
  const { urgent, points, tolerates } = lookup
  const options = { splittable: keys.length > 1, since, urgent, points, tolerates }
  const text = queryText(lookup, aliases)
  const answers = lookup.atRoot
    ? await github.query<Answers>(text, variables, options)
    : (await github.query<{ repository: Answers | null }>(text, variables, options)).repository
  if (!answers) throw new MissingRepositoryError(github)
  return aliases.map((alias) => answers[alias] ?? null)
}

function queryText(
  { name, keyType, field, atRoot, shared = {}, fragments = '' }: Lookup,
  aliases: string[],
): string {
  const declarations = [
    ...(atRoot ? [] : ['$owner: String!', '$name: String!']),
    ...Object.entries(shared).map(([variable, { type }]) => `$${variable}: ${type}`),
    ...aliases.map((alias) => `$${alias}: ${keyType}`),
  ]
  const fields = aliases.map((alias) => `${alias}: ${field(`$${alias}`)}`).join('\n')
  const selection = atRoot ? fields : `repository(owner: $owner, name: $name) {\n${fields}\n}`
  return `query ${name}(${declarations.join(', ')}) {\n${selection}\n}\n${fragments}`
}
