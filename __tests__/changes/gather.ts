import { expect } from '@jest/globals'
import { gatherRelease } from '../../src/commands/gather-release.ts'
import { hasEntry } from '../../src/model/change.ts'
import { beginStory } from '../support/story.ts'

/** A story whose v1.0.0 is out. */
export async function afterFirstRelease() {
  const story = await beginStory()
  story.release('v1.0.0')
  return story
}

/** Each entry as `#2+#3 Note`, with `-` for a direct commit. */
export function entriesOf({ changes }) {
  const label = (change) => (change.pr === null ? '-' : change.id)
  return changes.filter(hasEntry).map((change) => {
    const joined = changes.filter((other) => other.joins === change.id && other.leftOut === null)
    return `${[change, ...joined].map(label).join('+')} ${change.note}`
  })
}

/** Gathers through the API and from a clone, which must agree. `sources` may add git alone. */
export async function gather(story, request, sources = ['api', 'clone']) {
  const directory = story.reader.directory
  const releases = []
  for (const source of sources)
    releases.push(await gatherRelease(await story.project({ source, directory }), request))
  const gist = (release) => [release.tag, release.previousTag, release.bump, entriesOf(release)]
  for (const release of releases.slice(1)) expect(gist(release)).toEqual(gist(releases[0]))
  return { ...releases[0], entries: entriesOf(releases[0]) }
}

export const EVERY_SOURCE = ['api', 'clone', 'offline']

/** Tags the current commit, and gathers that release. */
export function ship(story, tag, sources = EVERY_SOURCE, request = {}) {
  story.tag(tag)
  return gather(story, { version: tag, ...request }, sources)
}

export const ONLINE = ['api', 'clone']
