import type { Repository } from '../model/repository.ts'

/** Where config files come from. Each method gives those of the files that exist. */
export interface ConfigFiles {
  repository: Repository | null
  /** From the repository's root. */
  read(paths: string[]): Promise<Map<string, Uint8Array>>
  /** From a repository on the same GitHub, at its default branch unless `ref` is given. Offline, it gives none. */
  readFrom(fullName: string, ref: string | null, paths: string[]): Promise<Map<string, Uint8Array>>
}
