// The manifests that are source code or plain text, where a pattern finds each version.
import { escapeRegExp } from '../text/phrases.ts'
import { type Declaration, declare, type Manifest } from './declaration.ts'
import { captures, type Span } from './spans.ts'
import { asNumbers, asPython, asRuby, asSemver, asTagged, type Spelling } from './spelling.ts'

const first = (text: string, pattern: RegExp): Span | undefined => captures(text, pattern)[0]

const manifest = (declarations: Declaration[], name?: Span): Manifest => ({
  name: name?.text ?? null,
  private: false,
  declarations,
})

/** A format whose versions are all that the patterns capture. */
const byPatterns =
  (spell: Spelling, ...patterns: RegExp[]) =>
  (text: string): Manifest =>
    manifest(patterns.flatMap((pattern) => captures(text, pattern)).flatMap((span) => declare(span, spell)))

export const readVersionFile = byPatterns(asTagged, /^[ \t]*([^\s#]+)[ \t]*$/)

export const readPythonModule = byPatterns(
  asPython,
  /^(?:\w+ *= *)?(?:__version__|VERSION|version) *(?::[\w [\].]+)?=(?: *\w+ *=)? *["']([^"'\s]+)["']/,
)

const RUBY_VERSION = /^[ \t]*(?:\w+\.version|(?:\w+ = )?VERSION)[ \t]*=[ \t]*["']([^"'\s]+)["']/
export const readRuby = byPatterns(asRuby, RUBY_VERSION)
export const readPodspec = byPatterns(asTagged, RUBY_VERSION, /(?::tag *=>|\btag:) *["']([^"'\s]+)["']/)

export const readGradleProperties = byPatterns(
  asTagged,
  /^[ \t]*(?:(?:project|lib|library|app|mod|plugin|pom)[._]?)?version(?:[._]?name)?[ \t]*[=:][ \t]*["']?([^\s"']+)/i,
)

export const readMix = byPatterns(asSemver, /(?:^[ \t]*@version|(?:^|[[,])[ \t]*version:)[ \t]+"([^"\s]+)"/)

export const readGoSource = byPatterns(
  asTagged,
  /^(?:const |var |\t)(?:app|lib|library|sdk|current)?version(?: +string)? *= *"([^"\s]+)"/i,
  /^func Version\(\) string \{\s+return "([^"\s]+)"/,
)

/** A class constant, or the header of a WordPress plugin. */
export const readPhp = byPatterns(
  asTagged,
  /^[ \t]*(?:\w+ ){0,2}const (?:string )?(?:(?:SDK|LIB|LIBRARY|CLIENT|APP)_)?VERSION *= *["']([^"'\s]+)["']/,
  /^[ \t*]*Version:[ \t]*(\S+)/,
)

export const readSwift = byPatterns(
  asTagged,
  /^[ \t]*(?:\w+ ){0,2}let (?:sdk|library)?version(?:: String)? = "([^"\s]+)"/i,
)

export const readUnitySettings = byPatterns(asTagged, /^ {2}bundleVersion: *(\S+)/)

export const readXcode = byPatterns(
  asNumbers,
  /^[ \t]*MARKETING_VERSION *= *"?([^\s";]+)/,
  /<key>CFBundleShortVersionString<\/key>\s*<string>([^<\s]+)/,
)

const PYTHON_TOKEN =
  /#.*|("{3}|'{3})[^]*?(?:\1|$)|\b(name|version) *= *["']([^"'\s]+)["']|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|\b\w+\(|[()]/g

/** Of the arguments, only those of `setup()` count, or of a `dict()` made for it. Another call is about another package. */
export function readSetupPy(text: string): Manifest {
  const calls: string[] = []
  const found: (Span & { key: string })[] = []
  for (const { 0: token, 2: key, 3: value, index } of text.matchAll(PYTHON_TOKEN)) {
    const end = index + token.length - 1
    if (token === ')') calls.pop()
    else if (/^\w*\($/.test(token)) calls.push(token)
    else if (key && value && (calls.at(-1) === 'setup(' || calls.join() === 'dict('))
      found.push({ key, start: end - value.length, end, text: value })
  }
  const passed = found.flatMap((span) => (span.key === 'version' ? declare(span, asPython) : []))
  return manifest(
    passed.length > 0 ? passed : readPythonModule(text).declarations,
    found.find(({ key }) => key === 'name'),
  )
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
  const shared = captures(text, /^(?:allprojects|subprojects|publishing) *\{([^]*?)(?:^\}|(?![^]))/)
  const versions = [
    ...assigned('^(?:project\\.|ext\\.)?version'),
    ...assigned('^[ \\t]+(?:project\\.)?version').filter(({ start }) =>
      shared.some((block) => start > block.start && start < block.end),
    ),
    ...assigned('^[ \\t]*(?:va[lr] |def )?(?:versionName|(?:app|lib|library|project)Version(?:Name)?)'),
  ]
  return manifest(versions.flatMap((span) => declare(span, asTagged)))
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
