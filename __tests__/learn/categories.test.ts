import { describe, expect, test } from '@jest/globals'
import { draft } from '../../src/commands/draft.ts'
import { beginStory } from '../support/story.ts'
import { byHand, landChanges, list, nextRelease, withBodies, withPast } from './past.ts'

const ADDED = { category: 'feature', reason: 'like 18 earlier changes that you listed under Added' }
const UNLISTED = { category: 'chore', leftOut: null, reason: 'like 18 earlier changes that you did not list' }
const UNTAUGHT = { category: 'feature', reason: expect.stringMatching(/its words$/) }

const url = ({ number }) => `https://github.com/acme/widget/pull/${number}`
const generated = (changes) =>
  `## What's Changed\n${list(changes, (change) => `${change.title} by @ada in ${url(change)}`)}`

describe('earlier releases teach', () => {
  test('the same through the API and from a clone, with the reason and the number of releases', async () => {
    const story = await withBodies(byHand)
    for (const source of ['api', 'clone'] as const) {
      const { pr } = await nextRelease(story, { source })
      expect(pr(900)).toMatchObject({ ...ADDED, unsure: false })
      expect(pr(901)).toMatchObject({ category: 'fix' })
      expect(pr(902)).toMatchObject(UNLISTED)
    }
    expect(story.log.infos).toContain('Learnt from 54 changes in 3 earlier releases.')
  })

  test.each([
    ['links', (shipped) => byHand(shipped, (change) => `Some words ([#${change.number}](${url(change)}))`)],
    ['SHAs', (shipped) => byHand(shipped, ({ sha }) => `Some words (${sha.slice(0, 8)})`)],
    ['bold headings', (shipped) => byHand(shipped).replace(/### (\w+)/g, '**$1:**')],
    ['colon headings', (shipped) => byHand(shipped).replace(/### (\w+)/g, '$1:')],
  ])('with %s', async (_, write) => {
    const { pr } = await nextRelease(await withBodies(write))
    expect([pr(900), pr(902)]).toMatchObject([ADDED, UNLISTED])
  })

  test('no category under a heading that takes all kinds', async () => {
    const story = await withBodies((shipped) => byHand(shipped).replace(/### Added/g, '### Improvements'))
    expect((await nextRelease(story)).pr(900).reason).not.toContain('Improvements')
  })

  test('with tags on the line', async () => {
    const tagged = (tag, changes) => list(changes, ({ title, number }) => `[${tag}] ${title} #${number}`)
    const story = await withBodies(
      ({ grammars, fixes }) => tagged('BUGFIX', grammars) + tagged('FEATURE', fixes),
    )
    const { pr } = await nextRelease(story)
    expect(pr(900)).toMatchObject({
      category: 'fix',
      reason: 'like 18 earlier changes that you listed as fix',
    })
  })

  test('through the changelog, with git alone', async () => {
    let changelog = ''
    const story = await withPast((shipped, version) => {
      changelog = `## ${version}\n\n${byHand(shipped)}\n${changelog}`
      return ''
    })
    story.file('CHANGELOG.md', `# Changelog\n\n${changelog}`)
    const { pr } = await nextRelease(story, { source: 'offline' })
    expect([pr(900), pr(902)]).toMatchObject([ADDED, UNLISTED])
  })

  test("what is no news, where a person pruned GitHub's flat list", async () => {
    const { pr } = await nextRelease(
      await withBodies(({ grammars, fixes }) => generated([...grammars, ...fixes])),
    )
    expect(pr(902)).toMatchObject(UNLISTED)
  })

  test('that fixes to scripts are news, while a `feat:` that touches only CI stays a chore', async () => {
    const story = await beginStory()
    story.release('v1.0.0')
    const land = (number, title, path) => story.pr(number, title, { files: [path] })
    const fixes = ['a', 'b', 'c', 'd', 'e', 'f', 'g', 'h'].flatMap((name, at) => [
      land(10 + at, `Quote the paths in installer ${name}`, `scripts/install/${name}.sh`),
      land(20 + at, `feat: cache toolchain ${name}`, '.github/workflows/ci.yml'),
    ])
    story.release('v1.1.0', { body: `### Fixed\n\n${list(fixes)}` })
    land(900, 'Quote the paths in installer z', 'scripts/install/z.sh')
    land(901, 'fix: quote the paths in installer y', 'scripts/install/y.sh')
    land(902, 'feat: cache toolchain z', '.github/workflows/ci.yml')
    expect((await nextRelease(story)).changes).toMatchObject([
      { category: 'fix', evidence: 'words' },
      { category: 'fix', evidence: 'prefix' },
      { category: 'chore', evidence: 'files' },
    ])
  })

  test('but a label, a prefix and a closed issue outrank them, and a branch does not', async () => {
    const story = await withPast((shipped) => byHand(shipped))
    const files = ['runtime/queries/indexer.scm']
    story.issue(5, 'It is broken', { labels: ['bug'] })
    story.pr(903, 'Update indexer grammar', { files, labels: ['bug'] })
    story.pr(904, 'perf: update lexer grammar', { files })
    story.pr(905, 'Update loader grammar', { files, closes: [5] })
    story.pr(906, 'Update mapper grammar', { files, headRef: 'chore/mapper' })
    const { pr } = await nextRelease(story)
    expect([903, 904, 905, 906].map((number) => pr(number).category)).toEqual([
      'fix',
      'performance',
      'fix',
      'feature',
    ])
  })
})

describe('nothing is taken for unlisted', () => {
  test.each([
    ['notes with no list', () => 'Thanks to everyone! See the blog.'],
    ["GitHub's flat list", ({ grammars, fixes, syncs }) => generated([...grammars, ...fixes, ...syncs])],
    ['a few highlights', ({ fixes }) => `### Fixed\n\n${list(fixes.slice(0, 1))}`],
    ['entries that cite nothing', (shipped) => byHand(shipped) + list(shipped.syncs, ({ title }) => title)],
  ])('after %s', async (_, write) => {
    const { pr } = await nextRelease(await withBodies(write))
    expect(pr(902)).toMatchObject(UNTAUGHT)
  })

  test('that belongs to another package', async () => {
    const story = await withBodies(byHand)
    const { pr } = await nextRelease(story, {}, { paths: ['runtime', 'src/*.js'] })
    expect(pr(902).reason).not.toMatch(/did not list/)
  })

  test('with `learn: false`, which also sends no request for the past', async () => {
    const story = await withPast((shipped) => byHand(shipped))
    story.file('.github/draftwright.yml', 'learn: false\n')
    const { pr, headings } = await nextRelease(story)
    expect([pr(902), headings]).toMatchObject([UNTAUGHT, []])
    expect(story.github.requests.filter(({ path }) => path.endsWith('/commits'))).toEqual([])
  })
})

describe('our own published drafts', () => {
  async function withPublishedDraft(edit) {
    const story = await beginStory()
    story.release('v1.0.0')
    landChanges(story, 100, ['parser', 'cache', 'router'])
    story.tag('v1.1.0')
    const request = { version: 'v1.1.0', create: true, updatePublished: false, dryRun: false }
    await draft(await story.project(), request)
    if (edit) story.edit(edit)
    story.theDraft.draft = false
    landChanges(story, 900, ['scheduler'])
    story.pr(903, 'Add an export to CSV', { files: ['src/export.js'] })
    return nextRelease(story)
  }
  const SYNCS = /^- Support the upstream.*\n/gm

  test('teach nothing where they were left alone', async () => {
    const { changes } = await withPublishedDraft(null)
    expect(changes.filter(({ reason }) => reason.includes('earlier'))).toEqual([])
  })

  test('teach what was deleted, and only of its like', async () => {
    const { pr } = await withPublishedDraft((body) => body.replace(SYNCS, ''))
    expect(pr(902)).toMatchObject({
      category: 'chore',
      reason: 'like 3 earlier changes that you deleted from the draft',
    })
    expect([pr(901), pr(903)]).toMatchObject([{ category: 'fix' }, { category: 'feature' }])
  })

  test('teach what was moved', async () => {
    const { pr } = await withPublishedDraft((body) =>
      body.replace(SYNCS, '').replace(/Bug fixes\n\n/, (heading) => heading + body.match(SYNCS).join('')),
    )
    expect(pr(902)).toMatchObject({
      category: 'fix',
      reason: 'like 3 earlier changes that you moved to 🐛 Bug fixes',
    })
    expect(pr(903).category).toBe('feature')
  })

  test('teach nothing where the whole list was replaced', async () => {
    const { pr } = await withPublishedDraft((body) => body.replace(/^- .*\n/gm, ''))
    expect(pr(902)).toMatchObject(UNTAUGHT)
  })
})

describe('the past', () => {
  test('costs at most 10 requests and 10 points', async () => {
    const story = await beginStory()
    story.release('v1.0.0')
    story.bulk(1, 350, (number) => `Fix crash ${number}`)
    const entries = Array.from({ length: 350 }, (_, at) => `- A crash (#${at + 1})\n`)
    story.release('v1.1.0', { body: `### Fixed\n\n${entries.join('')}` })
    const usageWith = async (learn) => {
      story.file('.github/draftwright.yml', `learn: ${learn}\n`)
      story.github.requests.length = 0
      await nextRelease(story)
      const { requests } = story.github
      return [
        requests.filter(({ graphql }) => !graphql).length,
        requests.reduce((sum, { points }) => sum + points, 0),
      ]
    }
    const [without, withLearning] = [await usageWith(false), await usageWith(true)]
    expect(story.log.infos).toContain('Learnt from 300 changes in 1 earlier release.')
    expect(withLearning[0] - without[0]).toBeLessThanOrEqual(10)
    expect(withLearning[1] - without[1]).toBeLessThanOrEqual(10)
  })

  test('is done without if it cannot be read, with a notice', async () => {
    const story = await withPast((shipped) => byHand(shipped))
    story.github.fail(({ path }) => path.endsWith('/commits'), { status: 422 }, Infinity)
    expect((await nextRelease(story)).pr(902)).toMatchObject(UNTAUGHT)
    expect(story.log.notices).toEqual([expect.stringMatching(/^Nothing was learnt from the changes/)])
    expect(story.log.warnings).toEqual([])
  })

  test('teaches by its titles if its files cannot be read', async () => {
    const story = await withPast((shipped) => byHand(shipped))
    story.github.fail(({ text }) => text.includes('PastFiles'), { status: 422 }, Infinity)
    expect((await nextRelease(story)).pr(902)).toMatchObject(UNLISTED)
    expect(story.log.notices).toEqual([expect.stringMatching(/^Only the titles/)])
  })
})
