import * as z from 'zod'
import type { Log } from '../model/log.ts'
import { uniqueBy } from '../text/collections.ts'
import { nearestSpelling, suggestSpelling } from '../text/spelling.ts'
import { describeIssue } from './describe-issue.ts'
import { describeMistake, nameKey, refusal, type Mistake } from './mistakes.ts'
import { whereSettingBelongs } from './settings.ts'
import { tidy, type UnknownKey } from './tidy.ts'
import type { YamlFile } from './yaml-file.ts'

/** For our own file: throws every mistake at once, each with its line. */
export function validate<Schema extends z.ZodType>(schema: Schema, file: YamlFile): z.output<Schema> {
  const { result, unknownKeys } = check(schema, file)
  const mistakes = [
    ...file.doubts,
    ...unknownKeys.map((unknown) => onItsLine(file, unknown, refuseKey(unknown))),
    ...wrongValues(file, result.error, unknownKeys),
  ]
  if (!result.success || mistakes.length > 0) throw refusal(file.name, mistakes)
  return result.data
}

/** For another tool's file: a key that we do not know gets one warning, and only a wrong value is refused. */
export function validateLoosely<Schema extends z.ZodType>(
  schema: Schema,
  file: YamlFile,
  log: Log,
): z.output<Schema> {
  const { result, unknownKeys } = check(schema, file)
  const ignored = uniqueBy(unknownKeys, ({ key }) => key).map((unknown) =>
    onItsLine(file, unknown, ignoreKey(unknown)),
  )
  for (const mistake of [...file.doubts, ...ignored]) log.warn(describeMistake(file.name, mistake))
  if (!result.success) throw refusal(file.name, wrongValues(file, result.error, []))
  return result.data
}

function check<Schema extends z.ZodType>(schema: Schema, file: YamlFile) {
  const { data, unknownKeys } = tidy(file, z.toJSONSchema(schema, { io: 'input', unrepresentable: 'any' }))
  return { result: schema.safeParse(data, { reportInput: true }), unknownKeys }
}

function wrongValues(file: YamlFile, error: z.ZodError | undefined, unknownKeys: UnknownKey[]): Mistake[] {
  // A misspelt key is one mistake, though the right one is then missing too.
  const misspelt = new Set(
    unknownKeys.map(({ path, key, choices }) => nameKey([...path, nearestSpelling(key, choices) ?? key])),
  )
  return (error?.issues ?? [])
    .filter((issue) => issue.input !== undefined || !misspelt.has(nameKey(issue.path)))
    .map((issue) => ({ line: file.lineOf(issue.path), message: describeIssue(issue) }))
}

const onItsLine = (file: YamlFile, { path, key }: UnknownKey, message: string): Mistake => ({
  line: file.lineOf([...path, key]),
  message,
})

function refuseKey({ path, key, choices }: UnknownKey): string {
  const within = path.length > 0 ? ` in ${nameKey(path)}` : ''
  return `Unknown key "${key}"${within}. ${whereSettingBelongs(path, key) ?? suggestSpelling(key, choices)}`
}

function ignoreKey({ path, key, choices }: UnknownKey): string {
  const guess = nearestSpelling(key, choices) === null ? '' : ` ${suggestSpelling(key, choices)}`
  return `"${nameKey([...path, key])}" is not honoured.${guess}`
}
