import { createContext, Script } from 'node:vm'
import { RE2JS } from 're2js'
import { ConfigError, messageOf } from '../model/errors.ts'
import { escapeRegExp } from '../text/phrases.ts'

export interface Match {
  index: number
  text: string
  /** From `$1` on. */
  groups: (string | undefined)[]
  named: Record<string, string | undefined>
}

interface Pattern {
  test(text: string): boolean
  /** Every match, with or without the `g` flag. */
  matches(text: string): Match[]
}

const SLASHED = /^\/(.+)\/([gimsu]*)$/s
const BACKTRACKING_LIMIT_MS = 1000

/** Plain text, which is found as written, or `/pattern/flags`. No text can make either run away. */
export function compilePattern(source: string): Pattern {
  const expression = toRegExp(source)
  if (!expression) return nativePattern(new RegExp(escapeRegExp(source), 'g'))
  return linearPattern(expression) ?? timeLimited(nativePattern(expression), source)
}

/** As `compilePattern`, but plain text is found in any letter case. */
export function textMatcher(source: string): (text: string) => boolean {
  if (!SLASHED.test(source)) return (text) => text.toLowerCase().includes(source.toLowerCase())
  const pattern = compilePattern(source)
  return (text) => pattern.test(text)
}

/** Why `source` is no valid pattern, or null. */
export function patternMistake(source: string): string | null {
  try {
    toRegExp(source)
    return null
  } catch (error) {
    return messageOf(error)
  }
}

function toRegExp(source: string): RegExp | null {
  const [, body, flags = ''] = SLASHED.exec(source) ?? []
  if (body === undefined) return null
  try {
    return new RegExp(body, [...new Set(`${flags}g`)].join(''))
  } catch (error) {
    const reason = messageOf(error).split(': ').at(-1) ?? ''
    throw new ConfigError(`${source} is not a valid pattern: ${reason.toLowerCase()}.`, { cause: error })
  }
}

function nativePattern(expression: RegExp): Pattern {
  return {
    test: (text) => text.search(expression) >= 0,
    matches: (text) => Array.from(text.matchAll(expression), toMatch),
  }
}

/** Null for what RE2 cannot express: lookarounds, backreferences, and an emoji written as two `\u` halves. */
function linearPattern(expression: RegExp): Pattern | null {
  if (/\\ud[89a-f]/i.test(expression.source)) return null
  try {
    const compiled = RE2JS.compile(RE2JS.translateRegExp(expression))
    return {
      test: (text) => compiled.test(text),
      matches: (text) => Array.from(compiled.matchAll(text), toMatch),
    }
  } catch {
    return null
  }
}

function toMatch(match: RegExpMatchArray): Match {
  return { index: match.index ?? 0, text: match[0], groups: match.slice(1), named: { ...match.groups } }
}

/** Only a script of `node:vm` can be stopped in the middle of a match. */
function timeLimited(pattern: Pattern, source: string): Pattern {
  const script = new Script('search()')
  const context = createContext()
  function run<Result>(search: () => Result): Result {
    try {
      return script.runInContext(Object.assign(context, { search }), {
        timeout: BACKTRACKING_LIMIT_MS,
      }) as Result
    } catch (error) {
      throw new ConfigError(
        `The pattern ${source} in the config took over ${BACKTRACKING_LIMIT_MS} ms on one text. Write it without lookarounds and backreferences, and it runs in linear time.`,
        { cause: error },
      )
    }
  }
  return {
    test: (text) => run(() => pattern.test(text)),
    matches: (text) => run(() => pattern.matches(text)),
  }
}
