import { GitHubError } from '../../github/errors.ts'
import { DraftwrightError } from '../../model/errors.ts'
import type { Log } from '../../model/log.ts'
import type { Copy } from './copy.ts'

/** A Discussion or an issue. */
export interface Post {
  id: string
  number: number
  url: string
  body: string
  createdAt: string
  locked: boolean
  viewerDidAuthor: boolean
  authorAssociation: string
  author: { __typename: string } | null
}

export const POST_FIELDS =
  'id number url body createdAt locked viewerDidAuthor authorAssociation author { __typename }'

export interface Page {
  /** Null for a post that was deleted just then. */
  nodes: (Post | null)[]
  pageInfo: { hasNextPage: boolean; endCursor: string | null }
}

/** A place that takes posts: a repository's Discussions, or its issues. */
export interface Board {
  /** What a post is called there, such as `Discussion in acme/widget`. */
  noun: string
  /** What to do about a token that may not post. */
  hint: string
  /** Newest first. */
  page(after: string | null): Promise<Page>
  create(copy: Copy): Promise<Post>
  edit(post: Post, body: string): Promise<void>
  /** Takes back a post that this very run made. */
  withdraw(post: Post): Promise<void>
}

/** The oldest post that carries the copy's marker. It reads the list, since search lags by minutes. */
export async function findPost(board: Board, { marker }: Copy, earliest: string): Promise<Post | null> {
  let found: Post | null = null
  for (let after: string | null = null; ;) {
    const { nodes, pageInfo }: Page = await board.page(after)
    const posts = nodes.filter((post) => post !== null)
    found = posts.findLast((post) => post.body.includes(marker) && isTrusted(post)) ?? found
    if (!pageInfo.hasNextPage || posts.some((post) => post.createdAt < earliest)) return found
    after = pageInfo.endCursor
  }
}

/** Anyone can type a marker. A passer-by's post must not stand in for the announcement. */
const isTrusted = ({ viewerDidAuthor, author, authorAssociation }: Post): boolean =>
  viewerDidAuthor ||
  author?.__typename === 'Bot' ||
  ['OWNER', 'MEMBER', 'COLLABORATOR'].includes(authorAssociation)

/** Creates the post, never twice, and then makes sure that it is the only one. */
export async function createPost(board: Board, copy: Copy, earliest: string, log: Log): Promise<Post> {
  const created = await board.create(copy).catch((error: unknown) => {
    if (isUnconfirmed(error)) return null
    throw explainRefusal(error, `open the ${board.noun}`, board.hint)
  })
  const first = await findPost(board, copy, earliest)
  if (created && first && first.number < created.number) {
    await board.withdraw(created)
    log.warn(`Another run opened the ${board.noun} at the same moment, so this run withdrew its own.`)
    return first
  }
  const post = created ?? first
  if (!post) {
    // The list may lag, so a second try now could make two.
    throw new DraftwrightError(
      `GitHub did not confirm the ${board.noun}, and does not list it yet. Run this again in a minute: it looks before it creates.`,
    )
  }
  log.info(`Opened the ${board.noun}: ${post.url}`)
  return post
}

const isUnconfirmed = (error: unknown): boolean =>
  error instanceof GitHubError && (error.kind === 'transient' || error.kind === 'tooComplex')

/** The client's own advice names the permissions for drafting, which are not the ones missing here. */
export function explainRefusal(error: unknown, action: string, hint: string): unknown {
  const isForbidden =
    error instanceof GitHubError &&
    error.kind === 'refused' &&
    /not accessible|permission/i.test(error.message)
  return isForbidden ? new DraftwrightError(`The token may not ${action}. ${hint}`, { cause: error }) : error
}
