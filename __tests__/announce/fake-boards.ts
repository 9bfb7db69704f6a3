// Discussions and issues for the fake GitHub. Like the real ones, they take no idempotency key.
import { connection, found, Refusal } from '../support/github/call.ts'
import type { FakeGitHub } from '../support/github/server.ts'

const MAX_BODY = 65_536
const CATEGORIES = [
  { id: 'DIC_news', name: 'Release News', slug: 'release-news' },
  { id: 'DIC_help', name: 'Q&A', slug: 'q-a' },
]

export class FakeBoards {
  discussions = []
  issues = []
  enabled = true
  /** The lists leave out what is created while this is set. */
  lagging = false
  #lastNumber = 0

  constructor(github: FakeGitHub) {
    const list = (posts, args, { record }) =>
      connection(
        posts
          .filter((post) => post.repositoryId === `R_${record.fullName}` && !(post.late && this.lagging))
          .reverse(),
        args,
        (post) => post,
      )
    const byId = (posts, id) => found(posts.find((post) => post.id === id))
    Object.assign(github.resolvers, {
      'Repository.hasDiscussionsEnabled': () => this.enabled,
      'Repository.hasIssuesEnabled': () => this.enabled,
      'Repository.discussionCategories': (args) => connection(CATEGORIES, args, (category) => category),
      'Repository.discussions': (args, _, parent) => list(this.discussions, args, parent),
      'Repository.issues': (args, _, parent) => list(this.issues, args, parent),
      'Mutation.createDiscussion': ({ input }) => ({ discussion: this.add('discussions', input) }),
      'Mutation.createIssue': ({ input }) => ({ issue: this.add('issues', input) }),
      'Repository.label': ({ name }) => (name === 'release' ? { id: 'LA_release' } : null),
      'Mutation.updateDiscussion': ({ input }) => {
        byId(this.discussions, input.discussionId).body = input.body
        return { clientMutationId: null }
      },
      'Mutation.updateIssue': ({ input }) => {
        byId(this.issues, input.id).body = input.body
        return { clientMutationId: null }
      },
      'Mutation.deleteDiscussion': ({ input }) => {
        this.discussions.splice(this.discussions.indexOf(byId(this.discussions, input.id)), 1)
        return { clientMutationId: null }
      },
      'Mutation.closeIssue': ({ input }) => {
        byId(this.issues, input.issueId).closed = true
        return { clientMutationId: null }
      },
    })
    github.routes['PUT /issues/:number/lock'] = ({ repository, params }) => {
      const url = `${repository.url}/issues/${params.number}`
      found(this.issues.find((issue) => issue.url === url)).locked = true
      return { status: 204 }
    }
  }

  /** By default, a post by the token's own account. */
  add(kind: 'discussions' | 'issues', facts) {
    if (facts.body.length > MAX_BODY)
      throw new Refusal(422, `Body is too long (maximum is ${MAX_BODY} characters)`)
    const number = (this.#lastNumber += 1)
    const post = {
      id: `POST_${number}`,
      number,
      url: `https://github.com/${facts.repositoryId.slice(2)}/${kind}/${number}`,
      createdAt: '2026-06-01T00:00:00Z',
      locked: false,
      closed: false,
      viewerDidAuthor: true,
      authorAssociation: 'NONE',
      author: { __typename: 'Bot' },
      late: this.lagging,
      ...facts,
    }
    this[kind].push(post)
    return post
  }
}
