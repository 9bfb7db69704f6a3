import { joinWithAnd } from '../text/phrases.ts'
import type { DraftTarget } from './plan.ts'
import type { ReleaseSummary } from './read.ts'
import { rollingBranch, rollingCandidates, tagOf } from './rolling.ts'

export interface Choice {
  /** The tag's published release if it has one, else the draft to fill. */
  release: ReleaseSummary | null
  /** It is a rolling draft, so it may be retagged. */
  rolls: boolean
  /** About the drafts that are passed over. */
  warnings: string[]
}

/** Every run that sees the same releases chooses the same one, so that no two drafts are filled. */
export function chooseRelease(
  releases: ReleaseSummary[],
  target: DraftTarget,
  isOnLine: (draft: ReleaseSummary) => boolean,
): Choice {
  const { tag } = target.release
  const published = releases.find((release) => !release.isDraft && release.tag === tag)
  if (published) return { release: published, rolls: false, warnings: [] }

  const preferences: ((draft: ReleaseSummary) => boolean)[] = [
    ({ id }) => id === target.releaseId,
    (draft) => tagOf(draft) === tag,
    ({ facts }) => facts !== null,
    ({ facts }) => facts?.branch === (target.branch ?? target.defaultBranch),
  ]
  const byPreference = (a: ReleaseSummary, b: ReleaseSummary): number =>
    preferences.map((holds) => Number(holds(b)) - Number(holds(a))).find(Boolean) ?? a.id - b.id

  const named = releases.filter((release) => release.isDraft && tagOf(release) === tag).sort(byPreference)
  const [own, ...others] = named.filter(
    (draft) => draft.id === target.releaseId || rollingBranch(draft, target) === null,
  )
  const [rolling] = rollingCandidates(releases, target).filter(isOnLine).sort(byPreference)
  if (own) {
    const warnings = [
      others.length > 0 &&
        `${tag} has ${others.length + 1} drafts. The one with id ${own.id} was filled: delete the rest (${joinWithAnd(others.map(({ id }) => `id ${id}`))}) once you have what you need from them.`,
      rolling !== undefined &&
        rolling !== own &&
        `${tag} has a draft already, so that one was filled and the rolling draft ${rolling.tag} was left as it is. Copy over any edits, then delete it.`,
    ]
    return { release: own, rolls: own === rolling, warnings: warnings.filter((warning) => warning !== false) }
  }
  // Another branch's rolling draft may bear this very tag. Two branches can share a guess, but a real tag has one draft.
  const draft = rolling ?? (target.rolling ? undefined : named[0])
  return { release: draft ?? null, rolls: draft !== undefined, warnings: [] }
}
