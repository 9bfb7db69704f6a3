import { readFile } from 'node:fs/promises'
import { isAbsolute, resolve } from 'node:path'
import { DraftwrightError, messageOf } from '../model/errors.ts'

const ABSENT = ['ENOENT', 'ENOTDIR', 'EISDIR']

/** Those of the files that exist in a work tree. With none, only absolute paths can. */
export async function readFromDisk(
  directory: string | null,
  paths: readonly string[],
): Promise<Map<string, Uint8Array>> {
  const found = new Map<string, Uint8Array>()
  for (const path of paths.filter((each) => directory !== null || isAbsolute(each))) {
    try {
      found.set(path, await readFile(resolve(directory ?? '', path)))
    } catch (error) {
      if (error instanceof Error && 'code' in error && ABSENT.includes(String(error.code))) continue
      throw new DraftwrightError(`${path} could not be read: ${messageOf(error)}`, { cause: error })
    }
  }
  return found
}
