import type { Config } from '../../config/config.ts'
import { DraftwrightError } from '../../model/errors.ts'
import type { Log } from '../../model/log.ts'
import { jira } from './jira.ts'
import { linear } from './linear.ts'
import type { Tracker } from './tracker.ts'

export interface TrackerContext {
  config: Config
  setting: (name: string) => string | undefined
  log: Log
}

/** The trackers that the settings name. A ticket's `url` in the config is only ever a link, and is never called. */
export function connectTrackers({ setting }: TrackerContext): Tracker[] {
  const trackers = []
  const [url, token] = [setting('jira-url'), setting('jira-token')]
  if (url && token) trackers.push(jira({ url, email: setting('jira-email'), token }))
  else if (url || token)
    throw new DraftwrightError(
      `\`${url ? 'jira-token' : 'jira-url'}\` is empty. Jira needs an address and a token.`,
    )
  const key = setting('linear-key')
  if (key) trackers.push(linear({ url: setting('linear-url') ?? 'https://api.linear.app/graphql', key }))
  return trackers
}
