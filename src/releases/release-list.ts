import type { GitHub } from '../github/client.ts'
import { chooseRelease } from './choose.ts'
import type { DraftTarget, ReleaseList } from './plan.ts'
import { factsOf, stripMarkers } from '../merge/read-back.ts'
import { listReleases } from './read.ts'

/** One request that needs no tag, so it can go out with a run's first. The save reads again, by tag and by id. */
export async function surveyReleases(github: GitHub): Promise<ReleaseList> {
  return { releases: await listReleases(github, 100) }
}

/** What the language-model editor stored in the draft that this run is likely to fill. */
export function storedMemory({ releases }: ReleaseList, aim: DraftTarget): string | null {
  const { release } = chooseRelease(releases, aim, () => true)
  return factsOf(release?.body ?? '')?.memory ?? null
}

/** The published notes of a tag, as a visitor reads them. */
export function publishedNotes({ releases }: ReleaseList, tag: string | null): string | null {
  const release = releases.find((each) => !each.isDraft && each.tag === tag)
  return (release && stripMarkers(release.body)) || null
}
