// Takes the place of undici in the bundle. @actions/http-client imports it for its own `fetch`, which
// src/github/transport.ts replaces, and loading it would add a third to the action's start-up.
export class ProxyAgent {}

export function fetch() {
  throw new Error('undici is not bundled. Send requests through src/net/http.ts.')
}
