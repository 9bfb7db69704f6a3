// Some requests fail every time, while GitHub is up.
import { describe, expect, test } from '@jest/globals'
import { draft } from '../../src/commands/draft.ts'
import { preview } from '../../src/commands/preview.ts'
import { afterFirstRelease } from '../changes/gather.ts'
import { git } from '../support/git/run.ts'
import { strain, totalWork } from '../support/github/strain.ts'
import { readNotes } from '../support/notes.ts'
import { isQuery, released } from './look-ups.ts'

const TIMEOUT = { status: 502, body: { message: 'Bad Gateway' } }

async function attempt(story, request = {}, options = {}) {
  const switches = { create: true, updatePublished: false, dryRun: false }
  return draft(await story.project(options), { version: 'v1.0.1', ...switches, ...request })
}

async function run(story, request) {
  const { saved, refusal } = await attempt(story, request)
  if (refusal) throw refusal
  return readNotes(saved.body)
}

/** A query's name, or a route. */
const kindOf = ({ method, path, json }) =>
  /^query (\w+)/.exec(json?.query ?? '')?.[1] ??
  `${method} ${path.replace(/(?<=(?:compare|commits|trees|releases\/tags)\/).*|\d+$/, '')}`

test('each kind of request, failing for good, costs either nothing or an error whose advice works', async () => {
  async function project() {
    const story = await afterFirstRelease()
    story.issue(9, 'It hangs')
    story.pr(2, 'feat: add CSV export', { author: 'ada', files: ['CHANGELOG.md', 'src/csv.js'] })
    story.pr(3, 'Stop the flicker', { style: 'rebase', commits: ['Stop the flicker'] })
    story.commit('Stop the hang, fixes #9\n\nCo-authored-by: Zoe <zoe@example.com>')
    story.tag('v1.0.1')
    story.draft('v1.0.1', 'Half written.')
    return story
  }
  const sample = await project()
  await run(sample)
  const kinds = new Set(sample.github.requests.filter(({ method }) => method !== 'PATCH').map(kindOf))
  expect(kinds.size).toBeGreaterThan(12)

  const needCheckout = []
  const unwritten = []
  for (const kind of kinds) {
    const story = await project()
    story.github.fail((request) => kindOf(request) === kind, TIMEOUT, Infinity)
    const { saved, refusal } = await attempt(story).catch((error) => {
      needCheckout.push(kind)
      expect([kind, error.message]).toEqual([kind, expect.stringContaining('fetch-depth: 0')])
      return attempt(story, {}, { source: 'clone' })
    })
    if (refusal) unwritten.push([kind, refusal.message])
    const { text } = readNotes(saved.body)
    expect([kind, text]).toEqual([
      kind,
      expect.stringMatching(/^(?=.*CSV export)(?=.*flicker)(?=.*the hang)/s),
    ])
    expect(story.drafts.map(({ body }) => body)).toEqual([expect.stringContaining('Half written')])
  }
  expect(needCheckout.length).toBeLessThan(4)
  expect(unwritten).toEqual([['GET /repos/acme/widget/releases/', expect.stringContaining('job summary')]])
})

describe('pull requests', () => {
  test('that are slow to diff are asked for in smaller queries, and not each batch times out first', async () => {
    const { story } = await released(500)
    strain(story.github, { heaviness: 4 })
    expect((await run(story)).entries).toHaveLength(500)
    expect(totalWork(story.github.requests).diffs).toBeLessThan(1500)
    expect(story.log.warnings).toEqual([])
  })

  test('are asked for without files, and last the commit message is used, with a warning', async () => {
    const { story } = await released(3)
    const asksFor = ({ json }, number) =>
      json?.query?.includes('pullRequest(') && Object.values(json.variables).includes(number)
    story.repository.pulls.get(2).labels = ['enhancement']
    story.github.fail(
      (request) => asksFor(request, 3) || (asksFor(request, 2) && request.text.includes('files(')),
      TIMEOUT,
      Infinity,
    )
    const notes = await run(story)
    expect([notes.sectionOf('g2x'), notes.entry('g3x')]).toEqual(['Features', expect.stringContaining('#3')])
    expect(story.log.warnings).toContainEqual(expect.stringMatching(/of #3 in time.*commit message/))
  })

  test("cost no diff for a bot's updates, unless paths decide", async () => {
    const story = await afterFirstRelease()
    for (let number = 2; number < 52; number++)
      story.pr(number, `Bump lib${number} from 1.0.0 to 1.1.0`, {
        author: 'dependabot[bot]',
        files: ['package.json'],
      })
    story.tag('v1.0.1')
    const diffs = async (request) => {
      story.github.reset()
      await run(story, request)
      return totalWork(story.github.requests).diffs
    }
    expect(await diffs({})).toBeLessThan(10)
    expect(await diffs({ paths: ['package.json'] })).toBeGreaterThan(49)
  })
})

test('a diff that GitHub will not compute keeps its change under a path filter, and flags it', async () => {
  const story = await afterFirstRelease()
  const { sha } = story.commit('Regenerate the client', { files: ['api/client.js'] })
  story.commit('Add a theme', { files: ['web/theme.js'] })
  story.tag('v1.0.1')
  story.github.fail(
    ({ path }) => path.endsWith(sha),
    { status: 422, body: { message: 'Sorry, this diff is taking too long to generate.' } },
    Infinity,
  )
  expect((await run(story, { paths: ['api'] })).entries).toEqual([
    expect.stringContaining('Regenerate the client'),
  ])
  expect([...story.log.warnings, ...story.log.notices].join()).toContain(sha.slice(0, 7))
})

describe('a comparison', () => {
  const isComparison = ({ path }) => path.includes('/compare/')

  test.each([1, 2, 7, 130])('of %i commits gets round a first page that fails', async (size) => {
    const { story } = await released(size)
    story.github.fail(
      (request) => isComparison(request) && request.query.page === '1',
      { status: 500, body: { message: 'This diff is taking too long to generate.' } },
      Infinity,
    )
    expect((await run(story)).entries).toHaveLength(size)
  })

  test('is asked by commit where full ref names are refused', async () => {
    const { story } = await released(2)
    story.github.fail(
      (request) => isComparison(request) && request.path.includes('refs'),
      { status: 404 },
      Infinity,
    )
    expect((await run(story)).entries).toHaveLength(2)
    expect(story.log.warnings).toEqual([])
  })

  test('that caps its own count leaves no silent gap', async () => {
    const { story } = await released(2)
    const body = {
      total_commits: 0,
      ahead_by: 2,
      commits: [],
      merge_base_commit: { sha: story.sha('v1.0.0') },
    }
    story.github.fail(isComparison, { body }, Infinity)
    await expect(run(story)).rejects.toThrow(/counted 2 commits.*fetch-depth: 0/)
  })
})

test('tags that are too many for one answer are paged, or taken from the checkout', async () => {
  const { story } = await released(1)
  for (let patch = 0; patch < 120; patch++) story.tag(`other-0.0.${patch}`)
  story.github.fail(({ path }) => path.endsWith('matching-refs/tags'), TIMEOUT, Infinity)
  expect((await run(story)).text).toContain('v1.0.0...v1.0.1')
  story.github.reset()
  expect((await story.push('v1.0.1', { checkout: true })).text).toContain('v1.0.0...v1.0.1')
  expect(story.github.requests.filter(isQuery('Tags'))).toEqual([])
})

test('a checkout that lacks a tag is not used', async () => {
  const { story } = await released(1)
  story.pr(9, 'Add CSV export')
  story.tag('v1.1.0')
  const workspace = story.clone()
  git(workspace, 'tag', '--delete', 'v1.0.1')
  expect((await story.push('v1.1.0', { workspace })).entries).toEqual([
    expect.stringContaining('Add CSV export'),
  ])
})

test('a clone without file contents is read without a fetch', async () => {
  const story = await afterFirstRelease()
  story.branch('release/1.0')
  story.commit('Fix the clock', { files: ['src/index.js'] })
  story.release('v1.0.1')
  story.checkout('main')
  story.commit('Add the exporter', {
    files: { 'src/a.js': 'one\ntwo\nthree\n', 'CHANGELOG.md': '## Unreleased\n' },
  })
  story.commit('Add CSV export', {
    files: { 'src/a.js': null, 'src/b.js': 'one\ntwo\nfour\n', 'CHANGELOG.md': '# Log\n' },
  })
  story.tag('v1.1.0')
  git(story.reader.directory, 'config', 'uploadpack.allowFilter', 'true')
  const directory = story.clone({
    options: ['--filter=blob:none'],
    remote: `file://${story.reader.directory}`,
  })
  const objects = () => git(directory, 'count-objects', '-v')
  const before = objects()
  const { notes } = await preview(await story.project({ source: 'offline', directory }), {
    range: 'v1.1.0',
    paths: [],
    withChecks: true,
  })
  expect(notes.release.changes.map(({ files }) => files.length)).toEqual([2, 3])
  expect(objects()).toBe(before)
})
