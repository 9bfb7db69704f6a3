import { factsOf, stripMarkers } from '../merge/read-back.ts'
import { chooseRelease } from './choose.ts'
import type { DraftTarget } from './plan.ts'

/** What the language model stored in the draft that this run is likely to fill. */
export function storedMemory(target: DraftTarget): string | null {
  const { release } = chooseRelease(target.releases, target, () => true)
  return factsOf(release?.body ?? '')?.memory ?? null
}

/** The published notes of the previous release, as a visitor reads them. */
export function previousNotes({ releases, release }: DraftTarget): string | null {
  const previous = releases.find(({ isDraft, tag }) => !isDraft && tag === release.previousTag)
  return (previous && stripMarkers(previous.body)) || null
}
