import { DraftwrightError } from '../model/errors.ts'
import * as data from './data-formats.ts'
import type { Manifest } from './declaration.ts'
import * as source from './source-formats.ts'
import { isPlaceholder } from './spelling.ts'

/** By the file's name. The first that matches is taken. */
const FORMATS: [RegExp, (text: string) => Manifest][] = [
  [/^tauri\..*json$/, data.readTauriConfig],
  [/\.jsonc?$/, data.readPackageJson],
  [/^Cargo\.toml$/, data.readCargoToml],
  [/^pyproject\.toml$/, data.readPyproject],
  [/\.versions\.toml$/, data.readVersionCatalog],
  [/^Chart\.ya?ml$/, data.readChart],
  [/^pubspec\.yaml$/, data.readPubspec],
  [/^pom\.xml$/, data.readPom],
  [/\.(?:props|csproj|fsproj|vbproj)$/, data.readMsBuild],
  [/^go\.mod$/, source.readGoMod],
  [/\.go$/, source.readGoSource],
  [/^setup\.cfg$/, source.readSetupCfg],
  [/^setup\.py$/, source.readSetupPy],
  [/\.py$/, source.readPythonModule],
  [/\.(?:gemspec|rb)$/, source.readRuby],
  [/\.podspec$/, source.readPodspec],
  [/^mix\.exs$/, source.readMix],
  [/\.php$/, source.readPhp],
  [/\.properties$/, source.readGradleProperties],
  [/\.gradle(?:\.kts)?$/, source.readGradleScript],
  [/\.swift$/, source.readSwift],
  [/^ProjectSettings\.asset$/, source.readUnitySettings],
  [/\.(?:pbxproj|xcconfig|plist)$/, source.readXcode],
  [/^\.?version(?:\.txt)?$/i, source.readVersionFile],
]

/** Null for a file of no known format. For a broken one it throws, with a cause that does not name the file. */
export function readManifest(path: string, text: string): Manifest | null {
  const name = path.slice(path.lastIndexOf('/') + 1)
  return FORMATS.find(([pattern]) => pattern.test(name))?.[1](text) ?? null
}

/** As the file writes it: compare with `sameVersion`. Null if it is a placeholder, or the file private or broken. */
export function declaredVersion(path: string, text: string): string | null {
  const manifest = readIfValid(path, text)
  const version = manifest?.declarations.find(({ doubtful }) => !doubtful)?.version
  return version === undefined || manifest?.private || isPlaceholder(version) ? null : version
}

/** For Go, the module's whole path. */
export const packageName = (path: string, text: string): string | null =>
  readIfValid(path, text)?.name ?? null

export function readIfValid(path: string, text: string): Manifest | null {
  try {
    return readManifest(path, text)
  } catch (error) {
    if (error instanceof DraftwrightError) return null
    throw error
  }
}
