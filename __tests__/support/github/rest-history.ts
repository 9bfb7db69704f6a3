import type { FileChange, GitCommit } from '../git/reader.ts'
import { found, paged, Refusal, type Routes } from './call.ts'
import { patchOf } from './notes-patch.ts'
import type { Repository } from './repository.ts'

const UNPAGED_COMMITS = 250
const FILES_A_PAGE = 300

function commitShape(repository: Repository, { sha, parents, author, committer, message }: GitCommit) {
  const login = repository.loginOf(author.email)
  return {
    sha,
    commit: { author, committer, message },
    author: login && { login, type: login.endsWith('[bot]') ? 'Bot' : 'User' },
    parents: parents.map((parent) => ({ sha: parent })),
  }
}

const fileShape = ({ path, previousPath, status }: FileChange) => ({
  filename: path,
  previous_filename: previousPath,
  status,
})

export const historyRoutes: Routes = {
  'GET ': ({ repository }) => ({ body: { full_name: repository.fullName } }),

  'GET /compare/*base\\.\\.\\.*head': (call) => {
    const { repository, params, request } = call
    const [base, head] = [params.base, params.head].map((name) => found(repository.commit(name)))
    const { commits, mergeBase, status } = repository.git.compare(base, head)
    const shared = found(mergeBase, `No common ancestor between ${params.base} and ${params.head}.`)
    const isPaged = request.query.page ?? request.query.per_page
    const { body, headers } = isPaged
      ? paged(call, commits)
      : { body: commits.slice(-UNPAGED_COMMITS), headers: {} }
    return {
      headers,
      body: {
        status,
        total_commits: commits.length,
        ahead_by: commits.length,
        base_commit: commitShape(repository, base),
        merge_base_commit: commitShape(repository, shared),
        commits: body.map((commit) => commitShape(repository, commit)),
      },
    }
  },

  'GET /commits': (call) => {
    const { repository, request } = call
    const head = found(repository.commit(request.query.sha ?? 'HEAD'))
    const { body, headers } = paged(call, [...repository.git.ancestors(head)])
    return { headers, body: body.map((commit) => commitShape(repository, commit)) }
  },

  'GET /commits/*revision': (call) => {
    const { repository, params } = call
    const commit = repository.commit(params.revision)
    if (!commit) throw new Refusal(422, `No commit found for SHA: ${params.revision}`)
    const { body, headers } = paged(call, repository.git.changes(commit.sha), {
      usual: FILES_A_PAGE,
      most: FILES_A_PAGE,
    })
    const files = body.map((file) => ({
      ...fileShape(file),
      patch: patchOf(repository, commit.sha, file.path),
    }))
    return { headers, body: { ...commitShape(repository, commit), files } }
  },

  'GET /pulls/:number/files': (call) => {
    const { repository, params } = call
    return paged(call, repository.filesOf(found(repository.pulls.get(Number(params.number)))).map(fileShape))
  },

  'GET /git/matching-refs/*prefix': (call) => {
    const { repository, params, request } = call
    const refs = [...repository.git.refs.values()]
      .filter(({ name }) => name.startsWith(`refs/${params.prefix}`))
      .map(({ name, oid, sha }) => ({
        ref: name,
        object: { sha: oid, type: oid === sha ? 'commit' : 'tag' },
      }))
    return (request.query.page ?? request.query.per_page) ? paged(call, refs) : { body: refs }
  },

  'GET /git/trees/*revision': ({ repository, params, request }) => {
    const entries = [...repository.git.tree(found(repository.commit(params.revision)).sha).values()]
    const tree = entries.filter(({ path }) => request.query.recursive || !path.includes('/'))
    return { body: { tree, truncated: false } }
  },

  'GET /git/blobs/:sha': ({ repository, params }) => ({
    body: {
      encoding: 'base64',
      content: repository.git.blob(params.sha).toString('base64').replace(/.{60}/g, '$&\n'),
    },
  }),
}
