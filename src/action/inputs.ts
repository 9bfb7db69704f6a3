import * as core from '@actions/core'
import { UsageError } from '../model/errors.ts'
import { ALL_SETTINGS, settingIn, SETTINGS } from '../pipeline/settings.ts'
import { unique } from '../text/collections.ts'

export const input = (name: string): string | undefined => core.getInput(name) || undefined

export const lines = (name: string): string[] => core.getMultilineInput(name).filter(Boolean)

export function flag(name: string, otherwise = false): boolean {
  const value = input(name)?.toLowerCase()
  if (value === undefined) return otherwise
  if (value !== 'true' && value !== 'false')
    throw new UsageError(`The input ${name} is "${value}". It takes true or false.`)
  return value === 'true'
}

export const setting = (name: string): string | undefined => input(name) ?? settingIn(process.env, name)

/** Beside `token`, `command`, `config`, `dry-run` and its settings, the inputs that each command reads. */
const INPUTS: Record<string, string[]> = {
  draft: ['version', 'previous', 'paths', 'create', 'update-published', 'fail-on', 'format'],
  prepare: ['version', 'previous', 'paths'],
  announce: ['version', 'discussion-category', 'mirror-repository', 'mirror-labels'],
  digest: ['since', 'until', 'time-zone', 'repositories', 'group-by', 'focus', 'format'],
}

/** The runner fills these in from action.yml, so they tell of nobody's wish. */
const DEFAULTS: Record<string, string> = { create: 'true', 'update-published': 'false' }

/** The inputs that the workflow gives, but that the command does not read. */
export function ignoredInputs(command: string): string[] {
  const used = [...(INPUTS[command] ?? []), ...(SETTINGS[command] ?? [])]
  return unique([...Object.values(INPUTS).flat(), ...ALL_SETTINGS]).filter(
    (name) => !used.includes(name) && ![undefined, DEFAULTS[name]].includes(input(name)),
  )
}
