import { UsageError } from '../model/errors.ts'
import type { Repository } from '../model/repository.ts'

/** A GitHub's addresses. */
export interface Server {
  webUrl: string
  apiUrl: string
  graphqlUrl: string
}

/** The server that the runner's variables name, else that of `GH_HOST`, else github.com. */
export function serverOf(env: Record<string, string | undefined>): Server {
  const address = (name: string): string | undefined => {
    const value = env[name]?.trim().replace(/\/$/, '')
    if (value && !URL.canParse(value))
      throw new UsageError(`${name} is not an address. It must start with https:// or http://.`)
    return value === '' ? undefined : value
  }
  const webUrl = address('GITHUB_SERVER_URL') ?? `https://${env.GH_HOST?.trim() || 'github.com'}`
  const isCloud = /^https:\/\/(?:github\.com|[^/]+\.ghe\.com)$/.test(webUrl)
  const apiUrl = address('GITHUB_API_URL') ?? (isCloud ? webUrl.replace('//', '//api.') : `${webUrl}/api/v3`)
  return {
    webUrl,
    apiUrl,
    graphqlUrl: address('GITHUB_GRAPHQL_URL') ?? `${apiUrl.replace(/\/v3$/, '')}/graphql`,
  }
}

export function repositoryOn(webUrl: string, fullName: string): Repository {
  const [, owner, name] = /^([\w-][\w.-]*)\/(?!\.+$)([\w.-]+)$/.exec(fullName) ?? []
  if (!owner || !name)
    throw new UsageError(`"${fullName}" is not a repository's name. Write it as owner/name.`)
  return { owner, name, url: `${webUrl}/${owner}/${name}`, forge: 'github' }
}
