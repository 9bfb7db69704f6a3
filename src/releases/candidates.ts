import { joinWithAnd } from '../text/phrases.ts'
import { compareNumbers, compareTags } from '../versions/order.ts'
import { isStable, parseTag } from '../versions/tag.ts'
import type { Wording } from '../merge/pieces.ts'
import type { DraftTarget, SavePlan } from './plan.ts'
import { editsOf, listedIds, readPrerelease } from '../merge/read-back.ts'
import type { ReleaseSummary } from './read.ts'
import { rollingBranch, tagOf } from './rolling.ts'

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

/** The wording that people gave entries in those prereleases, published or not, and notices of the edits that stay there. */
export function candidateEdits(
  releases: ReleaseSummary[],
  plan: SavePlan,
): { carried: Wording[]; notices: string[] } {
  const byTag = new Map(
    releases.toSorted((a, b) => Number(b.isDraft) - Number(a.isDraft)).map(({ tag, body }) => [tag, body]),
  )
  const candidates = candidateTags(plan, [...byTag.keys()]).map((tag) => ({
    tag,
    ...readPrerelease(byTag.get(tag) ?? '', plan.document),
  }))
  return {
    carried: candidates.flatMap(({ carried }) => carried),
    notices: candidates.flatMap(({ tag, left }) =>
      left.length > 0
        ? `${tag} has edits that were not carried into ${plan.release.tag}: ${joinWithAnd(left)}. Repeat those that still apply.`
        : [],
    ),
  }
}

/** About the drafts of these same changes that nothing will fill again, because their tag was deleted or never pushed. */
export function abandonedDraftWarnings(releases: ReleaseSummary[], plan: SavePlan): string[] {
  const { release, tags, document } = plan
  const ids = new Set(release.changes.map(({ id }) => id))
  return releases.flatMap((draft) => {
    const tag = tagOf(draft)
    if (!draft.isDraft || tag === release.tag || tags.includes(tag)) return []
    const isOfFamily = parseTag(tag)?.family === parseTag(release.tag)?.family
    if (
      !isOfFamily ||
      rollingBranch(draft, plan) !== null ||
      !listedIds(draft.body).some((id) => ids.has(id))
    )
      return []
    const edits = draft.facts ? editsOf(draft.body, document) : ['text of its own']
    if (edits.length === 0) return []
    return `The draft ${tag} lists changes of ${release.tag}, but its tag does not exist. It has ${joinWithAnd(edits)}: copy over what you need, then delete it.`
  })
}
