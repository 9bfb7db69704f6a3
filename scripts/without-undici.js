// Takes the place of undici in the bundle. @actions/github and @actions/http-client import it for their own `fetch`,
// which src/github/transport.ts replaces. It would add a megabyte to the bundle.
export class ProxyAgent {}
export const fetch = undefined
