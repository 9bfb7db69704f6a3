import { prepare } from '../commands/prepare.ts'
import { diffOf } from '../extras/prepare/diff.ts'
import { count, joinWithAnd } from '../text/phrases.ts'
import type { CliCommand } from './command.ts'

export const command: CliCommand = {
  arguments: '[VERSION]',
  maxPositionals: 1,
  shared: ['directory', 'config', 'offline'],
  options: {
    previous: { value: 'REF', description: 'The tag or ref to start from' },
    'dry-run': { description: 'Print the edits as a diff, and make none' },
    'pull-request': { description: "Print a release pull request's title, a blank line and its body" },
  },
  async run({ positionals: [version = 'auto'], option, flag, openProject }) {
    const dryRun = flag('dry-run')
    const { releases, edits, unversioned, todo, title, body } = await prepare(await openProject(), {
      version,
      previous: option('previous'),
      dryRun,
    })
    if (flag('pull-request')) return releases.length === 0 ? '' : `${title}\n\n${body}\n`
    if (releases.length === 0) return 'There is nothing to release.\n'
    const tags = joinWithAnd(releases.map(({ tag }) => tag))
    const files = `${count(edits.length, 'file')} for ${tags}`
    const unset = unversioned.length > 0 ? `No version was set for ${joinWithAnd(unversioned)}.\n` : ''
    if (edits.length === 0)
      return todo.length === 0
        ? `The files are ready for ${tags} already.\n`
        : `No file was edited for ${tags}.\n${unset}`
    return dryRun
      ? `${unset}Would edit ${files}:\n\n${diffOf(edits)}`
      : `Edited ${files}:\n${edits.map(({ path }) => `  ${path}\n`).join('')}${unset}`
  },
}
