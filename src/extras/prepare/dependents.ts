import { posix } from 'node:path'
import { updateCargoRequirements, unmetNpmRange } from '../../manifests/requirements.ts'
import { replaceSpans } from '../../manifests/spans.ts'
import type { Log } from '../../model/log.ts'
import { manifestsNamed } from './workspace.ts'
import { type Files, inFile } from './plan.ts'

/**
 * Looks after the packages of the checkout that ask for one whose version has moved. A crate is mended, as nothing
 * builds otherwise. An npm package still installs, from the registry, so raising its range is left to a person.
 */
export function followRequirements(
  files: Files,
  moved: { path: string; names: string[] }[],
  version: string,
  { leftAlone, log }: { leftAlone: (path: string) => boolean; log: Log },
): void {
  const dependents = (manifest: string) => {
    const names = moved.flatMap(({ path, names }) => (posix.basename(path) === manifest ? names : []))
    return manifestsNamed(files, manifest).flatMap((path) => {
      const text = names.length === 0 || leftAlone(path) ? '' : (files.read(path) ?? '')
      return names.some((name) => text.includes(name)) ? [{ path, text, names }] : []
    })
  }

  for (const { path, text, names } of dependents('Cargo.toml'))
    files.write(
      path,
      replaceSpans(
        text,
        inFile(path, () => updateCargoRequirements(text, names, version)),
      ),
    )

  for (const { path, text, names } of dependents('package.json')) {
    for (const name of names) {
      const range = inFile(path, () => unmetNpmRange(text, name, version))
      if (range)
        log.warn(`${path} asks for ${name} ${range}, which ${version} does not meet. Raise it by hand.`)
    }
  }
}
