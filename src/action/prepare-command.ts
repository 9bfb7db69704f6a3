import { prepare } from '../commands/prepare.ts'
import type { Release } from '../model/release.ts'
import { diffOf } from '../extras/prepare/diff.ts'
import { printMarkdown } from '../markdown/print.ts'
import type { ActionCommand, ActionResult } from './command.ts'
import { dispatchedVersion, tagOf } from './event.ts'

const NOTHING = 'There is nothing to release.'

export const run: ActionCommand = async ({
  project,
  event,
  input,
  flag,
  lines,
  saveFile,
}): Promise<ActionResult> => {
  const dryRun = flag('dry-run')
  const given = input('version') ?? dispatchedVersion(event)
  const { releases, edits, title, body } = await prepare(project, {
    version: given ?? tagOf(event.ref) ?? 'auto',
    previous: input('previous'),
    paths: input('paths') === undefined ? undefined : lines('paths'),
    dryRun,
  })
  if (releases.length === 0)
    return { outputs: { status: 'skipped', bump: 'none' }, summary: NOTHING, notice: NOTHING }

  const each = (value: (release: Release) => string): string => releases.map(value).join('\n')
  const diff = printMarkdown([{ type: 'code', lang: 'diff', value: diffOf(edits) }])
  return {
    outputs: {
      status: dryRun ? 'previewed' : edits.length > 0 ? 'updated' : 'unchanged',
      tag: each(({ tag }) => tag),
      'previous-tag': each(({ previousTag }) => previousTag ?? ''),
      bump: each(({ bump }) => bump),
      'next-version': each(({ nextVersion }) => nextVersion),
      title,
      body,
      'notes-file': saveFile('pull-request.md', `${body}\n`),
      'changed-files': edits.map(({ path }) => path).join('\n'),
    },
    summary: `${body}\n\n## ${dryRun ? 'Edits that this dry run did not make' : 'Edits'}\n\n${edits.length > 0 ? diff : 'No file was edited.'}`,
  }
}
