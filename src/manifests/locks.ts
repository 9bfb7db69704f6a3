import { escapeRegExp } from '../text/phrases.ts'
import { groupBy } from '../text/collections.ts'
import { type Declaration, declare } from './declaration.ts'
import { jsonFields, listTomlFields, xmlFields } from './fields.ts'
import { captures } from './spans.ts'
import { asPython, asRuby, asSemver, asTagged } from './spelling.ts'

/** `folder` is the package's, as seen from the lock: empty unless it is a member of a workspace. */
export function inNpmLock(text: string, folder: string): Declaration[] {
  const field = jsonFields(text)
  const spans = [folder === '' ? field('version') : undefined, field('packages', folder, 'version')]
  return spans.flatMap((span) => declare(span, asSemver))
}

/** A crate with a `source` is a download that has the same name. */
export function inCargoLock(text: string, crates: string[]): Declaration[] {
  return lockedPackages(text)
    .filter((field) => crates.includes(field.get('name')?.text ?? '') && !field.has('source'))
    .flatMap((field) => declare(field.get('version'), asSemver))
}

export function inUvLock(text: string, name: string): Declaration[] {
  const normalised = name.toLowerCase().replace(/[-_.]+/g, '-')
  return lockedPackages(text)
    .filter((field) => field.get('name')?.text === normalised && !field.has('source.registry'))
    .flatMap((field) => declare(field.get('version'), asPython))
}

/** The gem in `folder`, as seen from the lock, is listed under `PATH`, and again under `CHECKSUMS`. */
export function inGemfileLock(text: string, folder: string): Declaration[] {
  const gem = new RegExp(`^PATH\\s+remote: ${escapeRegExp(folder)}\\s+specs:\\s+(\\S+) `, 'm').exec(text)?.[1]
  if (gem === undefined) return []
  return captures(text, new RegExp(`^ +${escapeRegExp(gem)} \\((\\S+)\\)`)).flatMap((span) =>
    declare(span, asRuby),
  )
}

/** A Maven module repeats the version of its parent. Another project's parent has none of these `artifacts`. */
export function inMavenModule(text: string, artifacts: string[]): Declaration[] {
  const field = xmlFields(text)
  const parent = field('project', 'parent', 'artifactId')
  return parent && artifacts.includes(parent.text)
    ? declare(field('project', 'parent', 'version'), asTagged)
    : []
}

function lockedPackages(text: string) {
  const fields = listTomlFields(text).filter(({ keys }) => keys[0] === 'package')
  return [...groupBy(fields, ({ keys }) => keys[1]).values()].map(
    (group) => new Map(group.map((field) => [field.keys.slice(2).join('.'), field])),
  )
}
