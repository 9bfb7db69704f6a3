import { openProject } from '../../src/pipeline/open-project.ts'
import type { Project } from '../../src/pipeline/project.ts'
import { connect } from '../../src/github/client.ts'
import { cloneHistory } from '../../src/history/git/history.ts'
import { findClone } from '../../src/history/git/find-clone.ts'
import { apiSources, cloneSources } from '../../src/history/sources.ts'
import type { Story } from './story.ts'

export interface ProjectOptions {
  /** The API alone (the default), a clone and the API, or a clone alone. */
  source?: 'api' | 'clone' | 'offline'
  /** The clone to use. By default, a new one. */
  directory?: string
  token?: string
  /** Outside services' addresses and secrets, by input name. */
  settings?: Record<string, string>
  configPath?: string
}

export async function projectOf(story: Story, options: ProjectOptions = {}): Promise<Project> {
  const { source = 'api', directory, token, settings = {}, configPath } = options
  const github = connect(story.connection(token))
  const clone = source === 'api' ? null : await findClone(directory ?? story.clone())
  const online = source === 'offline' ? null : github
  return openProject({
    repository: github.repository,
    ...(clone
      ? cloneSources(cloneHistory(clone.git), online, github.repository, story.log)
      : apiSources(github, story.log, story.repository.defaultBranch)),
    github: online,
    directory: clone?.workTree ?? null,
    head: { sha: clone?.head ?? story.head, branch: clone ? clone.branch : story.current },
    configPath,
    setting: (name) => settings[name],
    log: story.log,
  })
}
