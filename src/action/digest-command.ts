import { digest } from '../commands/digest.ts'
import { fullName } from '../model/repository.ts'
import type { ActionCommand } from './command.ts'

export const run: ActionCommand = async ({ project, input, flag, lines, saveFile }) => {
  const own = fullName(project.github.repository)
  const names = lines('repositories')
  const wanted = (names.length > 0 ? names : [own]).map((name) => ({
    name,
    open: async () => (name.toLowerCase() === own.toLowerCase() ? project : project.openOther(name)),
  }))
  const { markdown, text, extension, posted } = await digest(wanted, {
    since: input('since'),
    until: input('until'),
    timeZone: input('time-zone'),
    format: input('format'),
    groupBy: input('group-by'),
    focus: input('focus'),
    dryRun: flag('dry-run'),
  })
  return {
    outputs: {
      status: posted ? 'created' : 'previewed',
      body: text,
      'notes-file': saveFile('digest.md', `${markdown}\n`),
      'formatted-file': saveFile(`digest.${extension}`, `${text}\n`),
    },
    summary: markdown,
  }
}
