// Where Draftwright itself lives. `npm run set-repository` sets it in package.json, and in the manual.
import manifest from '../../package.json' with { type: 'json' }

/** No account can have this name, since GitHub allows no underscore in it. So nobody can claim it and receive tokens. */
export const PLACEHOLDER = 'YOUR_ORG/draftwright'

const [, server, repository] =
  /^(https:\/\/[^/]+)\/([^/]+\/[^/]+?)(?:\.git)?$/.exec(manifest.repository) ?? []

/** What a workflow names in `uses`. */
export const ACTION = `${repository ?? PLACEHOLDER}@v${parseInt(manifest.version)}`

/** The address of a page of the manual, such as `editing.md#limits`. */
export const manualUrl = (page: string): string =>
  server && repository
    ? `${server}/${repository}/blob/HEAD/docs/${page}`
    : `docs/${page} in Draftwright's repository`
