import type { CliCommand, CliOption } from './command.ts'

/** Each loads when it is called, so that one command does not pay for another's libraries. */
export const COMMANDS: Record<string, { summary: string; load: () => Promise<{ command: CliCommand }> }> = {
  preview: {
    summary: 'Print the notes of a release, or of what is unreleased',
    load: () => import('./preview-command.ts'),
  },
  init: {
    summary: 'Look at a clone, and write the workflow for it',
    load: () => import('./init-command.ts'),
  },
  prepare: {
    summary: 'Set the version in its files, and add the release to the changelog',
    load: () => import('./prepare-command.ts'),
  },
  announce: {
    summary: 'Tell Slack or a Discussion of a published release',
    load: () => import('./announce-command.ts'),
  },
  digest: { summary: 'Print what changed between two dates', load: () => import('./digest-command.ts') },
  classify: {
    summary: 'Sort the changes that come as JSON Lines on stdin',
    load: () => import('./classify-command.ts'),
  },
}

const SHARED: Record<CliCommand['shared'][number], CliOption> = {
  directory: { short: 'C', value: 'DIR', description: 'The repository. By default, the current folder.' },
  config: { value: 'FILE', description: 'The config file. By default, it is searched for.' },
  offline: { description: 'Use git alone, even with a token in GH_TOKEN or GITHUB_TOKEN.' },
}

export function optionsOf(command: CliCommand): Record<string, CliOption> {
  return {
    ...command.options,
    ...Object.fromEntries(command.shared.map((name) => [name, SHARED[name]])),
    help: { short: 'h', description: 'Show this help.' },
  }
}
