import type { Log } from '../model/log.ts'
import type { Config } from './config.ts'
import type { ConfigFiles } from './files.ts'
import { readGitHubRelease } from './github-release.ts'
import type { FoundFile } from './location.ts'
import { readReleaseDrafter } from './release-drafter/read.ts'
import { configSchema } from './schema/root.ts'
import { isRecord } from './tidy.ts'
import { validate } from './validate.ts'
import { parseYamlFile, type YamlFile } from './yaml-file.ts'

type Reader = (file: YamlFile, files: ConfigFiles, log: Log) => Config | Promise<Config>

const READERS = {
  Draftwright: (file) => validate(configSchema, file),
  'release-drafter': readReleaseDrafter,
  GitHub: (file, _, log) => readGitHubRelease(file, log),
} satisfies Record<string, Reader>

const DRAFTER_KEY =
  /^(?:_extends|autolabeler|categories|replacers|template|version-resolver|tag-prefix)$|-template$|^(?:ex|in)clude-|^sort-/

export async function readConfig({ name, bytes }: FoundFile, files: ConfigFiles, log: Log): Promise<Config> {
  const file = parseYamlFile(name, bytes)
  const format = detectFormat(file)
  log.info(`The config is ${name}, in ${format}'s format.`)
  return READERS[format](file, files, log)
}

/** A tool's own file name decides, so that a stray key is reported and does not change the reader. */
function detectFormat({ name, data }: YamlFile): keyof typeof READERS {
  if (/(?:^|[/:])draftwright[^/]*$/i.test(name)) return 'Draftwright'
  if (/(?:^|[/:])release-drafter[^/]*$/i.test(name)) return 'release-drafter'
  if (/(?:^|:)\.github\/release\.ya?ml$/.test(name)) return 'GitHub'
  const top = isRecord(data) ? data : {}
  const keys = Object.keys(top).map((key) => key.toLowerCase())
  const { changelog } = top
  if (isRecord(changelog) && ('categories' in changelog || 'exclude' in changelog)) return 'GitHub'
  return keys.some((key) => DRAFTER_KEY.test(key)) && !keys.includes('sections')
    ? 'release-drafter'
    : 'Draftwright'
}
