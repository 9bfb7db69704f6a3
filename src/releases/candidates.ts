import { compareNumbers, compareTags } from '../versions/order.ts'
import { isStable, parseTag } from '../versions/tag.ts'
import type { Wording } from '../merge/pieces.ts'
import type { DraftTarget, SavePlan } from './plan.ts'
import { rewordedEntries } from '../merge/read-back.ts'
import type { ReleaseSummary } from './read.ts'

const MOST_CANDIDATES = 20

/** The latest prereleases of this version that come before it, oldest first. */
export function candidateTags({ release, tags }: DraftTarget, names = tags): string[] {
  const final = parseTag(release.tag)
  if (!final) return []
  return names
    .flatMap((name) => (name.includes(final.numbers.slice(0, 2).join('.')) && parseTag(name)) || [])
    .filter(
      (tag) =>
        tag.family === final.family &&
        !isStable(tag) &&
        compareNumbers(tag, final) === 0 &&
        compareTags(tag, final) < 0,
    )
    .sort(compareTags)
    .slice(-MOST_CANDIDATES)
    .map(({ name }) => name)
}

/** What people polished in those prereleases, published or not. */
export function candidateWording(releases: ReleaseSummary[], plan: SavePlan): Wording[] {
  const byTag = new Map(
    releases.toSorted((a, b) => Number(b.isDraft) - Number(a.isDraft)).map(({ tag, body }) => [tag, body]),
  )
  return candidateTags(plan, [...byTag.keys()]).flatMap((tag) =>
    rewordedEntries(byTag.get(tag) ?? '', plan.document),
  )
}
