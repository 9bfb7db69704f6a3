import { describe, expect, test } from '@jest/globals'
import { draft } from '../../src/commands/draft.ts'
import { afterFirstRelease, ship } from '../changes/gather.ts'
import { isReleaseWrite } from '../support/github/server.ts'
import { isPullLookup, isQuery, keysOf, released } from './look-ups.ts'

async function cost(story, version = 'v1.0.1') {
  await draft(await story.project(), {
    version,
    create: true,
    updatePublished: false,
    dryRun: false,
  })
  const { rest, points } = story.github.usage()
  return { rest, points }
}

test('300 more pull requests cost few requests and points, in light queries, ten at most at once', async () => {
  const [small, large] = [await released(100), await released(400)]
  const [less, more] = [await cost(small.story), await cost(large.story)]
  expect(more.rest - less.rest).toBeLessThanOrEqual(3)
  expect(more.points - less.points).toBeLessThanOrEqual(24)
  expect(Math.max(...large.story.github.requests.filter(isPullLookup).map(keysOf))).toBeLessThanOrEqual(25)
  expect(large.story.github.usage().mostAtOnce).toBeLessThanOrEqual(10)
})

test('the cost does not grow with the number of tags and releases', async () => {
  const [young, old] = [await released(3), await released(3)]
  old.story.branch('old', 'v1.0.0')
  for (let minor = 1; minor <= 400; minor += 1)
    old.story.release(`v0.${minor}.0`, { annotated: true, created_at: '2020-01-01T00:00:00Z' })
  old.story.checkout('main')
  expect(await cost(old.story)).toEqual(await cost(young.story))
})

test("a direct commit's files are asked for only where they could change the outcome", async () => {
  const { story } = await released(0)
  story.commit('chore: tidy up')
  story.commit('release: v1.0.1')
  const { sha } = story.commit('feat: cache the toolchain')
  story.tag('v1.0.1')
  await cost(story)
  expect(story.github.requests.flatMap(({ path }) => /\/commits\/(\w+)$/.exec(path)?.[1] ?? [])).toEqual([
    sha,
  ])
})

test('the write of an existing draft does not wait for what the checks read', async () => {
  const { story } = await released(1)
  story.repository.addRelease({ tag_name: 'v1.0.1', draft: true, body: 'By hand.' })
  const written = new Promise((resolve) => {
    story.github.intercept((request) => void (isReleaseWrite(request) && resolve()))
  })
  story.github.intercept((request) => (isQuery('Blockers')(request) ? written : undefined))
  await cost(story)
  expect(story.theDraft.body).toContain('g2x')
  expect(story.github.requests.filter(isQuery('Blockers'))).toHaveLength(1)
})

describe('the search for newcomers', () => {
  const greeted = async (story) =>
    (await ship(story, 'v1.1.0', ['api'])).newcomers.map(({ person }) => person.login)
  const asked = ({ github }, name) => github.requests.filter(isQuery(name)).map(keysOf)

  /** Each of the people makes one pull request, and those named first have so many commits in the last release. */
  async function withAuthors(people, earlier) {
    const story = await afterFirstRelease()
    for (const [author, commits] of Object.entries(earlier))
      for (let at = 0; at < commits; at += 1) story.commit(`Tune widget ${at}`, { author, files: ['old.js'] })
    story.release('v1.0.1')
    const logins = Array.from({ length: people }, (_, at) => `person${at}`)
    for (const [at, author] of logins.entries())
      story.pr(at + 2, `Add widget w${at}x`, { author, files: ['bulk.js'] })
    return { story, newcomers: logins.filter((login) => !(login in earlier)) }
  }

  test('among a few authors does not wait to hear who has a commit', async () => {
    const { story, newcomers } = await withAuthors(3, { person0: 1 })
    expect(await greeted(story)).toEqual(newcomers)
    expect([asked(story, 'Authors'), asked(story, 'EarliestMerges')]).toEqual([[3], [3]])
  })

  test('among many shares walks of the history, and misses nobody behind a prolific author', async () => {
    const { story, newcomers } = await withAuthors(104, { person1: 1, person2: 25, person50: 2 })
    expect(await greeted(story)).toEqual(newcomers)
    expect([asked(story, 'Authors'), asked(story, 'EarliestMerges')]).toEqual([
      [13, 7],
      [34, 34, 33],
    ])
  })

  test('is given up when the draft needs what is left of the allowance, counting the queries in the queue', async () => {
    const { story } = await withAuthors(600, {})
    story.tag('v1.1.0')
    story.github.allowance.graphql = 66
    await cost(story, 'v1.1.0')
    expect(story.theDraft.body).toContain('Add widget w599x')
    expect(story.log.warnings).toEqual([expect.stringMatching(/not greeted.*GraphQL points.*larger limit/)])
    expect(asked(story, 'EarliestMerges')).toEqual([])
  })

  test('trusts no shared walk whose addresses GitHub spells in its own way', async () => {
    const { story, newcomers } = await withAuthors(104, { person1: 1 })
    const history = { pageInfo: { hasNextPage: false }, nodes: [{ author: { email: 'other@example.com' } }] }
    story.github.fail(isQuery('Authors'), { body: { data: { repository: { k0: { history } } } } })
    expect(await greeted(story)).toEqual(newcomers)
  })
})
