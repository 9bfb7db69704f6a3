import { MAX_SCANNED_LENGTH } from '../model/change.ts'
import type { Issue, Person, PullRequest } from '../model/history.ts'
import type { Log } from '../model/log.ts'
import { unique } from '../text/collections.ts'
import { toLf } from '../text/decode.ts'
import { lazy } from '../text/memoize.ts'
import type { GitHub } from './client.ts'
import { GitHubError, type QueryError } from './errors.ts'
import { changedFile } from './files.ts'
import { lookUp, type Lookup } from './lookup.ts'
import { present, toPerson, type Actor, type Nodes } from './nodes.ts'

interface IssueNode {
  number: number
  title: string
  body: string
  author: Actor | null
  repository: { nameWithOwner: string }
  issueType?: { name: string } | null
  labels: Nodes<{ name: string }>
}

interface PullNode {
  number: number
  title: string
  body: string
  author: Actor | null
  repository: { nameWithOwner: string }
  mergedAt: string | null
  closedAt: string | null
  baseRefName: string
  headRefName: string
  isCrossRepository: boolean
  mergeCommit: { oid: string; messageHeadline: string; authoredDate: string } | null
  labels: Nodes<{ name: string }>
  assignees: Nodes<Actor>
  reactions: { totalCount: number }
  commits?: Nodes<{ commit: { message: string } }>
  files?: Nodes<{ path: string; changeType: string }>
  closingIssuesReferences: Nodes<IssueNode>
}

export const PULLS_PER_QUERY = 25
/** A pull request takes nine connections: 225 for a query, which GitHub rounds to 2 points. A tenth would make it 3. */
export const POINTS_PER_QUERY = 2

/** What a query asks for. GitHub computes a diff for the files, and walks the history for the commits. */
interface Selection {
  name: string
  issues: number
  commits: string | null
  files: boolean
  batchSize: number
}

/** Little enough for nearly every pull request. */
const USUAL: Selection = {
  name: 'PullRequests',
  issues: 3,
  commits: 'first: 100',
  files: true,
  batchSize: PULLS_PER_QUERY,
}
/** For the few that have more. */
const MORE: Selection = {
  name: 'LongPullRequests',
  issues: 100,
  commits: 'last: 100',
  files: false,
  batchSize: 3,
}
/** For one that is too much for GitHub. */
const LEAST: Selection = { name: 'BarePullRequests', issues: 3, commits: null, files: false, batchSize: 1 }

const ISSUE_FIELDS =
  'number title body author { __typename login } repository { nameWithOwner } labels(first: 50) { nodes { name } }'

function pullLookup(selection: Selection, withIssueTypes: boolean): Lookup {
  const fragments = `fragment Pull on PullRequest {
    number title body author { __typename login } repository { nameWithOwner }
    mergedAt closedAt baseRefName headRefName isCrossRepository
    mergeCommit { oid messageHeadline authoredDate }
    labels(first: 100) { nodes { name } }
    assignees(first: 10) { nodes { __typename login } }
    reactions { totalCount }
    ${selection.commits ? `commits(${selection.commits}) { totalCount nodes { commit { message } } }` : ''}
    ${selection.files ? 'files(first: 100) { totalCount nodes { path changeType } }' : ''}
    closingIssuesReferences(first: ${selection.issues}) { totalCount nodes {
      ${ISSUE_FIELDS} ${withIssueTypes ? 'issueType { name }' : ''}
    } }
  }`
  const field = (key: string): string => `pullRequest(number: ${key}) { ...Pull }`
  return {
    name: selection.name,
    keyType: 'Int!',
    field,
    fragments,
    batchSize: selection.batchSize,
    points: POINTS_PER_QUERY,
  }
}

interface ReadPulls {
  merged: PullRequest[]
  closed: PullRequest[]
  /** The numbers that GitHub could not answer for in time. */
  unanswered: number[]
}

/** Gives a function that looks pull requests up by number, and leaves out those that are open. */
export function pullReader(
  github: GitHub,
  log: Log,
): (numbers: number[], withFiles: boolean) => Promise<ReadPulls> {
  let withIssueTypes = true
  const warnOfIssues = lazy(() => {
    log.warn(
      'The token may not read the issues that pull requests close. Give it `issues: read` to sort and credit by them.',
    )
  })
  const tolerates = ({ type, path }: QueryError): boolean => {
    const isOfIssues = type === 'FORBIDDEN' && path?.includes('closingIssuesReferences') === true
    if (isOfIssues) warnOfIssues()
    return isOfIssues || path?.includes('files') === true
  }

  async function ask(
    selection: Selection,
    numbers: number[],
    fallback: (number: number) => Promise<PullNode | null>,
  ): Promise<PullNode[]> {
    const askedForTypes = withIssueTypes
    try {
      const nodes = await lookUp<PullNode>(
        github,
        {
          ...pullLookup(selection, askedForTypes),
          tolerates,
          fallback: (number) => fallback(Number(number)),
        },
        numbers,
      )
      return nodes.flatMap((node) => (node && (node.mergedAt ?? node.closedAt) !== null ? node : []))
    } catch (error) {
      // Older Enterprise servers have no issue types.
      if (!(askedForTypes && error instanceof GitHubError && error.message.includes('issueType'))) throw error
      withIssueTypes = false
      return ask(selection, numbers, fallback)
    }
  }

  return async (numbers, withFiles) => {
    const unanswered: number[] = []
    const giveUp = (number: number): Promise<null> => {
      unanswered.push(number)
      return Promise.resolve(null)
    }
    const askForLess = async (number: number) => (await ask(LEAST, [number], giveUp))[0] ?? null
    const nodes = await ask({ ...USUAL, files: withFiles }, numbers, askForLess)
    const isCut = ({ commits, closingIssuesReferences: issues }: PullNode): boolean =>
      (commits?.totalCount ?? 0) > 100 || (issues?.totalCount ?? 0) > USUAL.issues
    const cut = nodes.filter(isCut).map(({ number }) => number)
    const fuller = await ask(MORE, cut, () => Promise.resolve(null))
    const whole = (node: PullNode): PullRequest =>
      toPull(node, fuller.find(({ number }) => number === node.number) ?? node)
    return {
      merged: nodes.filter(({ mergedAt }) => mergedAt !== null).map(whole),
      closed: nodes.filter(({ mergedAt }) => mergedAt === null).map(whole),
      unanswered,
    }
  }
}

/** Those of the numbers that are issues. */
export async function readIssues(github: GitHub, numbers: number[]): Promise<Issue[]> {
  const field = (key: string): string => `issue(number: ${key}) { ${ISSUE_FIELDS} }`
  const nodes = await lookUp<IssueNode>(
    github,
    { name: 'Issues', keyType: 'Int!', field, batchSize: 50, extra: true },
    numbers,
  )
  return nodes.flatMap((node) => (node ? toIssue(node) : []))
}

const scanned = (text: string): string => toLf(text.slice(0, MAX_SCANNED_LENGTH))
const labelNames = (labels: Nodes<{ name: string }>): string[] => present(labels).map(({ name }) => name)
const authorOf = ({ author }: { author: Actor | null }): Person | null => author && toPerson(author)

function toPull(node: PullNode, fuller: PullNode): PullRequest {
  const { mergeCommit } = node
  // `#N` for an issue of another repository would point at the wrong one.
  const issues = present(fuller.closingIssuesReferences).filter(
    (issue) => issue.repository.nameWithOwner === node.repository.nameWithOwner,
  )
  return {
    number: node.number,
    title: node.title.trim(),
    body: scanned(node.body),
    author: authorOf(node),
    assignees: present(node.assignees).map(toPerson),
    labels: labelNames(node.labels),
    baseBranch: node.baseRefName,
    branch: node.headRefName,
    fromFork: node.isCrossRepository,
    mergedAt: node.mergedAt ?? node.closedAt ?? '',
    mergeCommit: mergeCommit && {
      sha: mergeCommit.oid,
      subject: mergeCommit.messageHeadline,
      authoredAt: mergeCommit.authoredDate,
    },
    messages: unique(
      [...present(node.commits), ...present(fuller.commits)].map(({ commit }) => scanned(commit.message)),
    ),
    files: node.files?.nodes
      ? present(node.files).map(({ path, changeType }) => changedFile(path, changeType))
      : null,
    fileCount: node.files?.totalCount ?? 0,
    closes: issues.map(toIssue),
    reactions: node.reactions.totalCount,
  }
}

function toIssue(node: IssueNode): Issue {
  const { number, title, body, labels, issueType } = node
  return {
    number,
    title,
    body: scanned(body),
    author: authorOf(node),
    labels: labelNames(labels),
    type: issueType?.name ?? null,
  }
}
