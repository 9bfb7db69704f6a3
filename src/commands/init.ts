import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { describeFindings } from '../extras/init/findings.ts'
import { propose } from '../extras/init/proposal.ts'
import { WORKFLOWS_FOLDER } from '../extras/init/release-workflows.ts'
import { surveyClone } from '../extras/init/survey.ts'
import { DraftwrightError, messageOf } from '../model/errors.ts'
import { applyEdits } from '../extras/prepare/apply.ts'
import { openCheckout } from '../extras/prepare/checkout.ts'
import type { FileEdit } from '../extras/prepare/plan.ts'
import { toLf } from '../text/decode.ts'
import { joinWithAnd } from '../text/phrases.ts'
import type { Project } from '../pipeline/project.ts'

interface InitOptions {
  force: boolean
  dryRun: boolean
}

/** Sets a clone up, and gives the report of what it found and wrote. */
export async function init(project: Project, { force, dryRun }: InitOptions): Promise<string> {
  const { directory, history, repository, head, log } = project
  if (directory === null)
    throw new DraftwrightError(
      'A bare repository has no place for files. Run init in a clone with a work tree.',
    )
  if (repository && repository.forge !== 'github')
    log.warn(`The remote is ${repository.url}, but the workflow is for GitHub Actions.`)
  const [tags, tracked, defaultBranch, config] = await Promise.all([
    history.tags(),
    history.listFiles(head.sha),
    history.defaultBranch(),
    project.config().catch((error: unknown) => {
      log.warn(messageOf(error))
      return null
    }),
  ])

  const files = openCheckout(directory, tracked)
  const workflowPaths = listWorkflows(directory)
  const survey = surveyClone({
    files,
    tags,
    workflowPaths,
    repository,
    defaultBranch: defaultBranch ?? head.branch,
  })
  const proposal = propose(survey, config)
  for (const [path, text] of proposal.files)
    if (toLf(files.read(path) ?? '') !== text) files.write(path, text)

  const edits = files.edits()
  const inTheWay = force ? [] : edits.flatMap(({ path, before }) => (before ? path : []))
  if (inTheWay.length > 0 && !dryRun)
    throw new DraftwrightError(
      `Nothing was written, because ${joinWithAnd(inTheWay)} exists. See the new text with --dry-run, and replace it with --force.`,
    )
  if (!dryRun) applyEdits(directory, edits)
  return [describeFindings(survey), describeEdits(edits, dryRun), proposal.advice]
    .filter((lines) => lines.length > 0)
    .map((lines) => `${lines.join('\n')}\n`)
    .join('\n')
}

function listWorkflows(directory: string): string[] {
  const folder = join(directory, WORKFLOWS_FOLDER)
  const names = existsSync(folder) ? readdirSync(folder).sort() : []
  return names.filter((name) => /\.ya?ml$/.test(name)).map((name) => `${WORKFLOWS_FOLDER}/${name}`)
}

function describeEdits(edits: FileEdit[], dryRun: boolean): string[] {
  if (edits.length === 0) return ['Draftwright is set up already, so nothing was written.']
  return edits.map(({ path, before, after }) =>
    dryRun
      ? `Would ${before ? 'replace' : 'write'} ${path}:\n\n${String(after)}`
      : `${before ? 'Replaced' : 'Wrote'} ${path}.`,
  )
}
