import { openProject } from '../../src/pipeline/open-project.ts'
import type { Project } from '../../src/pipeline/project.ts'
import { connect } from '../../src/github/client.ts'
import { apiHistory } from '../../src/history/api/history.ts'
import { cloneHistory } from '../../src/history/git/history.ts'
import { findClone } from '../../src/history/git/find-clone.ts'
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
  return openProject({
    repository: github.repository,
    history: clone ? cloneHistory(clone.git) : apiHistory(github, story.repository.defaultBranch),
    github: source === 'offline' ? null : github,
    directory: clone?.workTree ?? null,
    head: { sha: clone?.head ?? story.head, branch: clone ? clone.branch : story.current },
    configPath,
    setting: (name) => settings[name],
    log: story.log,
  })
}
