import { posix } from 'node:path'
import { fullName, type Repository } from '../model/repository.ts'
import type { ConfigFiles } from './files.ts'

interface Location {
  /** `owner/name`, or null for the repository at hand. */
  repository: string | null
  ref: string | null
  /** As written. */
  path: string
}

export interface FoundFile {
  /** The path, after `owner/name:` if it is in another repository. */
  name: string
  bytes: Uint8Array
}

// A repository's name has two characters or more, so that `C:\config.yml` is a path.
const IN_REPOSITORY = /^(?:github:)?((?:[\w.-]+\/)?[\w.-]{2,})?:(.+)$/

/** Reads a path, `file:path`, or `[github:][[owner/]repo]:path[@ref]` as release-drafter writes it. */
export function parseLocation(text: string, home: Repository | null): Location {
  if (text.startsWith('file:')) return { repository: null, ref: null, path: text.slice('file:'.length) }
  const [, name, rest = text] = IN_REPOSITORY.exec(text) ?? []
  const [, path = rest, ref = null] = /^(.+?\.(?:ya?ml|json))@(.+)$/i.exec(rest) ?? []
  if (name === undefined || name === 'github')
    return { repository: ref !== null && home ? fullName(home) : null, ref, path }
  return { repository: name.includes('/') || !home ? name : `${home.owner}/${name}`, ref, path }
}

/** A relative path is looked for from the repository's root, then from `.github/`. */
export function readLocation(files: ConfigFiles, location: Location): Promise<FoundFile | null> {
  const path = location.path.replaceAll('\\', '/').replace(/^\.\//, '')
  const paths = path.startsWith('/') ? [path, path.slice(1)] : [path, posix.join('.github', path)]
  return readFirst(files, location, paths)
}

/** The first of the files that exists, in one request. */
export async function readFirst(
  files: ConfigFiles,
  { repository, ref }: Omit<Location, 'path'>,
  paths: string[],
): Promise<FoundFile | null> {
  const found = await (repository === null ? files.read(paths) : files.readFrom(repository, ref, paths))
  for (const path of paths) {
    const bytes = found.get(path)
    if (bytes) return { name: repository === null ? path : `${repository}:${path}`, bytes }
  }
  return null
}
