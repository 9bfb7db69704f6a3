import { DraftwrightError } from '../model/errors.ts'
import { escapeRegExp } from '../text/phrases.ts'
import { type Declaration, declare, type Manifest } from './declaration.ts'
import { captures, type Span } from './spans.ts'
import { asPython, asRuby, asTagged, partsOf, type Spelling } from './spelling.ts'

const first = (text: string, pattern: RegExp): Span | undefined => captures(text, pattern)[0]

const manifest = (declarations: Declaration[], name?: Span): Manifest => ({
  name: name?.text ?? null,
  private: false,
  declarations,
})

/** A format whose version is what a pattern first captures. */
const lineFormat = (pattern: RegExp, spell: Spelling) => (text: string) =>
  manifest(declare(first(text, pattern), spell))

export const readVersionFile = lineFormat(/^[ \t]*([^\s#]+)[ \t]*$/, asTagged)

export const readPythonModule = lineFormat(
  /^(?:\w+ *= *)?__version__ *(?::[\w [\].]+)?=(?: *\w+ *=)? *["']([^"'\s]+)["']/,
  asPython,
)

export const readRuby = lineFormat(/^[ \t]*(?:\w+\.version|VERSION)[ \t]*=[ \t]*["']([^"'\s]+)["']/, asRuby)

export const readGradleProperties = lineFormat(
  /^[ \t]*(?:version|VERSION_NAME|projectVersion)[ \t]*[=:][ \t]*["']?([^\s"']+)/,
  asTagged,
)

export function readSetupPy(text: string): Manifest {
  const argument = (key: string): Span | undefined =>
    first(text, new RegExp(`(?:^|[(,])[ \\t]*${key} *= *["']([^"'\\s]+)["']`, 'i'))
  return manifest(declare(argument('version'), asPython), argument('name'))
}

export function readSetupCfg(text: string): Manifest {
  const section = first(text, /^\[metadata\]([^]*?)(?:^\[|(?![^]))/i) ?? { start: 0, end: 0 }
  const option = (key: string): Span | undefined =>
    captures(text, new RegExp(`^${key}[ \\t]*[=:][ \\t]*["']?([^\\s"']+)`, 'i')).find(
      ({ start }) => start > section.start && start < section.end,
    )
  return manifest(declare(option('version'), asPython), option('name'))
}

export const readGoMod = (text: string): Manifest => manifest([], first(text, /^module[ \t]+"?([^\s"]+)/))

export function readGradleScript(source: string): Manifest {
  const text = blankOut(source, /^[ \t]*\/\*[^]*?(?:\*\/|(?![^]))/gm)
  const assigned = (lead: string): Span[] => captures(text, new RegExp(`${lead}[ \\t=]+["']([^"'\\s]+)["']`))
  // In any other block, `version` is that of a plugin or a tool.
  const shared = first(text, /^(?:all|sub)projects *\{([^]*?)(?:^\}|(?![^]))/) ?? { start: 0, end: 0 }
  const version =
    assigned('^(?:project\\.)?version')[0] ??
    assigned('^(?: {1,4}|\\t)version').find(({ start }) => start > shared.start && start < shared.end) ??
    assigned('^[ \\t]*versionName')[0]
  return manifest(declare(version, asTagged))
}

/** Only properties with no `Condition`: the others belong to some kind of build. */
export function readMsBuild(source: string): Manifest {
  const text = blankOut(source, /<!--[^]*?(?:-->|$)|<ItemGroup\b[^]*?(?:<\/ItemGroup>|$)/g)
  const property = (name: string): Span | undefined => first(text, new RegExp(`<${name}>\\s*([^<\\s]*)`))
  const whole = declare(property('Version'), asTagged)
  const [prefix] = declare(property('VersionPrefix'), asTagged)
  return manifest(whole.length > 0 || !prefix ? whole : [withSuffix(prefix, property('VersionSuffix'))])
}

function withSuffix(prefix: Declaration, found: Span | undefined): Declaration {
  const suffix = found?.text.includes('$') ? undefined : found
  return {
    ...prefix,
    version: suffix?.text ? `${prefix.version}-${suffix.text}` : prefix.version,
    restate(version) {
      const { numbers, prerelease } = partsOf(version)
      if (suffix) return [...prefix.restate(numbers), { ...suffix, text: prerelease }]
      if (prerelease)
        throw new DraftwrightError(`it needs a <VersionSuffix></VersionSuffix> to hold "${prerelease}"`)
      return prefix.restate(numbers)
    },
  }
}

/** Every place where the text reads as the pattern does, with a version in place of `{{version}}`. */
export function readByPattern(text: string, pattern: string): Manifest {
  const [before = '', after = ''] = pattern
    .split('{{version}}')
    .map((part) => escapeRegExp(part).replace(/\s+/g, '\\s+'))
  const version = '(?<![\\d.])(\\d[\\w.+-]{0,62}[a-zA-Z\\d])'
  return manifest(
    captures(text, new RegExp(before + version + after)).flatMap((span) => declare(span, asTagged)),
  )
}

/** Keeps the offsets of all else. */
const blankOut = (text: string, pattern: RegExp): string =>
  text.replace(pattern, (found) => ' '.repeat(found.length))
