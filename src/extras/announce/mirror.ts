import type { GitHub } from '../../github/client.ts'
import { lookUp } from '../../github/lookup.ts'
import { DraftwrightError, messageOf } from '../../model/errors.ts'
import { fullName } from '../../model/repository.ts'
import { joinWithAnd } from '../../text/phrases.ts'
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

const UPDATE = `mutation UpdateIssue($id: ID!, $body: String!) {
  updateIssue(input: { id: $id, body: $body }) { clientMutationId }
}`

// Only an administrator may delete an issue.
const CLOSE = `mutation CloseIssue($id: ID!) {
  closeIssue(input: { issueId: $id, stateReason: NOT_PLANNED }) { clientMutationId }
}`

const HINT =
  "Set `mirror-token` to a token with `issues: write` there: a workflow's own token reaches only its own repository."

/** The issues of the repository that `github` is connected to. A new one gets these labels. */
export async function mirrorBoard(github: GitHub, labels: string[]): Promise<Board> {
  const name = fullName(github.repository)
  type Data = { repository: { id: string; hasIssuesEnabled: boolean } | null }
  const { repository } = await github.query<Data>(REPOSITORY)
  if (!repository) throw new DraftwrightError(`${name} does not exist, or the token cannot see it. ${HINT}`)
  if (!repository.hasIssuesEnabled)
    throw new DraftwrightError(`${name} has no issues. Turn them on under Settings, General, Features.`)
  const labelIds = await findLabels(github, labels)
  return {
    noun: `issue in ${name}`,
    hint: HINT,
    async page(after) {
      const data = await github
        .query<{ repository: { issues: Page } }>(ISSUES, { after })
        .catch((error: unknown) => {
          throw explainRefusal(error, `read the issues of ${name}`, HINT)
        })
      return data.repository.issues
    },
    async create({ title, body }) {
      const input = { repositoryId: repository.id, title, body, labelIds }
      const data = await github.mutate<{ createIssue: { issue: Post } }>(CREATE, { input })
      return data.createIssue.issue
    },
    async edit({ id }, body) {
      await github.mutate(UPDATE, { id, body })
    },
    async withdraw({ id }) {
      await github.mutate(CLOSE, { id })
    },
  }
}

async function findLabels(github: GitHub, names: string[]): Promise<string[]> {
  const field = (key: string): string => `label(name: ${key}) { id }`
  const labels = await lookUp<{ id: string }>(
    github,
    { name: 'Labels', keyType: 'String!', field, batchSize: 50 },
    names,
  )
  const missing = names.filter((_, at) => !labels[at]).map((name) => `"${name}"`)
  if (missing.length > 0)
    throw new DraftwrightError(
      `${fullName(github.repository)} has no label ${joinWithAnd(missing)}. Create it there, or take it out of \`mirror-labels\`.`,
    )
  return labels.flatMap((label) => label?.id ?? [])
}

/** Locking twice does no harm, so this may be retried. */
export async function lockIssue(github: GitHub, { number, url }: Post): Promise<void> {
  try {
    await github.rest('PUT /repos/{owner}/{repo}/issues/{issue_number}/lock', { issue_number: number })
  } catch (error) {
    const cause = messageOf(explainRefusal(error, 'lock it', HINT))
    throw new DraftwrightError(`${url} is open but not locked. ${cause} The next run locks it.`, {
      cause: error,
    })
  }
}
