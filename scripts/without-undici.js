// Takes the place of undici in the bundle. The @actions packages import it for their own `fetch`, which
// src/github/transport.ts replaces, and loading it would add a third to the action's start-up.
export class ProxyAgent {}

export function fetch() {
  throw new Error('undici is not bundled. Send requests through src/net/http.ts.')
}
