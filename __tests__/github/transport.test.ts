import { once } from 'node:events'
import { createServer } from 'node:http'
import { connect as openSocket } from 'node:net'
import { gzipSync } from 'node:zlib'
import { afterEach, describe, expect, jest, test } from '@jest/globals'
import { connect } from '../../src/github/client.ts'
import { GitHubError } from '../../src/github/errors.ts'
import { createScheduler } from '../../src/github/retry.ts'
import { pullReader } from '../../src/github/pulls.ts'
import { aRepository, recordingLog } from '../support/builders.ts'
import { startLoopback } from '../support/loopback.ts'

const ROUTE = 'GET /repos/{owner}/{repo}'

const clientOf = (url, log = recordingLog()) =>
  connect({
    token: 'secret',
    apiUrl: url,
    graphqlUrl: `${url}/graphql`,
    repository: aRepository(),
    log,
    firstBackoffMs: 1,
  })

async function listen(server) {
  await once(server.listen(0, '127.0.0.1').unref(), 'listening')
  return server.address().port
}

const servers = []

async function serve(answer) {
  servers.push(await startLoopback(answer))
  return servers.at(-1)
}

afterEach(async () => {
  await Promise.all(servers.splice(0).map((server) => server.close()))
  jest.restoreAllMocks()
  delete process.env.http_proxy
})

test('a compressed answer comes through the proxy that the environment names', async () => {
  const port = await listen(
    createServer((_, answer) =>
      answer.writeHead(200, { 'content-encoding': 'gzip', connection: 'close' }).end(gzipSync('{"id":1}')),
    ),
  )
  const tunnels = []
  const proxy = createServer().on('connect', ({ url }, socket) => {
    tunnels.push(url)
    socket.write('HTTP/1.1 200 OK\r\n\r\n')
    socket.pipe(openSocket(port, '127.0.0.1')).pipe(socket)
  })
  process.env.http_proxy = `http://127.0.0.1:${await listen(proxy)}`
  // `127.0.0.1` itself never goes through a proxy.
  expect(await clientOf(`http://github.localhost:${port}`).rest(ROUTE)).toEqual({ id: 1 })
  expect(tunnels).toEqual([`github.localhost:${port}`])
})

test('a renamed repository is followed, but not to another server', async () => {
  const elsewhere = await serve(() => ({ body: {} }))
  const moves = { '/repos/acme/widget': '/repositories/1', '/away': elsewhere.url }
  const server = await serve(({ path }) =>
    moves[path] ? { status: 301, headers: { location: moves[path] } } : { body: { id: 1 } },
  )
  expect(await clientOf(server.url).rest(ROUTE)).toEqual({ id: 1 })
  await expect(clientOf(server.url).rest('GET /away')).rejects.toThrow()
  expect(elsewhere.requests).toEqual([])
})

test('a token that may not read issues costs one warning, not the pull requests', async () => {
  const pull = { number: 2, title: 'Guard it', body: '', author: null, mergedAt: 'today', reactions: {} }
  const server = await serve(() => ({
    body: {
      data: { repository: { k0: pull, k1: pull } },
      errors: ['k0', 'k1'].map((key) => ({
        type: 'FORBIDDEN',
        path: ['repository', key, 'closingIssuesReferences'],
        message: 'Resource not accessible by integration',
      })),
    },
  }))
  const log = recordingLog()
  expect(await pullReader(clientOf(server.url), log)([2, 3], false)).toMatchObject({ merged: [{}, {}] })
  expect(log.warnings).toEqual([expect.stringContaining('issues: read')])
})

describe('when requests hang', () => {
  function onAClock() {
    const clock = { now: 1 }
    jest.spyOn(Date, 'now').mockImplementation(() => clock.now)
    const timeouts = jest.spyOn(AbortSignal, 'timeout')
    const hang = async () => {
      clock.now += timeouts.mock.lastCall[0]
      throw new GitHubError('No answer.', { kind: 'transient', status: 0 })
    }
    return { clock, hang, schedule: createScheduler(recordingLog(), 1) }
  }
  const answer = async () => 'answered'

  test('all of them, one after another gives up within a minute in all', async () => {
    const { clock, schedule, hang } = onAClock()
    for (let requests = 0; requests < 5; requests++)
      await expect(schedule(hang, { probe: hang, hasFallback: true })).rejects.toMatchObject({
        kind: 'transient',
      })
    expect(clock.now).toBeLessThan(60_000)
  })

  test('but a small one is answered, it is no outage, and fewer go out at once', async () => {
    const { schedule, hang } = onAClock()
    for (let requests = 0; requests < 5; requests++)
      await expect(schedule(hang, { probe: answer })).rejects.toMatchObject({ kind: 'tooComplex' })
    let started = 0
    const all = Promise.all(
      Array.from({ length: 10 }, () => schedule(async () => ++started, { probe: answer })),
    )
    expect(started).toBeLessThan(5)
    expect(await all).toHaveLength(10)
  })
})
