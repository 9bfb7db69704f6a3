import { once } from 'node:events'
import { createServer, type IncomingHttpHeaders, type IncomingMessage } from 'node:http'
import type { AddressInfo } from 'node:net'
import { text } from 'node:stream/consumers'

/** JSON from the wire. A test reads into it freely, and fails if its shape is not as expected. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Json = any

export interface Request {
  method: string
  /** Without the query string. */
  path: string
  query: Record<string, string>
  headers: IncomingHttpHeaders
  text: string
  /** Undefined unless the text is JSON. */
  json: Json
}

export interface Reply {
  /** By default, 200. */
  status?: number
  headers?: Record<string, string>
  /** A string is sent as it is, and anything else as JSON. */
  body?: unknown
  /** Cuts the connection with no answer. */
  drop?: boolean
}

export interface Loopback {
  /** Such as `http://127.0.0.1:4711`. */
  url: string
  requests: Request[]
  close: () => Promise<void>
}

/**
 * Serves `answer` on a free port and records each request. `answer` is also told how many came before;
 * a promise that never settles plays a server that hangs.
 */
export async function startLoopback(
  answer: (request: Request, earlier: number) => Reply | Promise<Reply>,
): Promise<Loopback> {
  const requests: Request[] = []
  const server = createServer({ keepAliveTimeout: 60_000 }, async (incoming, outgoing) => {
    try {
      const request = await readRequest(incoming)
      const { status = 200, headers, body = '', drop } = await answer(request, requests.push(request) - 1)
      if (drop) return void incoming.socket.resetAndDestroy()
      const isText = typeof body === 'string'
      outgoing.setHeader('content-type', `${isText ? 'text/plain' : 'application/json'}; charset=utf-8`)
      outgoing.writeHead(status, headers).end(isText ? body : JSON.stringify(body))
    } catch (error) {
      // 418, because no client retries it.
      outgoing.writeHead(418).end(`The test's server failed: ${(error as Error).stack}`)
    }
  })
  await once(server.listen(0, '127.0.0.1').unref(), 'listening')
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    requests,
    async close() {
      server.closeAllConnections()
      await new Promise((resolve) => server.close(resolve))
    },
  }
}

async function readRequest(incoming: IncomingMessage): Promise<Request> {
  const { pathname, searchParams } = new URL(incoming.url ?? '/', 'http://127.0.0.1')
  const body = await text(incoming)
  return {
    method: incoming.method ?? 'GET',
    path: pathname,
    query: Object.fromEntries(searchParams),
    headers: incoming.headers,
    text: body,
    json: parseJson(body),
  }
}

function parseJson(body: string): Json {
  try {
    return JSON.parse(body)
  } catch {
    return undefined
  }
}
