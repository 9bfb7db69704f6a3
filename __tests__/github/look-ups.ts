import { afterFirstRelease, gatherRelease } from '../changes/gather.ts'

export const isQuery =
  (name) =>
  ({ json }) =>
    json?.query?.startsWith(`query ${name}(`) === true
export const isPullLookup = isQuery('PullRequests')
export const keysOf = ({ json }) => Object.keys(json.variables).filter((name) => /^k\d/.test(name)).length

/** A story with so many pull requests in v1.0.1. */
export async function released(pulls) {
  const story = await afterFirstRelease()
  story.bulk(2, pulls, (number) => `Fix glitch g${number}x`)
  story.tag('v1.0.1')
  return { story, gather: async () => gatherRelease(await story.project(), { version: 'v1.0.1' }) }
}
