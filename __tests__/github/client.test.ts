import { describe, expect, test } from '@jest/globals'
import { connect } from '../../src/github/client.ts'
import { serverOf } from '../../src/github/server.ts'
import { afterFirstRelease } from '../changes/gather.ts'
import { isPullLookup, keysOf, released } from './look-ups.ts'

const always = () => true
const TAGS = 'GET /repos/{owner}/{repo}/git/matching-refs/tags'

describe('a transient error is tried again', () => {
  test.each([
    ['a server error', { status: 500 }],
    ['a dropped connection', { drop: true }],
    [
      'a secondary limit',
      {
        status: 403,
        headers: { 'retry-after': '0' },
        body: { message: 'You have exceeded a secondary rate limit.' },
      },
    ],
    ['too many requests', { status: 429, headers: { 'retry-after': '0' } }],
    ['an answer that is no JSON', { body: '<html>Unicorn</html>' }],
  ])('%s, four times over', async (_, fault) => {
    const story = await afterFirstRelease()
    story.github.fail(always, fault, 4)
    expect(await connect(story.connection()).rest(TAGS)).toHaveLength(1)
  })

  test.each([
    ['a time-out', { data: null, errors: [{ message: 'Something went wrong while executing your query.' }] }],
    [
      'a secondary limit',
      { errors: [{ type: 'RATE_LIMITED', message: 'You have exceeded a secondary rate limit.' }] },
    ],
    ['no data', {}],
  ])('%s inside a 200', async (_, body) => {
    const { story, gather } = await released(1)
    story.github.fail(isPullLookup, { body, headers: { 'retry-after': '0' } }, 2)
    expect((await gather()).changes).toMatchObject([{ pr: 2 }])
  })

  test('unless the request must not be repeated', async () => {
    const story = await afterFirstRelease()
    story.github.fail(always, { status: 502 })
    await expect(connect(story.connection()).rest(TAGS, {}, { once: true })).rejects.toMatchObject({
      kind: 'transient',
    })
    expect(story.github.requests).toHaveLength(1)
  })
})

describe('a query that is too heavy', () => {
  test.each([
    [{ status: 504 }],
    [
      {
        body: {
          data: { repository: { k0: null } },
          errors: [{ type: 'RESOURCE_LIMITS_EXCEEDED', message: 'Too much.' }],
        },
      },
    ],
  ])('is split down to one item on %j', async (fault) => {
    const { story, gather } = await released(7)
    story.github.fail((request) => isPullLookup(request) && keysOf(request) > 1, fault, Infinity)
    expect((await gather()).changes.map(({ pr }) => pr)).toEqual([2, 3, 4, 5, 6, 7, 8])
  })

  test('in an outage ends after a few requests, not one for each item', async () => {
    const { story, gather } = await released(25)
    story.github.intercept(() => (story.github.requests.some(isPullLookup) ? { status: 502 } : undefined))
    await expect(gather()).rejects.toThrow(/502.*when GitHub is back/)
    expect(story.github.requests.filter(isPullLookup).length).toBeLessThan(10)
  })
})

describe('a lasting error fails at once, with its cause and what helps', () => {
  test.each([
    [{ status: 401, body: { message: 'Bad credentials' } }, /401.*token/],
    [
      {
        body: {
          data: { repository: { k0: null } },
          errors: [{ type: 'FORBIDDEN', message: 'Not accessible' }],
        },
      },
      /pull-requests: read/,
    ],
    [
      {
        headers: { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': '1773568800' },
        body: { errors: [{ type: 'RATE_LIMITED', message: 'No.' }] },
      },
      /used up.*2026-03-15T10:00:00Z/,
    ],
  ])('%j', async (fault, message) => {
    const { story, gather } = await released(1)
    story.github.fail(isPullLookup, fault, Infinity)
    await expect(gather()).rejects.toThrow(message)
    expect(story.github.requests.filter(isPullLookup)).toHaveLength(1)
  })

  test('fewer commits than GitHub counted', async () => {
    const { story, gather } = await released(120)
    story.github.fail(({ query }) => query.page === '2', { body: { commits: [] } })
    await expect(gather()).rejects.toThrow(/counted 120 commits but listed only 100.*fetch-depth: 0/)
  })

  test('a range that the allowance cannot cover, before it is spent', async () => {
    const { story, gather } = await released(300)
    story.github.allowance.graphql = 15
    await expect(gather()).rejects.toThrow(/300 commits takes about 24 GraphQL points/)
    expect(story.github.requests.filter(isPullLookup)).toEqual([])
  })
})

test("being refused the owner's .github repository is no failure", async () => {
  const { story, gather } = await released(1)
  const errors = [{ type: 'FORBIDDEN', message: 'Resource not accessible by integration' }]
  story.github.fail(({ json }) => json?.variables?.name === '.github', {
    body: { data: { repository: null }, errors },
  })
  expect((await gather()).changes).toMatchObject([{ pr: 2 }])
})

test('an Enterprise server with no issue types is asked again without them', async () => {
  const { story, gather } = await released(1)
  const errors = [{ message: "Field 'issueType' doesn't exist on type 'Issue'" }]
  story.github.fail(({ text }) => text.includes('issueType'), { body: { errors } }, Infinity)
  expect((await gather()).changes).toMatchObject([{ pr: 2 }])
})

test.each([
  [{}, 'https://api.github.com', 'https://api.github.com/graphql'],
  [{ GH_HOST: 'git.example.com' }, 'https://git.example.com/api/v3', 'https://git.example.com/api/graphql'],
  [
    { GITHUB_SERVER_URL: 'https://acme.ghe.com' },
    'https://api.acme.ghe.com',
    'https://api.acme.ghe.com/graphql',
  ],
])('the addresses for %j', (env, apiUrl, graphqlUrl) =>
  expect(serverOf(env)).toMatchObject({ apiUrl, graphqlUrl }),
)
