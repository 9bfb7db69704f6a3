// Starts the bundled action as GitHub's runner does, and reads what it leaves behind.
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { parse } from 'yaml'
import type { Repository } from './github/repository.ts'
import type { FakeGitHub } from './github/server.ts'
import { DIST, type Environment, type ProcessOptions, ROOT, runScript } from './process.ts'
import { scratchFolder } from './scratch.ts'

export const ACTION: { inputs: Record<string, { default?: string }>; outputs: Record<string, unknown> } =
  parse(readFileSync(join(ROOT, 'action.yml'), 'utf8'))

export interface Step extends Omit<ProcessOptions, 'cwd' | 'stdin'> {
  event: string
  payload: object
  /** Such as `refs/tags/v1.1.0`. */
  ref: string
  sha: string
  inputs?: Record<string, string>
  /** By default an empty folder, as without a checkout. */
  workspace?: string
}

export interface StepResult {
  code: number | null
  outputs: Record<string, string>
  summary: string
  log: string
  /** The annotations of each level, one a line. */
  errors: string
  warnings: string
  notices: string
}

export async function runAction(github: FakeGitHub, repository: Repository, step: Step): Promise<StepResult> {
  const { event, ref, sha, workspace = scratchFolder() } = step
  const temp = scratchFolder()
  const [owner, name] = repository.fullName.split('/')
  const about = {
    name,
    full_name: repository.fullName,
    owner: { login: owner },
    default_branch: repository.defaultBranch,
  }
  const file = (name: string, content = ''): string => {
    writeFileSync(join(temp, name), content)
    return join(temp, name)
  }
  const given: Environment = { token: github.token, ...step.inputs }
  const unknown = Object.keys(given).find((input) => !(input in ACTION.inputs))
  if (unknown) throw new Error(`action.yml has no input "${unknown}".`)
  const inputs = Object.entries(ACTION.inputs).map(([input, spec]) => [
    `INPUT_${input.toUpperCase()}`,
    given[input] ?? spec.default ?? '',
  ])
  const env = {
    CI: 'true',
    GITHUB_ACTIONS: 'true',
    GITHUB_API_URL: github.apiUrl,
    GITHUB_GRAPHQL_URL: github.graphqlUrl,
    GITHUB_SERVER_URL: new URL(repository.url).origin,
    GITHUB_REPOSITORY: repository.fullName,
    GITHUB_EVENT_NAME: event,
    GITHUB_EVENT_PATH: file('event.json', JSON.stringify({ repository: about, ...step.payload })),
    GITHUB_REF: ref,
    GITHUB_REF_NAME: ref.replace(/^refs\/\w+\//, ''),
    GITHUB_REF_TYPE: ref.startsWith('refs/tags/') ? 'tag' : 'branch',
    GITHUB_SHA: sha,
    GITHUB_RUN_ID: '1',
    GITHUB_WORKSPACE: workspace,
    GITHUB_OUTPUT: file('output'),
    GITHUB_STEP_SUMMARY: file('summary'),
    RUNNER_TEMP: temp,
    ...Object.fromEntries(inputs),
    ...step.env,
  }
  const { code, stdout, stderr } = await runScript(join(DIST, 'action.js'), [], {
    ...step,
    cwd: workspace,
    env,
  })
  const log = stdout + stderr
  return {
    code,
    outputs: readOutputs(readFileSync(join(temp, 'output'), 'utf8')),
    summary: readFileSync(join(temp, 'summary'), 'utf8'),
    log,
    errors: annotations(log, 'error'),
    warnings: annotations(log, 'warning'),
    notices: annotations(log, 'notice'),
  }
}

function readOutputs(file: string): Record<string, string> {
  const blocks = [...file.matchAll(/^([\w-]+)<<(.+)\n([^]*?)\n\2$/gm)]
  return Object.fromEntries(blocks.map(([, name, , value]) => [name, value]))
}

/** The runner also obeys an older form, anywhere in a line. */
function annotations(log: string, level: string): string {
  const command = new RegExp(`^\\s*::${level}(?: .*?)?::(.*)|##\\[${level}[^\\]\\n]*\\](.*)`, 'gm')
  const messages = [...log.matchAll(command)].map(([, current, older]) => current ?? older)
  return messages.join('\n').replace(/%0D|%0A|%25/g, decodeURIComponent)
}
