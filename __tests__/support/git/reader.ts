import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { inflateSync } from 'node:zlib'
import { git, gitBytes } from './run.ts'

export interface Signature {
  name: string
  email: string
  date: string
}

export interface GitCommit {
  sha: string
  parents: string[]
  author: Signature
  committer: Signature
  message: string
}

export interface GitRef {
  /** Such as `refs/tags/v1.0.0`. */
  name: string
  /** For an annotated tag, the tag object. */
  oid: string
  sha: string
}

export interface FileChange {
  path: string
  previousPath?: string
  status: string
}

export interface TreeEntry {
  mode: string
  type: string
  sha: string
  path: string
}

const COMMIT_FIELDS = ['%H', '%P', '%an', '%ae', '%at', '%cn', '%ce', '%ct', '%B']
const STATUSES: Record<string, string> = { A: 'added', D: 'removed', R: 'renamed' }

export const timestamp = (milliseconds: number): string =>
  new Date(milliseconds).toISOString().replace(/\.\d+/, '')

const signature = ([name, email, seconds]: string[]): Signature => ({
  name,
  email,
  date: timestamp(Number(seconds) * 1000),
})

/** Reads a repository with git, a whole history a process. */
export class GitReader {
  readonly directory: string
  readonly #memory = new Map<string, unknown>()

  constructor(directory: string) {
    this.directory = directory
  }

  /** To be called when the repository has changed. */
  forget(): void {
    this.#memory.clear()
  }

  get refs(): Map<string, GitRef> {
    return this.#once('refs', () => {
      const lines = git(this.directory, 'for-each-ref', '--format=%(refname) %(objectname) %(*objectname)')
      const refs = lines.split('\n').map((line) => line.split(' '))
      return new Map(refs.map(([name, oid, sha]) => [name, { name, oid, sha: sha || oid }]))
    })
  }

  /** By SHA, newest first. */
  get commits(): Map<string, GitCommit> {
    return this.#once('commits', () => {
      const fields = this.#log('--date-order', `--format=${COMMIT_FIELDS.join('%x00')}`)
      const commits = new Map<string, GitCommit>()
      for (let at = 0; at < fields.length - 1; at += COMMIT_FIELDS.length) {
        const [sha, parents, ...rest] = fields.slice(at, at + COMMIT_FIELDS.length)
        commits.set(sha, {
          sha,
          parents: parents.split(' ').filter(Boolean),
          author: signature(rest),
          committer: signature(rest.slice(3)),
          message: rest[6].trimEnd(),
        })
      }
      return commits
    })
  }

  ref(name: string): GitRef | undefined {
    const prefix = ['', 'refs/', 'refs/tags/', 'refs/heads/'].find((each) => this.refs.has(each + name))
    return prefix === undefined ? undefined : this.refs.get(prefix + name)
  }

  /** All that `head` contains, newest first. */
  ancestors(head: GitCommit): Set<GitCommit> {
    return this.#once(`ancestors ${head.sha}`, () => {
      const reached = new Set([head.sha])
      const ancestors = new Set<GitCommit>()
      for (const commit of this.commits.values()) {
        if (!reached.has(commit.sha)) continue
        ancestors.add(commit)
        for (const parent of commit.parents) reached.add(parent)
      }
      return ancestors
    })
  }

  /** `base...head`, its commits oldest first. */
  compare(base: GitCommit, head: GitCommit) {
    return this.#once(`compare ${base.sha} ${head.sha}`, () => {
      const [old, all] = [this.ancestors(base), [...this.ancestors(head)]]
      const commits = all.filter((commit) => !old.has(commit)).reverse()
      const behindBy = old.size - (all.length - commits.length)
      const status = commits.length ? (behindBy ? 'diverged' : 'ahead') : behindBy ? 'behind' : 'identical'
      return { commits, status, mergeBase: all.find((commit) => old.has(commit)) }
    })
  }

  /** Against its first parent. */
  changes(sha: string): FileChange[] {
    const all = this.#once('changes', () => {
      const words = this.#log('--format=%H', '--name-status', '-M100%', '--diff-merges=first-parent')
      const byCommit = new Map<string, FileChange[]>()
      let changes: FileChange[] = []
      for (let at = 0; at < words.length - 1; at += 1) {
        const word = words[at].trim()
        const status = STATUSES[word[0]] ?? 'modified'
        if (word.length === 40) byCommit.set(word, (changes = []))
        else if (status === 'renamed') changes.push({ status, previousPath: words[++at], path: words[++at] })
        else changes.push({ status, path: words[++at] })
      }
      return byCommit
    })
    return all.get(sha) ?? []
  }

  /** Every file and folder of a commit, by path. */
  tree(sha: string): Map<string, TreeEntry> {
    return this.#once(`tree ${sha}`, () => {
      const lines = git(this.directory, 'ls-tree', '-r', '-t', '-z', sha)
      const entries = [...lines.matchAll(/(\d+) (\w+) (\w+)\t([^\0]+)/g)]
      return new Map(entries.map(([, mode, type, sha, path]) => [path, { mode, type, sha, path }]))
    })
  }

  blob(oid: string): Buffer {
    return this.#once(`blob ${oid}`, () => {
      // A loose object needs no process.
      const path = join(this.directory, 'objects', oid.slice(0, 2), oid.slice(2))
      if (!existsSync(path)) return gitBytes(this.directory, 'cat-file', 'blob', oid)
      const object = inflateSync(readFileSync(path))
      return object.subarray(object.indexOf(0) + 1)
    })
  }

  #log(...options: string[]): string[] {
    return git(this.directory, 'log', '--all', '-z', ...options).split('\0')
  }

  #once<Value>(key: string, read: () => Value): Value {
    if (!this.#memory.has(key)) this.#memory.set(key, read())
    return this.#memory.get(key) as Value
  }
}
