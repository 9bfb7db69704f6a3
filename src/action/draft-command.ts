import { failedAmong, readCheckNames } from '../checks/check.ts'
import { draft } from '../commands/draft.ts'
import { describeFailure, UsageError } from '../model/errors.ts'
import { FORMATS, isFormat, type Format } from '../render/formats/names.ts'
import { joinWithAnd } from '../text/phrases.ts'
import { suggestSpelling } from '../text/spelling.ts'
import type { ActionCommand, ActionResult } from './command.ts'
import { draftOutputs } from './draft-outputs.ts'
import { draftSummary, OUTCOMES } from './draft-summary.ts'
import { readTrigger } from './trigger.ts'

export const run: ActionCommand = async (context) => {
  const { project, event, input, flag, lines } = context
  const gates = readCheckNames(input('fail-on') ?? '')
  const format = readFormat(input('format'))
  const switches = {
    dryRun: flag('dry-run'),
    create: flag('create', true),
    updatePublished: flag('update-published'),
  }
  const trigger = await readTrigger(project, event, input('version'), switches.dryRun)
  if ('skip' in trigger) return skip(trigger.skip)

  const drafted = await draft(project, {
    ...trigger,
    ...switches,
    previous: input('previous'),
    paths: lines('paths'),
  })
  if ('skip' in drafted) return skip(drafted.skip)
  const failed = drafted.verdicts ? failedAmong(gates, drafted.verdicts) : []
  const failure =
    (drafted.refusal && describeFailure(drafted.refusal, 'draft')) ??
    (failed.length > 0 && `These checks did not pass, and \`fail-on\` names them: ${joinWithAnd(failed)}.`)
  const { status, release } = drafted.saved
  const summary = draftSummary(drafted)
  project.log.info(`${drafted.notes.release.tag}: ${OUTCOMES[status]} ${release?.url ?? ''}`.trim())
  return {
    outputs: await draftOutputs(drafted, format, context),
    summary,
    ...(failure && { failure }),
  }
}

function skip(reason: string): ActionResult {
  const notice = `Skipped: ${reason}.`
  return { outputs: { status: 'skipped' }, summary: 'This run was skipped. Its notice says why.', notice }
}

function readFormat(name: string | undefined): Format | null {
  if (name === undefined || name === 'markdown') return null
  if (isFormat(name)) return name
  throw new UsageError(`There is no format "${name}". ${suggestSpelling(name, Object.keys(FORMATS))}`)
}
