import { afterEach, describe, expect, it } from '@jest/globals'
import { configSchema } from '../../src/config/schema/root.ts'
import { DraftwrightError } from '../../src/model/errors.ts'
import { consultTrackers } from '../../src/trackers/consult.ts'
import { ticketsDone } from '../../src/trackers/done.ts'
import { aSortedChange, recordingLog } from '../support/builders.ts'
import { startLoopback } from '../support/loopback.ts'
import { EMAIL, fakeJira, fakeLinear, TOKEN } from './fake-trackers.ts'

const SERVICES = {
  'Jira Cloud': {
    serve: (tickets) => fakeJira('cloud', tickets),
    settings: (url) => ({ 'jira-url': `${url}/ex/jira/1a2b/`, 'jira-email': EMAIL, 'jira-token': TOKEN }),
  },
  'Jira Data Center': {
    serve: (tickets) => fakeJira('data center', tickets),
    settings: (url) => ({ 'jira-url': url, 'jira-token': TOKEN }),
  },
  Linear: { serve: fakeLinear, settings: (url) => ({ 'linear-url': url, 'linear-key': TOKEN }) },
}

const servers = []
afterEach(() => Promise.all(servers.splice(0).map((server) => server.close())))

/** `served` is the tickets, or a server to stand in for the service. */
async function connect(service, served, { settings = {}, ...config } = {}) {
  const server = await (Array.isArray(served) ? SERVICES[service].serve(served) : served)
  servers.push(server)
  const all = { ...SERVICES[service].settings(server.url), ...settings }
  const tickets = ['SHOP', 'OLD'].map((key) => ({ key, url: 'https://tickets.example/{id}' }))
  return {
    server,
    config: configSchema.parse({ tickets, ...config }),
    setting: (name) => all[name],
    log: recordingLog(),
  }
}

const guess = { category: 'chore', evidence: 'words', reason: 'a guess from its words', unsure: true }

const change = (pr, ids, facts = {}) =>
  aSortedChange({
    pr,
    title: `Change ${pr}`,
    tickets: ids
      .split(' ')
      .filter(Boolean)
      .map((id) => ({ id, url: `https://tickets.example/${id}` })),
    ...facts,
  })

const consult = async (tickets, changes, config = {}) =>
  consultTrackers(changes, await connect('Jira Cloud', tickets, config))

const MARCH = { since: new Date('2026-03-01T00:00:00Z'), until: new Date('2026-04-01T00:00:00Z') }

describe.each(Object.keys(SERVICES))('%s', (service) => {
  it('finds tickets among unknown and moved keys', async () => {
    const context = await connect(service, [
      { key: 'SHOP-1', type: 'Bug' },
      { key: 'SHOP-2', type: 'Story', was: 'OLD-7' },
      { key: 'SHOP-3', type: 'Documentation', was: 'OLD-8' },
    ])
    const ids = ['SHOP-404', 'OLD-8', 'SHOP-1', 'SHOP-405', 'OLD-7']
    const changes = await consultTrackers(
      ids.map((id, at) => change(at + 1, id, guess)),
      context,
    )
    expect(changes.map(({ category }) => category)).toEqual(['chore', 'docs', 'fix', 'chore', 'feature'])
    expect(context.log.infos).toEqual([expect.stringContaining('SHOP-404 and SHOP-405')])
    expect(context.log.warnings).toEqual([])
  })

  it('makes one entry of the changes under a parent, a moved key included', async () => {
    const context = await connect(service, [
      { key: 'SHOP-1' },
      { key: 'SHOP-2', parent: 'SHOP-1', was: 'OLD-7' },
      { key: 'SHOP-3', parent: 'SHOP-2' },
    ])
    const changes = await consultTrackers([change(1, 'SHOP-3'), change(2, 'OLD-7'), change(3, '')], context)
    expect(changes.map(({ joins }) => joins)).toEqual([null, '#1', null])
  })

  it('says that the credentials are wrong, without quoting them', async () => {
    const wrong = service === 'Linear' ? 'linear-key' : 'jira-token'
    const context = await connect(service, [], { settings: { [wrong]: 'wrong-secret' } })
    const error = await consultTrackers([change(1, 'SHOP-1')], context).catch((thrown) => thrown)
    expect(error.message).toMatch(`refused the credentials. Check \`${wrong}\``)
    expect(error.message).not.toContain('wrong-secret')
  })

  it.each([
    ['an outage', { status: 503, headers: { 'retry-after': '0' } }, /is down/],
    ['a spent rate limit', { status: 429, headers: { 'retry-after': '3600' } }, /rate limit/],
    ['a login page', { body: '<html>Private words</html>' }, /no list of tickets/],
    ['a redirect', { status: 307, headers: { location: '/elsewhere' } }, /HTTP 307/],
  ])('fails on %s', async (_, reply, message) => {
    const context = await connect(
      service,
      startLoopback(() => reply),
    )
    for (const work of [consultTrackers([change(1, 'SHOP-1')], context), ticketsDone(MARCH, context)].map(
      (promise) => promise.catch((thrown) => thrown),
    )) {
      const error = await work
      expect(error).toBeInstanceOf(DraftwrightError)
      expect(error.message).toMatch(message)
      expect(error.message).not.toContain('Private')
    }
    expect(context.server.requests.map(({ path }) => path)).not.toContain('/elsewhere')
  })

  it('lists, over several pages, the tickets done in a period with no pull request', async () => {
    const doneAt = '2026-03-10T09:00:00.000Z'
    const context = await connect(service, [
      { key: 'SHOP-1', doneAt: '2026-03-31T23:59:00.000Z' },
      { key: 'SHOP-2', doneAt: '2026-04-01T00:00:00.000Z' },
      { key: 'SHOP-3', doneAt: '2026-02-28T23:59:00.000Z' },
      { key: 'SHOP-4', doneAt },
      { key: 'SHOP-5', doneAt, parent: 'SHOP-4', was: 'OLD-5' },
      { key: 'SHOP-6', labels: ['internal'] },
      { key: 'SHOP-7', doneAt, parent: 'SHOP-6' },
      { key: 'SHOP-8', doneAt: '2026-03-01T00:00:00.000Z' },
    ])
    expect(await ticketsDone(MARCH, context, [change(1, 'OLD-5')])).toEqual([
      { id: 'SHOP-8', url: 'https://tickets.example/SHOP-8', title: null },
      { id: 'SHOP-1', url: 'https://tickets.example/SHOP-1', title: null },
    ])
  })
})

describe('each service has ways of its own', () => {
  const many = Array.from({ length: 120 }, (_, at) => ({ key: `SHOP-${at + 1}`, type: 'Bug' }))

  it.each([
    ['Jira Cloud', 2],
    ['Linear', 3],
  ])('%s is asked for 120 tickets in %i requests', async (service, requests) => {
    const context = await connect(service, many)
    const changes = await consultTrackers(
      many.map(({ key }, at) => change(at + 1, key, guess)),
      context,
    )
    expect(changes.filter(({ category }) => category === 'fix')).toHaveLength(120)
    expect(context.server.requests).toHaveLength(requests)
  })

  it('Linear is asked by halves when its errors do not say which id it missed', async () => {
    const context = await connect('Linear', fakeLinear(many, { errorPaths: false }))
    const changes = await consultTrackers(
      [change(1, 'SHOP-1', guess), change(2, 'SHOP-404', guess), change(3, 'SHOP-3', guess)],
      context,
    )
    expect(changes.map(({ category }) => category)).toEqual(['fix', 'chore', 'fix'])
  })

  it("Linear's rate limit is a 400, and the error says when it ends", async () => {
    const reply = {
      status: 400,
      headers: { 'x-ratelimit-requests-reset': String(Date.UTC(2026, 2, 15, 10)) },
      body: { errors: [{ message: 'Slow down', extensions: { code: 'RATELIMITED' } }] },
    }
    const context = await connect(
      'Linear',
      startLoopback(() => reply),
    )
    await expect(consultTrackers([change(1, 'SHOP-1')], context)).rejects.toThrow('after 2026-03-15T10:00')
  })

  it("Linear's OAuth tokens go as a bearer's", async () => {
    const context = await connect('Linear', [], { settings: { 'linear-key': 'lin_oauth_abc' } })
    await expect(consultTrackers([change(1, 'SHOP-1')], context)).rejects.toThrow('refused')
    expect(context.server.requests[0].headers.authorization).toBe('Bearer lin_oauth_abc')
  })

  it('Linear knows of pull requests from before the period', async () => {
    const doneAt = '2026-03-10T09:00:00.000Z'
    const tickets = [
      { key: 'SHOP-1', doneAt, attachment: 'https://github.com/acme/widget/pull/3' },
      { key: 'SHOP-2', doneAt, title: 'Renew the certificate' },
    ]
    const done = await ticketsDone(MARCH, await connect('Linear', tickets, { trackers: { titles: true } }))
    expect(done).toMatchObject([{ id: 'SHOP-2', title: 'Renew the certificate' }])
  })

  it("Jira's dates have an offset, and not every resolution is work done", async () => {
    const context = await connect('Jira Cloud', [
      { key: 'SHOP-1', doneAt: '2026-04-01T01:00:00.000+0200' },
      { key: 'SHOP-2', doneAt: '2026-03-10T09:00:00.000+0200', resolution: "Won't Do" },
    ])
    expect(await ticketsDone(MARCH, context)).toMatchObject([{ id: 'SHOP-1' }])
  })

  it('Jira Cloud without an e-mail address is told from Data Center', async () => {
    const context = await connect('Jira Data Center', fakeJira('cloud', []))
    await expect(consultTrackers([change(1, 'SHOP-1')], context)).rejects.toThrow('give `jira-email`')
  })

  it('a ticket that Jira could not read is not taken for unknown', async () => {
    const context = await connect(
      'Jira Cloud',
      startLoopback(() => ({ body: { issues: [], issueErrors: [{ id: '1' }] } })),
    )
    await expect(consultTrackers([change(1, 'SHOP-1')], context)).rejects.toThrow('could not read')
  })

  it('with both, Linear is asked for what Jira does not know', async () => {
    const linear = await connect('Linear', [{ key: 'OLD-1', type: 'Feature' }])
    const settings = SERVICES.Linear.settings(linear.server.url)
    const changes = await consult(many, [change(1, 'SHOP-1', guess), change(2, 'OLD-1', guess)], { settings })
    expect(changes.map(({ category }) => category)).toEqual(['fix', 'feature'])
    expect(linear.server.requests.map(({ json }) => json.variables)).toEqual([{ t0: 'OLD-1' }])
  })

  it("the host in a ticket's link is never called", async () => {
    const other = await connect('Jira Cloud', many)
    const changes = await consult(many, [change(1, 'SHOP-1', guess)], {
      tickets: [{ key: 'SHOP', url: `${other.server.url}/{id}` }],
    })
    expect(changes[0].category).toBe('fix')
    expect(other.server.requests).toEqual([])
  })

  it('a missing token or address, and a config with no keys, are named', async () => {
    await expect(consult([], [], { settings: { 'jira-token': undefined } })).rejects.toThrow(
      '`jira-token` is empty',
    )
    await expect(consult([], [], { settings: { 'jira-url': undefined } })).rejects.toThrow(
      '`jira-url` is empty',
    )
    const context = await connect('Jira Cloud', [], { tickets: [] })
    await consultTrackers([change(1, '')], context)
    expect(context.log.warnings).toEqual([expect.stringContaining('Add `tickets`')])
  })
})

describe('what tickets do to changes', () => {
  it.each([
    ['config', 'chore'],
    ['label', 'chore'],
    ['checkbox', 'chore'],
    ['prefix', 'chore'],
    ['files', 'chore'],
    ['issue', 'fix'],
    ['branch', 'fix'],
    ['words', 'fix'],
  ])('a chore by %s whose ticket is a bug is a %s', async (evidence, category) => {
    const [sorted] = await consult(
      [{ key: 'SHOP-1', type: 'Bug' }],
      [change(1, 'SHOP-1', { ...guess, evidence })],
    )
    expect(sorted).toMatchObject({ category, unsure: category === 'chore' })
  })

  it("a sub-task goes by its parent's type, the config can name a type, and security stays", async () => {
    const tickets = [
      { key: 'SHOP-1', type: 'Sub-task', parent: 'SHOP-2' },
      { key: 'SHOP-2', type: 'Story' },
      { key: 'SHOP-3', type: 'Incident' },
    ]
    const changes = [
      change(1, 'SHOP-1', guess),
      change(2, 'SHOP-3', guess),
      change(3, 'SHOP-2', { ...guess, category: 'security' }),
    ]
    const sorted = await consult(tickets, changes, { labels: { incident: 'fix' } })
    expect(sorted.map(({ category }) => category)).toEqual(['feature', 'fix', 'security'])
  })

  it('no tracker text gets out by default', async () => {
    const context = await connect(
      'Jira Cloud',
      [
        { key: 'SHOP-1', title: 'Hush title', type: 'Hush type', labels: ['hush-label'] },
        { key: 'SHOP-2', title: 'Hush too', labels: ['Hush-Hush'] },
      ],
      { labels: { 'hush type': 'fix' }, trackers: { 'internal-labels': 'hush-hush' } },
    )
    const sorted = await consultTrackers([change(1, 'SHOP-1', guess), change(2, 'SHOP-2')], context)
    expect(sorted).toMatchObject([
      { category: 'fix', note: 'Change 1' },
      { leftOut: 'its ticket is internal' },
    ])
    expect(JSON.stringify([sorted, context.log])).not.toMatch(/hush/i)
  })

  it("with `titles`, a ticket words its entry, but not over an author's note", async () => {
    const tickets = [
      { key: 'SHOP-1', title: ' Pay by\ninvoice' },
      { key: 'SHOP-2', parent: 'SHOP-1' },
      { key: 'SHOP-3' },
    ]
    const changes = [change(1, 'SHOP-2'), change(2, 'SHOP-3', { noteSource: 'author' })]
    expect(await consult(tickets, changes, { trackers: { titles: true } })).toMatchObject([
      { note: 'Pay by invoice', noteSource: 'tracker', tickets: [{ id: 'SHOP-1' }, { id: 'SHOP-2' }] },
      { note: 'Change 2', noteSource: 'author' },
    ])
  })

  it.each([
    ['parent', ['#2', null, '#2', '#2']],
    ['ticket', ['#2', null, null, '#2']],
    ['none', [null, null, null, '#1']],
  ])('grouped by %s, the feature leads and a follow-up comes along', async (group, joins) => {
    const tickets = [{ key: 'SHOP-1' }, { key: 'SHOP-2', parent: 'SHOP-1' }]
    const changes = [
      change(1, 'SHOP-1', { category: 'chore' }),
      change(2, 'SHOP-1'),
      change(3, 'SHOP-2'),
      change(4, '', { joins: '#1' }),
    ]
    expect((await consult(tickets, changes, { trackers: { group } })).map((each) => each.joins)).toEqual(
      joins,
    )
  })

  it('a deprecation leads a fix, so that the version advice still sees it', async () => {
    const changes = [
      change(1, 'SHOP-1', { category: 'fix' }),
      change(2, 'SHOP-1', { category: 'deprecation' }),
    ]
    expect(await consult([{ key: 'SHOP-1' }], changes)).toMatchObject([{ joins: '#2' }, { joins: null }])
  })

  it('an epic joins nothing', async () => {
    const tickets = [
      { key: 'SHOP-1', type: 'Epic' },
      { key: 'SHOP-2', parent: 'SHOP-1' },
      { key: 'SHOP-3', parent: 'SHOP-1' },
    ]
    expect(await consult(tickets, [change(1, 'SHOP-2'), change(2, 'SHOP-3')])).toMatchObject([
      { joins: null },
      { joins: null },
    ])
  })

  it('an internal ticket leaves out its changes and their follow-ups, unless they have another', async () => {
    const tickets = [
      { key: 'SHOP-1', labels: ['Internal'] },
      { key: 'SHOP-2', parent: 'SHOP-1' },
      { key: 'SHOP-3' },
    ]
    const changes = [change(1, 'SHOP-2'), change(2, '', { joins: '#1' }), change(3, 'SHOP-1 SHOP-3')]
    expect(await consult(tickets, changes)).toMatchObject([
      { leftOut: 'its ticket is internal' },
      { leftOut: 'it belongs to #1, which is left out', joins: null },
      { leftOut: null },
    ])
  })

  it.each([{ breaking: true }, { category: 'security' }])(
    'a change with %j is never joined, reworded or left out',
    async (facts) => {
      const tickets = [{ key: 'SHOP-1' }, { key: 'SHOP-2', labels: ['internal'] }]
      const changes = [change(1, 'SHOP-1', facts), change(2, 'SHOP-2', facts), change(3, '', facts)]
      const sorted = await consult(tickets, [change(4, 'SHOP-1'), ...changes], {
        trackers: { source: 'parents' },
      })
      expect(sorted.slice(1)).toEqual(changes)
    },
  )

  it("with Linear's parent issues as the source, they are the entries", async () => {
    const tickets = [
      { key: 'SHOP-1', title: 'Pay by invoice', doneAt: '2026-03-10T09:00:00.000Z' },
      { key: 'SHOP-2', parent: 'SHOP-1' },
      { key: 'SHOP-3', parent: 'SHOP-1' },
      { key: 'SHOP-4', title: 'Gift cards' },
    ]
    const context = await connect('Linear', tickets, { trackers: { source: 'parents' } })
    const changes = [change(1, 'SHOP-2'), change(2, 'SHOP-3'), change(3, ''), change(4, 'SHOP-4')]
    expect(await consultTrackers(changes, context)).toMatchObject([
      { note: 'Pay by invoice', joins: null, leftOut: null },
      { joins: '#1' },
      { leftOut: expect.stringContaining('no ticket') },
      { note: 'Gift cards' },
    ])
    expect(context.log.warnings).toEqual([expect.stringContaining('entry of #4 is not done')])
  })

  it('credentials that see no ticket at all change nothing, and get a warning', async () => {
    const context = await connect('Jira Cloud', [], { trackers: { source: 'parents' } })
    const changes = [change(1, 'SHOP-1'), change(2, '')]
    expect(await consultTrackers(changes, context)).toEqual(changes)
    expect(context.log.warnings).toEqual([expect.stringContaining('No tracker knows SHOP-1')])
  })
})
