import type { GitHub } from '../../github/client.ts'
import { DraftwrightError } from '../../model/errors.ts'
import { fullName } from '../../model/repository.ts'
import { joinWithAnd } from '../../text/phrases.ts'
import { explainRefusal, POST_FIELDS, type Board, type Page, type Post } from './board.ts'

const CATEGORIES = `query DiscussionCategories($owner: String!, $name: String!) {
  repository(owner: $owner, name: $name) {
    id
    hasDiscussionsEnabled
    discussionCategories(first: 100) { nodes { id name slug } }
  }
}`

interface Categories {
  repository: {
    id: string
    hasDiscussionsEnabled: boolean
    discussionCategories: { nodes: { id: string; name: string; slug: string }[] }
  } | null
}

// Of every category, since people move Discussions.
const DISCUSSIONS = `query Discussions($owner: String!, $name: String!, $after: String) {
  repository(owner: $owner, name: $name) {
    discussions(first: 50, after: $after, orderBy: { field: CREATED_AT, direction: DESC }) {
      nodes { ${POST_FIELDS} }
      pageInfo { hasNextPage endCursor }
    }
  }
}`

const CREATE = `mutation CreateDiscussion($input: CreateDiscussionInput!) {
  createDiscussion(input: $input) { discussion { ${POST_FIELDS} } }
}`

const UPDATE = `mutation UpdateDiscussion($id: ID!, $body: String!) {
  updateDiscussion(input: { discussionId: $id, body: $body }) { clientMutationId }
}`

const DELETE = `mutation DeleteDiscussion($id: ID!) { deleteDiscussion(input: { id: $id }) { clientMutationId } }`

const HINT =
  "Give it `discussions: write` under `permissions:`. An announcement category may need a maintainer's token."

/** The repository's Discussions, where new ones go into the category with this name or slug. */
export async function discussionBoard(github: GitHub, category: string): Promise<Board> {
  const ids = await findCategory(github, category)
  return {
    noun: `Discussion in ${fullName(github.repository)}`,
    hint: HINT,
    async page(after) {
      const data = await github.query<{ repository: { discussions: Page } }>(DISCUSSIONS, { after })
      return data.repository.discussions
    },
    async create({ title, body }) {
      const input = { ...ids, title, body }
      const data = await github.mutate<{ createDiscussion: { discussion: Post } }>(CREATE, { input })
      return data.createDiscussion.discussion
    },
    async edit({ id }, body) {
      await github.mutate(UPDATE, { id, body })
    },
    async withdraw({ id }) {
      await github.mutate(DELETE, { id })
    },
  }
}

async function findCategory(github: GitHub, wanted: string) {
  const name = fullName(github.repository)
  const { repository } = await github.query<Categories>(CATEGORIES).catch((error: unknown) => {
    throw explainRefusal(error, `read the Discussions of ${name}`, HINT)
  })
  if (!repository?.hasDiscussionsEnabled)
    throw new DraftwrightError(`${name} has no Discussions. Turn them on under Settings, General, Features.`)
  const categories = repository.discussionCategories.nodes
  const category = categories.find((each) =>
    [each.name.toLowerCase(), each.slug].includes(wanted.toLowerCase()),
  )
  if (category) return { repositoryId: repository.id, categoryId: category.id }
  const names = joinWithAnd(categories.map((each) => `"${each.name}"`)) || 'none'
  throw new DraftwrightError(
    `${name} has no Discussion category "${wanted}". Create it, or choose one that exists: ${names}.`,
  )
}
