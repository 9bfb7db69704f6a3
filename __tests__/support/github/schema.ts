import { runInThisContext } from 'node:vm'
import type * as GraphQL from 'graphql'

/**
 * GitHub's published schema, and the library that runs queries on it. They take half a second to load, which jest
 * would spend anew on every test file. Node's own `require`, outside jest's sandbox, spends it once a worker.
 */
export const { graphql, schema }: { graphql: typeof GraphQL; schema: GraphQL.GraphQLSchema } =
  runInThisContext('process')
    .getBuiltinModule('node:module')
    .createRequire(import.meta.url)('./schema.cjs')
