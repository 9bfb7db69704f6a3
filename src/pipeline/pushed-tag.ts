import { isMoving } from '../versions/families.ts'
import { parseTag } from '../versions/tag.ts'
import type { Project } from './project.ts'

/** Why a tag that was pushed gets no draft. Null if it gets one. */
export async function reasonToSkipTag({ history }: Project, pushed: string): Promise<string | null> {
  const tags = await history.tags()
  const tag = parseTag(pushed)
  if (tag && isMoving(tag, tags)) return `${pushed} is a moving tag, not a release`
  return tags.includes(pushed) ? null : `the tag ${pushed} no longer exists`
}
