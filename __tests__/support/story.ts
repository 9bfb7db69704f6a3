// One test's world: a history, a GitHub that serves it, and the ways to run the product on them.
import { afterAll, afterEach, expect } from '@jest/globals'
import type { Project } from '../../src/pipeline/project.ts'
import type { Connection } from '../../src/github/client.ts'
import { aRepository, recordingLog } from './builders.ts'
import type { GitHubRequest } from './github/call.ts'
import type { Release } from './github/repository.ts'
import { FakeGitHub, isGathering, isReleaseWrite } from './github/server.ts'
import { HistoryBuilder } from './history.ts'
import { readNotes, type ReadNotes } from './notes.ts'
import { type Exit, type ProcessOptions, runCli } from './process.ts'
import type { ProjectOptions } from './project.ts'
import { runAction, type Step, type StepResult } from './runner.ts'
import { removeScratchFolders } from './scratch.ts'

interface RunOptions extends Partial<Omit<Step, 'event' | 'payload'>> {
  /** Gives the step a clone with its whole history. */
  checkout?: boolean
  mayEditPublished?: boolean
}

type PushOptions = RunOptions & { annotated?: boolean }

export type Run = StepResult & { writes: GitHubRequest[] }

const servers: FakeGitHub[] = []

// The product may take a gap in the fake for an outage, and carry on.
afterEach(() => {
  const gaps = servers.flatMap((github) => [...github.gaps])
  for (const github of servers) github.gaps.clear()
  if (gaps.length > 0) throw new Error(gaps.join('\n'))
})

afterAll(async () => {
  await Promise.all(servers.splice(0).map((github) => github.close()))
  removeScratchFolders()
})

/** acme/widget, with one commit on `main`. It lasts until the test file ends. */
export async function beginStory(options?: { enterprise?: boolean }): Promise<Story> {
  const github = await FakeGitHub.start(options)
  servers.push(github)
  return new Story(github, 'acme/widget')
}

export class Story extends HistoryBuilder {
  readonly github: FakeGitHub
  /** What the product said, when it ran in this process. */
  readonly log = recordingLog()

  constructor(github: FakeGitHub, fullName: string) {
    super(fullName)
    this.github = github
    github.repositories.push(this.repository)
  }

  /** One more repository on the same GitHub. */
  another(fullName: string): Story {
    return new Story(this.github, fullName)
  }

  get drafts(): Release[] {
    return this.repository.releases.filter((release) => release.draft)
  }

  /** The only draft. */
  get theDraft(): Release {
    expect(this.drafts).toHaveLength(1)
    return this.drafts[0]
  }

  /** Edits the only draft as a maintainer does in the browser, which saves CRLF line ends. */
  edit(change: (body: string) => string): void {
    const before = (this.theDraft.body ?? '').replaceAll('\r\n', '\n')
    const after = change(before)
    expect(after).not.toBe(before)
    this.theDraft.body = after.replaceAll('\n', '\r\n')
  }

  /** Calls `act` once, when commits or pull requests are asked for after releases have been read. */
  whileGathering(act: () => void): void {
    const since = this.github.requests.length
    const stop = this.github.intercept((request) => {
      const earlier = this.github.requests.slice(since, -1)
      if (
        !isGathering(request) ||
        !earlier.some(({ path, text }) => /\/releases|\breleases?\(/.test(path + text))
      )
        return
      stop()
      act()
    })
  }

  /** What `connect` takes, with back-offs too short to notice. */
  connection(token = this.github.token): Connection {
    const [owner, name] = this.repository.fullName.split('/')
    const { apiUrl, graphqlUrl } = this.github
    return {
      token,
      apiUrl,
      graphqlUrl,
      repository: aRepository({ owner, name }),
      log: this.log,
      firstBackoffMs: 1,
    }
  }

  /** The repository as it is now, opened for a command that runs in this process. */
  async project(options?: ProjectOptions): Promise<Project> {
    // Loaded late, which spares the test files that never ask.
    return (await import('./project.ts')).projectOf(this, options)
  }

  /** Tags the current commit, pushes the tag, and gives the notes of a run that must pass. */
  async push(tag: string, options?: PushOptions): Promise<ReadNotes & { run: Run }> {
    return this.notesOf(tag, await this.tryPush(tag, options))
  }

  tryPush(tag: string, { annotated, ...options }: PushOptions = {}): Promise<Run> {
    this.tag(tag, { annotated })
    const ref = `refs/tags/${tag}`
    const payload = {
      ref,
      deleted: false,
      after: this.repository.git.ref(ref)?.oid,
      head_commit: { id: this.head },
    }
    return this.run('push', payload, { ref, ...options })
  }

  pushBranch(options?: RunOptions): Promise<Run> {
    const payload = {
      ref: `refs/heads/${this.current}`,
      deleted: false,
      after: this.head,
      head_commit: { id: this.head },
    }
    return this.run('push', payload, options)
  }

  /** Starts the workflow by hand. */
  dispatch(inputs: Record<string, string>, options?: RunOptions): Promise<Run> {
    return this.run('workflow_dispatch', { inputs }, { inputs, ...options })
  }

  /** Runs the bundled action on an event. Whatever the test is about, nothing may be published or leaked. */
  async run(event: string, payload: object, options: RunOptions = {}): Promise<Run> {
    const { checkout, mayEditPublished, ...overrides } = options
    const workspace = checkout ? this.clone() : undefined
    const step = {
      event,
      payload,
      ref: `refs/heads/${this.current}`,
      sha: this.head,
      workspace,
      ...overrides,
    }
    const published = () => JSON.stringify(this.repository.releases.filter((release) => !release.draft))
    const before = published()
    const since = this.github.requests.length
    const result = await runAction(this.github, this.repository, step)
    const writes = this.github.requests.slice(since).filter(isReleaseWrite)
    for (const { method, json } of writes) expect(json?.draft).toBe(method === 'POST' ? true : undefined)
    if (!mayEditPublished) expect(published()).toBe(before)
    this.#expectNoToken(result.log.replace(/^::add-mask::.*$/gm, '') + result.summary)
    return { ...result, writes }
  }

  /** The notes in the one draft of that tag, after a run that must have passed. */
  notesOf(tag: string, run: Run): ReadNotes & { run: Run } {
    if (run.code !== 0) throw new Error(`The run failed:\n${run.log}`)
    const drafts = this.drafts.filter((release) => release.tag_name === tag)
    expect(drafts).toHaveLength(1)
    return { ...readNotes(drafts[0].body ?? ''), run }
  }

  /** Runs the bundled command line, by default in a new clone. With `api`, it has a token for the fake GitHub. */
  async cli(args: string[], options: Partial<ProcessOptions> & { api?: boolean } = {}): Promise<Exit> {
    const { api = false, cwd = this.clone(), env, stdin } = options
    const { token, apiUrl, graphqlUrl } = this.github
    const access = {
      GITHUB_API_URL: apiUrl,
      GITHUB_GRAPHQL_URL: graphqlUrl,
      GITHUB_TOKEN: api ? token : undefined,
    }
    const since = this.github.requests.length
    const exit = await runCli(args, { cwd, env: { ...access, ...env }, stdin })
    expect(this.github.requests.slice(since).filter(isReleaseWrite)).toEqual([])
    this.#expectNoToken(exit.stdout + exit.stderr)
    return exit
  }

  #expectNoToken(output: string): void {
    for (const token of [this.github.token, this.github.readOnlyToken]) expect(output).not.toContain(token)
  }
}
