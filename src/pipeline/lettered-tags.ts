import type { History } from '../history/history.ts'
import { compareTags } from '../versions/order.ts'
import { parseTag, tagRef } from '../versions/tag.ts'

/**
 * The tags such as `v2.0.0a` that mark an alpha. In most projects the letter marks a revision that follows `v2.0.0`,
 * so the newest pair of such tags is asked which came first.
 */
export async function findLetteredAlphas(history: History, tags: readonly string[]): Promise<Set<string>> {
  const names = new Set(tags)
  const lettered = tags.filter((name) => /\.\d+a$/.test(name)).flatMap((name) => parseTag(name) ?? [])
  const newest = lettered
    .filter(({ name }) => names.has(name.slice(0, -1)))
    .sort(compareTags)
    .at(-1)
  if (!newest) return new Set()
  const isAlpha =
    (await history.firstContained(tagRef(newest.name.slice(0, -1)), [tagRef(newest.name)])) !== null
  return new Set(lettered.filter(({ family }) => isAlpha && family === newest.family).map(({ name }) => name))
}
