import type { History } from '../history/history.ts'
import { isMoving, patchesOf, readFamilies } from '../versions/families.ts'
import { parseTag, tagRef, type VersionTag } from '../versions/tag.ts'
import type { Project } from './project.ts'

/** Why a tag that was pushed gets no draft. Null if it gets one. */
export async function reasonToSkipTag({ history }: Project, pushed: string): Promise<string | null> {
  const tags = await history.tags()
  const tag = parseTag(pushed)
  const family = readFamilies(tags).get(tag?.family ?? '') ?? []
  if (tag && (isMoving(tag, tags) || (await movesWithPatches(history, tag, family))))
    return `${pushed} is a moving tag, not a release`
  return tags.includes(pushed) ? null : `the tag ${pushed} no longer exists`
}

/** Whether a tag such as `v1.1` is on the same commit as a `v1.1.x`. On another commit it may be a real release. */
export async function movesWithPatches(
  history: History,
  tag: VersionTag,
  family: readonly VersionTag[],
): Promise<boolean> {
  const patches = patchesOf(tag, family)
  if (patches.length === 0) return false
  const [sha, ...shas] = await history.resolve([tag, ...patches].map(({ name }) => tagRef(name)))
  return typeof sha === 'string' && shas.includes(sha)
}
