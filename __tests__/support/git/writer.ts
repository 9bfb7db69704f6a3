import { createHash } from 'node:crypto'
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { deflateSync } from 'node:zlib'
import { groupBy } from '../../../src/text/collections.ts'
import type { Signature } from './reader.ts'

/** Null deletes a file, and `gitlink` is a submodule's commit. */
export type Content = string | Uint8Array | null | { gitlink: string }

/** Every file of a commit: its path, and its mode and object id as `100644 3b18e…`. */
export type Snapshot = ReadonlyMap<string, string>

export interface NewCommit {
  files: Snapshot
  parents: string[]
  message: string
  author: Signature
  committer: Signature
}

const signed = ({ name, email, date }: Signature): string =>
  `${name} <${email}> ${Date.parse(date) / 1000} +0000`

/** Writes a bare repository in git's own format, since running git would take three processes a commit. */
export class GitWriter {
  readonly directory: string
  readonly #written = new Set<string>()

  constructor(directory: string, defaultBranch: string) {
    this.directory = directory
    this.#save('HEAD', `ref: refs/heads/${defaultBranch}\n`)
    this.#save('config', '[core]\nbare = true\n')
  }

  file(content: NonNullable<Content>): string {
    if (typeof content === 'object' && 'gitlink' in content) return `160000 ${content.gitlink}`
    return `100644 ${this.#object('blob', content)}`
  }

  commit({ files, parents, message, author, committer }: NewCommit): string {
    const headers = [
      `tree ${this.#tree([...files])}`,
      ...parents.map((parent) => `parent ${parent}`),
      `author ${signed(author)}`,
      `committer ${signed(committer)}`,
    ]
    return this.#object('commit', `${headers.join('\n')}\n\n${message}\n`)
  }

  tag(name: string, sha: string, tagger: Signature): string {
    return this.#object(
      'tag',
      `object ${sha}\ntype commit\ntag ${name}\ntagger ${signed(tagger)}\n\n${name}\n`,
    )
  }

  /** Null deletes it. */
  ref(name: string, oid: string | null): void {
    if (oid) this.#save(name, `${oid}\n`)
    else rmSync(join(this.directory, name))
  }

  #tree(files: [path: string, file: string][]): string {
    // Git sorts a folder as if its name ended in a slash.
    const children = [...groupBy(files, ([path]) => path.replace(/\/.*/s, '/'))]
    children.sort(([a], [b]) => Buffer.compare(Buffer.from(a), Buffer.from(b)))
    const entries = children.flatMap(([name, inside]) => {
      const [mode, oid] = name.endsWith('/')
        ? ['40000', this.#tree(inside.map(([path, file]) => [path.slice(name.length), file]))]
        : inside[0][1].split(' ')
      return [Buffer.from(`${mode} ${name.replace('/', '')}\0`), Buffer.from(oid, 'hex')]
    })
    return this.#object('tree', Buffer.concat(entries))
  }

  #object(type: string, content: string | Uint8Array): string {
    const bytes = Buffer.concat([
      Buffer.from(`${type} ${Buffer.byteLength(content)}\0`),
      Buffer.from(content),
    ])
    const oid = createHash('sha1').update(bytes).digest('hex')
    if (!this.#written.has(oid))
      this.#save(`objects/${oid.slice(0, 2)}/${oid.slice(2)}`, deflateSync(bytes, { level: 0 }))
    this.#written.add(oid)
    return oid
  }

  #save(name: string, content: string | Uint8Array): void {
    const path = join(this.directory, name)
    mkdirSync(dirname(path), { recursive: true })
    writeFileSync(path, content)
  }
}
