import { mkdtempSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import * as core from '@actions/core'
import { secretsIn } from '../pipeline/settings.ts'
import type { Log } from '../model/log.ts'
import { escapeLogText, maskSecrets } from '../text/log-text.ts'
import { lazy } from '../text/memoize.ts'
import type { ActionResult } from './command.ts'

/** A job's outputs may take 1 MB as UTF-16, and a step's summary 1 MiB as UTF-8, or the runner drops them. */
const LONGEST_OUTPUT = 250_000
const LARGEST_SUMMARY_BYTES = 1_000_000

const secrets = secretsIn(process.env)
for (const secret of secrets) core.setSecret(secret)

const masked = (text: string): string => maskSecrets(text, secrets)

export const safeForLog = (text: string): string => escapeLogText(masked(text))

/** What was logged so far, for the job summary. */
export const logged: Record<'warnings' | 'notices' | 'decisions', string[]> = {
  warnings: [],
  notices: [],
  decisions: [],
}

export const log: Log = {
  progress: (message) => {
    core.info(safeForLog(`${message}…`))
  },
  info: (message) => {
    logged.decisions.push(message)
    core.info(safeForLog(message))
  },
  notice: (message) => {
    logged.notices.push(message)
    core.notice(safeForLog(message))
  },
  warn: (message) => {
    logged.warnings.push(message)
    core.warning(safeForLog(message))
  },
}

const folder = lazy(() => mkdtempSync(join(process.env.RUNNER_TEMP ?? tmpdir(), 'draftwright-')))

export function saveFile(name: string, content: string | Uint8Array): string {
  const path = join(folder(), name)
  writeFileSync(path, typeof content === 'string' ? masked(content) : content)
  return path
}

export async function report({ outputs, summary, notice, failure }: ActionResult): Promise<void> {
  for (const [name, value] of Object.entries(outputs))
    core.setOutput(name, wholeLines(masked(value), LONGEST_OUTPUT))
  if (process.env.GITHUB_STEP_SUMMARY) {
    const fitting = Buffer.from(masked(summary)).subarray(0, LARGEST_SUMMARY_BYTES).toString().length
    await core.summary.addRaw(wholeLines(masked(summary), fitting), true).write()
  }
  if (notice) core.notice(safeForLog(notice))
  if (failure) core.setFailed(safeForLog(failure))
}

function wholeLines(text: string, length: number): string {
  return text.length <= length
    ? text
    : `${text.slice(0, Math.max(0, text.lastIndexOf('\n', length)))}\n\n(The rest was cut to fit.)`
}
