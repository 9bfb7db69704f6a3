import { resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { UsageError } from '../model/errors.ts'
import type { Log } from '../model/log.ts'
import { ALL_SETTINGS, noticeIgnored, settingIn, SETTINGS, variableOf } from '../pipeline/settings.ts'
import { suggestSpelling } from '../text/spelling.ts'
import type { CliCommand } from './command.ts'
import { COMMANDS, optionsOf } from './commands.ts'
import { commandHelp, mainHelp } from './help.ts'

/** The bundler fills it in from package.json. */
declare const DRAFTWRIGHT_VERSION: string

/** Gives what goes to stdout. */
export async function runCommandLine(args: string[], log: Log): Promise<string | Uint8Array> {
  // As with git, `-C DIR` may come before the command.
  const leading = args[0] === '-C' ? args.slice(0, 2) : []
  const [name, ...rest] = args.slice(leading.length)
  if (name === undefined) throw new UsageError(`A command is missing.\n\n${mainHelp().trimEnd()}`)
  if (['--help', '-h', 'help'].includes(name)) return mainHelp()
  if (['--version', '-v', '-V'].includes(name)) return `${DRAFTWRIGHT_VERSION}\n`
  const entry = Object.hasOwn(COMMANDS, name) ? COMMANDS[name] : undefined
  if (!entry)
    throw new UsageError(`There is no command "${name}". ${suggestSpelling(name, Object.keys(COMMANDS))}`)

  const { command } = await entry.load()
  const { values, positionals } = readArguments(name, command, [...leading, ...rest])
  if (values.has('help')) return commandHelp(name, entry.summary, command)
  const option = (key: string): string | undefined => values.get(key)?.at(-1)
  const directory = resolve(option('directory') ?? '.')
  const opening = { configPath: option('config'), offline: values.has('offline'), log }
  noticeIgnoredSettings(name, opening.offline, log)
  return command.run({
    positionals,
    option,
    options: (key) => values.get(key) ?? [],
    flag: (key) => values.has(key),
    directory,
    openProject: async (other = directory) => (await import('./open.ts')).openFolder(other, opening),
    openRemote: async (fullName) => (await import('./open.ts')).openByName(fullName, opening),
    log,
  })
}

function noticeIgnoredSettings(command: string, offline: boolean, log: Log): void {
  const used = SETTINGS[command]
  if (!used) return
  const ignored = ALL_SETTINGS.filter(
    (name) => settingIn(process.env, name) && (offline || !used.includes(name)),
  )
  noticeIgnored(offline ? `${command} --offline` : command, ignored.map(variableOf), log)
}

function readArguments(
  name: string,
  command: CliCommand,
  args: string[],
): { values: Map<string, string[]>; positionals: string[] } {
  const known = optionsOf(command)
  const options = Object.fromEntries(
    Object.entries(known).map(([key, { value, short }]) => [
      key,
      { type: value ? 'string' : 'boolean', ...(short && { short }) } as const,
    ]),
  )
  // Not strict, so that the messages are ours.
  const { tokens, positionals } = parseArgs({ args, options, strict: false, tokens: true })
  const values = new Map<string, string[]>()
  for (const token of tokens) {
    if (token.kind !== 'option') continue
    const option = Object.hasOwn(known, token.name) ? known[token.name] : undefined
    if (!option) {
      throw new UsageError(
        `${name} has no option ${token.rawName}. ${suggestSpelling(
          token.rawName,
          Object.keys(known).map((key) => `--${key}`),
        )}`,
      )
    }
    const lacksValue = token.value === undefined || (!token.inlineValue && token.value.startsWith('--'))
    if (option.value && lacksValue)
      throw new UsageError(`${token.rawName} needs a value: ${token.rawName} ${option.value}.`)
    if (!option.value && token.value !== undefined) throw new UsageError(`${token.rawName} takes no value.`)
    values.set(token.name, [...(values.get(token.name) ?? []), token.value ?? ''])
  }
  const extra = positionals[command.maxPositionals]
  if (extra !== undefined)
    throw new UsageError(`"${extra}" is one argument too many. Run "draftwright ${name} --help".`)
  return { values, positionals }
}
