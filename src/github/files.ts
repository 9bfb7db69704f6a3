import { HistoryError } from '../model/errors.ts'
import type { ChangedFile } from '../model/history.ts'
import type { GitHub } from './client.ts'
import { lookUp } from './lookup.ts'

interface BlobNode {
  oid?: string
  text: string | null
  isTruncated: boolean
}

interface RestFile {
  filename: string
  status: string
}

/** GitHub lists no more files of one commit or pull request. */
export const MAX_LISTED_FILES = 3000

const STATUSES: Record<string, ChangedFile['status']> = {
  added: 'added',
  copied: 'added',
  removed: 'removed',
  deleted: 'removed',
  renamed: 'renamed',
}

export const changedFile = (path: string, status: string): ChangedFile => ({
  path,
  status: STATUSES[status.toLowerCase()] ?? 'modified',
})

export interface FileVersion {
  revision: string
  path: string
}

/** Those of the files that exist at one revision, given a way to read files at any. */
export async function existingFiles(
  revision: string,
  paths: string[],
  read: (files: FileVersion[]) => Promise<(Uint8Array | null)[]>,
): Promise<Map<string, Uint8Array>> {
  const contents = await read(paths.map((path) => ({ revision, path })))
  return new Map(paths.flatMap((path, at) => (contents[at] ? [[path, contents[at]] as const] : [])))
}

export const readFiles = (
  github: GitHub,
  revision: string,
  paths: string[],
): Promise<Map<string, Uint8Array>> => existingFiles(revision, paths, (files) => readVersions(github, files))

export async function readVersions(github: GitHub, files: FileVersion[]): Promise<(Uint8Array | null)[]> {
  const field = (key: string): string => `object(expression: ${key}) { ... on Blob { oid text isTruncated } }`
  const keys = files.map(({ revision, path }) => `${revision}:${path}`)
  const nodes = await lookUp<BlobNode>(
    github,
    { name: 'Files', keyType: 'String!', field, batchSize: 50 },
    keys,
  )
  return Promise.all(nodes.map(async (node) => (node?.oid ? bytesOf(github, node) : null)))
}

async function bytesOf(github: GitHub, { oid, text, isTruncated }: BlobNode): Promise<Uint8Array> {
  // GraphQL gives only UTF-8 faithfully: it takes UTF-16 for binary, and garbles a legacy code page.
  if (text !== null && !isTruncated && !text.includes('\ufffd')) return Buffer.from(text)
  const blob = await github.rest<{ content: string }>('GET /repos/{owner}/{repo}/git/blobs/{sha}', {
    sha: oid,
  })
  return Buffer.from(blob.content, 'base64')
}

export async function listFiles(github: GitHub, revision: string): Promise<string[]> {
  const { tree, truncated } = await github.rest<{
    tree: { path: string; type: string }[]
    truncated: boolean
  }>('GET /repos/{owner}/{repo}/git/trees/{revision}', { revision, recursive: 1 }, { hasFallback: true })
  if (truncated) {
    throw new HistoryError(
      "The repository has too many files for GitHub to list. Name the package's folder in `paths`.",
    )
  }
  return tree.filter(({ type }) => type === 'blob').map(({ path }) => path)
}

export async function filesOfCommit(github: GitHub, sha: string): Promise<ChangedFile[]> {
  const files: RestFile[] = []
  for (let page = 1; files.length === (page - 1) * 300 && files.length < MAX_LISTED_FILES; page++) {
    const commit = await github.rest<{ files?: RestFile[] }>(
      'GET /repos/{owner}/{repo}/commits/{sha}',
      { sha, page },
      { hasFallback: true },
    )
    files.push(...(commit.files ?? []))
  }
  return files.map(({ filename, status }) => changedFile(filename, status))
}

/** With the number of files known, the pages need not wait for each other. */
export async function filesOfPull(github: GitHub, number: number, fileCount: number): Promise<ChangedFile[]> {
  const pages = Array.from({ length: Math.ceil(Math.min(fileCount, MAX_LISTED_FILES) / 100) }, (_, at) =>
    github.rest<RestFile[]>(
      'GET /repos/{owner}/{repo}/pulls/{number}/files',
      { number, page: at + 1, per_page: 100 },
      { hasFallback: true },
    ),
  )
  return (await Promise.all(pages)).flat().map(({ filename, status }) => changedFile(filename, status))
}
