import { DraftwrightError } from '../model/errors.ts'
import { fullName } from '../model/repository.ts'
import { inBatches } from '../text/collections.ts'
import { requireSpareQuota } from './quota.ts'
import type { GitHub, QueryOptions } from './client.ts'
import { ifTooComplex } from './errors.ts'

/** One GraphQL field, asked for many keys at once under aliases. */
export interface Lookup extends Pick<QueryOptions, 'points' | 'tolerates'> {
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
  /** Gives the node of one key that is too much for GitHub even alone. Without it, the look-up fails. */
  fallback?: (key: unknown) => Promise<unknown>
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
  // Of one size, since the answer waits for the largest.
  const batches = inBatches(keys, Math.ceil(keys.length / queries)).map((batch) =>
    askOrSplit<Node>(github, lookup, batch),
  )
  return (await Promise.all(batches)).flat()
}

const PARTS = 5
/** After this many time-outs in a row, queries of that size are not sent again. One key may fail on its own. */
const MOST_FAILURES = { batch: 2, single: 4 }

/** The time-outs in a row of each look-up and size. */
const failures = new WeakMap<GitHub, Map<string, number>>()

async function askOrSplit<Node>(
  github: GitHub,
  lookup: Lookup,
  keys: unknown[],
  isPart = false,
): Promise<(Node | null)[]> {
  const counts = failures.get(github) ?? new Map<string, number>()
  failures.set(github, counts)
  const kind = `${lookup.name} ${Math.ceil(Math.log(keys.length) / Math.log(PARTS))}`
  const isHopeless = (): boolean =>
    (counts.get(kind) ?? 0) >= MOST_FAILURES[keys.length > 1 ? 'batch' : 'single']
  const hasFallback = keys.length > 1 || lookup.extra === true || lookup.fallback !== undefined

  const answered = ask<Node>(github, lookup, keys, {
    hasFallback,
    skipIf: hasFallback ? isHopeless : undefined,
  }).then((nodes) => {
    counts.delete(kind)
    return nodes
  })
  return ifTooComplex(answered, async (error) => {
    counts.set(kind, (counts.get(kind) ?? 0) + 1)
    if (keys.length === 1 && lookup.fallback) return [(await lookup.fallback(keys[0])) as Node | null]
    // What the notes can do without gets one smaller try, and not minutes of them.
    if (keys.length === 1 || (lookup.extra && isPart)) throw error
    // One part after the other, to spare GitHub's time.
    const nodes: (Node | null)[] = []
    for (const part of inBatches(keys, Math.ceil(keys.length / PARTS)))
      nodes.push(...(await askOrSplit<Node>(github, lookup, part, true)))
    return nodes
  })
}

async function ask<Node>(
  github: GitHub,
  lookup: Lookup,
  keys: unknown[],
  retrying: QueryOptions,
): Promise<(Node | null)[]> {
  type Answers = Record<string, Node | null | undefined>
  const aliases = keys.map((_, at) => `k${at}`)
  const variables = {
    ...Object.fromEntries(Object.entries(lookup.shared ?? {}).map(([name, { value }]) => [name, value])),
    ...Object.fromEntries(keys.map((key, at) => [`k${at}`, key])),
  }
  const options = { ...retrying, points: lookup.points, tolerates: lookup.tolerates }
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
