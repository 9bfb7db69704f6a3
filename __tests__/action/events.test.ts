import { readFileSync } from 'node:fs'
import { describe, expect, test } from '@jest/globals'
import { readTrigger } from '../../src/action/trigger.ts'
import { ACTION } from '../support/runner.ts'
import { beginStory } from '../support/story.ts'

async function twoChanges(options) {
  const story = await beginStory(options)
  story.release('v1.0.0')
  story.pr(2, 'Add CSV export', { author: 'ada' })
  story.pr(3, 'Fix crash on empty input')
  return story
}

describe('the bundled action', () => {
  test('drafts a pushed tag on an Enterprise server, and describes it in outputs, files and the summary', async () => {
    const story = await twoChanges({ enterprise: true })
    story.revert(5, story.pr(4, 'Add dark mode'))
    const env = { GITHUB_SERVER_URL: 'https://git.example.com' }
    const { sections, text, run } = await story.push('v1.1.0', {
      annotated: true,
      env,
      inputs: { format: 'text' },
    })
    expect(sections).toMatchObject({
      Features: ['Add CSV export (#2) by @ada'],
      'Bug fixes': [expect.stringContaining('#3')],
    })
    expect(text).toContain('https://git.example.com/acme/widget/compare/v1.0.0...v1.1.0')

    const { id, html_url, upload_url, body } = story.theDraft
    const { outputs, summary } = run
    expect(outputs).toMatchObject({
      status: 'created',
      tag: 'v1.1.0',
      'previous-tag': 'v1.0.0',
      bump: 'minor',
      'next-version': '1.1.0',
    })
    expect(outputs).toMatchObject({
      body,
      'release-id': String(id),
      'release-url': html_url,
      'upload-url': upload_url,
    })
    expect(Object.keys(ACTION.outputs)).toEqual(expect.arrayContaining(Object.keys(outputs)))
    expect(readFileSync(outputs['notes-file'], 'utf8')).toContain('Add CSV export (#2)')
    expect(readFileSync(outputs['formatted-file'], 'utf8')).toContain('Add CSV export')
    const manifest = JSON.parse(readFileSync(outputs['manifest-file'], 'utf8'))
    expect(manifest).toMatchObject({
      schemaVersion: 1,
      repository: 'acme/widget',
      tag: 'v1.1.0',
      previousTag: 'v1.0.0',
      bump: 'minor',
    })
    expect(manifest.changes[0]).toMatchObject({
      pr: 2,
      authors: ['ada'],
      category: 'feature',
      breaking: false,
      listed: true,
    })
    expect(manifest.changes[2]).toMatchObject({
      pr: 4,
      listed: false,
      reason: 'left out: it is reverted by #5',
    })
    expect(summary).toContain(html_url)
    expect(summary).toMatch(
      /Add CSV export[^]*Who could review[^]*Left out \(2\)[^]*reverted by #5[^]*Included \(2\)/,
    )
    expect(run.warnings).toBe('')
  })

  test('aims a manual run at its commit, and takes commits from a full checkout', async () => {
    const story = await twoChanges()
    const run = await story.dispatch({ version: '1.1.0-rc.1' }, { checkout: true })
    expect(story.notesOf('v1.1.0-rc.1', run).entries).toHaveLength(2)
    expect(story.theDraft).toMatchObject({ target_commitish: story.head, prerelease: true })
    expect(story.github.requests.filter(({ path }) => /compare|commits/.test(path))).toEqual([])
  })

  test('keeps one rolling draft, says what is new, and hands it to the tag', async () => {
    const story = await twoChanges()
    story.notesOf('v1.1.0', await story.pushBranch())
    const { id } = story.theDraft
    story.pr(4, 'Add dark mode')
    const { run } = await story.push('v2.0.0', { workspace: story.clone({ options: ['--depth=1'] }) })
    expect([story.theDraft.id, run.outputs.status]).toEqual([id, 'updated'])
    expect(run.summary).toMatch(/New since the last run:\*\* \[#4\]\S+\.\n/)
  })

  test('makes no draft for a branch with nothing new, or for a moving tag', async () => {
    const story = await beginStory()
    story.release('v1.0.0')
    const runs = [await story.pushBranch(), await story.tryPush('v1')]
    expect(runs.map(({ code, outputs }) => [code, outputs.status])).toEqual([
      [0, 'skipped'],
      [0, 'skipped'],
    ])
    expect(runs[1].notices).toMatch(/v1 is a moving tag/)
    expect(story.drafts).toEqual([])
  })

  test('fails on a named check only after the draft is written', async () => {
    const story = await twoChanges()
    const run = await story.tryPush('v1.0.1', { inputs: { 'fail-on': 'version' } })
    expect([run.code, run.outputs.status, story.drafts.length]).toEqual([1, 'created', 1])
    expect([run.warnings, run.errors]).toEqual([
      expect.stringContaining('#2'),
      expect.stringContaining('version'),
    ])
  })

  test('names the permission when the write is refused, and still gives the notes', async () => {
    const story = await twoChanges()
    const run = await story.tryPush('v1.1.0', { inputs: { token: story.github.readOnlyToken } })
    expect([run.code, run.errors]).toEqual([1, expect.stringContaining('contents: write')])
    for (const text of [run.summary, run.outputs.body]) expect(text).toContain('Add CSV export')
  })

  test.each([
    [{ version: 'next\n::warning::forged ##[warning]forged' }, /"next\n.*" is not a version/],
    [{ 'dry-run': 'maybe' }, /dry-run is "maybe"/],
    [{ command: 'publish' }, /no command "publish"/],
  ])('refuses %j by name, with no stack trace and no forged command', async (inputs, message) => {
    const run = await (await twoChanges()).dispatch(inputs)
    expect([run.code, run.writes, run.warnings]).toEqual([1, [], ''])
    expect(run.errors).toMatch(message)
    expect(run.log).not.toMatch(/\bat .*\.js/)
  })

  test('keeps a secret out of files and the summary, even if a title holds it', async () => {
    const story = await twoChanges()
    story.pr(4, `Fix login with ${story.github.token}`)
    const { outputs } = await story.tryPush('v1.1.0', { inputs: { 'dry-run': 'true' } })
    const texts = [
      outputs.body,
      ...['notes-file', 'manifest-file'].map((name) => readFileSync(outputs[name], 'utf8')),
    ]
    for (const text of texts) expect(text).toMatch(/Fix login with \*\*\*/)
  })
})

describe('what an event asks for', () => {
  const built = {
    event: 'push',
    conclusion: 'success',
    head_branch: 'v1.1.0',
    head_repository: { full_name: 'acme/widget' },
  }
  const release = { id: 7, tag_name: 'v1.1.0', target_commitish: 'main' }
  const skip = (reason) => ({ skip: expect.stringContaining(reason) })

  test.each([
    ['push', 'refs/tags/v1.1.0', {}, undefined, { version: 'v1.1.0' }],
    ['push', 'refs/tags/v1.1.0', {}, 'auto', { version: 'v1.1.0' }],
    ['push', 'refs/tags/v1.1.0', { deleted: true }, undefined, skip('deleted')],
    ['push', 'refs/tags/nightly', {}, undefined, skip('nightly is not a version')],
    ['push', 'refs/heads/main', {}, undefined, { rolling: true }],
    ['push', 'refs/heads/main', {}, '1.2.0', { version: '1.2.0', rolling: false }],
    [
      'workflow_dispatch',
      'refs/heads/main',
      { inputs: { version: 'minor' } },
      undefined,
      { version: 'minor', rolling: false },
    ],
    ['pull_request', 'refs/pull/9/merge', {}, undefined, skip('dry-run')],
    [
      'release',
      'refs/heads/main',
      { action: 'created', release },
      undefined,
      { version: 'v1.1.0', releaseId: 7 },
    ],
    ['release', 'refs/heads/main', { action: 'deleted', release }, undefined, skip('deleted')],
    ['workflow_run', 'refs/heads/main', built, undefined, { version: 'v1.1.0' }],
    [
      'workflow_run',
      'refs/heads/main',
      { ...built, event: 'pull_request' },
      'v1.1.0',
      skip('not started by a push'),
    ],
    [
      'workflow_run',
      'refs/heads/main',
      { ...built, head_repository: { full_name: 'fork/widget' } },
      undefined,
      skip('this repository'),
    ],
    [
      'workflow_run',
      'refs/heads/main',
      { ...built, conclusion: 'failure' },
      undefined,
      skip('did not succeed'),
    ],
    [
      'workflow_run',
      'refs/heads/main',
      { ...built, head_sha: 'of a branch named so' },
      undefined,
      skip('not for a tag'),
    ],
  ])('%s on %s with %j and the version %s', async (name, ref, facts, version, expected) => {
    const story = await twoChanges()
    story.tag('v1.1.0')
    const payload = name === 'workflow_run' ? { workflow_run: { head_sha: story.head, ...facts } } : facts
    const event = { name, ref, payload, repository: 'acme/widget', sha: story.head }
    const project = await story.project()
    // The config loads in the background, and must not outlive the test.
    await project.config()
    expect(await readTrigger(project, event, version, false)).toMatchObject(expected)
  })
})
