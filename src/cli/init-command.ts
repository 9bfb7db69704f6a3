import { init } from '../commands/init.ts'
import type { CliCommand } from './command.ts'

export const command: CliCommand = {
  arguments: '',
  maxPositionals: 0,
  shared: ['directory', 'offline'],
  options: {
    force: { description: 'Replace the workflow if it exists' },
    'dry-run': { description: 'Show the files, and write none' },
  },
  run: async ({ openProject, flag }) =>
    init(await openProject(), { force: flag('force'), dryRun: flag('dry-run') }),
}
