import type { Person } from '../model/history.ts'

/** A connection, as GitHub gives it: it, or any node in it, may be null. */
export type Nodes<Node> = { totalCount?: number; nodes: (Node | null)[] | null } | null

export interface Actor {
  __typename: string
  login: string
}

export const present = <Node>(connection: Nodes<Node> | undefined): Node[] =>
  (connection?.nodes ?? []).filter((node) => node !== null)

export function toPerson({ __typename, login }: Actor): Person {
  const name = login.replace(/\[bot\]$/, '')
  // A mannequin stands for the author of imported work. Its login may be a stranger's on GitHub.
  return {
    login: __typename === 'Mannequin' ? null : name,
    name,
    bot: __typename === 'Bot' || name !== login,
  }
}
