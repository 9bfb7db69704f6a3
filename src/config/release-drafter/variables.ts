import type { Release } from '../../model/release.ts'
import { parseTag } from '../../versions/tag.ts'
import type { DrafterTemplates } from './drafter-config.ts'

type Variables = Record<string, string>

const STEPS = ['major', 'minor', 'patch'] as const

/** An unknown name stays as written. */
export const fillVariables = (template: string, variables: Variables): string =>
  template.replace(/\$([A-Z_]+)/g, (written, name: string) => variables[name] ?? written)

/** `tag-template: v$NEXT_MINOR_VERSION` means that each release is a minor one, and that this variable is its version. */
export function nextVersionsUsed({ tag, name }: DrafterTemplates): (typeof STEPS)[number][] {
  const usedIn = (template: string | null) => STEPS.filter((step) => template?.includes(`$${nextName(step)}`))
  return tag?.includes('$RESOLVED_VERSION') ? [] : [...usedIn(tag), ...usedIn(name)]
}

/** The variables that stand for the release's own version. `version-template` may dress a tag's version, but not change it. */
export function ownVersionVariables(
  version: string,
  isTagged: boolean,
  templates: DrafterTemplates,
): Variables {
  const formatted = fillVariables(templates.version, partsOf(version))
  const printed = isTagged && !formatted.includes(version) ? version : formatted
  const names = ['RESOLVED_VERSION', 'INPUT_VERSION', ...nextVersionsUsed(templates).map(nextName)]
  return Object.fromEntries(names.flatMap((name) => withParts(name, version, printed)))
}

/** The variables of the name, the header, the footer and the body, people aside. */
export function releaseVariables(release: Release, templates: DrafterTemplates): Variables {
  const previous = parseTag(release.previousTag ?? '')
  const [major = 0, minor = 0, patch = 0] = previous?.numbers.map(Number) ?? []
  const next = {
    NEXT_MAJOR_VERSION: `${major + 1}.0.0`,
    NEXT_MINOR_VERSION: `${major}.${minor + 1}.0`,
    NEXT_PATCH_VERSION: `${major}.${minor}.${previous?.prerelease ? patch : patch + 1}`,
    NEXT_PRERELEASE_VERSION: release.prerelease ? release.version : `${release.version}-0`,
  }
  const computed = Object.entries(next).flatMap(([name, version]) =>
    withParts(name, version, fillVariables(templates.version, partsOf(version))),
  )
  return {
    ...Object.fromEntries(computed),
    ...ownVersionVariables(release.version, release.tagExists, templates),
    PREVIOUS_TAG: release.previousTag ?? '',
    OWNER: release.repository?.owner ?? '',
    REPOSITORY: release.repository?.name ?? '',
  }
}

const nextName = (step: string): string => `NEXT_${step.toUpperCase()}_VERSION`

function partsOf(version: string): Variables {
  const tag = parseTag(version)
  const [MAJOR = '0', MINOR = '0', PATCH = '0'] = tag?.numbers ?? []
  return { MAJOR, MINOR, PATCH, PRERELEASE: tag?.prerelease ?? '', COMPLETE: version }
}

function withParts(name: string, version: string, printed: string): [string, string][] {
  const parts = Object.entries(partsOf(version)).filter(([part]) => part !== 'COMPLETE')
  return [[name, printed], ...parts.map(([part, value]): [string, string] => [`${name}_${part}`, value])]
}
