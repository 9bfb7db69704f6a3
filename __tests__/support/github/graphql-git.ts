import { uniqueBy } from '../../../src/text/collections.ts'
import type { GitCommit, Signature } from '../git/reader.ts'
import type { Json } from '../loopback.ts'
import { connection, found } from './call.ts'
import { itemConnection } from './graphql-pulls.ts'
import type { Repository } from './repository.ts'

const MAX_HEADLINE = 72

export function refNode(repository: Repository, name: string) {
  const ref = repository.git.ref(name)
  if (!ref) return null
  return {
    name: ref.name.replace(/^refs\/\w+\//, ''),
    compare: ({ headRef }: Json) => {
      const head = found(repository.commit(headRef), `Could not resolve head ref '${headRef}'.`)
      return { status: repository.git.compare(found(repository.commit(ref.sha)), head).status.toUpperCase() }
    },
  }
}

/** As `git rev-parse` reads it: an annotated tag gives a Tag, and `revision:path` a Blob or a Tree. */
export function objectNode(repository: Repository, expression: string) {
  const [, revision, path] = /^([^:]*)(?::(.*))?$/s.exec(expression) ?? []
  const commit = repository.commit(revision)
  if (!commit) return null
  if (path !== undefined) return contentNode(repository, commit, path)
  const oid = repository.git.ref(revision)?.oid ?? (/^[\da-f]{40}$/.test(revision) ? revision : commit.sha)
  const target = commitNode(repository, commit)
  return oid === commit.sha ? target : { __typename: 'Tag', oid, target }
}

function contentNode({ git }: Repository, commit: GitCommit, path: string) {
  const entry = git.tree(commit.sha).get(path)
  if (entry?.type === 'tree') return { __typename: 'Tree', oid: entry.sha }
  if (entry?.type !== 'blob') return null
  const bytes = git.blob(entry.sha)
  const isBinary = bytes.subarray(0, 8000).includes(0)
  const text = isBinary ? null : bytes.toString()
  return { __typename: 'Blob', oid: entry.sha, isTruncated: false, text }
}

export function commitNode(repository: Repository, commit: GitCommit): object {
  const toNode = (other: GitCommit) => commitNode(repository, other)
  const toActor = (signature: Signature) => {
    const login = repository.loginOf(signature.email)
    return { ...signature, user: login && { login } }
  }
  return {
    __typename: 'Commit',
    oid: commit.sha,
    repository: { nameWithOwner: repository.fullName },
    message: commit.message,
    messageHeadline: () => {
      const [subject] = commit.message.split('\n')
      return subject.length > MAX_HEADLINE ? `${subject.slice(0, MAX_HEADLINE - 3)}…` : subject
    },
    authoredDate: commit.author.date,
    committedDate: commit.committer.date,
    author: () => toActor(commit.author),
    authors: (args: Json) => connection(authorsOf(commit), args, toActor),
    parents: (args: Json) => connection(commit.parents, args, (sha) => toNode(found(repository.commit(sha)))),
    history: (args: Json) => {
      const until = args.until ? Date.parse(args.until) : Infinity
      const since = args.since ? Date.parse(args.since) : 0
      const touchesPath = ({ sha, parents }: GitCommit) =>
        parents.length < 2 &&
        repository.git.changes(sha).some(({ path }) => `${path}/`.startsWith(`${args.path}/`))
      const isWanted = (each: GitCommit) =>
        (args.author?.emails.includes(each.author.email) ?? true) &&
        Date.parse(each.committer.date) <= until &&
        Date.parse(each.committer.date) >= since &&
        (!args.path || touchesPath(each))
      return connection([...repository.git.ancestors(commit)].filter(isWanted), args, toNode)
    },
    associatedPullRequests: (args: Json) => itemConnection(repository, repository.pullsOf(commit), args),
    submodules: (args: Json) => connection(submodulesOf(repository, commit), args, (submodule) => submodule),
  }
}

function authorsOf({ author, message }: GitCommit): Signature[] {
  const trailers = [...message.matchAll(/^co-authored-by: *(.*?) *<(.+?)>\s*$/gim)]
  const coauthors = trailers.map(([, name, email]) => ({ ...author, name, email }))
  return uniqueBy([author, ...coauthors], ({ email }) => email.toLowerCase())
}

function submodulesOf({ git }: Repository, commit: GitCommit) {
  const tree = git.tree(commit.sha)
  const file = tree.get('.gitmodules')
  const sections = file ? git.blob(file.sha).toString().split('[submodule').slice(1) : []
  return sections.map((section) => {
    const [path = '', gitUrl] = [/path *= *(.*)/, /url *= *(.*)/].map((setting) => setting.exec(section)?.[1])
    return { path, gitUrl, subprojectCommitOid: tree.get(path)?.sha }
  })
}
