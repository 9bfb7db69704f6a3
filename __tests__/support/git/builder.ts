import { scratchFolder } from '../scratch.ts'
import { GitReader, type Signature, timestamp } from './reader.ts'
import { type Content, GitWriter, type NewCommit, type Snapshot } from './writer.ts'

/** A login, or someone whom GitHub does not know. */
export type Author = string | { name: string; email: string }

export interface CommitOptions {
  /** Paths, or contents by path. By default, one new source file. */
  files?: string[] | Record<string, Content>
  author?: Author
}

/** A change that has landed. */
export interface Landed {
  sha: string
  title: string
  /** Of its pull request. */
  number?: number
}

const HOUR = 3_600_000

export const noReply = (login: string): string => `${login}@users.noreply.github.com`

/** Builds a real, bare git repository. It starts with one commit on `main`. */
export class GitBuilder {
  /** The branch that gets the next commit. */
  current = 'main'
  /** Each commit comes an hour after the last. A test may set this. */
  now = '2026-01-05T00:00:00Z'
  protected readonly reader = new GitReader(scratchFolder())
  readonly #writer = new GitWriter(this.reader.directory, this.current)
  readonly #commits = new Map<string, NewCommit>()
  readonly #refs = new Map<string, string>()

  constructor() {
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
    const parents = this.#commits.has(this.head) ? [this.head] : []
    return this.land(message, this.#edited(parents[0], files), author, parents)
  }

  /** Commits one file, such as a config. */
  file(path: string, content: Content): Landed {
    return this.commit(`Configure ${path}`, { files: { [path]: content } })
  }

  /** Starts a branch and goes to it. From null, it shares no history with the others. */
  branch(name: string, from: string | null = this.head): void {
    if (from) this.setRef(`refs/heads/${name}`, this.sha(from))
    this.current = name
  }

  checkout(name: string): void {
    this.current = name
  }

  merge(name: string, message = `Merge branch '${name}' into ${this.current}`): Landed {
    const parents = [this.head, this.sha(name)]
    const [ours, theirs] = parents.map((sha) => this.#ancestors(sha))
    const base = [...this.#commits.keys()].findLast((sha) => ours.has(sha) && theirs.has(sha))
    return this.land(message, this.patched(base, parents[1]), undefined, parents)
  }

  /** One merge commit with a parent for each branch. */
  octopus(names: string[], message: string): Landed {
    const before = this.head
    for (const name of names) this.merge(name)
    return this.land(message, this.#files(this.head), undefined, [
      before,
      ...names.map((name) => this.sha(name)),
    ])
  }

  /** Renames a folder, or with `from` empty moves everything into one. */
  move(from: string, to: string, message: string): Landed {
    const moved = [...this.#files(this.head)].map(
      ([path, file]) => [path.startsWith(from) ? to + path.slice(from.length) : path, file] as const,
    )
    return this.land(message, new Map(moved))
  }

  /** Writes the current branch anew from its root, as a history filter does. Tags stay on the old commits. */
  rewrite(changeAuthor: (author: Signature) => Signature): void {
    const copies = new Map<string, string>()
    const old = this.#ancestors(this.head)
    for (const [sha, commit] of [...this.#commits].filter(([each]) => old.has(each))) {
      const parents = commit.parents.flatMap((parent) => copies.get(parent) ?? [])
      copies.set(sha, this.land(commit.message, commit.files, changeAuthor(commit.author), parents).sha)
    }
  }

  /** The commits of a branch that the current one lacks, oldest first. */
  protected commitsOf(name: string): string[] {
    const [ours, theirs] = [this.head, this.sha(name)].map((sha) => this.#ancestors(sha))
    return [...this.#commits.keys()].filter((sha) => theirs.has(sha) && !ours.has(sha))
  }

  /** Makes or moves a tag. */
  tag(name: string, { annotated = false } = {}): void {
    const oid = annotated ? this.#writer.tag(name, this.head, this.#signature()) : this.head
    this.setRef(`refs/tags/${name}`, this.head, oid)
  }

  deleteRef(name: `refs/${string}`): void {
    this.#refs.delete(name)
    this.#writer.ref(name, null)
    this.reader.forget()
  }

  /** An author with a date keeps it, as in a cherry-pick. */
  protected land(message: string, files: Snapshot, author?: Author, parents = [this.head]): Landed {
    this.now = timestamp(Date.parse(this.now) + HOUR)
    const commit = { message, files, parents, author: this.#signature(author), committer: this.#signature() }
    const sha = this.#writer.commit(commit)
    this.#commits.set(sha, commit)
    this.setRef(`refs/heads/${this.current}`, sha)
    return { sha, title: message.split('\n')[0] }
  }

  /** The current files, with what changed between two commits. It goes by whole files, so nothing conflicts. */
  protected patched(from: string | undefined, to: string): Snapshot {
    const [before, after, snapshot] = [this.#files(from), this.#files(to), new Map(this.#files(this.head))]
    for (const path of before.keys()) if (!after.has(path)) snapshot.delete(path)
    for (const [path, file] of after) if (before.get(path) !== file) snapshot.set(path, file)
    return snapshot
  }

  protected stored(sha: string): NewCommit {
    const commit = this.#commits.get(sha)
    if (!commit) throw new Error(`This history has no commit ${sha}.`)
    return commit
  }

  protected setRef(name: string, sha: string, oid = sha): void {
    this.#refs.set(name, sha)
    this.#writer.ref(name, oid)
    this.reader.forget()
  }

  #signature(author: Author = 'maintainer'): Signature {
    return {
      date: this.now,
      ...(typeof author === 'string' ? { name: author, email: noReply(author) } : author),
    }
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

  #files(sha: string | undefined): Snapshot {
    return sha ? this.stored(sha).files : new Map()
  }

  #ancestors(head: string): Set<string> {
    const reached = new Set([head])
    for (const sha of reached) for (const parent of this.stored(sha).parents) reached.add(parent)
    return reached
  }
}
