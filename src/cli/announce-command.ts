import { announce } from '../commands/announce.ts'
import { UsageError } from '../model/errors.ts'
import type { CliCommand } from './command.ts'

export const command: CliCommand = {
  arguments: 'TAG',
  maxPositionals: 1,
  shared: ['directory', 'config'],
  options: {
    'discussion-category': { value: 'NAME', description: 'Open a Discussion in this category' },
    'mirror-repository': { value: 'OWNER/NAME', description: 'Open a locked issue with the notes there' },
    'mirror-label': { value: 'NAME', description: 'Give that issue a label. May be repeated.' },
    'dry-run': { description: 'Say what would be done, and send nothing' },
  },
  async run({ positionals: [version], option, options, flag, openProject }) {
    if (!version) throw new UsageError('Name the published release, as in: draftwright announce v1.2.0')
    const { status, slack, steps, discussionUrl, issueUrl } = await announce(await openProject(), {
      version,
      discussionCategory: option('discussion-category'),
      mirrorRepository: option('mirror-repository'),
      mirrorLabels: options('mirror-label'),
      dryRun: flag('dry-run'),
    })
    const pages = [discussionUrl, issueUrl].filter((url) => url !== null)
    const plan = steps.map((step) => `Would ${step}.`)
    const lines = { previewed: [slack, '', ...plan], skipped: [slack], created: pages, unchanged: pages }[
      status
    ]
    return lines.map((line) => `${line}\n`).join('')
  },
}
