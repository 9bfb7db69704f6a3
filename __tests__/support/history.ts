import { timestamp, type Signature } from './git/reader.ts'
import { git } from './git/run.ts'
import { type Content, GitWriter, type NewCommit, type Snapshot } from './git/writer.ts'
import { type Issue, type Pull, type Release, Repository } from './github/repository.ts'
import { scratchFolder } from './scratch.ts'

/** A login, or someone whom GitHub does not know. */
type Author = string | { name: string; email: string }

interface CommitOptions {
  /** Paths, or contents by path. By default, one new source file. */
  files?: string[] | Record<string, Content>
  author?: Author
}

interface PullOptions extends Partial<Pull>, Pick<CommitOptions, 'files'> {
  style?: 'squash' | 'merge' | 'rebase'
  /** The message of each of its commits. By default it has one, its title. */
  commits?: string[]
  /** The message of the squash or merge commit. */
  message?: string
}

/** A change that has landed. */
export interface Landed {
  sha: string
  title: string
  number?: number
}

const HOUR = 3_600_000
const GHOST = { name: 'ghost', email: 'ghost@example.com' }
const noReply = (login: string): string => `${login}@users.noreply.github.com`

/** A trailer for a commit message. */
export const coauthor = (login: string): string => `Co-authored-by: ${login} <${noReply(login)}>`

/** Builds a real, bare git repository and what GitHub knows of it. It starts with one commit on `main`. */
export class HistoryBuilder {
  readonly repository: Repository
  /** The branch that gets the next commit. */
  current = 'main'
  /** Each commit comes an hour after the last. A test may set this. */
  now = '2026-01-05T00:00:00Z'
  readonly #writer = new GitWriter(scratchFolder(), this.current)
  readonly #commits = new Map<string, NewCommit>()
  readonly #refs = new Map<string, string>()

  constructor(fullName = 'acme/widget') {
    this.repository = new Repository(fullName, this.#writer.directory)
    this.commit('Start the project', { files: { 'README.md': '# Widget\n', 'src/index.js': '\n' } })
  }

  get head(): string {
    return this.sha(`refs/heads/${this.current}`)
  }

  /** The commit of a tag or a branch. */
  sha(name: string): string {
    return (
      ['', 'refs/tags/', 'refs/heads/'].map((prefix) => this.#refs.get(prefix + name)).find(Boolean) ?? name
    )
  }

  /** A commit pushed with no pull request. */
  commit(message: string, { files, author }: CommitOptions = {}): Landed {
    const parents = this.#refs.has(`refs/heads/${this.current}`) ? [this.head] : []
    return this.#land({ ...this.#next(message, author), parents, files: this.#edited(parents[0], files) })
  }

  /** Commits one file, such as a config. */
  file(path: string, content: Content): Landed {
    return this.commit(`Configure ${path}`, { files: { [path]: content } })
  }

  /** A merged pull request. As on GitHub, a squash or a rebase gives its commits new SHAs. */
  pr(number: number, title: string, options: PullOptions = {}): Landed {
    const { style = 'squash', commits: messages = [title], files, message, ...facts } = options
    const author = facts.author === null ? GHOST : facts.author
    let tip = this.head
    const ownCommits = messages.map(
      (text) =>
        (tip = this.#write({ ...this.#next(text, author), parents: [tip], files: this.#edited(tip, files) })),
    )
    this.#setRef(`refs/pull/${number}/head`, tip)
    const branch = `${this.repository.fullName.split('/')[0]}/${facts.headRef ?? `topic-${number}`}`
    const land = {
      squash: () => [
        this.#land({
          ...this.#next(message ?? `${title} (#${number})`, author),
          parents: [this.head],
          files: this.#files(tip),
        }).sha,
      ],
      rebase: () => ownCommits.map((sha) => this.pick({ sha, title }).sha),
      merge: () => [
        ...ownCommits,
        this.merge(tip, message ?? `Merge pull request #${number} from ${branch}\n\n${title}`).sha,
      ],
    }
    const commits = land[style]()
    return this.link(number, title, { mergeCommit: this.head, commits, ownCommits, ...facts })
  }

  /** Many squashed pull requests, quickly. */
  bulk(first: number, count: number, titleOf: (number: number) => string, facts: Partial<Pull> = {}): void {
    for (let number = first; number < first + count; number += 1) {
      const { sha } = this.commit(`${titleOf(number)} (#${number})`, { files: ['bulk.js'] })
      this.link(number, titleOf(number), { mergeCommit: sha, commits: [sha], ...facts })
    }
  }

  /** Tells GitHub of a pull request over commits that exist already, or with `state: 'OPEN'` of an open one. */
  link(number: number, title: string, facts: Partial<Pull> = {}): Landed {
    const { mergeCommit } = this.repository.addPull(number, this.now, {
      title,
      baseRef: this.current,
      ...facts,
    })
    return { sha: mergeCommit ?? this.head, number, title }
  }

  issue(number: number, title: string, facts: Partial<Issue> = {}): Issue {
    return this.repository.addIssue(number, this.now, { title, ...facts })
  }

  /** Reverts a change as GitHub's button does, or with `number` null as `git revert` does. */
  revert(number: number | null, change: Landed, options: Partial<Pull> & { message?: string } = {}): Landed {
    const { title = `Revert "${change.title}"`, message, ...facts } = options
    const subject = number ? `${title} (#${number})` : title
    const { sha } = this.#land({
      ...this.#next(message ?? `${subject}\n\nThis reverts commit ${change.sha}.`),
      parents: [this.head],
      files: this.#patched(change.sha, this.#commit(change.sha).parents[0]),
    })
    const body = change.number ? `Reverts ${this.repository.fullName}#${change.number}` : ''
    return number
      ? this.link(number, title, { body, mergeCommit: sha, commits: [sha], ...facts })
      : { sha, title }
  }

  /** Cherry-picks a change: by hand, or with `number` through a backport pull request. `trailer` is `-x`. */
  pick(change: Landed, { trailer = false, ...facts }: Partial<Pull> & { trailer?: boolean } = {}): Landed {
    const { number, title = change.title, author = 'backport[bot]' } = facts
    const original = this.#commit(change.sha)
    const origin = trailer ? `\n\n(cherry picked from commit ${change.sha})` : ''
    const { sha } = this.#land({
      ...(number
        ? this.#next(`${title} (#${number})${origin}`, author ?? GHOST)
        : { ...this.#next(original.message + origin), author: original.author }),
      parents: [this.head],
      files: this.#patched(original.parents[0], change.sha),
    })
    return number
      ? this.link(number, title, { author, mergeCommit: sha, commits: [sha], ...facts })
      : { sha, title }
  }

  /** Starts a branch and goes to it. From null, it shares no history with the others. */
  branch(name: string, from: string | null = this.head): void {
    if (from) this.#setRef(`refs/heads/${name}`, this.sha(from))
    this.current = name
  }

  checkout(name: string): void {
    this.current = name
  }

  merge(name: string, message = `Merge branch '${name}' into ${this.current}`): Landed {
    const parents = [this.head, this.sha(name)]
    const [ours, theirs] = parents.map((sha) => this.#ancestors(sha))
    const base = [...this.#commits.keys()].findLast((sha) => ours.has(sha) && theirs.has(sha))
    return this.#land({ ...this.#next(message), parents, files: this.#patched(base, parents[1]) })
  }

  /** Makes or moves a tag. */
  tag(name: string, { annotated = false } = {}): void {
    this.#setRef(
      `refs/tags/${name}`,
      this.head,
      annotated ? this.#writer.tag(name, this.head, this.#signature()) : this.head,
    )
  }

  deleteRef(name: `refs/${string}`): void {
    this.#refs.delete(name)
    this.#writer.ref(name, null)
    this.repository.git.forget()
  }

  /** Tags the current commit, and publishes a release of it. */
  release(tag: string, { annotated, ...facts }: Partial<Release> & { annotated?: boolean } = {}): Release {
    this.tag(tag, { annotated })
    return this.#addRelease(tag, {
      prerelease: /\d[-.]?(?:alpha|beta|rc|preview|[ab]\d)/i.test(tag),
      ...facts,
    })
  }

  draft(tag: string, body = '', facts: Partial<Release> = {}): Release {
    return this.#addRelease(tag, { body, draft: true, ...facts })
  }

  /** A new work tree on the current branch, with all tags. `options` are those of `git clone`, such as `--depth=1`. */
  clone({ remote = `${this.repository.url}.git` as string | null, options = [] as string[] } = {}): string {
    const directory = scratchFolder()
    const source =
      options.length > 0
        ? [...options, `file://${this.#writer.directory}`]
        : ['--shared', this.#writer.directory]
    git(
      directory,
      'clone',
      '--quiet',
      '--template=',
      ...source,
      '.',
      ...(options.includes('--bare') ? [] : ['--branch', this.current]),
    )
    git(directory, 'remote', ...(remote ? ['set-url', 'origin', remote] : ['remove', 'origin']))
    return directory
  }

  #addRelease(tag: string, facts: Partial<Release>): Release {
    return this.repository.addRelease({
      tag_name: tag,
      name: tag,
      target_commitish: this.current,
      created_at: this.now,
      ...facts,
    })
  }

  #signature(author: Author = 'maintainer'): Signature {
    return {
      ...(typeof author === 'string' ? { name: author, email: noReply(author) } : author),
      date: this.now,
    }
  }

  #next(message: string, author?: Author): Omit<NewCommit, 'files' | 'parents'> {
    this.now = timestamp(Date.parse(this.now) + HOUR)
    return { message, author: this.#signature(author), committer: this.#signature() }
  }

  #edited(
    sha: string | undefined,
    files: CommitOptions['files'] = [`src/part${this.#commits.size}.js`],
  ): Snapshot {
    const edits = Array.isArray(files)
      ? files.map((path) => [path, `${path} at ${this.now}\n`] as const)
      : Object.entries(files)
    const snapshot = new Map(this.#files(sha))
    for (const [path, content] of edits) {
      if (content === null) snapshot.delete(path)
      else snapshot.set(path, this.#writer.file(content))
    }
    return snapshot
  }

  /** The current files, with what changed between two commits. It goes by whole files, so nothing conflicts. */
  #patched(from: string | undefined, to: string): Snapshot {
    const [before, after, snapshot] = [this.#files(from), this.#files(to), new Map(this.#files(this.head))]
    for (const path of before.keys()) if (!after.has(path)) snapshot.delete(path)
    for (const [path, file] of after) if (before.get(path) !== file) snapshot.set(path, file)
    return snapshot
  }

  #files(sha: string | undefined): Snapshot {
    return sha ? this.#commit(sha).files : new Map()
  }

  #commit(sha: string): NewCommit {
    const commit = this.#commits.get(sha)
    if (!commit) throw new Error(`This history has no commit ${sha}.`)
    return commit
  }

  #ancestors(head: string): Set<string> {
    const reached = new Set([head])
    for (const sha of reached) for (const parent of this.#commit(sha).parents) reached.add(parent)
    return reached
  }

  #write(commit: NewCommit): string {
    const sha = this.#writer.commit(commit)
    this.#commits.set(sha, commit)
    return sha
  }

  #land(commit: NewCommit): Landed {
    this.#setRef(`refs/heads/${this.current}`, this.#write(commit))
    return { sha: this.head, title: commit.message.split('\n')[0] }
  }

  #setRef(name: string, sha: string, oid = sha): void {
    this.#refs.set(name, sha)
    this.#writer.ref(name, oid)
    this.repository.git.forget()
  }
}
