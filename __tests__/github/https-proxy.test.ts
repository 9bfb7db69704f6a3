import { execFileSync } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import http from 'node:http'
import https from 'node:https'
import { connect } from 'node:net'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, test } from '@jest/globals'
import { afterFirstRelease } from '../changes/gather.ts'
import { scratchFolder } from '../support/scratch.ts'

const folder = scratchFolder()
const [servers, sockets] = [[], []]
let story, api, proxy

async function listen(server) {
  servers.push(server.on('connection', (socket) => sockets.push(socket)))
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return server.address().port
}

/** The fake GitHub behind TLS, and a proxy that wants a login and leads only there. */
beforeAll(async () => {
  const request =
    '-x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -days 2 -keyout key -out cert'
  const names = ['-subj', '/CN=github.localhost', '-addext', 'subjectAltName=DNS:github.localhost']
  execFileSync('openssl', ['req', ...request.split(' '), ...names], { cwd: folder, stdio: 'pipe' })
  story = await afterFirstRelease()
  story.pr(2, 'Add CSV export')
  const [key, cert] = ['key', 'cert'].map((name) => readFileSync(join(folder, name)))
  const port = await listen(
    https.createServer({ key, cert }, (asked, answer) => {
      const { method, headers } = asked
      asked.pipe(
        http.request(story.github.apiUrl + asked.url, { method, headers }, (got) =>
          got.pipe(answer.writeHead(got.statusCode, got.headers)),
        ),
      )
    }),
  )
  api = `https://github.localhost:${port}`
  proxy = await listen(
    http.createServer().on('connect', ({ headers }, socket) => {
      socket.on('error', () => undefined)
      if (headers['proxy-authorization'] !== `Basic ${btoa('ada:secret')}`)
        return socket.end('HTTP/1.1 407 Login\r\n\r\n')
      socket.write('HTTP/1.1 200 OK\r\n\r\n')
      socket.pipe(connect(port, '127.0.0.1').on('error', () => undefined)).pipe(socket)
    }),
  )
})

// A server does not close the tunnels that it has handed over.
afterAll(() => {
  for (const server of servers) server.close()
  for (const socket of sockets) socket.destroy()
})

const push = (login, authority) =>
  story.tryPush('v1.1.0', {
    env: {
      GITHUB_API_URL: api,
      GITHUB_GRAPHQL_URL: `${api}/graphql`,
      https_proxy: `http://${login}127.0.0.1:${proxy}`,
      NODE_EXTRA_CA_CERTS: authority,
    },
  })

test('HTTPS goes through a proxy', async () => {
  expect(story.notesOf('v1.1.0', await push('ada:secret@', join(folder, 'cert'))).text).toContain(
    'Add CSV export',
  )
})

test("a proxy's 407 and an untrusted certificate are named, and are no outage", async () => {
  const [noLogin, noTrust] = [await push(''), await push('ada:secret@')]
  expect([noLogin.errors, noTrust.errors]).toEqual([
    expect.stringMatching(/407.*https_proxy/),
    expect.stringContaining('NODE_EXTRA_CA_CERTS'),
  ])
  expect(noLogin.errors + noTrust.errors).not.toContain('GitHub is back')
})
