import { DraftwrightError } from '../model/errors.ts'
import { readCargoToml, readChart, readPackageJson, readPyproject, readTauriConfig } from './data-formats.ts'
import type { Manifest } from './declaration.ts'
import {
  readGoMod,
  readGradleProperties,
  readGradleScript,
  readMsBuild,
  readPythonModule,
  readRuby,
  readSetupCfg,
  readSetupPy,
  readVersionFile,
} from './source-formats.ts'
import { isPlaceholder } from './spelling.ts'

/** By the file's name. The first that matches is taken. */
const FORMATS: [RegExp, (text: string) => Manifest][] = [
  [/^tauri\..*json$/, readTauriConfig],
  [/\.jsonc?$/, readPackageJson],
  [/^Cargo\.toml$/, readCargoToml],
  [/^pyproject\.toml$/, readPyproject],
  [/^Chart\.ya?ml$/, readChart],
  [/^go\.mod$/, readGoMod],
  [/^setup\.cfg$/, readSetupCfg],
  [/^setup\.py$/, readSetupPy],
  [/\.py$/, readPythonModule],
  [/\.(?:gemspec|rb)$/, readRuby],
  [/\.(?:props|csproj|fsproj|vbproj)$/, readMsBuild],
  [/\.properties$/, readGradleProperties],
  [/\.gradle(?:\.kts)?$/, readGradleScript],
  [/^\.?version(?:\.txt)?$/i, readVersionFile],
]

/** Null for a file of no known format. For a broken one it throws, with a cause that does not name the file. */
export function readManifest(path: string, text: string): Manifest | null {
  const name = path.slice(path.lastIndexOf('/') + 1)
  return FORMATS.find(([pattern]) => pattern.test(name))?.[1](text) ?? null
}

/** As the file spells it: compare with `sameVersion`. Null if it is a placeholder, or the file private or broken. */
export function declaredVersion(path: string, text: string): string | null {
  const manifest = readIfSound(path, text)
  const version = manifest?.declarations.find(({ doubtful }) => !doubtful)?.version
  return version === undefined || manifest?.private || isPlaceholder(version) ? null : version
}

/** For Go, the module's whole path. */
export const packageName = (path: string, text: string): string | null =>
  readIfSound(path, text)?.name ?? null

function readIfSound(path: string, text: string): Manifest | null {
  try {
    return readManifest(path, text)
  } catch (error) {
    if (error instanceof DraftwrightError) return null
    throw error
  }
}
