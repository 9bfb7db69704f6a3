import type { Config } from '../../config/config.ts'
import { lineAt, replaceSpans } from '../../manifests/spans.ts'
import { isPlaceholder, isUnderWay, sameVersion } from '../../manifests/spelling.ts'
import { DraftwrightError } from '../../model/errors.ts'
import type { Log } from '../../model/log.ts'
import { groupBy, uniqueBy } from '../../text/collections.ts'
import type { Files } from './plan.ts'
import { inFile } from './plan.ts'
import { copiesInLocks, packagesAt } from './workspace.ts'
import { type FoundVersion, isLeftAlone } from './find-versions.ts'
import { followRequirements } from './dependents.ts'

/** Of the versions found, those that are the release's own. `released` is the last version, if there is one. */
export function ownVersions(found: FoundVersion[], released: string | null): FoundVersion[] {
  // Before any release, a plain 0.0.0 is where a project starts.
  const real = found.filter(
    ({ version, standing }) =>
      standing === 'named' || !isPlaceholder(version) || (released === null && version === '0.0.0'),
  )
  const sure = real.filter(({ standing }) => standing === 'named' || standing === 'usual')
  const leading = sure.length > 0 ? sure : real.filter(({ standing }) => standing === 'private')
  const known = [...leading.map(({ version }) => version), ...(released === null ? [] : [released])]
  return real.filter(
    (each) => leading.includes(each) || known.some((version) => sameVersion(version, each.version)),
  )
}

/** Plans the new version into these places, their locks and the crates that depend on them. */
export function setVersions(
  files: Files,
  own: FoundVersion[],
  version: string,
  { config, log }: { config: Config; log: Log },
): void {
  const leftAlone = (path: string): boolean => isLeftAlone(path, config)
  const all = uniqueBy(
    [...own, ...own.flatMap((found) => copiesInLocks(files, found, leftAlone))],
    ({ path, offset }) => `${path}:${offset}`,
  )
  refuseDisagreement(files, all)
  const packages = own.map((found) => ({ path: found.path, names: packagesAt(files, found) }))

  // All are worked out before any is written, since a link can give one file two names.
  const texts = [...groupBy(all, ({ path }) => path)].map(([path, places]) => {
    const spans = inFile(path, () => places.flatMap(({ restate }) => restate(version)))
    return { path, text: replaceSpans(files.read(path) ?? '', spans) }
  })
  for (const { path, text } of texts) files.write(path, text)
  followRequirements(files, packages, version, { leftAlone, log })
}

function refuseDisagreement(files: Files, all: FoundVersion[]): void {
  const [first, ...rest] = all.filter(({ version }) => !isUnderWay(version) && !isPlaceholder(version))
  const other = first && rest.find(({ version }) => !sameVersion(version, first.version))
  if (!first || !other) return
  const says = ({ path, offset, version }: FoundVersion): string =>
    `${path} (line ${lineAt(files.read(path) ?? '', offset)}) says ${version}`
  throw new DraftwrightError(
    `The version files disagree: ${says(first)}, and ${says(other)}. ` +
      `Make them agree, or add "!${other.path}" to prepare.version-files if it has a version of its own.`,
  )
}
