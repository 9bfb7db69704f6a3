import { joinWithAnd } from '../text/phrases.ts'
import { nameKey, type KeyPath } from './mistakes.ts'

const SECRET_OR_HOST = /(?:token|secret|password|[-_ ]key|apikey|^key|webhook|url|host|endpoint|e-?mail)$/

const INPUTS: [service: RegExp, inputs: string[]][] = [
  [/jira/, ['jira-url', 'jira-email', 'jira-token']],
  [/linear/, ['linear-key', 'linear-url']],
  [/slack|webhook/, ['slack-webhook']],
  [/mirror/, ['mirror-token']],
  [/editor|openai|anthropic|llm/, ['editor-url', 'editor-model', 'editor-key', 'editor-protocol']],
  [/^(?:github|gh)?[-_]?token$/, ['token']],
]

/**
 * For a key that looks like a secret or a service's address, where it goes instead. Neither is ever read from the
 * config, or whoever can change that file could send the workflow's secrets elsewhere.
 */
export function whereSettingBelongs(path: KeyPath, key: string): string | null {
  const name = nameKey([...path, key]).toLowerCase()
  const namesService = /^(?:jira|linear|slack|editor[-_.](?:model|protocol))$/.test(name)
  if (!namesService && !SECRET_OR_HOST.test(key.toLowerCase())) return null
  const inputs = INPUTS.find(([service]) => service.test(name))?.[1]
  if (!inputs && path.length > 0) return null
  const which = inputs ? `: ${joinWithAnd(inputs)}` : ''
  return `Secrets and services are never taken from a repository's file. Give them as inputs of the action${which}. If a secret was committed, revoke it.`
}
