import { describe, expect, it, jest } from '@jest/globals'
import { DraftwrightError } from '../../src/model/errors.ts'
import { consultTrackers } from '../../src/extras/trackers/consult.ts'
import { ticketsDone } from '../../src/extras/trackers/done.ts'
import { startLoopback } from '../support/loopback.ts'
import { change, connect, consult, guess, SERVICES } from './consulting.ts'
import { fakeJira, fakeLinear } from './fake-trackers.ts'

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

  it('fails on silence', async () => {
    const context = await connect(
      service,
      startLoopback(() => new Promise(() => undefined)),
    )
    const soon = AbortSignal.timeout(20)
    jest.spyOn(AbortSignal, 'timeout').mockReturnValueOnce(soon)
    await expect(consultTrackers([change(1, 'SHOP-1')], context)).rejects.toThrow(/no answer came in time/)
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

describe('an error names what helps', () => {
  const tooComplex = { status: 400, body: { errors: [{ message: 'Query too complex' }] } }
  const changes = [change(1, 'SHOP-1', guess), change(2, 'SHOP-2', guess)]

  it('for Jira Data Center with an e-mail address', async () => {
    const context = await connect(
      'Jira Cloud',
      startLoopback(() => ({ status: 404, body: '<html>' })),
    )
    await expect(consultTrackers(changes, context)).rejects.toThrow(
      'For Jira Data Center, leave `jira-email` out',
    )
  })

  it("for Linear's complexity limit, once smaller queries are refused too", async () => {
    const context = await connect(
      'Linear',
      startLoopback(() => tooComplex),
    )
    await expect(consultTrackers(changes, context)).rejects.toThrow('complexity limit')
    await expect(ticketsDone(MARCH, context)).rejects.toThrow('complexity limit')
  })

  it('but a query that Linear takes in halves is no error', async () => {
    const linear = await fakeLinear(['SHOP-1', 'SHOP-2'].map((key) => ({ key, type: 'Bug' })))
    const strict = startLoopback(async ({ json, text, headers: { authorization } }) =>
      't1' in json.variables
        ? tooComplex
        : {
            body: await (
              await fetch(linear.url, { method: 'POST', headers: { authorization }, body: text })
            ).text(),
          },
    )
    const consulted = await consultTrackers(changes, await connect('Linear', strict))
    await linear.close()
    expect(consulted.map(({ category }) => category)).toEqual(['fix', 'fix'])
  })
})
