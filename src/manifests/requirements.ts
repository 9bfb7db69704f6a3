import satisfies from 'semver/functions/satisfies.js'
import validRange from 'semver/ranges/valid.js'
import { groupBy } from '../text/collections.ts'
import { jsonFields, listTomlFields } from './fields.ts'
import type { Span } from './spans.ts'
import { asSemver } from './spelling.ts'

/** Cargo refuses to build while a `path` dependency asks for a version that the crate no longer has. */
export function updateCargoRequirements(text: string, crates: string[], version: string): Span[] {
  const fields = listTomlFields(text).filter(({ keys }) => keys.at(-3)?.endsWith('dependencies'))
  return [...groupBy(fields, ({ keys }) => keys.slice(0, -1).join('\n')).values()].flatMap((dependency) => {
    const field = (key: string) => dependency.find(({ keys }) => keys.at(-1) === key)
    const wanted = field('version')
    const crate = field('package')?.text ?? wanted?.keys.at(-2) ?? ''
    if (!wanted || !field('path') || !crates.includes(crate)) return []
    // To Cargo, a bare version is a caret range.
    const range = wanted.text.replace(/^(?=\d[^*]*$)/, '^').replaceAll(',', ' ')
    if (satisfies(asSemver(version), range)) return []
    return [{ ...wanted, text: (/^[=~^]/.exec(wanted.text)?.[0] ?? '') + asSemver(version) }]
  })
}

/** The range of the package that this package.json asks for, if the version falls outside it. */
export function unmetNpmRange(text: string, name: string, version: string): string | undefined {
  const field = jsonFields(text)
  return ['dependencies', 'devDependencies', 'peerDependencies', 'optionalDependencies']
    .flatMap((kind) => field(kind, name)?.text.replace(/^workspace:/, '') ?? [])
    .find((range) => /\d/.test(range) && validRange(range) !== null && !satisfies(asSemver(version), range))
}
