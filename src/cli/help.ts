import type { CliCommand } from './command.ts'
import { COMMANDS, optionsOf } from './commands.ts'

function columns(rows: [string, string][]): string {
  const width = Math.max(...rows.map(([left]) => left.length))
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`).join('\n')
}

export function mainHelp(): string {
  return `Usage: draftwright COMMAND [OPTIONS]

Writes release notes from what shipped. It never publishes, tags or pushes.

Commands:
${columns(Object.entries(COMMANDS).map(([name, { summary }]) => [name, summary]))}

Run "draftwright COMMAND --help" for a command's options, or "draftwright --version".
`
}

export function commandHelp(name: string, summary: string, command: CliCommand): string {
  const rows = Object.entries(optionsOf(command)).map(
    ([option, { short, value, description }]): [string, string] => [
      `${short ? `-${short}, ` : '    '}--${option}${value ? ` ${value}` : ''}`,
      description,
    ],
  )
  const usage = ['draftwright', name, command.arguments, '[OPTIONS]'].filter(Boolean).join(' ')
  return `Usage: ${usage}\n\n${summary}.\n\nOptions:\n${columns(rows)}\n`
}
