import { send, type HttpRequest } from '../net/http.ts'

const MOST_REDIRECTS = 3

/** Octokit's request options that make it talk through `send`, and take the JSON as we have parsed it. */
export const TRANSPORT = { fetch: fetchForOctokit, parseSuccessResponseBody: false }

/** Answers with as much of a `Response` as Octokit reads. */
async function fetchForOctokit(url: string, request: HttpRequest, redirects = 0): Promise<object> {
  const { status, headers, text, json } = await send(url, request)
  // A renamed repository redirects. The token must not follow it to another host.
  const moved = [301, 302, 307, 308].includes(status) ? new URL(headers.get('location') ?? '', url) : null
  if (moved?.origin === new URL(url).origin && redirects < MOST_REDIRECTS)
    return fetchForOctokit(moved.href, request, redirects + 1)
  const read = () => Promise.resolve(text)
  return { url, status, headers, body: status < 300 ? json : undefined, text: read, arrayBuffer: read }
}
