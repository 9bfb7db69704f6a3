import { buffer } from 'node:stream/consumers'
import { rowToChange, rowSchema } from '../classify/row.ts'
import { classifyChange } from '../classify/classify-change.ts'
import { defaultConfig } from '../config/config.ts'
import type { Change } from '../model/change.ts'
import { DraftwrightError, messageOf, UsageError } from '../model/errors.ts'
import { decodeText } from '../text/decode.ts'
import type { CliCommand } from './command.ts'

const EXAMPLE = '{"title": "Fix a crash"}'

export const command: CliCommand = {
  arguments: '< CHANGES.jsonl',
  maxPositionals: 0,
  shared: [],
  options: {},
  async run() {
    if (process.stdin.isTTY) throw new UsageError(`Pipe in one change a line, such as ${EXAMPLE}.`)
    const config = defaultConfig()
    const lines = decodeText(await buffer(process.stdin)).text.split('\n')
    const answers = lines.map((line, at) => {
      if (line.trim() === '') return ''
      const { category, breaking, reason } = classifyChange(readLine(line, at + 1), config)
      return `${JSON.stringify({ category, breaking, reason })}\n`
    })
    return answers.join('')
  },
}

function readLine(line: string, number: number): Change {
  const refuse = (cause: string) =>
    new DraftwrightError(
      `Line ${number} is not a change (${cause}). Give one object a line, such as ${EXAMPLE}.`,
    )
  let json: unknown
  try {
    json = JSON.parse(line)
  } catch (error) {
    throw refuse(messageOf(error))
  }
  const row = rowSchema.safeParse(json)
  if (row.success) return rowToChange(row.data)
  throw refuse(
    row.error.issues.map(({ path, message }) => [...path.map(String), message].join(': ')).join('; '),
  )
}
