// The steps of .github/workflows/live-check.yml between its two runs of the action. It needs no install.
import assert from 'node:assert/strict'
import { createHash } from 'node:crypto'
import { appendFileSync } from 'node:fs'

const { GITHUB_API_URL, GITHUB_REPOSITORY, GITHUB_SHA, GITHUB_TOKEN, SCRATCH_TAG, RELEASE_ID } = process.env
const ADDED_LINE = 'A maintainer added this line.'
const REWORDING = 'Reworded by a maintainer:'
const COMMITS = 20

async function api(method, path, body) {
  const response = await fetch(`${GITHUB_API_URL}/repos/${GITHUB_REPOSITORY}/${path}`, {
    method,
    headers: { authorization: `token ${GITHUB_TOKEN}`, 'content-type': 'application/json' },
    body: body && JSON.stringify(body),
  })
  if (!response.ok) throw new Error(`${method} ${path} gave ${response.status}: ${await response.text()}`)
  return response.status === 204 ? null : response.json()
}

const listReleases = () => api('GET', 'releases?per_page=100')
const isScratch = ({ tag_name }) => tag_name === SCRATCH_TAG
const tagExists = async () =>
  (await api('GET', `git/matching-refs/tags/${SCRATCH_TAG}`)).some(
    ({ ref }) => ref === `refs/tags/${SCRATCH_TAG}`,
  )

/** The list ends at 100 releases, and the scratch draft pushes one out. */
function hashOfOthers(releases) {
  const others = releases.filter((release) => !isScratch(release)).sort((a, b) => b.id - a.id)
  const facts = others
    .slice(0, 50)
    .map(({ id, tag_name, name, body, draft }) => [id, tag_name, name, body, draft])
  return createHash('sha256').update(JSON.stringify(facts)).digest('hex')
}

async function start() {
  const releases = await listReleases()
  assert(
    !releases.some(isScratch) && !(await tagExists()),
    `${SCRATCH_TAG} exists. Delete it, or start a new run.`,
  )
  const commits = await api('GET', `commits?sha=${GITHUB_SHA}&per_page=${COMMITS}`)
  assert(commits.length >= 4, 'The check needs a branch with four commits or more.')
  const outputs = {
    previous: commits[Math.floor(commits.length / 2)].sha,
    earlier: commits.at(-1).sha,
    'other-releases': hashOfOthers(releases),
  }
  for (const [name, value] of Object.entries(outputs))
    appendFileSync(process.env.GITHUB_OUTPUT, `${name}=${value}\n`)
}

/** Edits as the browser does, which saves CRLF line ends. */
async function edit() {
  const draft = await api('GET', `releases/${RELEASE_ID}`)
  assert(isScratch(draft) && draft.draft, `The action did not make a draft of ${SCRATCH_TAG}.`)
  assert.match(draft.body, /^- /m, 'The draft has no entry to reword.')
  const body = `${ADDED_LINE}\n\n${draft.body.replace(/^- /m, `- ${REWORDING} `)}`.replace(/\r?\n/g, '\r\n')
  // Without the tag, GitHub would take it off the draft.
  await api('PATCH', `releases/${RELEASE_ID}`, { tag_name: SCRATCH_TAG, body })
}

async function check() {
  const [draft, releases] = await Promise.all([api('GET', `releases/${RELEASE_ID}`), listReleases()])
  const occursOnce = (text) => draft.body.split(text).length === 2
  const findings = {
    'The second run updated the draft': process.env.STATUS === 'updated',
    'The added line survived': occursOnce(ADDED_LINE),
    'The reworded entry survived': occursOnce(REWORDING),
    'The release is still a draft': draft.draft && draft.published_at === null,
    'The draft kept its tag name': isScratch(draft),
    'No git tag was made': !(await tagExists()),
    'There is no second draft': releases.filter(isScratch).every(({ id }) => id === draft.id),
    'No other release changed': hashOfOthers(releases) === process.env.OTHER_RELEASES,
  }
  for (const [claim, holds] of Object.entries(findings))
    console.log(`${holds ? 'ok    ' : 'FAILED'} ${claim}`)
  assert(Object.values(findings).every(Boolean), 'The live check failed.')
}

/** `start` made sure that no release had the scratch tag, so each draft that has it now is this run's. */
async function clean() {
  // The list may not show a new draft yet.
  const ids = [RELEASE_ID, ...(await listReleases()).filter(isScratch).map(({ id }) => String(id))]
  for (const id of new Set(ids.filter(Boolean))) {
    const release = await api('GET', `releases/${id}`)
    assert(
      release.draft && isScratch(release),
      `${release.html_url} is not the scratch draft, so it was not deleted.`,
    )
    await api('DELETE', `releases/${id}`)
  }
}

await { start, edit, check, clean }[process.argv[2]]()
