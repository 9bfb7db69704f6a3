import type { Log } from '../model/log.ts'
import { unique } from '../text/collections.ts'
import { joinWithAnd } from '../text/phrases.ts'

type Environment = Record<string, string | undefined>

/** `jira-url` is `DRAFTWRIGHT_JIRA_URL`. */
export const variableOf = (name: string): string => `DRAFTWRIGHT_${name.toUpperCase().replaceAll('-', '_')}`

export const settingIn = (env: Environment, name: string): string | undefined =>
  env[variableOf(name)]?.trim() || undefined

const TRACKERS = ['jira-url', 'jira-email', 'jira-token', 'linear-key', 'linear-url']
const MODEL = ['editor-url', 'editor-model', 'editor-key', 'editor-protocol']

/** The addresses and secrets of outside services that each command reads. */
export const SETTINGS: Record<string, string[]> = {
  draft: [...TRACKERS, ...MODEL],
  preview: [...TRACKERS, ...MODEL],
  prepare: TRACKERS,
  announce: [...MODEL, 'slack-webhook', 'mirror-token'],
  digest: [...TRACKERS, ...MODEL, 'slack-webhook'],
}

export const ALL_SETTINGS = unique(Object.values(SETTINGS).flat())

/** Names the settings that were given to no effect. `reader` is what ignores them, such as `prepare` or `--offline`. */
export function noticeIgnored(reader: string, ignored: string[], log: Log): void {
  if (ignored.length > 0)
    log.notice(`${reader} ignores ${joinWithAnd(ignored.map((name) => `\`${name}\``))}.`)
}

/** The secrets that we may have been given, as inputs or as variables. */
export function secretsIn(env: Environment): string[] {
  const isOurs = (name: string): boolean =>
    /^(?:INPUT|DRAFTWRIGHT|GH|GITHUB)_(?:.*[-_])?(?:TOKEN|KEY|WEBHOOK)$/.test(name)
  return Object.entries(env).flatMap(([name, value]) => (isOurs(name) && value?.trim() ? value.trim() : []))
}
