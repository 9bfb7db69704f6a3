import { randomUUID } from 'node:crypto'
import { chmodSync, mkdirSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { DraftwrightError, messageOf } from '../../model/errors.ts'
import type { FileEdit } from './plan.ts'

/**
 * Makes all the edits or none. Every new text is first written beside its file, so a full disk changes nothing.
 * Then the files are swapped by renaming, which a failure undoes.
 */
export function applyEdits(directory: string, edits: FileEdit[]): void {
  const undo: (() => void)[] = []
  const move = (from: string, to: string): void => {
    renameSync(from, to)
    undo.push(() => {
      renameSync(to, from)
    })
  }
  const removeOnFailure = (path: string): void => {
    undo.push(() => {
      rmSync(path, { recursive: true, force: true })
    })
  }
  const steps = edits.map((edit) => {
    const target = join(directory, edit.path)
    const spare = join(dirname(target), `.draftwright-${randomUUID()}`)
    return { ...edit, target, fresh: `${spare}.new`, old: `${spare}.old` }
  })

  try {
    for (const { target, fresh, before, after } of steps) {
      if (!after) continue
      const firstNewFolder = mkdirSync(dirname(target), { recursive: true })
      removeOnFailure(firstNewFolder ?? fresh)
      writeFileSync(fresh, after, { flag: 'wx' })
      if (before) chmodSync(fresh, statSync(target).mode)
    }
    for (const { target, fresh, old, before, after } of steps) {
      if (before) move(target, old)
      if (after) move(fresh, target)
    }
  } catch (error) {
    for (const step of undo.reverse()) step()
    throw new DraftwrightError(
      `No file was changed, as one could not be written (${messageOf(error)}). Check the path and its permissions.`,
      { cause: error },
    )
  }
  for (const { old } of steps) rmSync(old, { force: true })
}
