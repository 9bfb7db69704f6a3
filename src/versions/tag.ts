/** A tag that names a version, taken apart: `client_` `v` `2.9.0` `-rc.1` `-ios` `+k3s2`. */
export interface VersionTag {
  name: string
  prefix: string
  /** `v`, `V`, nothing, or a slip such as `v.`. */
  v: string
  /** The dotted numbers as written, leading zeros included. */
  numbers: string[]
  /** As written, with its separator: `-rc.1`, `b1`. Empty for a stable version. */
  prerelease: string
  /** What makes a stable version later than its numbers alone: `b`, `.post1`, `-hotfix.2`, the `.2` of `-ios.2`. */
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
/** `v.1.2.5` and `vv1.2.5` mean `v1.2.5`. */
const AFTER_SLIP = /^(|.*?[-_/@])(v[-._]v?|vv|(?<=^)\.)(\d+(?:\.\d+)+)(.*)$/i
const SINGLE_NUMBER = /^()(v?)(\d+)()$/i
const PRERELEASE =
  /^[-._]?(?:(?:alpha|beta|rc|cr|preview|prerelease|pre|dev|next|canary|nightly|snapshot|milestone|insiders?|experimental|unstable|ea)(?![a-z])|[abcm]\.?\d|\d+(?![\da-z]))/i
const COMMIT_HASH = /^-g?[\da-f]{7,40}$/i
const REVISION =
  /^(?:[a-z]|[-._]?(?:post|patch|hotfix|hf|bugfix|fix|security|update|revision|rev|sp|p|r)[._]?\d+(?:\.\d+)*|-hotfix|[-.](?:final|release|ga|stable))$/i
const NUMBERED_WORD = /^-[a-z]+\.\d+(?:\.[\da-z]+)*$/i
/** Systems, processors, distributions and runtimes that a build may be for. */
const PLATFORM =
  /^-(?:ios|ipados|tvos|watchos|visionos|android|linux|win(?:dows|32|64)?|mac(?:os)?|osx|darwin|(?:free|open|net)bsd|web|wasm|desktop|mobile|arm(?:64|v\d)?|aarch64|amd64|x86|x64|alpine|debian|ubuntu|fedora|centos|rhel|el|docker|k3s|k0s|rke2?|eks|gke|aks|java|jdk|jre|node|php|py(?:thon)?|cuda|fabric|forge|lts|ce|ee)(?=$|\.)/i
/** The `.2` of `-ios.2` counts the builds of one version. It orders tags, but is no part of the version. */
const PLATFORM_COUNTER = /^\.\d+$/

export function parseTag(name: string): VersionTag | null {
  if (name.length > LONGEST_NAME || /[\s~^:?*[\\]|\.\.|^-/.test(name)) return null
  const match = [AFTER_SLIP, AFTER_SEPARATOR, AFTER_WORD, SINGLE_NUMBER]
    .map((form) => form.exec(name))
    .find(Boolean)
  if (!match) return null
  const [, prefix = '', v = '', dotted = '', rest = ''] = match
  const [tail, build] = splitBuild(rest)
  // `v1.2.x` names a line, not a version.
  if (/^\.(?:x|$)|\//i.test(tail)) return null

  const parts = splitTail(tail)
  const version = dotted + parts.revision.replace(PLATFORM_COUNTER, '') + parts.prerelease + build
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

/** Divides what follows the numbers, hyphen by hyphen. */
function splitTail(tail: string): Pick<VersionTag, 'prerelease' | 'revision' | 'suffix'> {
  const parts = { prerelease: '', revision: '', suffix: '' }
  const segments = tail.split(/(?=-)/).filter(Boolean)
  // As in SemVer, any word with a number is a prerelease, with the words before it: `-develop.2`, `-new-login.1`.
  const lastNumberedWord = segments.findLastIndex(
    (segment) =>
      NUMBERED_WORD.test(segment) && ![PRERELEASE, REVISION, PLATFORM].some((known) => known.test(segment)),
  )
  let kind: keyof typeof parts | undefined
  for (const [at, segment] of segments.entries()) {
    const platform = PLATFORM.exec(segment)?.[0]
    if (platform && PLATFORM_COUNTER.test(segment.slice(platform.length))) {
      parts.suffix += platform
      parts.revision += segment.slice(platform.length)
      continue
    }
    if (kind === 'revision' && /^-\d+$/.test(segment)) kind = 'revision'
    else if (PRERELEASE.test(segment) || COMMIT_HASH.test(segment)) kind = 'prerelease'
    else if (REVISION.test(segment)) kind = 'revision'
    else kind = at <= lastNumberedWord && !platform ? 'prerelease' : 'suffix'
    parts[kind] += segment
  }
  return parts
}

function splitBuild(text: string): [string, string] {
  const at = text.includes('+') ? text.indexOf('+') : text.length
  return [text.slice(0, at), text.slice(at)]
}

export const isStable = (tag: VersionTag): boolean => tag.prerelease === ''

/** Missing parts count as zero. */
export const numberAt = (tag: VersionTag, at: number): number => Number(tag.numbers[at] ?? 0)

export const isSlip = (tag: VersionTag): boolean => !/^v?$/i.test(tag.v)

/** A tag of the same family and spelling for another version. */
export function respell(model: VersionTag, version: string): string {
  const [core, build] = splitBuild(version)
  return model.prefix + model.v + core + model.suffix + build
}

/** A branch may have the same name as a tag, so a tag is always asked for in full. */
export const tagRef = (name: string): string => `refs/tags/${name}`
