import { existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from '@jest/globals'
import { parse } from 'yaml'
import { ADDRESS_ADVICE } from '../../src/extras/init/workflow.ts'
import { ACTION } from '../../src/model/address.ts'
import { gatherRelease } from '../changes/gather.ts'
import { init } from '../../src/commands/init.ts'
import { findReleaseWorkflows } from '../../src/extras/init/release-workflows.ts'
import { writeWorkflow } from '../../src/extras/init/workflow.ts'
import { hasEntry } from '../../src/model/change.ts'
import { scratchFolder } from '../support/scratch.ts'
import { beginStory } from '../support/story.ts'
import { workflowProblems } from '../support/workflows.ts'

const WORKFLOW = '.github/workflows/draftwright.yml'
const CONFIG = '.github/draftwright.yml'
const RELEASE = '.github/workflows/release.yml'
const ON_TAGS = "{ push: { tags: ['v*'] } }"

const workflowWith = (step, on = ON_TAGS) =>
  `name: Build C++\non: ${on}\njobs:\n  build:\n    steps:\n      - ${step}\n`
const manifest = (name, version) => JSON.stringify({ name, version })

const MONOREPO = {
  'packages/core/package.json': manifest('widget-core', '1.4.0'),
  'packages/cli/package.json': manifest('@acme/cli', '2.0.0'),
}

async function cloneWith(files, tags = ['v1.4.0']) {
  const story = await beginStory()
  story.commit('Add the files', { files })
  for (const tag of tags) story.tag(tag)
  const directory = story.clone()
  const open = () => story.project({ source: 'offline', directory })
  const read = (path) =>
    existsSync(join(directory, path)) ? readFileSync(join(directory, path), 'utf8') : null
  return {
    story,
    directory,
    read,
    events: () => parse(read(WORKFLOW)).on,
    init: async (options) => init(await open(), { force: false, dryRun: false, ...options }),
  }
}

describe('what it writes', () => {
  test('a plain project gets a report, a workflow with the least permissions, and no config', async () => {
    const clone = await cloneWith({ 'package.json': manifest('widget', '1.4.0') }, ['v1.3.0', 'v1.4.0', 'v1'])
    expect(await clone.init()).toBe(`Tags: 2 versions up to v1.4.0
Packages: none
Version files: package.json (1.4.0)
Release workflows: none
Config: none

Wrote ${WORKFLOW}.
${ADDRESS_ADVICE ? `\n${ADDRESS_ADVICE}\n` : ''}`)
    expect(clone.events().push).toEqual({ tags: ['v[0-9]*', '[0-9]*'] })
    expect(parse(clone.read(WORKFLOW)).permissions).toEqual({
      contents: 'write',
      'pull-requests': 'read',
      issues: 'read',
    })
    expect(clone.read(CONFIG)).toBeNull()
  })

  test.each([
    [[], 'Tags: none', ['v[0-9]*', '[0-9]*']],
    [['release-2026.03.1'], '1 calendar version up to', ['release-v[0-9]*', 'release-[0-9]*']],
    [['a/v1.0.0', 'b/v1.0.0'], 'a/v1.0.0 and 1 version up to b/v1.0.0', ['**']],
  ])('the tags %j decide the filter', async (tags, finding, filter) => {
    const clone = await cloneWith({ 'package.json': '{ broken' }, tags)
    expect(await clone.init()).toContain(finding)
    expect(clone.events().push.tags).toEqual(filter)
  })

  test('it follows a workflow that makes the draft, and does not race it', async () => {
    const clone = await cloneWith({ [RELEASE]: workflowWith('run: gh release create "$TAG" --draft') })
    expect(await clone.init()).toContain(`${RELEASE} makes drafts`)
    expect(Object.keys(clone.events())).toEqual(['workflow_run', 'workflow_dispatch'])
    expect(clone.events().workflow_run.workflows).toEqual(['Build C\\+\\+'])
  })

  test("it keeps release-drafter's rolling draft and config", async () => {
    const clone = await cloneWith({
      [RELEASE]: workflowWith('uses: release-drafter/release-drafter@v6', 'push'),
      '.github/release-drafter.yml': 'template: $CHANGES',
    })
    expect(await clone.init()).toMatch(/release-drafter.yml \(followed\).*Remove release-drafter from/s)
    expect(clone.events().push.branches).toEqual(['main'])
  })

  test('a prefix whose folder a draft would not find gets a config, which a draft then follows', async () => {
    const clone = await cloneWith(MONOREPO, ['v1.4.0', 'cli@2.0.0'])
    expect(await clone.init()).toContain('Packages: cli@* in packages/cli and v* in packages/core')
    expect(parse(clone.read(CONFIG))).toEqual({ packages: { v: 'packages/core' } })

    const { story } = clone
    story.file(CONFIG, clone.read(CONFIG))
    story.pr(2, 'Add CSV export', { files: ['packages/core/csv.js'] })
    story.pr(3, 'Add a flag', { files: ['packages/cli/flag.js'] })
    const { changes } = await gatherRelease(await story.project({ source: 'offline' }), { version: 'v1.5.0' })
    expect(changes.filter(hasEntry).map(({ pr }) => pr)).toEqual([2])
  })

  test.each([
    ['every folder is found by name', MONOREPO, ['widget-core@1.4.0', 'cli@2.0.0']],
    ['the root is a package', { ...MONOREPO, VERSION: '9.0.0' }, ['v1.4.0', 'cli@2.0.0']],
    [
      'two folders have the version',
      { ...MONOREPO, 'web/package.json': manifest('web', '1.4.0') },
      ['v1.4.0', 'cli@2.0.0'],
    ],
    ['one series releases them all', MONOREPO, ['v1.4.0']],
  ])('no config is written where %s', async (_, files, tags) => {
    const clone = await cloneWith(files, tags)
    await clone.init()
    expect(clone.read(CONFIG)).toBeNull()
  })

  test('each kind of workflow passes actionlint', async () => {
    const workflows = {
      tags: writeWorkflow({ kind: 'push', tags: ['@acme/cli@[0-9]*', '**'], rollingBranch: null }),
      rolling: writeWorkflow({ kind: 'push', tags: ['v[0-9]*'], rollingBranch: 'main' }),
      after: writeWorkflow({ kind: 'after', workflows: ["Ada's build: [C++]"] }),
    }
    expect(await workflowProblems(workflows)).toEqual([])
  })
})

describe('what it leaves alone', () => {
  test('a second run writes nothing', async () => {
    const clone = await cloneWith(MONOREPO, ['v1.4.0', 'cli@2.0.0'])
    await clone.init()
    expect(await clone.init()).toMatch(/set up already, so nothing was written.\n$/)
  })

  test('a workflow of its name is replaced only with force', async () => {
    const clone = await cloneWith({ ...MONOREPO, [WORKFLOW]: '# Mine\n' }, ['v1.4.0', 'cli@2.0.0'])
    await expect(clone.init()).rejects.toThrow(/draftwright.yml exists.*--force/)
    expect(await clone.init({ dryRun: true })).toContain(`Would replace ${WORKFLOW}:\n\nname: Draftwright`)
    expect([clone.read(WORKFLOW), clone.read(CONFIG)]).toEqual(['# Mine\n', null])
    expect(await clone.init({ force: true })).toContain(`Replaced ${WORKFLOW}.`)
    expect(clone.read(WORKFLOW)).toContain(`uses: ${ACTION}`)
  })

  test.each([
    [CONFIG, 'sectoins: []', ['sectoins']],
    ['.github/release.yml', 'changelog:', []],
  ])('%s is neither replaced nor outranked, even with force', async (path, text, warnings) => {
    const clone = await cloneWith({ ...MONOREPO, [path]: text }, ['v1.4.0', 'cli@2.0.0'])
    expect(await clone.init({ force: true })).toContain('put "v: packages/core" under "packages"')
    expect(clone.read(CONFIG)).toBe(path === CONFIG ? text : null)
    expect(clone.story.log.warnings).toEqual(warnings.map((word) => expect.stringContaining(word)))
  })

  test('a workflow that already runs Draftwright gets no twin, committed or not', async () => {
    const clone = await cloneWith({})
    mkdirSync(join(clone.directory, '.github/workflows'), { recursive: true })
    writeFileSync(join(clone.directory, RELEASE), workflowWith('uses: acme/draftwright@v1'))
    expect(await clone.init()).toContain(`${RELEASE} runs Draftwright`)
    expect(clone.read(WORKFLOW)).toBeNull()
  })

  test('it writes through no link that leaves the clone', async () => {
    const [clone, outside] = [await cloneWith({}), scratchFolder()]
    symlinkSync(outside, join(clone.directory, '.github'))
    await expect(clone.init()).rejects.toThrow('outside')
    expect(existsSync(join(outside, 'workflows'))).toBe(false)
  })
})

describe('telling what a workflow does', () => {
  const find = (texts) =>
    findReleaseWorkflows(
      Object.keys(texts).filter((path) => path.includes('workflows')),
      { read: (path) => texts[path] ?? null },
    )

  test.each([
    ['{ uses: softprops/action-gh-release@v2, with: { draft: true } }', 'drafts'],
    ['uses: softprops/action-gh-release@v2', 'publishes'],
    ["{ uses: tauri-apps/tauri-action@v0, with: { releaseDraft: 'true' } }", 'drafts'],
    ['run: gh release create v1 --draft=false', 'publishes'],
    ['{ uses: goreleaser/goreleaser-action@v6, with: { args: release --clean } }', 'drafts'],
    ['run: goreleaser release --snapshot', undefined],
    ['run: npx electron-builder --publish always', 'drafts'],
    ["run: '# gh release create v1'", undefined],
    ['{ uses: acme/draftwright@v1, with: { command: digest } }', undefined],
    ['run: [broken', undefined],
  ])('the step %s: %s', (step, does) => {
    const texts = { [RELEASE]: workflowWith(step), '.goreleaser.yaml': 'release: { draft: true }' }
    expect(find(texts)[0]?.does).toBe(does)
  })

  test.each([
    ['push', true],
    ['[push, pull_request]', true],
    ['{ push: { branches: [main] } }', false],
    ['workflow_dispatch', false],
    ['release', undefined],
  ])('with `on: %s`, a tag starts it: %s', (on, runsOnTags) => {
    expect(find({ [RELEASE]: workflowWith('run: gh release create v1', on) })[0]?.runsOnTags).toBe(runsOnTags)
  })

  test('a workflow that is called counts for its caller', () => {
    const texts = {
      '.github/workflows/called.yml': workflowWith('run: gh release create v1 --draft', 'workflow_call'),
      [RELEASE]: `on: ${ON_TAGS}\njobs: { release: { uses: ./.github/workflows/called.yml } }`,
    }
    expect(find(texts)).toEqual([{ path: RELEASE, name: RELEASE, runsOnTags: true, does: 'drafts' }])
  })
})

test('the command line shows with --dry-run what it then writes, at the root of the clone that -C is in', async () => {
  const { story, directory, read } = await cloneWith({})
  const run = (...flags) =>
    story.cli(['init', '-C', join(directory, 'src'), ...flags], { cwd: scratchFolder() })
  const shown = await run('--dry-run')
  expect([shown.code, read(WORKFLOW)]).toEqual([0, null])
  expect((await run()).code).toBe(0)
  expect(shown.stdout).toContain(read(WORKFLOW))
})
