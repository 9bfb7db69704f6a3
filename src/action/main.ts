import * as core from '@actions/core'
import { describeFailure, UsageError } from '../model/errors.ts'
import { noticeIgnored } from '../pipeline/settings.ts'
import { suggestSpelling } from '../text/spelling.ts'
import type { ActionCommand } from './command.ts'
import { readEvent } from './event.ts'
import { flag, ignoredInputs, input, lines } from './inputs.ts'
import { openRepository } from './open.ts'
import { log, report, safeForLog, saveFile } from './runner.ts'

/** Each loads when it is called, so that a draft does not pay for another command's libraries. */
const COMMANDS = new Map<string, () => Promise<{ run: ActionCommand }>>([
  ['draft', () => import('./draft-command.ts')],
  ['prepare', () => import('./prepare-command.ts')],
  ['announce', () => import('./announce-command.ts')],
  ['digest', () => import('./digest-command.ts')],
])

const name = input('command')?.toLowerCase() ?? 'draft'
try {
  const load = COMMANDS.get(name)
  if (!load)
    throw new UsageError(`There is no command "${name}". ${suggestSpelling(name, [...COMMANDS.keys()])}`)
  noticeIgnored(`The command ${name}`, ignoredInputs(name), log)
  const event = readEvent()
  const [{ run }, project] = await Promise.all([load(), openRepository(event)])
  await report(await run({ project, event, input, flag, lines, saveFile }))
} catch (error) {
  core.setFailed(safeForLog(describeFailure(error, name)))
}

// After a failure, requests may still be under way, and they have no one left to answer to.
process.stdout.write('', () => process.exit())
