/** A tag that names a version, taken apart: `client_` `v` `2.9.0` `-rc.1` `-ios` `+k3s2`. */
export interface VersionTag {
  name: string
  prefix: string
  /** `v`, `V` or nothing. */
  v: string
  /** The dotted numbers as written, leading zeros included. */
  numbers: string[]
  /** As written, with its separator: `-rc.1`, `b1`. Empty for a stable version. */
  prerelease: string
  /** What makes a stable version later than its numbers alone: `b`, `.post1`, `-hotfix.2`. */
  revision: string
  /** A platform or flavour, such as `-ios`. */
  suffix: string
  build: string
  /** Equal for tags that share a prefix and a suffix. */
  family: string
  /** Without prefix, `v` and suffix. */
  version: string
}

const LONGEST_NAME = 255
const AFTER_SEPARATOR = /^(|.*?[-_/@.](?<!\d\.))(v?)(\d+(?:\.\d+)+)(.*)$/i
const AFTER_WORD = /^([a-z]+?)(v?)(\d+(?:\.\d+)+)(.*)$/i
const SINGLE_NUMBER = /^()(v?)(\d+)()$/i
const PRERELEASE =
  /^[-._]?(?:(?:alpha|beta|rc|cr|preview|prerelease|pre|dev|next|canary|nightly|snapshot|milestone|insiders?|experimental|unstable|ea)(?![a-z])|[abcm]\.?\d|\d+(?![\da-z]))/i
const COMMIT_HASH = /^-g?[\da-f]{7,40}$/i
const REVISION =
  /^(?:[a-z]|[-._]?(?:post|patch|hotfix|fix|rev|sp|p|r)[._]?\d+|-hotfix|[-.](?:final|release|ga|stable))$/i

export function parseTag(name: string): VersionTag | null {
  if (name.length > LONGEST_NAME || /[\s~^:?*[\\]|\.\.|^-/.test(name)) return null
  const match = AFTER_SEPARATOR.exec(name) ?? AFTER_WORD.exec(name) ?? SINGLE_NUMBER.exec(name)
  if (!match) return null
  const [, prefix = '', v = '', dotted = '', rest = ''] = match
  const [tail, build] = splitBuild(rest)
  // `v1.2.x` names a line, not a version.
  if (/^\.(?:x|$)|\//i.test(tail)) return null

  const parts = { prerelease: '', revision: '', suffix: '' }
  let kind: keyof typeof parts | undefined
  for (const segment of tail.split(/(?=-)/).filter(Boolean)) {
    if (kind === 'revision' && /^-\d+$/.test(segment)) kind = 'revision'
    else if (PRERELEASE.test(segment) || COMMIT_HASH.test(segment)) kind = 'prerelease'
    else kind = REVISION.test(segment) ? 'revision' : 'suffix'
    parts[kind] += segment
  }
  const version = dotted + parts.revision + parts.prerelease + build
  return {
    name,
    prefix,
    v,
    numbers: dotted.split('.'),
    ...parts,
    build,
    family: `${prefix}*${parts.suffix}`,
    version,
  }
}

function splitBuild(text: string): [string, string] {
  const at = text.includes('+') ? text.indexOf('+') : text.length
  return [text.slice(0, at), text.slice(at)]
}

export const isStable = (tag: VersionTag): boolean => tag.prerelease === ''

/** Missing parts count as zero. */
export const numberAt = (tag: VersionTag, at: number): number => Number(tag.numbers[at] ?? 0)

/** A tag of the same family and spelling for another version. */
export function respell(model: VersionTag, version: string): string {
  const [core, build] = splitBuild(version)
  return model.prefix + model.v + core + model.suffix + build
}

/** A branch may have the same name as a tag, so a tag is always asked for in full. */
export const tagRef = (name: string): string => `refs/tags/${name}`
