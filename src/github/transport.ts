import { send, type HttpRequest } from '../net/http.ts'
import { brokenAnswer, type Headers } from './errors.ts'

const MOST_REDIRECTS = 3

/**
 * Octokit's request options that make it talk through `send`. Its own `fetch` would follow a redirect to another host
 * with the token. `onAnswer` hears the headers of each success, which @octokit/graphql does not pass on.
 */
export function transport(onAnswer: (headers: Headers) => void): {
  fetch: unknown
  parseSuccessResponseBody: false
} {
  /** Answers with as much of a `Response` as Octokit reads. */
  async function fetch(url: string, request: HttpRequest, redirects = 0): Promise<object> {
    const { status, headers, text, json } = await send(url, request)
    // A renamed repository redirects.
    const moved = [301, 302, 307, 308].includes(status) ? new URL(headers.get('location') ?? '', url) : null
    if (moved?.origin === new URL(url).origin && redirects < MOST_REDIRECTS)
      return fetch(moved.href, request, redirects + 1)
    if (status < 400) {
      if (status !== 204 && (status >= 300 || typeof json !== 'object' || json === null)) throw brokenAnswer()
      onAnswer(Object.fromEntries(headers))
    }
    const read = () => Promise.resolve(text)
    return { url, status, headers, body: json, text: read, arrayBuffer: read }
  }
  return { fetch, parseSuccessResponseBody: false }
}
