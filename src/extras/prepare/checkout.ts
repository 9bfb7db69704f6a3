import { lstatSync, readFileSync, realpathSync, statSync } from 'node:fs'
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path'
import { DraftwrightError, messageOf } from '../../model/errors.ts'
import { compareText } from '../../text/collections.ts'
import { type DecodedText, decodeText, encodeText } from '../../text/decode.ts'
import type { FileEdit, Files } from './plan.ts'

interface OpenFile {
  path: string
  before: Buffer | null
  decoded: DecodedText
  text: string | null
}

/** Reads from the disk, and keeps what is written in memory until `edits` gives it as a plan. */
export function openCheckout(directory: string, tracked: string[]): Files & { edits: () => FileEdit[] } {
  const root = realpathSync.native(directory)
  // By real path, so that two names for one file make one edit.
  const opened = new Map<string, OpenFile>()
  const open = (name: string): OpenFile => {
    try {
      const path = realPathWithin(root, name)
      const file = opened.get(path) ?? load(root, path)
      opened.set(path, file)
      return file
    } catch (error) {
      if (error instanceof DraftwrightError) throw error
      throw new DraftwrightError(`Cannot read ${name}: ${messageOf(error)}.`, { cause: error })
    }
  }
  return {
    tracked,
    read: (path) => open(path).text,
    isLegacy: (path) => open(path).decoded.encoding === 'latin1',
    write: (path, text) => void (open(path).text = text),
    edits: () => [...opened.values()].flatMap(editOf).sort((a, b) => compareText(a.path, b.path)),
  }
}

function load(root: string, path: string): OpenFile {
  const isFile = exists(join(root, path)) && statSync(join(root, path)).isFile()
  const before = isFile ? readFileSync(join(root, path)) : null
  const decoded = decodeText(before ?? Buffer.of())
  return { path, before, decoded, text: before && decoded.text }
}

function editOf({ path, before, decoded, text }: OpenFile): FileEdit[] {
  if (text === (before && decoded.text)) return []
  if (before && !encodeText(decoded).equals(before))
    throw new DraftwrightError(
      `${path} has bytes that are not valid ${decoded.encoding}, which an edit would damage. Save it as UTF-8.`,
    )
  return [{ path, before, after: text === null ? null : encodeText({ ...decoded, text }) }]
}

/** A config file or a link comes from the repository, and must not steer a write out of it or into git's own files. */
function realPathWithin(root: string, name: string): string {
  const path = relative(root, followLinks(resolve(root, name))).split(sep)
  if (path[0] === '..' || isAbsolute(path.join(sep)) || path.some((part) => part.toLowerCase() === '.git'))
    throw new DraftwrightError(
      `${name} leads outside the checkout's files, and nothing there is edited. Name a file inside it, or replace the link.`,
    )
  return path.join('/')
}

const followLinks = (path: string): string =>
  exists(path) ? realpathSync.native(path) : join(followLinks(dirname(path)), basename(path))

/** A link that leads nowhere exists too. */
function exists(path: string): boolean {
  try {
    return Boolean(lstatSync(path))
  } catch (error) {
    if (error instanceof Error && 'code' in error && error.code === 'EACCES') throw error
    return false
  }
}
