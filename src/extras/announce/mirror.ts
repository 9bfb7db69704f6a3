import type { GitHub } from '../../github/client.ts'
import { DraftwrightError, messageOf } from '../../model/errors.ts'
import { fullName } from '../../model/repository.ts'
import { explainRefusal, POST_FIELDS, type Board, type Page, type Post } from './board.ts'

const REPOSITORY = `query MirrorRepository($owner: String!, $name: String!) {
  repository(owner: $owner, name: $name) { id hasIssuesEnabled }
}`

// Closed ones too: closing an announcement does not ask for a new one.
const ISSUES = `query MirrorIssues($owner: String!, $name: String!, $after: String) {
  repository(owner: $owner, name: $name) {
    issues(first: 50, after: $after, orderBy: { field: CREATED_AT, direction: DESC }) {
      nodes { ${POST_FIELDS} }
      pageInfo { hasNextPage endCursor }
    }
  }
}`

const CREATE = `mutation CreateIssue($input: CreateIssueInput!) {
  createIssue(input: $input) { issue { ${POST_FIELDS} } }
}`

// Only an administrator may delete an issue.
const CLOSE = `mutation CloseIssue($id: ID!) {
  closeIssue(input: { issueId: $id, stateReason: NOT_PLANNED }) { clientMutationId }
}`

const CURE =
  "Set `mirror-token` to a token with `issues: write` there: a workflow's own token reaches only its own repository."

/** The issues of the repository that `github` is connected to. */
export async function mirrorBoard(github: GitHub): Promise<Board> {
  const name = fullName(github.repository)
  type Data = { repository: { id: string; hasIssuesEnabled: boolean } | null }
  const { repository } = await github.query<Data>(REPOSITORY)
  if (!repository) throw new DraftwrightError(`${name} does not exist, or the token cannot see it. ${CURE}`)
  if (!repository.hasIssuesEnabled)
    throw new DraftwrightError(`${name} has no issues. Turn them on under Settings, General, Features.`)
  return {
    noun: `issue in ${name}`,
    cure: CURE,
    async page(after) {
      const data = await github
        .query<{ repository: { issues: Page } }>(ISSUES, { after })
        .catch((error: unknown) => {
          throw explainRefusal(error, `read the issues of ${name}`, CURE)
        })
      return data.repository.issues
    },
    async create({ title, body }) {
      const input = { repositoryId: repository.id, title, body }
      const data = await github.mutate<{ createIssue: { issue: Post } }>(CREATE, { input })
      return data.createIssue.issue
    },
    async withdraw({ id }) {
      await github.mutate(CLOSE, { id })
    },
  }
}

/** Locking twice does no harm, so this may be retried. */
export async function lockIssue(github: GitHub, { number, url }: Post): Promise<void> {
  try {
    await github.rest('PUT /repos/{owner}/{repo}/issues/{issue_number}/lock', { issue_number: number })
  } catch (error) {
    const cause = messageOf(explainRefusal(error, 'lock it', CURE))
    throw new DraftwrightError(`${url} is open but not locked. ${cause} The next run locks it.`, {
      cause: error,
    })
  }
}
