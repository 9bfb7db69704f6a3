import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import { digest, type Wanted } from '../commands/digest.ts'
import type { CliCommand } from './command.ts'

export const command: CliCommand = {
  arguments: '--since DATE [FOLDER | OWNER/NAME]…',
  maxPositionals: Infinity,
  shared: ['directory', 'config', 'offline'],
  options: {
    since: { value: 'DATE', description: 'The first day (2026-03-15), or a span (7d)' },
    until: { value: 'DATE', description: 'The last day; by default, now' },
    'time-zone': { value: 'ZONE', description: 'The time zone of those days; by default, UTC' },
    'group-by': { value: 'WHAT', description: 'project (the default) or component' },
    focus: { value: 'TEXT', description: 'What the language model should stress' },
    format: { value: 'FORMAT', description: 'markdown (the default) or slack' },
    'dry-run': { description: 'Do not post to DRAFTWRIGHT_SLACK_WEBHOOK' },
  },
  async run({ positionals, option, flag, directory, openProject, openRemote }) {
    const wanted = (positionals.length > 0 ? positionals : ['.']).map((name): Wanted => {
      const folder = resolve(directory, name)
      const isRemote = /^[\w-][\w.-]*\/[\w.-]+$/.test(name) && !existsSync(folder)
      return isRemote
        ? { name, open: () => openRemote(name) }
        : { name: folder, open: () => openProject(folder) }
    })
    const { text } = await digest(wanted, {
      since: option('since'),
      until: option('until'),
      timeZone: option('time-zone'),
      format: option('format'),
      groupBy: option('group-by'),
      focus: option('focus'),
      dryRun: flag('dry-run'),
    })
    return `${text}\n`
  },
}
