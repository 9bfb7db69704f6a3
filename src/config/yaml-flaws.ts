import { isScalar, visit, type Document, type ErrorCode } from 'yaml'

export interface Flaw {
  /** An offset into the text. */
  at: number | undefined
  message: string
}

const quoteIt = (start: string): string => `A value that starts with ${start} must be in quotes.`

const HINTS: Partial<Record<ErrorCode, string>> = {
  BAD_ALIAS: quoteIt('* or &'),
  BAD_SCALAR_START: quoteIt('@, % or `'),
  BLOCK_AS_IMPLICIT_KEY: 'Check the indentation, and put a value that holds ": " in quotes.',
  TAG_RESOLVE_FAILED: quoteIt('!'),
  UNEXPECTED_TOKEN: `Check the indentation. ${quoteIt('{ or [')}`,
}

/** Causes that the parser reports as something else, on another line. */
const HIDDEN_CAUSES: [RegExp, string][] = [
  [/^```/m, 'This is a Markdown code fence, not YAML. Remove it, and the one that closes it.'],
  [/^ *\t[ \t]*[^\s#]/m, 'This line is indented with a tab. Indent with spaces.'],
]

export function syntaxFlaws(document: Document, text: string): Flaw[] {
  const causes = HIDDEN_CAUSES.map(([pattern, message]) => ({ at: text.search(pattern), message }))
  const likely = document.errors.length > 0 ? causes.filter(({ at }) => at >= 0) : []
  // The parser only warns of an unknown tag, and would read the glob `!docs/**` as nothing.
  const tags = document.warnings.filter(({ code }) => code === 'TAG_RESOLVE_FAILED')
  // Once the parser has lost its way, every token that follows is unexpected.
  const unexpected = document.errors.filter(({ code }) => code === 'UNEXPECTED_TOKEN')
  const echoes = new Set(unexpected.slice(likely.length > 0 ? 0 : 1))
  const errors = document.errors.filter((error) => !echoes.has(error))
  const flaws: Flaw[] = [...errors, ...tags].map(({ code, message, pos }) => ({
    at: pos[0],
    message: `This is not valid YAML: ${message.replace(/: ".*/s, '')}. ${HINTS[code] ?? ''}`.trim(),
  }))
  const anchors = new Set<string | undefined>()
  visit(document, {
    Value: (_, { anchor }) => void anchors.add(anchor),
    Alias: (_, { source, range }) => {
      if (!anchors.has(source)) flaws.push({ at: range?.[0], message: quoteIt('*') })
    },
  })
  return [...likely, ...flaws]
}

export const secondDocument = (document: Document): Flaw => ({
  at: document.range?.[0],
  message: 'A second document starts here. Remove the "---" line.',
})

export function repeatedKeys(document: Document): Flaw[] {
  const flaws: Flaw[] = []
  visit(document, {
    Map: (_, { items }) => {
      const seen = new Set<unknown>()
      for (const { value, range } of items.map(({ key }) => key).filter(isScalar)) {
        if (seen.has(value))
          flaws.push({ at: range?.[0], message: `"${String(value)}" is given twice. Join the two.` })
        seen.add(value)
      }
    },
  })
  return flaws
}

/** In a legacy code page, a letter beyond ASCII could be any of several. In a comment, that does no harm. */
export function guessedLetters(document: Document): Flaw[] {
  const flaws: Flaw[] = []
  visit(document, {
    Scalar: (_, { source, range }) => {
      if (/[\x80-\xff]/.test(source ?? ''))
        flaws.push({ at: range?.[0], message: 'This text is not in UTF-8. Save the file as UTF-8.' })
    },
  })
  return flaws
}
