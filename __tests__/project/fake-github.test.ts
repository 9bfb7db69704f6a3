// Other tests prove safety only as far as the fake has GitHub's traps, so the traps are tested here.
import { describe, expect, test } from '@jest/globals'
import { git } from '../support/git/run.ts'
import { beginStory } from '../support/story.ts'

async function begin() {
  const story = await beginStory()
  const { apiUrl, graphqlUrl, token } = story.github
  const send = async (url, method, body, as = token) => {
    const response = await fetch(url, {
      method,
      body: JSON.stringify(body),
      headers: { authorization: `token ${as}` },
    })
    return { status: response.status, json: await response.json() }
  }
  const rest = (method, path, body?, as?) => send(`${apiUrl}/repos/acme/widget${path}`, method, body, as)
  const query = async (fields) =>
    (await send(graphqlUrl, 'POST', { query: `{ repository(owner: "acme", name: "widget") { ${fields} } }` }))
      .json
  return { story, rest, query }
}

test('a built history is one that git accepts, with each merge, revert and pick applied', async () => {
  const story = await beginStory()
  story.release('v1.0.0', { annotated: true })
  const fix = story.pr(1, 'Fix it', { files: ['a.b', 'a/b', 'ä.js'] })
  story.revert(3, story.pr(2, 'Add it', { style: 'merge', files: ['gone.js'] }))
  story.pr(4, 'Tidy', { style: 'rebase', commits: ['One', 'Two'], files: { 'README.md': null } })
  story.branch('old', 'v1.0.0')
  story.pick(fix)
  const run = (...args) =>
    git(story.repository.git.directory, '-c', 'core.quotePath=false', ...args).split('\n')

  expect(run('fsck', '--strict', '--no-dangling')).toEqual([''])
  expect(run('ls-tree', '-r', '--name-only', 'main')).toEqual(['a.b', 'a/b', 'src/index.js', 'ä.js'])
  expect(run('cherry', 'main', 'old')).toEqual([`- ${story.head}`])
})

describe('releases', () => {
  test('a create publishes by default, and `draft: true` unpublishes', async () => {
    const { rest } = await begin()
    const { json } = await rest('POST', '/releases', { tag_name: 'v1' })
    expect(json.draft).toBe(false)
    expect((await rest('PATCH', `/releases/${json.id}`, { draft: true })).json.draft).toBe(true)
  })

  test('a draft loses its tag in an update that does not repeat it', async () => {
    const { story, rest } = await begin()
    const { json } = await rest('PATCH', `/releases/${story.draft('v1').id}`, { body: 'Notes' })
    expect(json.tag_name).toMatch(/^untagged-/)
  })

  test('a draft is hidden from a read-only token, and at first from a list that lags', async () => {
    const { story, rest } = await begin()
    story.repository.listLag = 1
    await rest('POST', '/releases', { tag_name: 'v1', draft: true })
    const count = async (token?) => (await rest('GET', '/releases', undefined, token)).json.length
    expect([await count(), await count(), await count(story.github.readOnlyToken)]).toEqual([0, 1, 0])
  })

  test('a body over the limit, and a stored target with other workflows, are refused', async () => {
    const { story, rest } = await begin()
    const { id } = story.draft('v1', '', {
      target_commitish: story.file('.github/workflows/ci.yml', 'a').sha,
    })
    const update = async (fields) =>
      (await rest('PATCH', `/releases/${id}`, { tag_name: 'v1', ...fields })).status
    expect(await update({ body: 'x'.repeat(125_001) })).toBe(422)
    story.file('.github/workflows/ci.yml', 'b')
    expect([await update({}), await update({ target_commitish: 'main' })]).toEqual([403, 200])
  })
})

describe('GraphQL', () => {
  test("a query is checked against GitHub's schema and paging rules", async () => {
    const { query } = await begin()
    expect((await query('colour')).errors[0].message).toMatch(/Cannot query field "colour"/)
    expect((await query('issues(first: 101) { nodes { title } }')).errors[0].message).toMatch(/at most 100/)
  })

  test('a connection costs one request for each parent that it could have, until the points are spent', async () => {
    const { story, query } = await begin()
    const fields =
      'pullRequests(first: 100) { nodes { commits(first: 5) { nodes { commit { authors(first: 2) { totalCount } } } } } }'
    story.github.allowance.graphql = 6
    await query(fields)
    expect(story.github.usage().points).toBe(6)
    expect((await query(fields)).errors[0].type).toBe('RATE_LIMITED')
  })

  test('a squashed pull request keeps its own commits, and what is missing is null beside an error', async () => {
    const { story, query } = await begin()
    const { sha } = story.pr(1, 'Bump', { commits: ['One', 'Two'], files: ['a'], author: 'renovate[bot]' })
    const { data, errors } = await query(`missing: pullRequest(number: 2) { title }
      object(oid: "${sha}") { ... on Commit { associatedPullRequests(first: 1) { nodes {
        author { __typename login } files(first: 9) { nodes { path } } commits(first: 9) { nodes { commit { message } } }
      } } } }`)
    expect([data.repository.missing, errors[0].type]).toEqual([null, 'NOT_FOUND'])
    expect(data.repository.object.associatedPullRequests.nodes).toEqual([
      {
        author: { __typename: 'Bot', login: 'renovate' },
        files: { nodes: [{ path: 'a' }] },
        commits: { nodes: [{ commit: { message: 'One' } }, { commit: { message: 'Two' } }] },
      },
    ])
  })
})

test('a comparison gives only the newest 250 commits unless it is paged', async () => {
  const { story, rest } = await begin()
  story.tag('v1')
  story.bulk(1, 251, () => 'Fix')
  const first = async (query) =>
    (await rest('GET', `/compare/v1...main${query}`)).json.commits[0].commit.message
  expect([await first(''), await first('?per_page=100')]).toEqual(['Fix (#2)', 'Fix (#1)'])
})
