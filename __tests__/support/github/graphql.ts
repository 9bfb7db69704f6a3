import type { DocumentNode, GraphQLError, GraphQLFieldResolver } from 'graphql'
import type { Json, Reply } from '../loopback.ts'
import { type Call, forbidden, Refusal } from './call.ts'
import { pointsOf } from './cost.ts'
import { queryRoot } from './graphql-repository.ts'
import { graphql, schema } from './schema.ts'

/** Batches repeat one text, and checking it takes longer than running it. */
const checked = new Map<string, { document: DocumentNode; invalid: GraphQLError[] }>()

function check(query: string) {
  const document = graphql.parse(query)
  // Unlike graphql-js, GitHub accepts `... on Issue { state } ... on PullRequest { state }`.
  const invalid = graphql
    .validate(schema, document)
    .filter(({ message }) => !message.includes('conflicting types'))
  checked.set(query, { document, invalid })
  return { document, invalid }
}

/** As on GitHub, a query that cannot run still gets a 200. */
export function answerGraphql(call: Call): Reply {
  const { github, request } = call
  const { query, variables = {} } = request.json
  const { document, invalid } = checked.get(query) ?? check(query)
  const definitions = graphql.getOperationAST(document)?.variableDefinitions ?? []
  const { coerced, errors = [] } = graphql.getVariableValues(schema, definitions, variables)
  if (invalid.length + errors.length > 0) return { body: { errors: [...invalid, ...errors] } }

  const points = pointsOf(document, coerced)
  if (github.allowance.graphql <= 0)
    return {
      body: { errors: [{ type: 'RATE_LIMITED', message: 'API rate limit exceeded for installation.' }] },
    }
  github.allowance.graphql -= request.points = points

  const run = { schema, document, variableValues: variables, rootValue: queryRoot(call), contextValue: call }
  const result = graphql.executeSync({ ...run, fieldResolver })
  return { body: { data: result.data, errors: result.errors?.map(errorShape) } }
}

/** A node is a plain object, whose fields are values or functions of their arguments. */
const fieldResolver: GraphQLFieldResolver<Json, Call> = (parent, args, call, { parentType, fieldName }) => {
  const name = `${parentType.name}.${fieldName}`
  try {
    if (parentType.name === 'Mutation' && !call.canWrite) throw forbidden()
    if (name in call.github.resolvers) return call.github.resolvers[name](args, call, parent)
    if (!(fieldName in parent)) throw new Error(`The fake GitHub does not model ${name}.`)
    return typeof parent[fieldName] === 'function' ? parent[fieldName](args, call) : parent[fieldName]
  } catch (error) {
    if (!(error instanceof Refusal)) call.github.gaps.add(String(error))
    throw new graphql.GraphQLError((error as Error).message, {
      extensions: { type: (error as Refusal).type },
    })
  }
}

const errorShape = ({ message, path, extensions }: GraphQLError) => ({ type: extensions.type, path, message })
