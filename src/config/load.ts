import { ConfigError, DraftwrightError } from '../model/errors.ts'
import type { Log } from '../model/log.ts'
import { ignoreUnhandled } from '../text/promises.ts'
import { defaultConfig, type Config } from './config.ts'
import type { ConfigFiles } from './files.ts'
import { parseLocation, readFirst, readLocation, type FoundFile } from './location.ts'
import { readConfig } from './read-config.ts'

const spellings = (name: string): string[] => [`.github/${name}.yml`, `.github/${name}.yaml`]

/** In the order in which they are looked for. */
export const CONFIG_PATHS = ['draftwright', 'release-drafter', 'release'].flatMap(spellings)

/** Reads the file that was named, else the first that is found, in whichever of the three formats it is. */
export async function loadConfig(
  files: ConfigFiles,
  explicitPath: string | undefined,
  log: Log,
): Promise<Config> {
  const found = await (explicitPath === undefined ? search(files) : findNamed(files, explicitPath))
  if (!found) {
    log.info('There is no config file, so the defaults apply.')
    return defaultConfig()
  }
  try {
    return await readConfig(found, files, log)
  } catch (error) {
    // Nobody chose this file for us, and it is often a workflow in the wrong folder.
    const isStray = explicitPath === undefined && spellings('release').includes(found.name)
    if (!isStray || !(error instanceof DraftwrightError)) throw error
    log.warn(`${found.name} cannot be followed, so the defaults apply. ${error.message}`)
    return defaultConfig()
  }
}

async function search(files: ConfigFiles): Promise<FoundFile | null> {
  // Most repositories have no file, so both places are read side by side. That saves 1 round trip.
  const owners = ignoreUnhandled(readFromOwner(files, spellings('release-drafter')))
  return (await readFirst(files, { repository: null, ref: null }, CONFIG_PATHS)) ?? owners
}

async function findNamed(files: ConfigFiles, name: string): Promise<FoundFile> {
  const location = parseLocation(name, files.repository)
  const isBareName = /^[\w.-]+$/.test(name)
  const found =
    (await readLocation(files, location)) ??
    (isBareName ? await readFromOwner(files, [`.github/${name}`]) : null)
  if (found) return found
  const hint =
    location.repository === null
      ? "Give its path from the repository's root, or name none to have one searched for."
      : `Check the path, and that a token is given which can read ${location.repository}.`
  throw new ConfigError(`The config file ${name} was not found. ${hint}`)
}

/** release-drafter lets an owner keep one file for all their repositories. */
async function readFromOwner(files: ConfigFiles, paths: string[]): Promise<FoundFile | null> {
  if (files.repository?.forge !== 'github') return null
  return readFirst(files, { repository: `${files.repository.owner}/.github`, ref: null }, paths)
}
