import type { GitHub } from '../github/client.ts'
import { chooseRelease } from './release/choose.ts'
import type { Aim, Survey } from './plan.ts'
import { factsOf, stripMarkers } from './read-back.ts'
import { listReleases } from './release/read.ts'

/** One request that needs no tag, so it can go out with a run's first. The save reads again, by tag and by id. */
export async function surveyReleases(github: GitHub): Promise<Survey> {
  return { releases: await listReleases(github, 100) }
}

/** What the language-model editor stored in the draft that this run is likely to fill. */
export function storedMemory({ releases }: Survey, aim: Aim): string | null {
  const { release } = chooseRelease(releases, aim, () => true)
  return factsOf(release?.body ?? '')?.memory ?? null
}

/** The published notes of a tag, as a visitor reads them. */
export function publishedNotes({ releases }: Survey, tag: string | null): string | null {
  const release = releases.find((each) => !each.isDraft && each.tag === tag)
  return (release && stripMarkers(release.body)) || null
}
