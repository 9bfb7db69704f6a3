import { describe, expect, test } from '@jest/globals'
import { filterByPaths } from '../../src/changes/paths.ts'
import { reasonToSkipTag } from '../../src/pipeline/pushed-tag.ts'
import { misplacedCommits } from '../../src/pipeline/range-warnings.ts'
import { aChange, aClassifiedChange, aCommit, recordingLog } from '../support/builders.ts'
import { beginStory } from '../support/story.ts'
import { afterFirstRelease, BOTH_ENDS, EVERY_SOURCE, gather, ship } from './gather.ts'

describe('the previous tag', () => {
  test('a first release covers all history', async () => {
    const story = await beginStory()
    story.pr(1, 'Add CSV export')
    const release = await ship(story, 'v0.1.0')
    expect([release.previousTag, release.entries]).toEqual([
      null,
      ['- Start the project', '#1 Add CSV export'],
    ])
  })

  test('need not be an ancestor', async () => {
    const story = await afterFirstRelease()
    story.pr(2, 'Add CSV export')
    story.branch('release/1.1')
    story.commit('Set the build flags')
    story.tag('v1.1.0', { annotated: true })
    story.checkout('main')
    story.pr(3, 'Add dark mode')
    const release = await ship(story, 'v1.2.0')
    expect([release.previousTag, release.entries]).toEqual(['v1.1.0', ['#3 Add dark mode']])
  })

  test('a mistaken tag is passed over for the version that followed it, and the log says so', async () => {
    const story = await beginStory()
    for (const [at, tag] of ['v1.84', 'v1.9.5', 'v1.8.6'].entries()) {
      story.pr(at + 1, `Add widget ${at}`)
      story.tag(tag, { annotated: true })
    }
    story.pr(9, 'Add dark mode')
    expect((await ship(story, 'v2.0.0')).previousTag).toBe('v1.8.6')
    expect(story.log.infos.join('\n')).toMatch(/Starting from v1\.8\.6: .*by mistake/)
    expect((await gather(story, { version: 'v1.8.7' })).previousTag).toBe('v1.8.6')
  })

  test.each([
    ['before it, as an alpha', ['v1.1.0a', 'v1.1.0', 'v1.2.0a'], 'v1.1.0'],
    ['after it, as a revision', ['v1.1.0', 'v1.1.0a'], 'v1.1.0a'],
  ])('a version with the letter a may be tagged %s', async (_, tags, previous) => {
    const story = await afterFirstRelease()
    for (const [at, tag] of tags.entries()) {
      story.pr(at + 2, `Add widget ${at}`)
      story.tag(tag)
    }
    story.pr(9, 'Add dark mode')
    expect((await ship(story, 'v1.3.0')).previousTag).toBe(previous)
  })

  test("an older line's patch that is merged forward does not make the last release look mistaken", async () => {
    const story = await afterFirstRelease()
    story.pr(2, 'Add CSV export')
    story.release('v1.1.0')
    story.branch('release/1.0', 'v1.0.0')
    story.pr(3, 'Fix leak in the cache')
    story.release('v1.0.1')
    story.checkout('main')
    story.merge('release/1.0')
    const release = await ship(story, 'v1.2.0')
    expect([release.previousTag, release.entries]).toEqual(['v1.1.0', ['#3 Fix leak in the cache']])
  })

  test('a branch with the name of a tag does not stand in for it', async () => {
    const story = await afterFirstRelease()
    story.pr(2, 'Add CSV export')
    story.branch('v1.0.0')
    story.checkout('main')
    expect((await ship(story, 'v1.1.0')).entries).toEqual(['#2 Add CSV export'])
  })

  test('may share no history with the release', async () => {
    const story = await afterFirstRelease()
    story.branch('rewrite', null)
    story.commit('Add the new engine')
    expect((await ship(story, 'v2.0.0')).entries).toEqual(['- Add the new engine'])
  })

  test('can be named as a version, a branch or a commit, and a wrong one is refused by name', async () => {
    const story = await afterFirstRelease()
    const { sha } = story.pr(2, 'Add CSV export')
    story.release('v1.1.0')
    story.pr(3, 'Add dark mode')
    story.tag('v1.2.0')
    expect((await gather(story, { version: 'v1.2.0', previous: '1.0.0' })).entries).toHaveLength(2)
    expect((await gather(story, { version: 'v1.2.0', previous: sha })).entries).toEqual(['#3 Add dark mode'])
    for (const source of BOTH_ENDS) {
      for (const previous of ['v0.7.0', '--output=x']) {
        await expect(gather(story, { version: 'v1.2.0', previous }, [source])).rejects.toThrow(
          `"${previous}"`,
        )
      }
    }
  })
})

describe('a family of tags', () => {
  test.each([
    ['gains the name of the repository', {}, ['v1.0.0', 'v1.1.0'], 'widget-v1.2.0'],
    ['drops it again', {}, ['v1.0.0', 'widget@1.1.0'], 'v1.2.0'],
    [
      "drops its manifest's name",
      { 'package.json': '{"name":"@acme/gadget"}' },
      ['@acme/gadget@1.1.0'],
      'v1.2.0',
    ],
    [
      'moves into a workspace',
      { 'packages/main/package.json': '{"name":"widget"}' },
      ['v1.1.0'],
      'widget@1.2.0',
    ],
  ])('goes on when the project %s', async (_, files, tags, tag) => {
    const story = await beginStory()
    story.commit('Name the package', { files })
    for (const earlier of tags) {
      story.commit(`Work for ${earlier}`)
      story.tag(earlier)
    }
    story.pr(2, 'Add dark mode', { files: ['packages/main/dark.js'] })
    const release = await ship(story, tag)
    expect([release.previousTag, release.entries]).toEqual([tags.at(-1), ['#2 Add dark mode']])
  })

  test("is apart from a chart's that has the project's name and its own numbers", async () => {
    const story = await afterFirstRelease()
    story.file('charts/app/Chart.yaml', 'name: widget\n')
    story.tag('widget-1.0.5')
    story.pr(2, 'Add dark mode')
    expect((await gather(story, {}, ['api'])).previousTag).toBe('v1.0.0')
  })

  test('has no short tag that is on the commit of one of its patches', async () => {
    const story = await afterFirstRelease()
    story.pr(2, 'Add CSV export')
    story.tag('v1.1')
    story.pr(3, 'Fix the exit code')
    expect((await ship(story, 'v1.1.1')).previousTag).toBe('v1.1')
    expect(await reasonToSkipTag(await story.project(), 'v1.1')).toBeNull()
    story.tag('v1.1')
    expect((await ship(story, 'v1.1.1')).previousTag).toBe('v1.0.0')
    expect(await reasonToSkipTag(await story.project(), 'v1.1')).toMatch(/moving tag/)
  })
})

test('a previous tag that is not before the release is refused, unless it is only a higher number', async () => {
  const story = await beginStory()
  story.tag('v9.0.0')
  story.pr(2, 'Add CSV export')
  story.tag('v1.1.0')
  const { sha } = story.pr(3, 'Add dark mode')
  story.tag('v1.2.0')
  story.branch('release/1.1', 'v1.1.0')
  story.pr(4, 'Fix the exit code')
  story.tag('v1.1.1')
  for (const [version, previous] of [
    ['v1.1.0', 'v1.2.0'],
    ['v1.1.0', sha],
    ['v1.1.0', 'v1.1.0'],
    ['v1.1.1', 'v1.2.0'],
  ]) {
    for (const source of BOTH_ENDS)
      await expect(gather(story, { version, previous }, [source])).rejects.toThrow(
        `does not come before ${version}`,
      )
  }
  expect((await gather(story, { version: 'v1.1.0', previous: 'v9.0.0' })).entries).toEqual([
    '#2 Add CSV export',
  ])
})

describe('a strange result gets a warning', () => {
  test.each(BOTH_ENDS)('all history in a project that has releases (%s)', async (source) => {
    const story = await afterFirstRelease()
    story.pr(2, 'Add CSV export')
    await ship(story, 'Spring_2.0.0', [source])
    expect(story.log.warnings).toEqual([expect.stringMatching(/all history, although v1\.0\.0.*`previous`/)])
  })

  test('but not a first release after its prereleases', async () => {
    const story = await beginStory()
    story.release('v1.0.0-rc.1')
    story.pr(2, 'Add CSV export')
    await ship(story, 'v1.0.0')
    expect(story.log.warnings).toEqual([])
  })

  test('commits that give no entry', async () => {
    const story = await afterFirstRelease()
    story.pr(2, 'Add CSV export')
    await ship(story, 'v1.1.0', ['api'], { paths: ['web'] })
    expect(story.log.warnings).toEqual([
      expect.stringMatching(/nothing is new.*#2 \(it touches nothing in web\).*`paths`/),
    ])
  })

  test('a guessed folder that would leave nothing, which is then not used', async () => {
    const story = await beginStory()
    story.file('deploy/prod/values.yaml', '\n')
    story.tag('prod-1.0.0')
    story.pr(2, 'Add CSV export')
    story.commit('Release 1.1.0', { files: ['deploy/prod/values.yaml'] })
    expect((await ship(story, 'prod-1.1.0')).entries).toEqual(['#2 Add CSV export'])
    expect(story.log.warnings).toContainEqual(
      expect.stringMatching(/deploy\/prod.*nothing is filtered.*`paths`/),
    )
  })

  test.each([
    [
      'publishes its releases',
      'release',
      [expect.stringMatching(/v1\.1\.0 never came out.*`previous` input to v1\.0\.0/)],
    ],
    ['only tags them', 'tag', []],
  ])('a previous tag with no release, only if the project %s', async (_, make, warnings) => {
    const story = await beginStory()
    story[make]('v1.0.0')
    story.pr(2, 'Add CSV export')
    story.tag('v1.1.0')
    story.draft('v1.1.0')
    story.pr(3, 'Fix the exit code')
    await ship(story, 'v1.1.1', ['api'])
    await ship(story, 'v1.1.1', ['api'], { previous: 'v1.1.0' })
    expect(story.log.warnings).toEqual(warnings)
  })

  test('a commit that is in no change, or in two', () => {
    const [change, lost] = [aChange(), aCommit({ subject: 'Lost' })]
    expect(misplacedCommits(change.commits, [change])).toBeNull()
    expect(misplacedCommits([...change.commits, lost], [change])).toContain(lost.sha.slice(0, 7))
    expect(misplacedCommits(change.commits, [change, change])).toContain(change.sha.slice(0, 7))
  })
})

describe('with no new tag', () => {
  test('the default branch starts from the highest stable tag, and the next is written like it', async () => {
    const story = await beginStory()
    story.release('rel-3.6.0')
    story.pr(2, 'feat: add CSV export')
    const release = await gather(story, {})
    expect([release.tag, release.previousTag, release.tagExists]).toEqual(['rel-3.7.0', 'rel-3.6.0', false])
    expect((await gather(story, { version: 'major' })).tag).toBe('rel-4.0.0')
  })

  test('another branch starts from the highest that it contains', async () => {
    const story = await beginStory()
    story.release('3.6.0')
    story.pr(2, 'Add CSV export')
    story.release('3.7.0')
    story.branch('3.6.x', '3.6.0')
    story.pr(3, 'feat: add a switch for the cache')
    const release = await gather(story, { head: { revision: story.head, branch: '3.6.x' } })
    expect([release.tag, release.previousTag]).toEqual(['3.6.1', '3.6.0'])
  })

  test('auto continues a series of prereleases, while a rolling draft aims at its stable version', async () => {
    const story = await afterFirstRelease()
    story.pr(2, 'Fix the exit code')
    story.release('v1.1.0-rc.1')
    story.pr(3, 'Fix leak in the cache')
    const next = await gather(story, { version: 'auto' })
    expect([next.tag, next.previousTag, next.nextVersion]).toEqual([
      'v1.1.0-rc.2',
      'v1.1.0-rc.1',
      '1.1.0-rc.2',
    ])
    const rolling = await gather(story, { rolling: true })
    expect([rolling.tag, rolling.previousTag]).toEqual(['v1.1.0', 'v1.0.0'])
  })

  test('below 1.0, a breaking change asks for a minor', async () => {
    const story = await beginStory()
    story.release('v0.4.2')
    story.pr(2, 'fix: keep the cache')
    story.pr(3, 'feat!: drop the legacy format')
    const { tag, bump, bumpedBy } = await gather(story, {})
    expect([tag, bump, bumpedBy]).toEqual(['v0.5.0', 'minor', ['#3']])
  })
})

describe('a package of a monorepo', () => {
  test.each([
    ['@acme/cli@', 'tools/command/package.json', '{"name":"@acme/cli"}'],
    ['widget-core-v', 'crates/core/Cargo.toml', '[package]\nname = "widget_core"\n'],
    ['widget-sdk-v', 'python/pyproject.toml', '[project]\nname = "Widget.SDK"\n'],
    ['exporters/csv/v', 'exporters/csv/go.mod', 'module example.com/widget/exporters/csv\n'],
    ['argo-cd-', 'charts/cd/Chart.yaml', 'name: argo-cd\n'],
    ['client_v', 'apps/client/main.c', '\n'],
    ['widget_v', 'widget/pubspec.yaml', 'name: widget\n'],
    ['widget-sdk/v', 'sdk/widget-sdk.gemspec', '\n'],
    ['Acme.Data-', 'data/Acme.Data.csproj', '\n'],
  ])('%s finds the folder of %s', async (prefix, path, content) => {
    const story = await beginStory()
    const inside = path.replace(/[^/]+$/, 'src/more.js')
    story.commit('Lay it out', { files: { [path]: content } })
    story.tag(`${prefix}1.0.0`)
    story.pr(2, 'Add a quiet flag', { files: [inside] })
    story.pr(3, 'Add a streaming parser')
    story.commit('Fix the exit code', { files: [inside] })
    story.commit('Fix the tokenizer')
    expect((await ship(story, `${prefix}1.1.0`, ['api'])).entries).toEqual([
      '#2 Add a quiet flag',
      '- Fix the exit code',
    ])
  })

  test.each([
    ['plugin-gradle', ['gradle/publish.gradle']],
    ['tools/gradle', ['gradle/publish.gradle', 'tools/gradle/build.gradle']],
    ['gradle', ['gradle/main.c', 'old-gradle/pom.xml', 'old-gradle/CHANGES.md']],
  ])('gradle/ takes the folder that looks most like a package: %s', async (folder, files) => {
    const story = await beginStory()
    story.commit('Lay it out', {
      files: [...files, 'plugin-gradle/build.gradle', 'plugin-gradle/CHANGES.md'],
    })
    story.tag('gradle/1.0.0')
    for (const [at, each] of ['gradle', 'plugin-gradle', 'tools/gradle'].entries())
      story.pr(at + 2, `Add a flag to ${each}`, { files: [`${each}/flag.c`] })
    expect((await ship(story, 'gradle/1.1.0', ['api'])).entries).toEqual([
      expect.stringMatching(new RegExp(`^#\\d Add a flag to ${folder}$`)),
    ])
  })

  test.each(['nowhere-v', 'release-', 'widget-'])('the prefix %s filters nothing', async (prefix) => {
    const story = await beginStory()
    story.commit('Lay it out', { files: ['scripts/release/run.sh', 'src/widget/main.c'] })
    story.tag(`${prefix}1.0.0`)
    story.pr(2, 'Add a quiet flag')
    expect((await ship(story, `${prefix}1.1.0`, ['api'])).entries).toEqual(['#2 Add a quiet flag'])
  })

  test.each([
    ['another folder', 'net/', { 'net/Cargo.toml': '[package]\nname = "acme-net"\n' }, 'net/unix.rs'],
    ['the root', '', { 'Cargo.toml': '[package]\nname = "acme-net"\n' }, 'src/unix.rs'],
  ])('keeps what was done before it moved from %s', async (_, from, files, path) => {
    const story = await beginStory()
    story.commit('Lay it out', { files })
    story.tag('acme-net-v0.1.0')
    story.pr(2, 'Add Unix sockets', { files: [path] })
    story.move(from, 'crates/net/', 'Gather the crates')
    story.pr(3, 'Add file watchers', { files: ['fs/watch.rs'] })
    expect((await ship(story, 'acme-net-v0.2.0')).entries).toEqual([
      '#2 Add Unix sockets',
      '- Gather the crates',
    ])
  })

  test.each([
    ['has its own tags', {}, false],
    [
      'is a dependency of the root',
      {
        'Cargo.toml': 'core = { path = "tools/core" }',
        'tools/core/Cargo.toml': 'cli = { path = "../cli" }',
      },
      true,
    ],
    ["now has the root's version", { 'tools/cli/package.json': '{"name":"cli","version":"1.1.0"}' }, true],
  ])("that %s is in the root's notes: %j, %s", async (_, files, isListed) => {
    const story = await beginStory()
    story.commit('Lay it out', { files: { 'tools/cli/package.json': '{"name":"cli"}', ...files } })
    story.tag('v1.0.0')
    story.tag('cli-v0.4.0')
    story.pr(2, 'Add a quiet flag', { files: ['tools/cli/quiet.js', 'pnpm-lock.yaml'] })
    story.tag('cli-v0.5.0')
    story.pr(3, 'Add a parser', { files: ['tools/cli/parse.js', 'src/parse.js'] })
    story.pr(4, 'Add a pinned lock', { files: ['pnpm-lock.yaml'] })
    const { entries } = await ship(story, 'v1.1.0', EVERY_SOURCE)
    expect(entries).toEqual([
      ...(isListed ? ['#2 Add a quiet flag'] : []),
      '#3 Add a parser',
      '#4 Add a pinned lock',
    ])
  })

  test("that is always tagged with the root is in the root's notes", async () => {
    const story = await beginStory()
    story.file('sdk/go.mod', 'module example.com/widget/sdk\n')
    for (const tag of ['v1.0.0', 'sdk/v1.0.0']) story.tag(tag)
    story.pr(2, 'Add a quiet flag', { files: ['sdk/quiet.go'] })
    story.pr(3, 'Add a parser')
    story.tag('sdk/v1.1.0')
    expect((await ship(story, 'v1.1.0')).entries).toHaveLength(2)
  })

  test("that has had no tag for years is in the root's notes", async () => {
    const story = await beginStory()
    story.file('sdk/go.mod', 'module example.com/widget/sdk\n')
    story.tag('sdk/v0.1.0')
    story.now = '2029-01-05T00:00:00Z'
    story.commit('Tidy up')
    story.tag('v1.0.0')
    story.pr(2, 'Add a quiet flag', { files: ['sdk/quiet.go'] })
    story.pr(3, 'Add a parser')
    expect((await ship(story, 'v1.1.0', ['api'])).entries).toHaveLength(2)
  })

  test('keeps and flags a change whose files are not all known', () => {
    const files = [{ path: 'api/a.js', status: 'added' }]
    const changes = [{ files: null }, { files, fileCount: 4000 }, { files }].map(aClassifiedChange)
    const filtered = filterByPaths(changes, { paths: ['web'], pathsFrom: 'user' }, recordingLog())
    expect(filtered.map(({ leftOut, unsure }) => [leftOut === null, unsure])).toEqual([
      [true, true],
      [true, true],
      [false, false],
    ])
  })

  test('paths look at every file of a pull request, and `!` takes some out', async () => {
    const story = await afterFirstRelease()
    story.pr(2, 'Add a quiet flag', {
      files: [...Array.from({ length: 130 }, (_, at) => `api/${at}.js`), 'web/quiet.js'],
    })
    story.pr(3, 'Add a stream', { files: ['api/stream.js'] })
    story.pr(4, 'Add a demo', { files: ['web/demo/page.js'], style: 'merge' })
    const release = await ship(story, 'v1.1.0', BOTH_ENDS, { paths: ['web/**', '!web/demo'] })
    expect(release.entries).toEqual(['#2 Add a quiet flag'])
    expect(release.changes[1].leftOut).toMatch(/touches nothing in web/)
  })
})
