import type { Log } from '../../model/log.ts'
import type { ConfigFiles } from '../files.ts'
import { parseLocation, readFirst, readLocation, type FoundFile } from '../location.ts'
import { isRecord } from '../tidy.ts'
import { validateLoosely } from '../validate.ts'
import { parseYamlFile, place, type YamlFile } from '../yaml-file.ts'
import { drafterSchema, type DrafterFile } from './schema.ts'

const MOST_FILES = 10

/** With these values, keys that we do not honour ask for nothing that we would not do. */
const HARMLESS = new Map([
  ['publish', 'false'],
  ['prerelease', 'false'],
  ['prerelease-identifier', ''],
  ['include-pre-releases', 'false'],
  ['latest', 'true'],
  ['commitish', ''],
  ['filter-by-commitish', 'false'],
  ['filter-by-range', '*'],
])

/** The keys of a file, over those of the files that it extends. `heirs` are those that extend it. */
export async function withParents(
  file: YamlFile,
  files: ConfigFiles,
  log: Log,
  heirs: YamlFile[] = [],
): Promise<DrafterFile> {
  const { _extends: parent, ...own } = validateLoosely(drafterSchema, whatCounts(file, heirs), log)
  if (parent === undefined) return own
  const { from, strategy = {} } = typeof parent === 'string' ? { from: parent } : parent
  const chain = [...heirs, file]
  const found = chain.length < MOST_FILES ? await findParent(from, file.name, files) : null
  if (!found || chain.some(({ name }) => name === found.name)) {
    const cause = found || chain.length >= MOST_FILES ? 'extends without end' : 'could not be read'
    log.warn(`${place(file, ['_extends'])}: "_extends" is not honoured, since ${from} ${cause}.`)
    return own
  }
  log.info(`${file.name} extends ${found.name}.`)
  const inherited = await withParents(parseYamlFile(found.name, found.bytes), files, log, chain)
  return drafterSchema.parse(merge(inherited, own, strategy))
}

/** Drops what calls for no warning: a harmless value, and a key that we do not honour where an heir overrides it. */
function whatCounts(file: YamlFile, heirs: YamlFile[]): YamlFile {
  if (!isRecord(file.data)) return file
  const isOverridden = (key: string): boolean =>
    !(key in drafterSchema.shape) && heirs.some(({ data }) => isRecord(data) && key in data)
  const kept = Object.entries(file.data).filter(
    ([key, value]) => key !== '$schema' && HARMLESS.get(key) !== String(value) && !isOverridden(key),
  )
  return { ...file, data: Object.fromEntries(kept) }
}

/** A location that names no repository is in that of the heir. A bare repository means its file of the same name. */
function findParent(from: string, heirName: string, files: ConfigFiles): Promise<FoundFile | null> {
  const [, heirRepository = null, heirPath = ''] = /^(?:([\w.-]+\/[\w.-]+):)?(.*)$/s.exec(heirName) ?? []
  const [owner, name] = heirRepository?.split('/') ?? []
  const home = files.repository && owner && name ? { ...files.repository, owner, name } : files.repository
  const isBareRepository =
    /^(?:github:)?[\w.-]+(?:\/[\w.-]+)?$/.test(from) && !/\.(?:ya?ml|json)$/i.test(from)
  const location = parseLocation(isBareRepository ? `${from}:${heirPath}` : from, home)
  if (isBareRepository)
    return readFirst(files, location, [
      heirPath,
      '.github/release-drafter.yml',
      '.github/release-drafter.yaml',
    ])
  return readLocation(files, { ...location, repository: location.repository ?? heirRepository })
}

function merge(
  inherited: Record<string, unknown>,
  own: Record<string, unknown>,
  strategy: Record<string, string>,
): Record<string, unknown> {
  const merged = Object.entries(own).map(([key, value]): [string, unknown] => {
    const base = inherited[key]
    const how = Array.isArray(base) && Array.isArray(value) ? strategy[key] : 'override'
    if (how === 'append') return [key, [base, value].flat()]
    return [key, how === 'prepend' ? [value, base].flat() : value]
  })
  return { ...inherited, ...Object.fromEntries(merged) }
}
