// Takes the place of undici in the bundle. @actions/http-client imports it for `fetch` through a proxy, which
// src/net/http.ts does not use, and loading it would add a third to the action's start-up.
export class ProxyAgent {}
