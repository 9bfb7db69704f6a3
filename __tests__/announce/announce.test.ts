import { afterEach, beforeEach, describe, expect, it } from '@jest/globals'
import { announce } from '../../src/commands/announce.ts'
import { defaultConfig } from '../../src/config/config.ts'
import { connect } from '../../src/github/client.ts'
import { fakeModel } from '../llm/fake-model.ts'
import { aRepository, recordingLog } from '../support/builders.ts'
import { FakeGitHub } from '../support/github/server.ts'
import { HistoryBuilder } from '../support/history.ts'
import { startLoopback } from '../support/loopback.ts'
import { FakeBoards } from './fake-boards.ts'

const BODY = '## Features\r\n\r\n- Save reports as CSV, at last (#38) by @ada\r\n'
const SECRET = 'T000/B000/s3cr3t'
const EVERYWHERE = { discussionCategory: 'Release News', mirrorRepository: 'acme/news' }
const STRANGER = { viewerDidAuthor: false, author: { __typename: 'User' } }

const widget = new HistoryBuilder()
const news = new HistoryBuilder('acme/news')
let github, boards, slack, slackReplies, release, log

beforeEach(async () => {
  github = await FakeGitHub.start()
  github.repositories.push(widget.repository, news.repository)
  boards = new FakeBoards(github)
  slackReplies = []
  slack = await startLoopback(() => slackReplies.shift() ?? { body: 'ok' })
  widget.repository.releases.length = 0
  release = widget.release('v1.1.0', { body: BODY })
  log = recordingLog()
})

afterEach(() => Promise.all([github.close(), slack.close()]))

function run(options = {}, settings = {}, token = github.token) {
  const all = { 'slack-webhook': `${slack.url}/services/${SECRET}`, ...settings }
  const { apiUrl, graphqlUrl } = github
  const project = {
    github: connect({ token, apiUrl, graphqlUrl, repository: aRepository(), log, firstBackoffMs: 1 }),
    config: async () => defaultConfig(),
    setting: (name) => all[name],
    log,
  }
  return announce(project, { version: 'v1.1.0', dryRun: false, ...options })
}

const named = (name) => (request) => request.json?.query?.includes(`${name}(`) ?? false
const isLock = ({ path }) => path.endsWith('/lock')
const sent = () => [boards.discussions.length, boards.issues.length, slack.requests.length]

describe('announce', () => {
  it('opens a Discussion and a locked issue with the published body, and posts to Slack', async () => {
    const result = await run(EVERYWHERE)

    expect(result).toMatchObject({
      status: 'created',
      discussionUrl: 'https://github.com/acme/widget/discussions/1',
      issueUrl: 'https://github.com/acme/news/issues/2',
    })
    const body = expect.stringContaining(
      '- Save reports as CSV, at last (<a href="https://github.com/acme/widget/issues/38">#38</a>) by <a href="https://github.com/ada">@ada</a>',
    )
    expect(boards.discussions).toMatchObject([{ title: 'widget v1.1.0', categoryId: 'DIC_news', body }])
    expect(boards.issues).toMatchObject([{ title: 'widget v1.1.0', locked: true, body }])
    expect(slack.requests).toMatchObject([{ method: 'POST', json: { text: result.slack } }])
    expect(release.body).toBe(BODY)
  })

  it('links the issue to the Discussion, and labels it', async () => {
    await run({ ...EVERYWHERE, mirrorLabels: ['release'] })
    expect(boards.issues).toMatchObject([
      {
        labelIds: ['LA_release'],
        body: expect.stringContaining(`**Discussion:** <${boards.discussions[0].url}>`),
      },
    ])
  })

  it('sends nothing if a label is missing', async () => {
    await expect(run({ ...EVERYWHERE, mirrorLabels: ['release', 'news'] })).rejects.toThrow(
      'acme/news has no label "news"',
    )
    expect(sent()).toEqual([0, 0, 0])
  })

  it('asks for a new webhook when Slack does not know the token', async () => {
    slackReplies.push({ status: 403, body: 'invalid_token' })
    await expect(run()).rejects.toThrow(/revoked.*Make a new webhook/)
  })

  it('finds v1.1.0 by 1.1.0', async () => {
    expect((await run({ version: '1.1.0' })).release.tag).toBe('v1.1.0')
  })

  it('refuses a draft, whether or not the token is shown drafts', async () => {
    widget.draft('v2.0.0', BODY)
    const options = { ...EVERYWHERE, version: 'v2.0.0' }

    await expect(run(options)).rejects.toThrow('v2.0.0 is still a draft')
    await expect(run(options, {}, github.readOnlyToken)).rejects.toThrow('no published release v2.0.0')
    expect(sent()).toEqual([0, 0, 0])
  })

  it('sends nothing on a dry run, which needs only a token that reads', async () => {
    const result = await run({ ...EVERYWHERE, dryRun: true }, {}, github.readOnlyToken)

    expect(result.status).toBe('previewed')
    expect(log.infos).toEqual([
      'A real run would open the Discussion in acme/widget, open the issue in acme/news, lock the issue in acme/news and post to Slack.',
    ])
    expect(sent()).toEqual([0, 0, 0])
  })

  it('only gives the message when no place is named', async () => {
    const result = await run({}, { 'slack-webhook': undefined })

    expect(result).toMatchObject({ status: 'skipped', slack: expect.stringContaining('Save reports') })
  })

  it.each([
    [{ discussionCategory: 'News' }, {}, 'choose one that exists: "Release News" and "Q&A"'],
    [{ mirrorRepository: 'acme/gone' }, {}, 'acme/gone does not exist, or the token cannot see it'],
    [{ mirrorRepository: 'news' }, {}, 'Write it as owner/name'],
    [{}, { 'slack-webhook': SECRET }, '`slack-webhook` is not a web address'],
  ])('sends nothing anywhere when one place is wrong: %j %j', async (options, settings, message) => {
    await expect(run({ ...EVERYWHERE, ...options }, settings)).rejects.toThrow(message)
    expect(sent()).toEqual([0, 0, 0])
  })

  it('says where to turn Discussions or issues on', async () => {
    boards.enabled = false

    await expect(run({ discussionCategory: 'q-a' })).rejects.toThrow('has no Discussions. Turn them on')
    await expect(run({ mirrorRepository: 'acme/news' })).rejects.toThrow('has no issues. Turn them on')
  })

  it('names the permission that is missing', async () => {
    const { readOnlyToken } = github

    await expect(run({ discussionCategory: 'q-a' }, {}, readOnlyToken)).rejects.toThrow(
      '`discussions: write`',
    )
    await expect(run({ mirrorRepository: 'acme/news' }, {}, readOnlyToken)).rejects.toThrow('`mirror-token`')
  })

  it('writes the mirror with its own token', async () => {
    await run({ mirrorRepository: 'acme/news' }, { 'mirror-token': github.token }, github.readOnlyToken)

    expect(boards.issues).toMatchObject([{ locked: true }])
  })

  it('lets the editor choose the highlights, unless people have', async () => {
    const model = await fakeModel(() => ({
      highlights: [{ changes: ['entry-2'], title: 'Export', text: 'Take it along.' }],
    }))
    const settings = { 'editor-url': model.url, 'editor-model': 'small' }
    release.body = `## Breaking changes\n\n- Drop XML\n\n## Features\n\n${'- Add an exporter\n'.repeat(8)}`
    const edited = await run({}, settings)
    release.body += '\n## Highlights\n\n- Our own pick'
    const own = await run({}, settings)
    await model.close()

    expect(edited.slack.match(/^• .*/gm)).toEqual(['• *Export:* Take it along.', '• Drop XML'])
    expect(own.slack.match(/^• .*/gm)).toEqual(['• Our own pick', '• Drop XML'])
    expect(model.requests).toHaveLength(1)
  })

  it('cuts a long body at a line, and says so', async () => {
    release.body = Array.from(
      { length: 900 },
      (_, at) => `- Change ${'very '.repeat(5)}well (#${at + 1})`,
    ).join('\n')
    await run({ discussionCategory: 'q-a' })

    expect(boards.discussions[0].body).toContain(`<${release.html_url}> (the notes below are cut short)`)
    expect(boards.discussions[0].body).toMatch(/<\/a>\)$/)
  })
})

describe('never two', () => {
  const quietly = (options = EVERYWHERE) => run(options, { 'slack-webhook': undefined })

  it("writes nothing on a rerun, and keeps people's edits to the posts", async () => {
    const first = await quietly()
    Object.assign(boards.discussions[0], { title: 'Hooray', body: `Hi!\r\n${boards.discussions[0].body}` })
    github.reset()

    expect(await quietly()).toMatchObject({ status: 'unchanged', discussionUrl: first.discussionUrl })
    expect(github.requests.filter((request) => isLock(request) || /mutation/.test(request.text))).toEqual([])
  })

  it.each([{ discussionCategory: 'q-a' }, { mirrorRepository: 'acme/news' }])(
    'posts to Slack again after a failure, but not after a success, with %j',
    async (options) => {
      slackReplies.push({ status: 410, body: 'channel_is_archived' })
      await expect(run(options)).rejects.toThrow('archived')
      expect((await run(options)).status).toBe('created')
      expect((await run(options)).status).toBe('unchanged')
      expect(slack.requests).toHaveLength(2)
      expect(log.notices).toEqual([expect.stringContaining('not posted again')])
    },
  )

  it('finds its post behind pages of newer ones, and reads none from before the release', async () => {
    const chatter = (createdAt) =>
      Array.from({ length: 120 }, () =>
        boards.add('discussions', { repositoryId: 'R_acme/widget', body: '', createdAt }),
      )
    chatter('2025-01-01T00:00:00Z')
    await quietly()
    chatter('2026-07-01T00:00:00Z')
    github.reset()

    expect((await quietly()).status).toBe('unchanged')
    expect(github.requests.filter(named('query Discussions'))).toHaveLength(3)
  })

  it('tells v1.1.0 from v1.1.0-rc.1', async () => {
    widget.release('v1.1.0-rc.1', { body: BODY })
    await quietly({ ...EVERYWHERE, version: 'v1.1.0-rc.1' })
    await quietly()

    expect(sent()).toEqual([2, 2, 0])
  })

  it("takes a member's post for the announcement, and a passer-by's not", async () => {
    const { copy } = await quietly({ dryRun: true })
    boards.add('discussions', {
      ...copy,
      ...STRANGER,
      repositoryId: 'R_acme/widget',
      authorAssociation: 'MEMBER',
    })
    boards.add('issues', { ...copy, ...STRANGER, repositoryId: 'R_acme/news' })
    await quietly()

    expect(boards.discussions).toHaveLength(1)
    expect(boards.issues).toMatchObject([{ locked: false }, { locked: true }])
  })

  it('uses the Discussion that GitHub opened on publishing', async () => {
    release.discussion_url = 'https://github.com/acme/widget/discussions/9'

    expect((await quietly()).discussionUrl).toBe(release.discussion_url)
    expect(boards.discussions).toEqual([])
  })

  it.each([{ status: 502 }, { drop: true }])(
    'goes on when a create took effect, but its answer was %j',
    async (fault) => {
      github.fail(named('createDiscussion'), { ...fault, afterApplying: true })
      github.fail(named('createIssue'), { ...fault, afterApplying: true })
      await run(EVERYWHERE)

      expect(sent()).toEqual([1, 1, 1])
      expect(boards.issues[0].locked).toBe(true)
    },
  )

  it('stops when the answer is lost and the list lags, and the next run finishes', async () => {
    boards.lagging = true
    github.fail(named('createDiscussion'), { status: 502, afterApplying: true })
    await expect(run(EVERYWHERE)).rejects.toThrow('did not confirm the Discussion')
    boards.lagging = false
    await run(EVERYWHERE)

    expect(sent()).toEqual([1, 1, 1])
  })

  it('trusts a confirmed create that the list does not show yet', async () => {
    boards.lagging = true
    await run(EVERYWHERE)

    expect(sent()).toEqual([1, 1, 1])
  })

  it('locks the issue that a cut-off run left open, and only then posts to Slack', async () => {
    const restore = github.intercept((request) => (isLock(request) ? { status: 503 } : undefined))
    await expect(run(EVERYWHERE)).rejects.toThrow('acme/news/issues/2 is open but not locked')
    restore()
    await run(EVERYWHERE)

    expect(sent()).toEqual([1, 1, 1])
    expect(boards.issues[0].locked).toBe(true)
  })

  it('withdraws its own post when another run got in between looking and creating', async () => {
    github.intercept((request) => {
      if (named('createDiscussion')(request)) boards.add('discussions', request.json.variables.input)
      if (named('createIssue')(request)) boards.add('issues', request.json.variables.input)
    })
    const { discussionUrl, issueUrl } = await quietly()

    expect(boards.discussions).toMatchObject([{ number: 1, url: discussionUrl }])
    expect(boards.issues).toMatchObject([{ url: issueUrl, locked: true, closed: false }, { closed: true }])
    expect(log.warnings).toHaveLength(2)
  })
})

describe('the Slack webhook', () => {
  it.each([
    [{ status: 400, body: 'invalid_payload' }, '400 invalid_payload, so nothing was posted'],
    [{ status: 403, body: 'action_prohibited' }, "Ask the workspace's admin"],
    [{ status: 404, body: 'no_service' }, 'Make a new webhook'],
    [{ status: 410, body: 'channel_is_archived' }, 'Its channel is archived'],
    [{ status: 302, headers: { location: '/elsewhere' } }, 'with 302, so nothing was posted'],
    [{ status: 429, headers: { 'retry-after': '3600' } }, 'Run it again in a few minutes'],
    [
      { status: 502, body: `No route to /services/${SECRET}` },
      'may have been posted, so it was not sent again',
    ],
    [{ drop: true }, 'may have been posted, so it was not sent again'],
  ])('is called once, and never named, when it answers %j', async (reply, message) => {
    slackReplies.push(reply)
    const error = await run().catch((thrown) => thrown)

    expect(error.message).toContain(message)
    expect(error.message).not.toMatch(/s3cr3t|127\.0/)
    expect(slack.requests).toHaveLength(1)
  })

  it('is called again after a 429, which posts nothing', async () => {
    slackReplies.push({ status: 429, headers: { 'retry-after': '0' } })

    expect((await run()).status).toBe('created')
    expect(slack.requests).toHaveLength(2)
  })
})
