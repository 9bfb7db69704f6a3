import type { DocumentNode, FieldNode, GraphQLNamedType, GraphQLObjectType, SelectionSetNode } from 'graphql'
import type { Json } from '../loopback.ts'
import { Refusal } from './call.ts'
import { graphql, schema } from './schema.ts'

const MAX_PAGE = 100
const MAX_NODES = 500_000

/** By GitHub's formula: a connection takes one request for each parent that it could have, and 100 make a point. */
export function pointsOf(document: DocumentNode, variables: Json): number {
  const fragments = document.definitions.filter((node) => node.kind === 'FragmentDefinition')
  let [requests, nodes] = [0, 0]

  function walk(type: GraphQLNamedType, { selections }: SelectionSetNode, parents: number): void {
    for (const node of selections) {
      if (graphql.getDirectiveValues(graphql.GraphQLSkipDirective, node, variables)?.if === true) continue
      if (graphql.getDirectiveValues(graphql.GraphQLIncludeDirective, node, variables)?.if === false) continue
      if (node.kind !== 'Field') {
        const fragment =
          node.kind === 'InlineFragment' ? node : fragments.find(({ name }) => name.value === node.name.value)
        const narrowed = schema.getType(fragment?.typeCondition?.name.value ?? '')
        if (fragment) walk(narrowed ?? type, fragment.selectionSet, parents)
      } else if (node.selectionSet) {
        const field = (type as GraphQLObjectType).getFields()[node.name.value]
        const fieldType = graphql.getNamedType(field.type)
        const isConnection = fieldType.name.endsWith('Connection')
        const size = isConnection ? pageSize(node, graphql.getArgumentValues(field, node, variables)) : 1
        if (isConnection) [requests, nodes] = [requests + parents, nodes + parents * size]
        walk(fieldType, node.selectionSet, parents * size)
      }
    }
  }

  const operation = graphql.getOperationAST(document)
  const root = operation && schema.getRootType(operation.operation)
  if (root) walk(root, operation.selectionSet, 1)
  if (nodes > MAX_NODES) throw new Refusal(422, `This query requests up to ${nodes} possible nodes.`)
  return Math.max(1, Math.round(requests / 100))
}

function pageSize({ name, selectionSet }: FieldNode, { first, last }: Json): number {
  const onlyCounts = selectionSet?.selections.every(
    (node) => node.kind === 'Field' && node.name.value.endsWith('Count'),
  )
  const size = first ?? last ?? (onlyCounts ? 0 : NaN)
  if (size >= 0 && size <= MAX_PAGE) return size
  throw new Refusal(
    422,
    `The \`${name.value}\` connection needs a \`first\` or \`last\` value of at most ${MAX_PAGE}.`,
  )
}
