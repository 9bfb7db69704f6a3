import { once } from 'node:events'
import http, { type IncomingMessage } from 'node:http'
import https from 'node:https'
import { gunzipSync } from 'node:zlib'
import { HttpClient } from '@actions/http-client'
import { memoize } from '../text/memoize.ts'

export interface HttpRequest {
  method: string
  headers: Record<string, string>
  body?: string | undefined
  signal: AbortSignal
}

export interface HttpAnswer {
  status: number
  /** By name in lower case. */
  headers: Map<string, string>
  text: string
  /** Undefined if the text is no JSON. */
  json: unknown
}

export const TIMED_OUT = 'no answer came in time'

/** It follows `https_proxy`, `http_proxy` and `no_proxy` as the runner does. */
const agentFor = memoize((origin: string) =>
  new HttpClient(undefined, [], { keepAlive: true }).getAgent(origin),
)

/** One exchange, with no redirect and no retry. `fetch` would ignore the proxy, and costs several times the CPU. */
export async function send(url: string, { method, headers, body, signal }: HttpRequest): Promise<HttpAnswer> {
  const { protocol, origin } = new URL(url)
  const options = {
    method,
    headers: { 'accept-encoding': 'gzip', ...headers },
    agent: agentFor(origin),
    signal,
  }
  const request = (protocol === 'https:' ? https : http).request(url, options)
  // Once the answer has begun, its own stream reports a failure.
  request.on('error', () => undefined).end(body)
  const [response] = (await once(request, 'response', { signal })) as [IncomingMessage]
  const chunks: Buffer[] = []
  await once(
    response.on('data', (chunk: Buffer) => chunks.push(chunk)),
    'end',
    { signal },
  )
  const bytes = Buffer.concat(chunks)
  const text = (
    response.headers['content-encoding'] === 'gzip' && bytes.length > 0 ? gunzipSync(bytes) : bytes
  ).toString()
  return {
    status: response.statusCode ?? 0,
    headers: new Map(Object.entries(response.headers).map(([name, value]) => [name, String(value)])),
    text,
    json: parseJson(text),
  }
}

/** Why no answer came. It never quotes the error's message, which may hold a secret address or header. */
export function networkCause(error: unknown): string {
  if (!(error instanceof Error)) return 'the connection failed'
  if (error.name === 'TimeoutError' || error.name === 'AbortError') return TIMED_OUT
  if ('code' in error && typeof error.code === 'string') return `the connection failed with ${error.code}`
  return networkCause(error.cause)
}

export const PROXY_LOGIN =
  'the proxy asks for a login (407). Put it into `https_proxy`, as in http://USER:PASSWORD@HOST:PORT.'

/** A cause that another try cannot change, with what helps. Null for any other. */
export function lastingNetworkCause(error: unknown): string | null {
  if (!(error instanceof Error)) return null
  const tunnel = /^tunneling socket.*statusCode=(4\d\d)/.exec(error.message)?.[1]
  if (tunnel)
    return tunnel === '407'
      ? PROXY_LOGIN
      : `the proxy refused the connection (${tunnel}). Allow this host there, or name it in \`no_proxy\`.`
  const code = 'code' in error && typeof error.code === 'string' ? error.code : ''
  if (/CERT|UNABLE_TO_VERIFY/.test(code))
    return `its certificate is not trusted (${code}). If the server or a proxy has a private certificate, set NODE_EXTRA_CA_CERTS to the file of its authority.`
  return lastingNetworkCause(error.cause)
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}
