import type { GitHub } from '../github/client.ts'
import { ifTooComplex } from '../github/errors.ts'
import { FEWEST_LISTED, publishedRelease } from '../github/releases.ts'
import type { History } from '../history/history.ts'
import { DraftwrightError } from '../model/errors.ts'
import { unique } from '../text/collections.ts'
import { candidateTags } from './candidates.ts'
import { chooseRelease, type Choice } from './choose.ts'
import type { SavePlan } from './plan.ts'
import {
  listReleases,
  releaseById,
  releasesByTag,
  toStored,
  type ReleaseSummary,
  type StoredRelease,
} from './read.ts'
import { isPlainlyOnLine, rollingBranch, rollingCandidates } from './rolling.ts'

export interface View extends Choice {
  /** Read by id or by tag just now, never taken from a list that may lag. */
  release: StoredRelease | null
  /** The draft that the run has just made, as it is now. */
  own: StoredRelease | null
  /** All that this run has seen, each as it was last seen. */
  releases: ReleaseSummary[]
  /** The draft that the run was about to fill, if it has since been published under another tag. */
  overtaken: ReleaseSummary | null
}

/** Reads again, and says which release is this run's. `own` is the draft that it has just made: read, but not chosen. */
export type Look = (own?: number) => Promise<View>

const RECENT = 30

const withoutList = (cause: unknown): DraftwrightError =>
  new DraftwrightError(
    'GitHub could not list the releases, so the rolling draft cannot be found. Push a tag, or give a `version`.',
    { cause },
  )

const unreadable = (cause: Error): DraftwrightError =>
  new DraftwrightError(
    `The release could not be read, so it is left as it is. ${cause.message} ` +
      'Run it again later, or copy the notes from the job summary.',
    { cause },
  )

/** Each look is one round of requests, unless it turns up a release that was not known before. */
export function createLook(github: GitHub, history: History, plan: SavePlan): Look {
  const { tag, head } = plan.release
  const known = new Map(plan.releases.map((release) => [release.id, release]))
  const containing = new Map<string, boolean>()

  const branchOf = (draft: ReleaseSummary): string => rollingBranch(draft, plan) ?? ''
  const isOnLine = (draft: ReleaseSummary): boolean =>
    isPlainlyOnLine(draft, plan) || (containing.get(branchOf(draft)) ?? true)
  const choose = (own?: number): Choice =>
    chooseRelease(
      [...known.values()].filter(({ id }) => id !== own),
      plan,
      isOnLine,
    )

  function note(release: ReleaseSummary | null): void {
    // An answer that lags can show a published release as a draft.
    if (release && (!release.isDraft || known.get(release.id)?.isDraft !== false))
      known.set(release.id, release)
  }

  async function askBranches(): Promise<void> {
    const inDoubt = rollingCandidates([...known.values()], plan).filter(
      (draft) => !isPlainlyOnLine(draft, plan),
    )
    const branches = unique(inDoubt.map(branchOf)).filter((branch) => !containing.has(branch))
    await Promise.all(
      branches.map(async (branch) =>
        containing.set(branch, (await history.firstContained(`refs/heads/${branch}`, [head])) !== null),
      ),
    )
  }

  return async (own) => {
    const deleted = new Set<number>()
    async function readById(id: number): Promise<StoredRelease | null> {
      const release = await ifTooComplex(releaseById(github, id), (error) =>
        Promise.reject(unreadable(error)),
      )
      if (!release) deleted.add(id)
      return release
    }

    const expected = choose(own).release
    // A list does not tell the branch of release-drafter's draft.
    const unplaced = rollingCandidates(
      [...known.values()].map((each) => ({ ...each, target: plan.branch })),
      plan,
    ).filter(({ facts }) => !facts)
    const ids = unique([expected?.id, plan.releaseId, own, ...unplaced.map(({ id }) => id)]).filter(
      (id) => typeof id === 'number',
    )
    const listing = listReleases(github, RECENT)
    const byTag = releasesByTag(github, [tag, ...candidateTags(plan)])
    const [listed, tagged, , ...read] = await Promise.all([
      // The draft of a tag is also found by that tag. A rolling draft is found only in the list.
      ifTooComplex(listing, (error) => (plan.rolling ? Promise.reject(withoutList(error)) : [])),
      // Without it, only a list that shows the tag, or all releases, rules out a second draft.
      ifTooComplex(byTag, async (error) => {
        const all = await listing
        if (all.length < FEWEST_LISTED || all.some((each) => each.tag === tag)) return []
        throw unreadable(error)
      }),
      askBranches(),
      ifTooComplex(publishedRelease(github, tag), () => byTag.then(() => null)).then(
        (release) => release && toStored(release),
      ),
      ...ids.map(readById),
    ])
    for (const release of [...tagged, ...listed, ...read]) note(release)
    for (;;) {
      for (const id of deleted) known.delete(id)
      await askBranches()
      const choice = choose(own)
      const fresh = read.findLast((release) => release?.id === choice.release?.id)
      if (!choice.release || fresh) {
        const now = expected?.isDraft ? known.get(expected.id) : undefined
        return {
          ...choice,
          release: choice.release && fresh ? { ...fresh, isDraft: choice.release.isDraft } : null,
          own: read.find((release) => release?.id === own) ?? null,
          releases: [...known.values()],
          overtaken: now && !now.isDraft && now.tag !== tag ? now : null,
        }
      }
      const release = await readById(choice.release.id)
      read.push(release)
      note(release)
    }
  }
}
