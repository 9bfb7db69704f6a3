import { HttpClient } from '@actions/http-client'
import { fetch, type RequestInit, type Response } from 'undici'

const dispatchers = new Map<string, ReturnType<HttpClient['getAgentDispatcher']>>()

/** `fetch` that follows `https_proxy`, `http_proxy` and `no_proxy` as the runner does. Node's own ignores them. */
export function fetchThroughProxy(url: string, init: RequestInit): Promise<Response> {
  const { origin } = new URL(url)
  if (!dispatchers.has(origin)) dispatchers.set(origin, new HttpClient().getAgentDispatcher(origin))
  const dispatcher = dispatchers.get(origin)
  return fetch(url, dispatcher ? { ...init, dispatcher } : init)
}

/** Why no answer came. It never quotes the error's message, which may hold a secret address or header. */
export function networkCause(error: unknown): string {
  if (!(error instanceof Error)) return 'the connection failed'
  if (error.name === 'TimeoutError' || error.name === 'AbortError') return TIMED_OUT
  if ('code' in error && typeof error.code === 'string') return `the connection failed with ${error.code}`
  return networkCause(error.cause)
}

export const TIMED_OUT = 'no answer came in time'
