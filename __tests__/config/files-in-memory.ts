import type { ConfigFiles } from '../../src/config/files.ts'
import { loadConfig } from '../../src/config/load.ts'
import { aRepository, recordingLog } from '../support/builders.ts'

export type Contents = Record<string, string | Uint8Array>

/** Keys are paths, or `owner/name@ref:path` for another repository, with `HEAD` for its default branch. */
export function filesInMemory(contents: Contents): ConfigFiles & { requests: string[] } {
  const requests: string[] = []
  const pick = async (prefix: string, paths: string[]) => {
    requests.push(prefix)
    const present = paths.filter((path) => prefix + path in contents)
    return new Map(present.map((path) => [path, Buffer.from(contents[prefix + path])]))
  }
  return {
    requests,
    repository: aRepository(),
    read: (paths) => pick('', paths),
    readFrom: (fullName, ref, paths) => pick(`${fullName}@${ref ?? 'HEAD'}:`, paths),
  }
}

export async function load(contents: Contents, explicitPath?: string) {
  const log = recordingLog()
  const files = filesInMemory(contents)
  return { config: await loadConfig(files, explicitPath, log), log, requests: files.requests }
}

export const loadOwn = async (content: string | Uint8Array) =>
  (await load({ '.github/draftwright.yml': content })).config
