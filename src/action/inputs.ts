import * as core from '@actions/core'
import { UsageError } from '../model/errors.ts'
import { settingIn } from '../pipeline/settings.ts'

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
