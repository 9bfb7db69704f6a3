import { describe, expect, test } from '@jest/globals'
import { beginStory } from '../support/story.ts'
import { afterFirstRelease, BOTH_ENDS, gather, ship } from './gather.ts'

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

  test('a stray is passed over for the version that followed it, and the log says so', async () => {
    const story = await beginStory()
    for (const [at, tag] of ['v1.84', 'v1.9.5', 'v1.8.6'].entries()) {
      story.pr(at + 1, `Add widget ${at}`)
      story.tag(tag, { annotated: true })
    }
    story.pr(9, 'Add dark mode')
    expect((await ship(story, 'v2.0.0')).previousTag).toBe('v1.8.6')
    expect(story.log.infos.join('\n')).toMatch(/Starting from v1\.8\.6: .*stray/)
    expect((await gather(story, { version: 'v1.8.7' })).previousTag).toBe('v1.8.6')
  })

  test("an older line's patch that is merged forward makes no stray of the last release", async () => {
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

describe('with no new tag', () => {
  test('the default branch starts from the highest stable tag, and the next is spelt like it', async () => {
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

  test.each(['nowhere-v', 'release-', 'widget-'])('the prefix %s filters nothing', async (prefix) => {
    const story = await beginStory()
    story.commit('Lay it out', { files: ['scripts/release/run.sh', 'src/widget/main.c'] })
    story.tag(`${prefix}1.0.0`)
    story.pr(2, 'Add a quiet flag')
    expect((await ship(story, `${prefix}1.1.0`, ['api'])).entries).toEqual(['#2 Add a quiet flag'])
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
