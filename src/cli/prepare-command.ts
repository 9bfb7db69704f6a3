import { prepare } from '../commands/prepare.ts'
import { diffOf } from '../prepare/diff.ts'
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
  async run({ positionals: [version = 'auto'], option, flag, openProject, log }) {
    const dryRun = flag('dry-run')
    const { releases, edits, title, body } = await prepare(await openProject(), {
      version,
      previous: option('previous'),
      dryRun,
    })
    if (releases.length === 0) return ''
    const tags = joinWithAnd(releases.map(({ tag }) => tag))
    log.info(`${dryRun ? 'Would edit' : 'Edited'} ${count(edits.length, 'file')} for ${tags}.`)
    if (flag('pull-request')) return `${title}\n\n${body}\n`
    return dryRun ? diffOf(edits) : edits.map(({ path }) => `${path}\n`).join('')
  },
}
