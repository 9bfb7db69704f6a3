import { chmodSync, existsSync, mkdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from '@jest/globals'
import { isReleaseCommit } from '../../src/classify/release-commit.ts'
import { prepare } from '../../src/commands/prepare.ts'
import { citedIds } from '../../src/merge/citations.ts'
import { applyEdits } from '../../src/extras/prepare/apply.ts'
import { openCheckout } from '../../src/extras/prepare/checkout.ts'
import { pullRequestBody, pullRequestTitle } from '../../src/extras/prepare/pull-request.ts'
import { atLeastAsStated } from '../../src/extras/prepare/set-versions.ts'
import { encodeText } from '../../src/text/decode.ts'
import { aChange, anIssue, aRelease, aClassifiedChange } from '../support/builders.ts'
import { git } from '../support/git/run.ts'
import { scratchFolder } from '../support/scratch.ts'
import { beginStory } from '../support/story.ts'
import { configWith } from './files.ts'

const read = (folder, path) => readFileSync(join(folder, path), 'utf8')
const DONE = { todo: [], hasChangelog: true }
const manifest = (name, version) => `{ "name": "${name}", "version": "${version}" }\n`

async function widget(files = {}) {
  const story = await beginStory()
  story.commit('Start', {
    files: { 'package.json': manifest('widget', '1.0.0'), 'CHANGELOG.md': '# Changelog\n', ...files },
  })
  story.release('v1.0.0')
  story.pr(1, 'feat: add CSV export')
  return story
}

async function prepareClone(story, directory, version = 'auto') {
  return prepare(await story.project({ source: 'offline', directory }), { version, dryRun: false })
}

describe('on the command line', () => {
  it('prints a diff on a dry run, then edits the files, and then finds nothing to do', async () => {
    const story = await widget({ '.github/draftwright.yml': 'prepare:\n  pages: docs/{{version}}.md\n' })
    const cwd = story.clone()
    const dry = await story.cli(['prepare', '--dry-run'], { cwd })
    expect(dry.stdout).toContain(`-${manifest('widget', '1.0.0')}+${manifest('widget', '1.1.0')}`)
    expect(git(cwd, 'status', '--porcelain')).toBe('')

    expect((await story.cli(['prepare'], { cwd })).stdout).toBe(
      'Edited 3 files for v1.1.0:\n  CHANGELOG.md\n  docs/1.1.0.md\n  package.json\n',
    )
    expect(read(cwd, 'CHANGELOG.md')).toMatch(/## 1.1.0 - \d{4}-\d\d-\d\d[^]*Add CSV export/)
    expect((await prepareClone(story, cwd)).edits).toEqual([])
  })
})

describe('in a clone', () => {
  it('warns when the version that is given is lower than the files state', async () => {
    const story = await widget()
    await prepareClone(story, story.clone(), '0.5.0')
    expect(story.log.warnings).toEqual(['The version goes down, from 1.0.0 to 0.5.0.'])
  })

  it('says when it sets no version, in the checklist too, and never that the files are ready', async () => {
    const story = await widget({ 'package.json': manifest('widget', '0.9.0') })
    const cwd = story.clone()
    const { body } = await prepareClone(story, cwd)
    expect(body).toMatch(/- \[ ] No version was set.*\n- \[ ] .* 0.9.0 in package.json/)
    expect(read(cwd, 'package.json')).toBe(manifest('widget', '0.9.0'))
    expect((await story.cli(['prepare'], { cwd })).stdout).toBe(
      'No file was edited for v1.1.0.\nNo version was set for v1.1.0.\n',
    )
  })

  it('moves a version that it prepared, also with no changelog to tell', async () => {
    const story = await widget({ '.github/draftwright.yml': 'prepare:\n  changelog: false\n' })
    const cwd = story.clone()
    await prepareClone(story, cwd, 'patch')
    await prepareClone(story, cwd, 'minor')
    expect(read(cwd, 'package.json')).toBe(manifest('widget', '1.1.0'))

    story.pr(2, 'chore(release): v1.1.0', { files: { 'package.json': read(cwd, 'package.json') } })
    const later = story.clone()
    await prepareClone(story, later, 'major')
    expect(read(later, 'package.json')).toBe(manifest('widget', '2.0.0'))
  })

  it("uses a fragment's words and a line that a change wrote, and leaves the fragment to its tool", async () => {
    const story = await widget({ 'CHANGELOG.md': '## Unreleased\n\n## 1.0.0\n\n- Old\n' })
    story.pr(2, 'fix: guard null', { files: { 'changes/2.bugfix.md': 'Blank files open again.\n' } })
    story.pr(3, 'fix: tz', {
      files: { 'CHANGELOG.md': '## Unreleased\n\n- Times are local now\n\n## 1.0.0\n\n- Old\n', 'a.js': '' },
    })
    const cwd = story.clone()
    const { body, edits } = await prepareClone(story, cwd)
    expect(read(cwd, 'CHANGELOG.md')).toContain('Blank files open again')
    expect(read(cwd, 'CHANGELOG.md')).not.toContain('[#3]')
    expect(edits.map(({ path }) => path)).toEqual(['CHANGELOG.md', 'package.json'])
    expect(body).toContain('- [ ] Let towncrier consume the 1 fragment in changes')
  })

  it('does each package of a monorepo that has unreleased changes, with upgrade notes', async () => {
    const story = await beginStory()
    const names = ['cli', 'core', 'quiet']
    story.commit('Start', {
      files: Object.fromEntries(
        names.map((name) => [`packages/${name}/package.json`, manifest(name, '1.0.0')]),
      ),
    })
    for (const name of names) story.tag(`${name}@1.0.0`)
    story.tag('v0.1.0')
    story.pr(1, 'fix: stop a crash', { files: ['packages/cli/main.js'] })
    story.pr(2, 'feat!: drop out', {
      files: ['packages/core/main.js'],
      message: 'feat!: drop out (#2)\n\nBREAKING CHANGE: Use output.',
    })
    const cwd = story.clone()
    const { stdout, stderr } = await story.cli(['prepare', '--pull-request'], { cwd })
    expect(stderr).toContain('The tags with no prefix are passed over')
    expect(stdout).toMatch(
      /^chore\(release\): cli@1.0.1 and core@2.0.0\n\n[^]*#1[^]*Upgrade notes[^]*Use output/,
    )
    expect(names.map((name) => JSON.parse(read(cwd, `packages/${name}/package.json`)).version)).toEqual([
      '1.0.1',
      '2.0.0',
      '1.0.0',
    ])
    expect(read(cwd, 'packages/core/CHANGELOG.md')).toContain('Use output.')
    expect(read(cwd, 'packages/cli/CHANGELOG.md')).not.toContain('#2')
    expect(existsSync(join(cwd, 'packages/quiet/CHANGELOG.md'))).toBe(false)
  })
})

describe('in the action', () => {
  it('edits a shallow checkout, writes nothing to GitHub, and the draft takes what people then polish', async () => {
    const story = await widget()
    const workspace = story.clone({ options: ['--depth=1'] })
    const { outputs, writes } = await story.dispatch({ command: 'prepare' }, { workspace })
    expect(outputs).toMatchObject({
      status: 'updated',
      tag: 'v1.1.0',
      'changed-files': 'CHANGELOG.md\npackage.json',
    })
    expect(outputs.body).toContain('Add CSV export (#1)')
    expect(writes).toEqual([])

    const polished = read(workspace, 'CHANGELOG.md').replace('Add CSV export', 'Reports can be saved as CSV')
    story.pr(2, outputs.title, {
      body: outputs.body,
      files: { 'CHANGELOG.md': polished, 'package.json': read(workspace, 'package.json') },
    })
    const { run } = await story.push('v1.1.0')
    expect(story.theDraft.body).toContain('- Reports can be saved as CSV (#1) by @')
    expect(story.theDraft.body).not.toContain('(#2)')
    expect(run.log).not.toContain('::warning')
  })

  it('edits nothing on a dry run', async () => {
    const story = await widget()
    const workspace = story.clone()
    const { outputs, summary } = await story.dispatch(
      { command: 'prepare', version: '2.0.0', 'dry-run': 'true' },
      { workspace },
    )
    expect(outputs).toMatchObject({ status: 'previewed', title: 'chore(release): v2.0.0' })
    expect(summary).toContain(`+${manifest('widget', '2.0.0')}`)
    expect(git(workspace, 'status', '--porcelain')).toBe('')
  })

  it('skips when there is nothing to release, and fails without a checkout', async () => {
    const story = await widget()
    story.tag('v1.1.0')
    expect((await story.dispatch({ command: 'prepare' }, { checkout: true })).outputs.status).toBe('skipped')
    await expect(prepare(await story.project(), { version: 'auto', dryRun: false })).rejects.toThrow(
      'actions/checkout',
    )
  })
})

describe('the checkout', () => {
  function edit(folder, paths) {
    const checkout = openCheckout(folder, [])
    for (const path of paths) checkout.write(path, checkout.read(path)?.replace('1.0.0', '1.1.0') ?? 'new')
    applyEdits(folder, checkout.edits())
  }

  it.each([
    ['utf-8', true],
    ['utf-16le', true],
    ['utf-16be', false],
    ['latin1', false],
  ])('keeps a file in %s, with its mark, line ends and mode', (encoding, bom) => {
    const path = join(scratchFolder(), 'about.py')
    const bytes = (version) => encodeText({ text: `# Café\r\n${version}\n`, encoding, bom })
    writeFileSync(path, bytes('1.0.0'))
    chmodSync(path, 0o751)
    edit(join(path, '..'), ['about.py'])
    expect(readFileSync(path)).toEqual(bytes('1.1.0'))
    expect(statSync(path).mode & 0o777).toBe(0o751)
  })

  it('refuses a file whose bytes an edit would damage', () => {
    const folder = scratchFolder()
    writeFileSync(join(folder, 'VERSION'), Buffer.concat([Buffer.from('\ufeff1.0.0 '), Buffer.of(0xe9)]))
    expect(() => edit(folder, ['VERSION'])).toThrow('VERSION has bytes that are not valid utf-8')
  })

  it('writes through a link that stays inside it, and through none that leaves', () => {
    const outside = scratchFolder()
    const folder = join(outside, 'checkout')
    mkdirSync(join(folder, '.git'), { recursive: true })
    writeFileSync(join(folder, 'real'), '1.0.0')
    symlinkSync('real', join(folder, 'VERSION'))
    symlinkSync('..', join(folder, 'up'))
    symlinkSync('../nothing', join(folder, 'dangling'))
    edit(folder, ['VERSION'])
    expect(read(folder, 'real')).toBe('1.1.0')
    for (const path of ['../new', join(outside, 'new'), 'up/new', '.git/config'])
      expect(() => edit(folder, [path])).toThrow('leads outside')
    expect(() => edit(folder, ['dangling'])).toThrow('Cannot read dangling')
  })

  it('undoes every edit when the last one fails', () => {
    const folder = scratchFolder()
    git(folder, 'init')
    writeFileSync(join(folder, 'VERSION'), '1.0.0')
    mkdirSync(join(folder, 'taken'))
    git(folder, 'add', '.')
    expect(() => edit(folder, ['VERSION', 'docs/new/page.md', 'taken'])).toThrow('No file was changed')
    expect(git(folder, 'status', '--porcelain')).toBe('A  VERSION')
    expect(existsSync(join(folder, 'docs'))).toBe(false)
  })
})

describe('the version for auto', () => {
  it.each([
    ['2.0.0', 'v2.0.0'],
    ['1.0.1', 'v1.1.0'],
    ['2.0.0-SNAPSHOT', 'v1.1.0'],
  ])('with %s in the files and not tagged is %s', (stated, tag) => {
    expect(atLeastAsStated(aRelease(), [stated]).tag).toBe(tag)
  })
})

describe('the release pull request', () => {
  it.each([[['v1.1.0']], [['cli-v1.1.0-rc.1', '@acme/core@2.0.0']], [Array(20).fill('pkg/v1.0.0')]])(
    'has a title that the draft leaves out',
    (tags) => {
      const title = pullRequestTitle(tags.map((tag) => aRelease({ tag })))
      expect(isReleaseCommit(aChange({ title }))).toBe(true)
    },
  )

  it('has notes, tickets and a checklist, cites every change, and neither mentions people nor closes issues', () => {
    const changes = [
      aClassifiedChange({
        pr: 1,
        closes: [anIssue()],
        tickets: [{ id: 'SHOP-41', url: 'https://example.com/SHOP-41' }],
      }),
      aClassifiedChange({ pr: 2, breaking: true }),
      aClassifiedChange({ pr: null, leftOut: 'label skip' }),
    ]
    const body = pullRequestBody(
      [aRelease({ changes })],
      configWith({ checklist: 'Tell support' }, { show: { references: false } }),
      DONE,
    )
    expect(citedIds(body)).toEqual(expect.arrayContaining(changes.map(({ id }) => id)))
    expect(body).toMatch(
      /## Tickets\n\n\[SHOP-41][^]*- \[ ] Users are told how to upgrade for #2[^]*- \[ ] Tell support/,
    )
    expect(body).not.toMatch(/@ada|closes #12/)
  })

  it("keeps within GitHub's limit by dropping entries, not citations or upgrade notes", () => {
    const changes = Array.from({ length: 1200 }, (_, at) =>
      aClassifiedChange({
        pr: at + 1,
        title: `Let the widget do one more thing, which is number ${at}`,
        breaking: at === 1199,
      }),
    )
    const body = pullRequestBody([aRelease({ changes })], configWith(), DONE)
    expect(body.length).toBeLessThanOrEqual(65_536)
    expect(body).toContain('which is number 1199 (#1200)')
    expect(new Set(body.match(/#\d+/g)).size).toBe(1200)
  })
})
