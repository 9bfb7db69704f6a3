// Plays the steps of the live check's workflow against the fake GitHub.
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import { parse } from 'yaml'
import { ROOT, runScript } from '../support/process.ts'
import { scratchFolder } from '../support/scratch.ts'
import { beginStory } from '../support/story.ts'

const workflow = parse(readFileSync(join(ROOT, '.github/workflows/live-check.yml'), 'utf8'))

/** Gives the log of each step that failed. `afterStep` is told the id or the command of each step. */
async function play(story, afterStep = () => undefined) {
  const context = { 'github.run_number': '7', 'github.token': story.github.token }
  const fill = (values = {}) =>
    Object.fromEntries(
      Object.entries(values).map(([name, value]) => [
        name,
        value.replace(/\$\{\{ (\S+) \}\}/g, (_, key) => context[key] ?? ''),
      ]),
    )
  const shared = fill(workflow.env)
  context['env.SCRATCH_TAG'] = shared.SCRATCH_TAG

  async function script({ run, env }) {
    const [, path, command] = run.split(' ')
    const output = join(scratchFolder(), 'output')
    writeFileSync(output, '')
    const runner = {
      GITHUB_API_URL: story.github.apiUrl,
      GITHUB_REPOSITORY: 'acme/widget',
      GITHUB_SHA: story.head,
      GITHUB_OUTPUT: output,
    }
    const { code, stdout, stderr } = await runScript(join(ROOT, path), [command], {
      cwd: ROOT,
      env: { ...runner, ...shared, ...fill(env) },
    })
    const outputs = Object.fromEntries(
      readFileSync(output, 'utf8')
        .split('\n')
        .map((line) => line.split('=')),
    )
    return { code, log: stdout + stderr, outputs }
  }

  const failures = []
  for (const step of workflow.jobs.check.steps.filter(({ run, uses }) => run || uses === './')) {
    const isCleanUp = step.if && context['steps.start.outcome'] === 'success'
    if (failures.length > 0 && !isCleanUp) continue
    const { code, log, outputs } = await (step.run
      ? script(step)
      : story.run('workflow_dispatch', {}, { inputs: fill(step.with) }))
    if (code !== 0) failures.push(log)
    context[`steps.${step.id}.outcome`] = code === 0 ? 'success' : 'failure'
    for (const [name, value] of Object.entries(outputs)) context[`steps.${step.id}.outputs.${name}`] = value
    afterStep(step.id)
  }
  return failures
}

async function project() {
  const story = await beginStory()
  story.release('v1.0.0')
  story.bulk(2, 6, (number) => `Fix glitch g${number}x`)
  story.draft('v1.0.1', 'By hand.')
  return story
}

const tagsOf = (story) => story.repository.releases.map(({ tag_name }) => tag_name).sort()

test('the live check passes, and deletes its own draft alone', async () => {
  const story = await project()
  expect(await play(story)).toEqual([])
  expect(tagsOf(story)).toEqual(['v1.0.0', 'v1.0.1'])
})

test('the live check fails when an edit is lost, and still deletes its draft', async () => {
  const story = await project()
  const failures = await play(story, (id) => {
    const scratch = story.drafts.find(({ tag_name }) => tag_name === 'live-check-0.0.7')
    if (id === 'second') scratch.body = scratch.body.replace('Reworded by a maintainer:', '')
  })
  expect(failures).toEqual([expect.stringContaining('FAILED The reworded entry survived')])
  expect(tagsOf(story)).toEqual(['v1.0.0', 'v1.0.1'])
})

test('the live check leaves a draft that had its tag before', async () => {
  const story = await project()
  story.draft('live-check-0.0.7', 'Mine.')
  expect(await play(story)).toEqual([expect.stringContaining('live-check-0.0.7 exists')])
  expect(tagsOf(story)).toContain('live-check-0.0.7')
})
