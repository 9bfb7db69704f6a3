import { expect } from '@jest/globals'
import { chooseRange } from '../../src/pipeline/choose-range.ts'
import { collectRelease } from '../../src/pipeline/collect-release.ts'
import { openProject } from '../../src/pipeline/open-project.ts'
import { connect } from '../../src/github/client.ts'
import { cloneHistory } from '../../src/history/git/history.ts'
import { gitIn } from '../../src/history/git/run.ts'
import { cloneSources } from '../../src/history/sources.ts'
import { hasEntry } from '../../src/model/change.ts'
import { beginStory } from '../support/story.ts'

export const EVERY_SOURCE = ['api', 'clone', 'offline']
export const ONLINE = ['api', 'clone']
export const BOTH_ENDS = ['api', 'offline']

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

/** As `story.project`, but it spares the processes that finding a clone takes. */
function open(story, source) {
  if (source === 'api') return story.project()
  const github = connect(story.connection())
  const online = source === 'offline' ? null : github
  const history = cloneHistory(gitIn(story.reader.directory), story.repository.defaultBranch)
  return openProject({
    repository: github.repository,
    ...cloneSources(history, online, github.repository, story.log),
    github: online,
    directory: story.reader.directory,
    head: { sha: story.head, branch: story.current },
    setting: () => undefined,
    log: story.log,
  })
}

/** The first two steps of a draft. */
export const gatherRelease = async (project, request) =>
  collectRelease(project, await chooseRange(project, request))

/** Gathers from each source, and they must agree. `clone` is a clone with the API, and `offline` one without. */
export async function gather(story, request, sources = BOTH_ENDS) {
  const releases = []
  for (const source of sources) releases.push(await gatherRelease(await open(story, source), request))
  const gist = (release) => [release.tag, release.previousTag, release.bump, entriesOf(release)]
  for (const release of releases.slice(1)) expect(gist(release)).toEqual(gist(releases[0]))
  return { ...releases[0], entries: entriesOf(releases[0]) }
}

/** Tags the current commit, and gathers that release. */
export function ship(story, tag, sources = BOTH_ENDS, request = {}) {
  story.tag(tag)
  return gather(story, { version: tag, ...request }, sources)
}
