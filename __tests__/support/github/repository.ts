import { randomBytes } from 'node:crypto'
import { compareText } from '../../../src/text/collections.ts'
import { type FileChange, type GitCommit, type GitReader, timestamp } from '../git/reader.ts'

export interface Issue {
  number: number
  title: string
  body: string
  /** A login, with `[bot]` for a bot or `[mannequin]` for a mannequin. Null for a deleted account. */
  author: string | null
  labels: string[]
  assignees: string[]
  reactions: number
  state: 'OPEN' | 'CLOSED' | 'MERGED'
  createdAt: string
  /** An issue's type, such as `Bug`. */
  type?: string
}

export interface Pull extends Issue {
  baseRef: string
  headRef: string
  fromFork: boolean
  mergedAt: string | null
  mergeCommit: string | null
  /** The commits that GitHub associates with it, besides `mergeCommit`. */
  commits: string[]
  /** Its commits before a squash or a rebase. */
  ownCommits?: string[]
  reviewers: string[]
  /** The numbers of the issues that it closes. */
  closes: number[]
  /** Its commits and the search do not name it yet, as just after a merge. */
  unindexed?: boolean
  /** The `owner/name` that it was made in, if that is another repository that shares the commit. */
  repository?: string
}

/** In its REST shape. */
export interface Release {
  id: number
  tag_name: string
  target_commitish: string
  name: string | null
  body: string | null
  draft: boolean
  prerelease: boolean
  immutable: boolean
  author: { login: string }
  assets: { name: string }[]
  created_at: string
  updated_at: string
  published_at: string | null
  html_url: string
  upload_url: string
}

export const untagged = (): string => `untagged-${randomBytes(10).toString('hex')}`

const newIssue = (number: number, createdAt: string): Issue => ({
  number,
  title: `Item ${number}`,
  body: '',
  author: 'maintainer',
  labels: [],
  assignees: [],
  reactions: 0,
  state: 'CLOSED',
  createdAt,
})

/** A git repository, and what GitHub knows beside it. A test may change any record at any time. */
export class Repository {
  readonly fullName: string
  readonly url: string
  readonly git: GitReader
  readonly defaultBranch: string
  readonly pulls = new Map<number, Pull>()
  readonly issues = new Map<number, Issue>()
  readonly releases: Release[] = []
  /** Logins by e-mail address. GitHub's no-reply addresses need no entry. */
  readonly accounts = new Map<string, string>()
  /** How many listings of releases miss one that was just created through the API. */
  listLag = 0
  readonly #listingsToMiss = new Map<Release, number>()
  readonly #pullsByCommit = new Map<string, Pull[]>()
  #lastId = 1000

  constructor(fullName: string, git: GitReader, defaultBranch = 'main') {
    this.fullName = fullName
    this.url = `https://github.com/${fullName}`
    this.git = git
    this.defaultBranch = defaultBranch
  }

  /** The commit that a SHA, a short SHA, a ref or `HEAD` names. */
  commit(revision: string): GitCommit | undefined {
    const { commits, refs } = this.git
    const name = revision === 'HEAD' ? `refs/heads/${this.defaultBranch}` : revision
    const commit = commits.get(this.git.ref(name)?.sha ?? name)
    if (commit || !/^[\da-f]{7,40}$/.test(name)) return commit
    const sha = [...refs.values()].find((ref) => ref.oid === name)?.sha ?? name
    return [...commits.values()].find((each) => each.sha.startsWith(sha))
  }

  loginOf(email: string): string | null {
    return this.accounts.get(email) ?? /^(?:\d+\+)?(.+)@users\.noreply\.github\.com$/.exec(email)?.[1] ?? null
  }

  addIssue(number: number, date: string, facts: Partial<Issue> = {}): Issue {
    const issue = { ...newIssue(number, date), ...facts }
    this.issues.set(number, issue)
    return issue
  }

  addPull(number: number, date: string, facts: Partial<Pull>): Pull {
    const { state = 'MERGED' } = facts
    const pull: Pull = {
      ...newIssue(number, date),
      state,
      baseRef: this.defaultBranch,
      headRef: `topic-${number}`,
      fromFork: false,
      mergedAt: state === 'MERGED' ? date : null,
      mergeCommit: null,
      commits: [],
      reviewers: [],
      closes: [],
      ...facts,
    }
    if (!pull.repository) this.pulls.set(number, pull)
    for (const sha of new Set([pull.mergeCommit ?? [], pull.commits].flat()))
      this.#pullsByCommit.set(sha, [...(this.#pullsByCommit.get(sha) ?? []), pull])
    return pull
  }

  /** Merged ones, and open ones only while the commit is off the default branch. */
  pullsOf(commit: GitCommit): Pull[] {
    const tip = this.commit('HEAD')
    const isOffDefault = () => !tip || !this.git.ancestors(tip).has(commit)
    return (this.#pullsByCommit.get(commit.sha) ?? []).filter(
      ({ state, unindexed }) => !unindexed && (state === 'MERGED' || (state === 'OPEN' && isOffDefault())),
    )
  }

  filesOf({ mergeCommit, commits }: Pull): FileChange[] {
    const isTrueMerge = mergeCommit && this.commit(mergeCommit)?.parents.length === 2
    const shas = isTrueMerge ? [mergeCommit] : [mergeCommit ?? [], commits].flat()
    const changes = shas.flatMap((sha) => this.git.changes(sha))
    return [...new Map(changes.map((change) => [change.path, change])).values()]
  }

  addRelease(facts: Partial<Release> & { tag_name: string }, listingsToMiss = 0): Release {
    const id = (this.#lastId += 1)
    const { draft = false, created_at = timestamp(Date.now()) } = facts
    const release = {
      id,
      target_commitish: this.defaultBranch,
      name: null,
      body: null,
      draft,
      prerelease: false,
      immutable: false,
      author: { login: 'github-actions[bot]' },
      assets: [],
      created_at,
      updated_at: created_at,
      published_at: draft ? null : created_at,
      html_url: `${this.url}/releases/tag/${draft ? untagged() : facts.tag_name}`,
      upload_url: `https://uploads.github.com/repos/${this.fullName}/releases/${id}/assets{?name,label}`,
      ...facts,
    }
    this.releases.push(release)
    this.#listingsToMiss.set(release, listingsToMiss)
    return release
  }

  /** Drafts first, and only for a token that may write; then newest first. */
  listReleases(canWrite: boolean): Release[] {
    const listed = this.releases.filter((release) => {
      const toMiss = this.#listingsToMiss.get(release) ?? 0
      this.#listingsToMiss.set(release, toMiss - 1)
      return toMiss <= 0 && (canWrite || !release.draft)
    })
    return listed.sort(
      (a, b) => +b.draft - +a.draft || compareText(b.created_at, a.created_at) || b.id - a.id,
    )
  }
}
