import { execFileSync, spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { devNull } from 'node:os'
import { join } from 'node:path'
import { git } from '../../__tests__/support/git/run.ts'
import { FakeGitHub } from '../../__tests__/support/github/server.ts'
import { strain, totalWork, type Work } from '../../__tests__/support/github/strain.ts'
import type { Usage } from '../../__tests__/support/github/usage.ts'
import { DIST, type ProcessOptions, ROOT } from '../../__tests__/support/process.ts'
import { runAction } from '../../__tests__/support/runner.ts'
import { scratchFolder } from '../../__tests__/support/scratch.ts'
import type { Subject } from './subjects.ts'

export interface Method {
  runs: number
  latencyMs: number
  /** Long enough that the work on both sides does not blur which request waited for which. */
  depthLatencyMs: number
}

export interface Figures extends Partial<Usage & Work> {
  name: string
  seconds: number
  /** NaN without GNU time. */
  megabytes: number
}

type Launch = Pick<ProcessOptions, 'wrapper' | 'timeoutMs'>

/** The binary itself. npm's wrapper would add the start of Node to its time. */
const GIT_CLIFF = join(ROOT, `node_modules/git-cliff-${process.platform}-${process.arch}/bin/git-cliff`)
const GNU_TIME = ['time', 'gtime'].find((command) => spawnSync(command, ['-f', '%M', 'true']).status === 0)
/** Against a GitHub that slows down with the work, time runs this much faster. */
const STRAIN_SPEED_UP = 10
const EDIT = 'At long last: '
/** git-cliff would look for a newer version of itself, but not with nowhere to note the answer. */
const HOMELESS = { HOME: devNull }
const UNHURRIED = { timeoutMs: 1_800_000 }

const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1]

/** The medians of several runs. */
async function timed(runs: number, run: (launch: Launch) => Promise<unknown>) {
  const report = join(scratchFolder(), 'kilobytes')
  const [seconds, megabytes]: number[][] = [[], []]
  while (seconds.length < runs) {
    const startedAt = performance.now()
    await run({ ...UNHURRIED, wrapper: GNU_TIME ? [GNU_TIME, '-f', '%M', '-o', report] : [] })
    seconds.push((performance.now() - startedAt) / 1000)
    megabytes.push(GNU_TIME ? Number(readFileSync(report, 'utf8')) / 1024 : NaN)
  }
  return { seconds: median(seconds), megabytes: median(megabytes) }
}

/** The action on a pushed tag, with no checkout: a first draft, and a rerun that must keep an edit. */
export async function measureAction({ repository, tag, previous = '' }: Subject, method: Method) {
  const github = await FakeGitHub.start()
  github.repositories.push(repository)
  const published = [...repository.releases]
  const ref = `refs/tags/${tag}`
  const step = {
    event: 'push',
    payload: { ref },
    ref,
    sha: repository.commit(ref)?.sha ?? '',
    inputs: { previous },
  }

  async function run(draftBody: string | null, latencyMs: number, launch: Launch = UNHURRIED) {
    repository.releases.splice(0, Infinity, ...published)
    if (draftBody) repository.addRelease({ tag_name: tag, name: tag, draft: true, body: draftBody })
    github.reset()
    github.latencyMs = latencyMs
    const { code, log, outputs } = await runAction(github, repository, { ...step, ...launch })
    if (code !== 0 || github.gaps.size > 0)
      throw new Error(['The action failed.', ...github.gaps, log].join('\n'))
    return { outputs, body: repository.releases.find(({ draft }) => draft)?.body ?? '' }
  }

  async function measure(name: string, draftBody: string | null): Promise<Figures> {
    const spent = await timed(method.runs, (launch) => run(draftBody, method.latencyMs, launch))
    await run(draftBody, method.depthLatencyMs)
    return { name, ...github.usage(), ...totalWork(github.requests), ...spent }
  }

  // These two runs also warm the fake.
  const { outputs, body } = await run(null, 0)
  // A maintainer rewords the first entry, and one pull request that the draft lists gets a new title.
  const edited = body.replace(/^- /m, `- ${EDIT}`)
  const listed = [...body.matchAll(/^- .*\(#(\d+)\)/gm)].map(([, number]) =>
    repository.pulls.get(Number(number)),
  )
  const retitled = listed.filter((pull) => pull !== undefined)[1]
  if (retitled) retitled.title += ', again'
  const rerun = await run(edited, 0)
  if (!rerun.body.includes(EDIT)) throw new Error('The rerun lost the edit.')
  const figures = [await measure('action', null), await measure('action, rerun after an edit', edited)]
  strain(github, { secondMs: 1000 / STRAIN_SPEED_UP })
  const strained = await timed(1, (launch) => run(null, method.latencyMs / STRAIN_SPEED_UP, launch))
  figures.push({
    name: `action, strained, at 1/${STRAIN_SPEED_UP}`,
    ...totalWork(github.requests),
    ...strained,
  })
  await github.close()
  return { figures, previous: outputs['previous-tag'] }
}

/** `preview` and git-cliff on the same clone and range. */
export async function measureOffline(
  { repository }: Subject,
  range: string,
  { runs }: Method,
): Promise<Figures[]> {
  const cwd = scratchFolder()
  git(cwd, 'clone', '--quiet', '--shared', '--no-checkout', repository.git.directory, '.')
  git(cwd, 'remote', 'set-url', 'origin', repository.url)

  async function measure(name: string, ...command: string[]): Promise<Figures> {
    const run = async ({ wrapper = [] }: Launch) => {
      const [program, ...args] = [...wrapper, ...command, range]
      execFileSync(program, args, {
        cwd,
        env: { PATH: process.env.PATH, ...HOMELESS },
        maxBuffer: Infinity,
        stdio: 'pipe',
      })
    }
    await run(UNHURRIED)
    return { name, ...(await timed(runs, run)) }
  }

  return [
    await measure('preview --offline', process.execPath, join(DIST, 'cli.js'), 'preview', '--offline'),
    await measure('git-cliff', GIT_CLIFF),
  ]
}
